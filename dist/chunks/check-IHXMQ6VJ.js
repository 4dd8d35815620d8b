import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  check
} from "./chunk-VKMSVJ4P.js";
import "./chunk-DWHEKVVE.js";
import "./chunk-AOCXQHMP.js";
import "./chunk-HIZ377F6.js";
import "./chunk-E3HUMWBY.js";
import "./chunk-YDFHQSHQ.js";
import "./chunk-YSC7ZWQI.js";
import "./chunk-BRQ77OMC.js";
import "./chunk-N54HJWDB.js";
import "./chunk-HW2MO4NP.js";
import "./chunk-HVCNYHJD.js";
import "./chunk-XFN6D4FF.js";
import "./chunk-GH7QX54H.js";
import "./chunk-4H3SDW2X.js";
import "./chunk-RAFFZNSH.js";
import "./chunk-Q2UTUA6Z.js";
import "./chunk-HCYPI5OW.js";
import "./chunk-V3CIDLHI.js";
import "./chunk-FDKYW6KS.js";
import "./chunk-RTHRYF3X.js";
import "./chunk-WS4AJEE2.js";
import "./chunk-4JZO2CHE.js";
import "./chunk-HCVYYINY.js";
import "./chunk-OPSUKFGR.js";
import "./chunk-7FXCEZQM.js";
import "./chunk-GLONROB5.js";
import "./chunk-NKKRDM6N.js";
import "./chunk-ENATCRDI.js";
import "./chunk-ESG77WBL.js";
import "./chunk-F4A7FPRI.js";
import "./chunk-SCBD4K46.js";
import "./chunk-Z2ISVSHO.js";
import "./chunk-PY5VAGIZ.js";
export {
  check
};
