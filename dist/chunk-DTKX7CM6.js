"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  bytesOf: () => bytesOf,
  contentOf: () => contentOf,
  contentOfBytes: () => contentOfBytes
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_node_fs = require("node:fs");
var MAX_TEXT_BYTES = 2 << 20;
var REMEMBERED = 3;
var Decodable = class {
  constructor(bytes, decoded) {
    this.bytes = bytes;
    this.decoded = decoded;
    this.sha256 = (0, import_chunk_TFO2WNTZ.sha256)(bytes);
  }
  bytes;
  decoded;
  exists = true;
  sha256;
  get text() {
    this.decoded ??= (0, import_chunk_BBT6R2XV.decodeText)(this.bytes);
    return this.decoded.includes("\0") ? void 0 : this.decoded;
  }
  toJSON() {
    return { exists: this.exists, sha256: this.sha256, text: this.text };
  }
};
var recent = [];
function contentOfBytes(bytes, decoded) {
  if (bytes.length > MAX_TEXT_BYTES) return { exists: true, sha256: (0, import_chunk_TFO2WNTZ.sha256)(bytes) };
  const known = recent.find((each) => each.bytes === bytes || each.bytes.equals(bytes));
  if (known) return known.content;
  const content = new Decodable(bytes, decoded);
  recent = [{ bytes, content }, ...recent].slice(0, REMEMBERED);
  return content;
}
var scratch;
function bytesOf(path, size) {
  if (!recent.some(({ bytes }) => bytes.length === size)) return (0, import_chunk_TFO2WNTZ.readBytes)(path);
  scratch ??= Buffer.allocUnsafe(MAX_TEXT_BYTES + 1);
  const fd = (0, import_node_fs.openSync)(path, "r");
  try {
    const read = scratch.subarray(0, (0, import_node_fs.readSync)(fd, scratch));
    return recent.find(({ bytes }) => bytes.equals(read))?.bytes ?? (0, import_chunk_TFO2WNTZ.readBytes)(path);
  } finally {
    (0, import_node_fs.closeSync)(fd);
  }
}
function contentOf(path) {
  const size = (0, import_chunk_TFO2WNTZ.fileSize)(path);
  if (size !== void 0 && size > MAX_TEXT_BYTES) return { exists: true, sha256: (0, import_chunk_TFO2WNTZ.hashFile)(path) };
  const bytes = size === void 0 ? void 0 : bytesOf(path, size);
  return bytes ? contentOfBytes(bytes) : { exists: false, sha256: import_chunk_TFO2WNTZ.EMPTY_SHA, text: "" };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  bytesOf,
  contentOf,
  contentOfBytes
});
