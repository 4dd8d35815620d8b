import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  renderBadges
} from "./chunk-IMRM3DA3.js";
import "./chunk-YKCTZYDE.js";
import "./chunk-K72MYA7M.js";
import "./chunk-SHAUADE6.js";
import "./chunk-PY5VAGIZ.js";
export {
  renderBadges
};
