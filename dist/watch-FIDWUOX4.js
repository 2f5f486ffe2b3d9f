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
var import_chunk_OWHB6GA4 = require("./chunk-OWHB6GA4.js");
var import_chunk_RSGI233U = require("./chunk-RSGI233U.js");
var import_chunk_QEQ2AV53 = require("./chunk-QEQ2AV53.js");
var import_chunk_ZOG3Z23J = require("./chunk-ZOG3Z23J.js");
var import_chunk_CQCX3MGN = require("./chunk-CQCX3MGN.js");
var import_chunk_IBBD2AGC = require("./chunk-IBBD2AGC.js");
var import_chunk_DAV3AVSD = require("./chunk-DAV3AVSD.js");
var import_chunk_CTIV5QQN = require("./chunk-CTIV5QQN.js");
var import_chunk_PQ6N5O7G = require("./chunk-PQ6N5O7G.js");
var import_chunk_F4I4TBLS = require("./chunk-F4I4TBLS.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_DDCFLKJ2 = require("./chunk-DDCFLKJ2.js");
var import_chunk_RB4GTGBP = require("./chunk-RB4GTGBP.js");
var import_chunk_P3RWTTPD = require("./chunk-P3RWTTPD.js");
var import_chunk_V2Z5ZUJL = require("./chunk-V2Z5ZUJL.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var MAX_RECORDS = 100;
async function watchEnd(call) {
  const path = (0, import_chunk_V2Z5ZUJL.callFile)(call, "tree");
  const snapshot = (0, import_chunk_V2Z5ZUJL.readState)(path);
  if (!snapshot) return void 0;
  const startedAt = (0, import_node_fs.statSync)(path).mtimeMs;
  (0, import_node_fs.rmSync)(path);
  const { root, cause } = snapshot;
  const before = new Map(snapshot.dirty);
  const changed = [.../* @__PURE__ */ new Set([...before.keys(), ...(0, import_chunk_QEQ2AV53.dirtyFiles)(root) ?? []])].filter((file) => {
    const now = (0, import_chunk_QEQ2AV53.fingerprint)((0, import_node_path.join)(root, file));
    if (file.endsWith("/") || file.startsWith(`${import_chunk_RSGI233U.LEDGER}/`) || now === before.get(file)) return false;
    if (!before.has(file) && now !== "missing" && (0, import_node_fs.statSync)((0, import_node_path.join)(root, file)).ctimeMs < startedAt) return false;
    const grants = (0, import_chunk_CTIV5QQN.grantsFor)(root, file);
    return grants.length === 0 || !grants.some((grant) => grant.sha256 === (0, import_chunk_TFO2WNTZ.hashFile)((0, import_node_path.join)(root, file)));
  });
  const held = (0, import_chunk_ZOG3Z23J.place)(
    changed.map((file) => (0, import_node_path.join)(root, file)),
    call.project
  ).filter((each) => each.status !== "free");
  const free = await (0, import_chunk_ZOG3Z23J.excused)(root, held, (await (0, import_chunk_DDCFLKJ2.loadConfig)(root)).config.exempt);
  const files = held.filter((each) => !free.has(each)).map(({ file }) => file).slice(0, MAX_RECORDS);
  if (files.length === 0) return void 0;
  const { tool, host, session } = call;
  const fresh = await (0, import_chunk_DAV3AVSD.withStateLock)(root, () => {
    (0, import_chunk_IBBD2AGC.appendRecords)(
      root,
      files.map((file) => ({ phase: "observed", file, cause, tool, host, session }))
    );
    return cause === "unknown" ? (0, import_chunk_OWHB6GA4.markUnadopted)(root, files) : [];
  });
  if (fresh.length === 0) return void 0;
  return `meta-edit: this call changed ${(0, import_chunk_CQVEZXDR.printable)((0, import_chunk_CQVEZXDR.listSome)(fresh, 300))} with no declaration. If that was meant, call the edit_* tool that fits, which adopts the change; if not, undo it.`;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  watchEnd
});
