import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  splats_default
} from "./chunk-DCYXTQLR.js";

// src/boot/frames.ts
var ADDRESS = /(?<![\w.$])([a-z_.][\w.$]*)\+0x([0-9a-f]+)\/0x([0-9a-f]+)/gi;
var DECODED = /(?<![\w.$/-])([a-z_][\w.$]*) (?:\((?:[\w./+-]+\.(?:[chs]|rs):\d|\?\?:)|[\w./+-]+:\d+ \[inline\])/gi;
var REPORTING = new RegExp(splats_default.reporting.join("|"), "i");
var INTERRUPT_ENTRY = new RegExp(splats_default.interruptEntry, "i");
var INTERRUPT_VECTOR = new RegExp(splats_default.interruptVector, "i");
var VECTOR_GAP = 3;
var functionOf = (symbol) => symbol.replace(/^\./, "").replace(/\..*/, "");
function frameIn(line) {
  const pattern = /\+0x/i.test(line) ? ADDRESS : /:[\d?]/.test(line) ? DECODED : void 0;
  const [, symbol, offset = "0", size = "0"] = (pattern && [...line.matchAll(pattern)].at(-1)) ?? [];
  if (!symbol) return void 0;
  return { function: functionOf(symbol), symbol, offset: parseInt(offset, 16), size: parseInt(size, 16) };
}
function frameAt(address, symbols, isExact = false) {
  const found = symbols.functionAt(isExact ? address : address - 1n);
  if (!found) return void 0;
  const { name, size } = found;
  return { function: functionOf(name), symbol: name, offset: Number(address - found.address), size, isExact };
}
var isInterruptVector = (frame) => INTERRUPT_VECTOR.test(frame.function);
function interruptedCode(frames) {
  let last = frames.findIndex(isInterruptVector);
  for (let index = last + 1; last >= 0 && index <= last + VECTOR_GAP; index++) {
    const frame = frames[index];
    if (frame && isInterruptVector(frame)) last = index;
  }
  return frames.slice(last + 1 < frames.length ? last + 1 : 0);
}
var isReporting = (name) => REPORTING.test(name);
function ownContext(frames) {
  const entry = frames.findIndex((frame) => INTERRUPT_ENTRY.test(frame.function));
  return entry < 0 ? frames : frames.slice(0, entry + 1);
}
var suspects = (frames) => ownContext(frames).filter((frame) => !isReporting(frame.function));

export {
  frameIn,
  frameAt,
  isInterruptVector,
  interruptedCode,
  isReporting,
  ownContext,
  suspects
};
