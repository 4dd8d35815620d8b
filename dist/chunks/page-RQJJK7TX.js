import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  renderPage
} from "./chunk-U32VLACG.js";
import "./chunk-YKCTZYDE.js";
import "./chunk-S3OMPDGD.js";
import "./chunk-UO62J7PV.js";
import "./chunk-K72MYA7M.js";
import "./chunk-S33SJQE5.js";
import "./chunk-SHAUADE6.js";
import "./chunk-PY5VAGIZ.js";
export {
  renderPage
};
