import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  makeTempFolder
} from "./chunk-6GE7R2FB.js";
import {
  blobId,
  memoryFile
} from "./chunk-DJQIQ7D3.js";

// src/tree/spill.ts
import fs from "node:fs";
import path from "node:path";
var MAX_BYTES_IN_MEMORY = 32 * 1024 * 1024;
var descriptors = new FinalizationRegistry((descriptor) => fs.closeSync(descriptor));
function openScratchFile() {
  const folder = makeTempFolder("patched");
  try {
    return fs.openSync(path.join(folder, "files"), "a+");
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
var SpilledFile = class {
  constructor(source, owner) {
    this.source = source;
    this.owner = owner;
    this.kind = source.kind;
  }
  source;
  owner;
  kind;
  bytes() {
    const { descriptor, offset, length } = this.source;
    const bytes = Buffer.allocUnsafe(length);
    if (fs.readSync(descriptor, bytes, 0, length, offset) < length) throw new Error("A patched file was cut short.");
    return bytes;
  }
  id() {
    return this.source.id;
  }
  isExecutable() {
    return this.source.isExecutable;
  }
  stamp() {
    return void 0;
  }
  describe() {
    return this.source;
  }
};
var Spill = class {
  constructor(room = MAX_BYTES_IN_MEMORY) {
    this.room = room;
  }
  room;
  descriptor;
  offset = 0;
  store(bytes, kind, isExecutable) {
    this.room -= bytes.length;
    const place = this.room < 0 ? this.append(bytes) : void 0;
    if (!place) return memoryFile(bytes, kind, isExecutable);
    return new SpilledFile({ kind, ...place, length: bytes.length, id: blobId(bytes), isExecutable }, this);
  }
  /** Undefined if the temporary folder is missing or full. Memory then has to do, for the later files too. */
  append(bytes) {
    try {
      if (this.descriptor === void 0) descriptors.register(this, this.descriptor = openScratchFile());
      fs.appendFileSync(this.descriptor, bytes);
    } catch {
      this.room = Infinity;
      return void 0;
    }
    const { descriptor, offset } = this;
    this.offset += bytes.length;
    return { descriptor, offset };
  }
};

export {
  SpilledFile,
  Spill
};
