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
  dirtyFiles: () => dirtyFiles,
  fingerprint: () => fingerprint,
  watchStart: () => watchStart
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_F4I4TBLS = require("./chunk-F4I4TBLS.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_DDCFLKJ2 = require("./chunk-DDCFLKJ2.js");
var import_chunk_V2Z5ZUJL = require("./chunk-V2Z5ZUJL.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var STATUS_TIMEOUT_MS = 1500;
var PAUSE_MS = 6e5;
var MAX_DIRTY = 2e3;
var MAX_HASHED_BYTES = 256 << 10;
function fingerprint(path) {
  const size = (0, import_chunk_TFO2WNTZ.fileSize)(path);
  return size === void 0 ? "missing" : size > MAX_HASHED_BYTES ? `${size}@${(0, import_node_fs.statSync)(path).mtimeMs}` : (0, import_chunk_TFO2WNTZ.hashFile)(path);
}
function dirtyFiles(root) {
  const pause = (0, import_node_path.join)((0, import_chunk_V2Z5ZUJL.ensureStateDir)(root), "watch-paused");
  if (Math.abs(Date.now() - ((0, import_chunk_TFO2WNTZ.statOf)(pause)?.mtimeMs ?? 0)) < PAUSE_MS) return void 0;
  const args = ["status", "--porcelain", "-z", "-uall", "--no-renames", "--ignore-submodules"];
  const files = (0, import_chunk_IBIAHFSI.git)(root, args, { timeout: STATUS_TIMEOUT_MS })?.split("\0").filter(Boolean);
  if (files && files.length <= MAX_DIRTY) return files.map((line) => line.slice(3));
  (0, import_node_fs.writeFileSync)(pause, "git status failed, took too long, or listed too many files.\n");
  return void 0;
}
async function watchStart(call, cause) {
  const root = [call.cwd, call.project].map(import_chunk_TFO2WNTZ.rootOfFolder).find((each) => each && (0, import_chunk_F4I4TBLS.belongsToProject)(each, call.project));
  if (!root || (await (0, import_chunk_DDCFLKJ2.loadConfig)(root)).config.mode === "off") return;
  (0, import_chunk_V2Z5ZUJL.ensureStateDir)((0, import_chunk_V2Z5ZUJL.stateHome)(call.project));
  const dirty = dirtyFiles(root)?.map((file) => [file, fingerprint((0, import_node_path.join)(root, file))]);
  if (dirty) (0, import_chunk_TFO2WNTZ.writeAtomic)((0, import_chunk_V2Z5ZUJL.callFile)(call, "tree"), JSON.stringify({ root, dirty, cause }));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  dirtyFiles,
  fingerprint,
  watchStart
});
