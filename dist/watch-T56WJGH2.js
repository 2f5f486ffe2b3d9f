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
  watchEnd: () => watchEnd,
  watchStart: () => watchStart
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_5LKOXU4N = require("./chunk-5LKOXU4N.js");
var import_chunk_UO2D24JE = require("./chunk-UO2D24JE.js");
var import_chunk_SYESBGYP = require("./chunk-SYESBGYP.js");
var import_chunk_CWB3WK6L = require("./chunk-CWB3WK6L.js");
var import_chunk_LYWC6E7L = require("./chunk-LYWC6E7L.js");
var import_chunk_BDI7W2ZI = require("./chunk-BDI7W2ZI.js");
var import_chunk_6HYBRSGS = require("./chunk-6HYBRSGS.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_KONLERP2 = require("./chunk-KONLERP2.js");
var import_chunk_ZPDR2HMG = require("./chunk-ZPDR2HMG.js");
var import_chunk_635FXIU6 = require("./chunk-635FXIU6.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_AEP7DDBX = require("./chunk-AEP7DDBX.js");
var import_chunk_ZNBXP6LP = require("./chunk-ZNBXP6LP.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var STATUS_TIMEOUT_MS = 1500;
var PAUSE_MS = 6e5;
var MAX_DIRTY = 2e3;
var MAX_HASHED_BYTES = 256 << 10;
var MAX_RECORDS = 100;
function fingerprint(path) {
  const size = (0, import_chunk_ZNBXP6LP.fileSize)(path);
  return size === void 0 ? "missing" : size > MAX_HASHED_BYTES ? `${size}@${(0, import_node_fs.statSync)(path).mtimeMs}` : (0, import_chunk_ZNBXP6LP.hashFile)(path);
}
function dirtyFiles(root) {
  const pause = (0, import_node_path.join)((0, import_chunk_635FXIU6.ensureStateDir)(root), "watch-paused");
  if (Math.abs(Date.now() - ((0, import_node_fs.statSync)(pause, { throwIfNoEntry: false })?.mtimeMs ?? 0)) < PAUSE_MS) return void 0;
  const args = ["status", "--porcelain", "-z", "-uall", "--no-renames", "--ignore-submodules"];
  const files = (0, import_chunk_IBIAHFSI.git)(root, args, { timeout: STATUS_TIMEOUT_MS })?.split("\0").filter(Boolean);
  if (files && files.length <= MAX_DIRTY) return files.map((line) => line.slice(3));
  (0, import_node_fs.writeFileSync)(pause, "git status failed, took too long, or listed too many files.\n");
  return void 0;
}
async function watchStart(call, cause) {
  const root = [call.cwd, call.project].map(import_chunk_ZNBXP6LP.rootOfFolder).find((each) => each && (0, import_chunk_6HYBRSGS.belongsToProject)(each, call.project));
  if (!root || (await (0, import_chunk_KONLERP2.loadConfig)(root)).config.mode === "off") return;
  (0, import_chunk_635FXIU6.ensureStateDir)((0, import_chunk_635FXIU6.stateHome)(call.project));
  const dirty = dirtyFiles(root)?.map((file) => [file, fingerprint((0, import_node_path.join)(root, file))]);
  if (dirty) (0, import_chunk_ZNBXP6LP.writeAtomic)((0, import_chunk_635FXIU6.callFile)(call, "tree"), JSON.stringify({ root, dirty, cause }));
}
async function watchEnd(call) {
  const path = (0, import_chunk_635FXIU6.callFile)(call, "tree");
  const snapshot = (0, import_chunk_635FXIU6.readState)(path);
  if (!snapshot) return void 0;
  const startedAt = (0, import_node_fs.statSync)(path).mtimeMs;
  (0, import_node_fs.rmSync)(path);
  const { root, cause } = snapshot;
  const before = new Map(snapshot.dirty);
  const changed = [.../* @__PURE__ */ new Set([...before.keys(), ...dirtyFiles(root) ?? []])].filter((file) => {
    const now = fingerprint((0, import_node_path.join)(root, file));
    if (file.endsWith("/") || file.startsWith(`${import_chunk_UO2D24JE.LEDGER}/`) || now === before.get(file)) return false;
    if (!before.has(file) && now !== "missing" && (0, import_node_fs.statSync)((0, import_node_path.join)(root, file)).ctimeMs < startedAt) return false;
    const grants = (0, import_chunk_BDI7W2ZI.grantsFor)(root, file);
    return grants.length === 0 || !grants.some((grant) => grant.sha256 === (0, import_chunk_ZNBXP6LP.hashFile)((0, import_node_path.join)(root, file)));
  });
  const held = (0, import_chunk_SYESBGYP.place)(
    changed.map((file) => (0, import_node_path.join)(root, file)),
    call.project
  ).filter((each) => each.status !== "free");
  const free = await (0, import_chunk_SYESBGYP.excused)(root, held, (await (0, import_chunk_KONLERP2.loadConfig)(root)).config.exempt);
  const files = held.filter((each) => !free.has(each)).map(({ file }) => file).slice(0, MAX_RECORDS);
  if (files.length === 0) return void 0;
  const { tool, host, session } = call;
  const fresh = await (0, import_chunk_635FXIU6.withStateLock)(root, () => {
    (0, import_chunk_LYWC6E7L.appendRecords)(
      root,
      files.map((file) => ({ phase: "observed", file, cause, tool, host, session }))
    );
    return cause === "unknown" ? (0, import_chunk_5LKOXU4N.markUnadopted)(root, files) : [];
  });
  if (fresh.length === 0) return void 0;
  return `meta-edit: this call changed ${(0, import_chunk_AEP7DDBX.printable)((0, import_chunk_AEP7DDBX.listSome)(fresh, 300))} with no declaration. If that was meant, call the edit_* tool that fits, which adopts the change; if not, undo it.`;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  watchEnd,
  watchStart
});
