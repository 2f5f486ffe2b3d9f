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
  watchEnd: () => watchEnd
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_KKSPDGL4 = require("./chunk-KKSPDGL4.js");
var import_chunk_NHZYRJHY = require("./chunk-NHZYRJHY.js");
var import_chunk_GHIPDA6T = require("./chunk-GHIPDA6T.js");
var import_chunk_BGWRWUR2 = require("./chunk-BGWRWUR2.js");
var import_chunk_L5PPERQZ = require("./chunk-L5PPERQZ.js");
var import_chunk_EA5OWDJB = require("./chunk-EA5OWDJB.js");
var import_chunk_GC4I4NO6 = require("./chunk-GC4I4NO6.js");
var import_chunk_II6NDNLC = require("./chunk-II6NDNLC.js");
var import_chunk_NJ32HWLY = require("./chunk-NJ32HWLY.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_EDBDAFBA = require("./chunk-EDBDAFBA.js");
var import_chunk_GTGPXIHQ = require("./chunk-GTGPXIHQ.js");
var import_chunk_NI35QFVR = require("./chunk-NI35QFVR.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_ZMRB6FEH = require("./chunk-ZMRB6FEH.js");
var import_chunk_OAHOWPVX = require("./chunk-OAHOWPVX.js");
var import_chunk_2YV53NHV = require("./chunk-2YV53NHV.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var MAX_RECORDS = 100;
async function watchEnd(call) {
  const path = (0, import_chunk_NI35QFVR.callFile)(call, "tree");
  const snapshot = (0, import_chunk_NI35QFVR.readState)(path);
  if (!snapshot) return void 0;
  const startedAt = (0, import_node_fs.statSync)(path).mtimeMs;
  (0, import_node_fs.rmSync)(path);
  const { root, cause } = snapshot;
  const before = new Map(snapshot.dirty);
  const changed = [.../* @__PURE__ */ new Set([...before.keys(), ...(0, import_chunk_GHIPDA6T.dirtyFiles)(root) ?? []])].filter((file) => {
    const now = (0, import_chunk_GHIPDA6T.fingerprint)((0, import_node_path.join)(root, file));
    if (file.endsWith("/") || file.startsWith(`${import_chunk_NHZYRJHY.LEDGER}/`) || now === before.get(file)) return false;
    if (!before.has(file) && now !== "missing" && (0, import_node_fs.statSync)((0, import_node_path.join)(root, file)).ctimeMs < startedAt) return false;
    const grants = (0, import_chunk_II6NDNLC.grantsFor)(root, file);
    return grants.length === 0 || !grants.some((grant) => grant.sha256 === (0, import_chunk_OAHOWPVX.hashFile)((0, import_node_path.join)(root, file)));
  });
  const held = (0, import_chunk_BGWRWUR2.place)(
    changed.map((file) => (0, import_node_path.join)(root, file)),
    call.project
  ).filter((each) => each.status !== "free");
  const free = await (0, import_chunk_BGWRWUR2.excused)(root, held, (await (0, import_chunk_EDBDAFBA.loadConfig)(root)).config.exempt);
  const files = held.filter((each) => !free.has(each)).map(({ file }) => file).slice(0, MAX_RECORDS);
  if (files.length === 0) return void 0;
  const { tool, host, session } = call;
  const fresh = await (0, import_chunk_GC4I4NO6.withStateLock)(root, () => {
    (0, import_chunk_EA5OWDJB.appendRecords)(
      root,
      files.map((file) => ({ phase: "observed", file, cause, tool, host, session }))
    );
    return cause === "unknown" ? (0, import_chunk_KKSPDGL4.markUnadopted)(root, files) : [];
  });
  if (fresh.length === 0) return void 0;
  return `meta-edit: this call changed ${(0, import_chunk_CQVEZXDR.printable)((0, import_chunk_CQVEZXDR.listSome)(fresh, 300))} with no declaration. If that was meant, call the edit_* tool that fits, which adopts the change; if not, undo it.`;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  watchEnd
});
