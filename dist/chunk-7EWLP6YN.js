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
var import_chunk_52IHM3X4 = require("./chunk-52IHM3X4.js");
var import_chunk_NV2475ED = require("./chunk-NV2475ED.js");
var import_chunk_P4G3M6Q4 = require("./chunk-P4G3M6Q4.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var MAX_TOTAL_BYTES = 64 << 20;
var BYTES_BETWEEN_CHECKS = 8 << 20;
var folderOf = (root) => (0, import_chunk_52IHM3X4.statePath)(root, "images");
function keepImage(root, { sha256, text, bytes }) {
  const path = (0, import_node_path.join)(folderOf(root), sha256);
  if (!text || (0, import_node_fs.existsSync)(path)) return;
  (0, import_chunk_52IHM3X4.ensureStateDir)(root, "images");
  (0, import_chunk_P4G3M6Q4.writeAtomic)(path, bytes?.() ?? text);
  if (Number.parseInt(sha256.slice(0, 8), 16) % BYTES_BETWEEN_CHECKS < text.length) pruneImages(root, () => true);
}
function readImage(root, sha256) {
  if (sha256 === import_chunk_P4G3M6Q4.EMPTY_SHA) return "";
  return /^\w{64}$/.test(sha256) ? (0, import_chunk_NV2475ED.readText)((0, import_node_path.join)(folderOf(root), sha256)) : void 0;
}
function pruneImages(root, isWanted) {
  const images = (0, import_chunk_52IHM3X4.stateFiles)(root, "images").flatMap((path) => {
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
