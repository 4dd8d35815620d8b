import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  analyseChanges,
  reanalyse
} from "./chunk-E55RJIT5.js";
import "./chunk-WJR7O3DC.js";
import "./chunk-G3GZ7ZSS.js";
import "./chunk-ADHBGZ7B.js";
import "./chunk-GIDGS5ES.js";
import "./chunk-WPNMOJI6.js";
import "./chunk-R77V2MGF.js";
import "./chunk-6LQRH6R6.js";
import "./chunk-OKPTORO6.js";
import "./chunk-HW2MO4NP.js";
import "./chunk-T4MVLCVR.js";
import "./chunk-AE4SI4XG.js";
import "./chunk-ZIULOP4P.js";
import "./chunk-Q2UTUA6Z.js";
import "./chunk-RTHRYF3X.js";
import "./chunk-V2NBI3QE.js";
import "./chunk-4JZO2CHE.js";
import "./chunk-PUDAO44U.js";
import "./chunk-2E7YIGHQ.js";
import "./chunk-SHAUADE6.js";
import "./chunk-NB23JNHR.js";
import "./chunk-IPWOSNHE.js";
import "./chunk-7FXCEZQM.js";
import "./chunk-RSHQGBHI.js";
import "./chunk-B565C7Y4.js";
import "./chunk-PTNSWKG4.js";
import "./chunk-GLONROB5.js";
import "./chunk-NKKRDM6N.js";
import "./chunk-UFQ3V7ZX.js";
import "./chunk-ESG77WBL.js";
import "./chunk-F4A7FPRI.js";
import "./chunk-SCBD4K46.js";
import "./chunk-Z2ISVSHO.js";
import "./chunk-PY5VAGIZ.js";
export {
  analyseChanges,
  reanalyse
};
