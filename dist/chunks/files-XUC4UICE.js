import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  fileError,
  readUserFile,
  writeUserFile
} from "./chunk-EVOCB454.js";
import "./chunk-VYZD55WV.js";
import "./chunk-S33SJQE5.js";
import "./chunk-PY5VAGIZ.js";
export {
  fileError,
  readUserFile,
  writeUserFile
};
