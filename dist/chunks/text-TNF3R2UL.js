import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  renderText
} from "./chunk-SYG7REWF.js";
import "./chunk-3JICVDJE.js";
import "./chunk-TEK7RPET.js";
import "./chunk-JLXET5MX.js";
import "./chunk-SHAUADE6.js";
import "./chunk-PY5VAGIZ.js";
export {
  renderText
};
