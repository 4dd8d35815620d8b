import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  check
} from "./chunk-6ER5IG33.js";
import "./chunk-L7YK6Q6N.js";
import "./chunk-WXAUKDES.js";
import "./chunk-QG4AL4GU.js";
import "./chunk-RWEWFVXO.js";
import "./chunk-JC6C5WZJ.js";
import "./chunk-G5HET4CD.js";
import "./chunk-BRQ77OMC.js";
import "./chunk-IR6CB3WG.js";
import "./chunk-XAWPWF3G.js";
import "./chunk-HVCNYHJD.js";
import "./chunk-SMYUP54D.js";
import "./chunk-N5QDF657.js";
import "./chunk-NHKTE56O.js";
import "./chunk-ZIULOP4P.js";
import "./chunk-MPGMTOOQ.js";
import "./chunk-HCYPI5OW.js";
import "./chunk-V3CIDLHI.js";
import "./chunk-6FM7ISAR.js";
import "./chunk-TDLB6ZZ6.js";
import "./chunk-A3PM53MF.js";
import "./chunk-Y5ZUS2EX.js";
import "./chunk-3IUI333M.js";
import "./chunk-F6GWKUFA.js";
import "./chunk-7FXCEZQM.js";
import "./chunk-MGLWJNJ6.js";
import "./chunk-NKKRDM6N.js";
import "./chunk-UFQ3V7ZX.js";
import "./chunk-ESG77WBL.js";
import "./chunk-DJQIQ7D3.js";
import "./chunk-SCBD4K46.js";
import "./chunk-Z2ISVSHO.js";
import "./chunk-PY5VAGIZ.js";
export {
  check
};
