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
  keepImage: () => keepImage,
  pruneImages: () => pruneImages,
  readImage: () => readImage
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NI35QFVR = require("./chunk-NI35QFVR.js");
var import_chunk_ZMRB6FEH = require("./chunk-ZMRB6FEH.js");
var import_chunk_OAHOWPVX = require("./chunk-OAHOWPVX.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var MAX_TOTAL_BYTES = 64 << 20;
var BYTES_BETWEEN_CHECKS = 8 << 20;
var folderOf = (root) => (0, import_node_path.join)((0, import_chunk_NI35QFVR.stateDir)(root), "images");
function keepImage(root, { sha256, text, bytes }) {
  const path = (0, import_node_path.join)(folderOf(root), sha256);
  if (!text || (0, import_node_fs.existsSync)(path)) return;
  (0, import_chunk_NI35QFVR.ensureStateDir)(root, "images");
  (0, import_chunk_OAHOWPVX.writeAtomic)(path, bytes?.() ?? text);
  if (Number.parseInt(sha256.slice(0, 8), 16) % BYTES_BETWEEN_CHECKS < text.length) pruneImages(root, () => true);
}
function readImage(root, sha256) {
  if (sha256 === import_chunk_OAHOWPVX.EMPTY_SHA) return "";
  return /^\w{64}$/.test(sha256) ? (0, import_chunk_ZMRB6FEH.readText)((0, import_node_path.join)(folderOf(root), sha256)) : void 0;
}
function pruneImages(root, isWanted) {
  const images = (0, import_chunk_NI35QFVR.stateFiles)(root, "images").flatMap((path) => {
    const stats = (0, import_node_fs.statSync)(path, { throwIfNoEntry: false });
    return stats ? [{ path, size: stats.size, age: Date.now() - stats.mtimeMs }] : [];
  });
  let total = 0;
  for (const { path, size, age } of images.sort((a, b) => a.age - b.age)) {
    if (total + size <= MAX_TOTAL_BYTES && isWanted((0, import_node_path.basename)(path), age)) total += size;
    else (0, import_node_fs.rmSync)(path, { force: true });
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  keepImage,
  pruneImages,
  readImage
});
