import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  analyseChanges,
  reanalyse
} from "./chunk-227WLSNG.js";
import "./chunk-UHDVY2F5.js";
import "./chunk-4IHNM73H.js";
import "./chunk-YRW5BE7B.js";
import "./chunk-GIDGS5ES.js";
import "./chunk-QTW4E2FI.js";
import "./chunk-R77V2MGF.js";
import "./chunk-6LQRH6R6.js";
import "./chunk-KECXS4HX.js";
import "./chunk-HW2MO4NP.js";
import "./chunk-GH7QX54H.js";
import "./chunk-4H3SDW2X.js";
import "./chunk-RAFFZNSH.js";
import "./chunk-Q2UTUA6Z.js";
import "./chunk-RTHRYF3X.js";
import "./chunk-WS4AJEE2.js";
import "./chunk-4JZO2CHE.js";
import "./chunk-PUDAO44U.js";
import "./chunk-2E7YIGHQ.js";
import "./chunk-SHAUADE6.js";
import "./chunk-HCVYYINY.js";
import "./chunk-OPSUKFGR.js";
import "./chunk-7FXCEZQM.js";
import "./chunk-RSHQGBHI.js";
import "./chunk-B565C7Y4.js";
import "./chunk-PTNSWKG4.js";
import "./chunk-GLONROB5.js";
import "./chunk-NKKRDM6N.js";
import "./chunk-ENATCRDI.js";
import "./chunk-ESG77WBL.js";
import "./chunk-F4A7FPRI.js";
import "./chunk-SCBD4K46.js";
import "./chunk-Z2ISVSHO.js";
import "./chunk-PY5VAGIZ.js";
export {
  analyseChanges,
  reanalyse
};
