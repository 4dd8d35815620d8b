import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  renderText
} from "./chunk-JZF7NHFX.js";
import "./chunk-YKCTZYDE.js";
import "./chunk-TEK7RPET.js";
import "./chunk-JLXET5MX.js";
import "./chunk-SHAUADE6.js";
import "./chunk-PY5VAGIZ.js";
export {
  renderText
};
