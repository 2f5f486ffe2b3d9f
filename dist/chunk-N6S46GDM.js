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
  keepImages: () => keepImages,
  pruneImages: () => pruneImages,
  readImage: () => readImage
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_UYJIBW55 = require("./chunk-UYJIBW55.js");
var import_chunk_V2Z5ZUJL = require("./chunk-V2Z5ZUJL.js");
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var MAX_TOTAL_BYTES = 64 << 20;
var BYTES_BETWEEN_CHECKS = 8 << 20;
var BYTES_OF_A_NAME = 4096;
var MAX_CHAIN = 100;
var CHAIN = ".jsonl";
function keepImages(root, before, after) {
  const pathOf = ({ sha256 }) => (0, import_chunk_V2Z5ZUJL.statePath)(root, "images", sha256 + CHAIN);
  const lineOf = (link) => `
${JSON.stringify(link)}`;
  let written = 0;
  const start = (content, text) => {
    (0, import_chunk_V2Z5ZUJL.ensureStateDir)(root, "images");
    (0, import_chunk_TFO2WNTZ.writeAtomic)(pathOf(content), lineOf({ sha256: content.sha256, head: 0, tail: 0, text }));
    written += text.length;
  };
  const [old, now] = [before.text, after.text];
  const chain = old ? (0, import_chunk_TFO2WNTZ.statOf)(pathOf(before)) : void 0;
  if (old && !chain) start(before, old);
  if (now && !(0, import_chunk_TFO2WNTZ.statOf)(pathOf(after))) {
    const isLong = chain && (chain.nlink >= MAX_CHAIN || chain.size > 4 * now.length + BYTES_OF_A_NAME * 16);
    const line = old && !isLong && lineOf({ sha256: after.sha256, from: before.sha256, ...(0, import_chunk_UYJIBW55.spliceBetween)(old, now) });
    if (line && extend(pathOf(before), line, pathOf(after))) written += Math.max(line.length, BYTES_OF_A_NAME);
    else start(after, now);
  }
  if (Number.parseInt(after.sha256.slice(0, 8), 16) % BYTES_BETWEEN_CHECKS < written) pruneImages(root, () => true);
}
function extend(chain, line, name) {
  try {
    const fd = (0, import_node_fs.openSync)(chain, import_node_fs.constants.O_WRONLY | import_node_fs.constants.O_APPEND);
    try {
      (0, import_node_fs.writeFileSync)(fd, line);
    } finally {
      (0, import_node_fs.closeSync)(fd);
    }
    (0, import_node_fs.linkSync)(chain, name);
    return true;
  } catch (error) {
    return (0, import_chunk_NSBRWCX7.codeOf)(error) === "EEXIST";
  }
}
function readImage(root, sha256) {
  if (sha256 === import_chunk_TFO2WNTZ.EMPTY_SHA) return "";
  if (!/^\w{64}$/.test(sha256)) return void 0;
  const path = (0, import_chunk_V2Z5ZUJL.statePath)(root, "images", sha256);
  const links = ((0, import_chunk_BBT6R2XV.readText)(path + CHAIN) ?? "").split("\n").flatMap((line) => (0, import_chunk_V2Z5ZUJL.parseState)(line) ?? []);
  return textOf(links, sha256) ?? (0, import_chunk_BBT6R2XV.readText)(path);
}
function textOf(links, sha256) {
  const at = links.findIndex((link2) => link2.sha256 === sha256);
  const link = links[at];
  if (typeof link?.text !== "string") return void 0;
  const base = link.from === void 0 ? "" : textOf(links.slice(0, at), link.from);
  return base === void 0 ? void 0 : (0, import_chunk_UYJIBW55.spliced)(base, link);
}
function pruneImages(root, isWanted) {
  const images = (0, import_chunk_V2Z5ZUJL.stateFiles)(root, "images").flatMap((path) => {
    const stats = (0, import_chunk_TFO2WNTZ.statOf)(path);
    if (!stats) return [];
    return [{ path, size: Math.max(stats.size / stats.nlink, BYTES_OF_A_NAME), age: Date.now() - stats.mtimeMs }];
  });
  let total = 0;
  for (const { path, size, age } of images.sort((a, b) => a.age - b.age)) {
    if (total + size <= MAX_TOTAL_BYTES && isWanted((0, import_node_path.basename)(path, CHAIN), age)) total += size;
    else (0, import_node_fs.rmSync)(path, { force: true });
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  keepImages,
  pruneImages,
  readImage
});
