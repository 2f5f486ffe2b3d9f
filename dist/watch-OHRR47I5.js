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
var import_chunk_EF36I7KS = require("./chunk-EF36I7KS.js");
var import_chunk_HB2M6B4Q = require("./chunk-HB2M6B4Q.js");
var import_chunk_A2Z6IEU2 = require("./chunk-A2Z6IEU2.js");
var import_chunk_ZOQPGE2F = require("./chunk-ZOQPGE2F.js");
var import_chunk_KTOMMEFU = require("./chunk-KTOMMEFU.js");
var import_chunk_F6HUD5XY = require("./chunk-F6HUD5XY.js");
var import_chunk_TOJRXFBF = require("./chunk-TOJRXFBF.js");
var import_chunk_CJTWDB7C = require("./chunk-CJTWDB7C.js");
var import_chunk_3S33HVVH = require("./chunk-3S33HVVH.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_RRVXONY3 = require("./chunk-RRVXONY3.js");
var import_chunk_3PNDWTXI = require("./chunk-3PNDWTXI.js");
var import_chunk_33KPPKBT = require("./chunk-33KPPKBT.js");
var import_chunk_ZZ4JVWZ7 = require("./chunk-ZZ4JVWZ7.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_NV2475ED = require("./chunk-NV2475ED.js");
var import_chunk_P4G3M6Q4 = require("./chunk-P4G3M6Q4.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_ED43SPZ6 = require("./chunk-ED43SPZ6.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var MAX_RECORDS = 100;
async function watchEnd(call) {
  const path = (0, import_chunk_ZZ4JVWZ7.callFile)(call, "tree");
  const snapshot = (0, import_chunk_ZZ4JVWZ7.readState)(path);
  if (!snapshot) return void 0;
  const startedAt = (0, import_node_fs.statSync)(path).mtimeMs;
  (0, import_node_fs.rmSync)(path);
  const { root, cause } = snapshot;
  const before = new Map(snapshot.dirty);
  const changed = [.../* @__PURE__ */ new Set([...before.keys(), ...(0, import_chunk_A2Z6IEU2.dirtyFiles)(root) ?? []])].filter((file) => {
    const now = (0, import_chunk_A2Z6IEU2.fingerprint)((0, import_node_path.join)(root, file));
    if (file.endsWith("/") || file.startsWith(`${import_chunk_HB2M6B4Q.LEDGER}/`) || now === before.get(file)) return false;
    if (!before.has(file) && now !== "missing" && (0, import_node_fs.statSync)((0, import_node_path.join)(root, file)).ctimeMs < startedAt) return false;
    const grants = (0, import_chunk_CJTWDB7C.grantsFor)(root, file);
    return grants.length === 0 || !grants.some((grant) => grant.sha256 === (0, import_chunk_P4G3M6Q4.hashFile)((0, import_node_path.join)(root, file)));
  });
  const held = (0, import_chunk_ZOQPGE2F.place)(
    changed.map((file) => (0, import_node_path.join)(root, file)),
    call.project
  ).filter((each) => each.status !== "free");
  const free = await (0, import_chunk_ZOQPGE2F.excused)(root, held, (await (0, import_chunk_RRVXONY3.loadConfig)(root)).config.exempt);
  const files = held.filter((each) => !free.has(each)).map(({ file }) => file).slice(0, MAX_RECORDS);
  if (files.length === 0) return void 0;
  const { tool, host, session } = call;
  const fresh = await (0, import_chunk_TOJRXFBF.withStateLock)(root, () => {
    (0, import_chunk_F6HUD5XY.appendRecords)(
      root,
      files.map((file) => ({ phase: "observed", file, cause, tool, host, session }))
    );
    return cause === "unknown" ? (0, import_chunk_EF36I7KS.markUnadopted)(root, files) : [];
  });
  if (fresh.length === 0) return void 0;
  return `meta-edit: this call changed ${(0, import_chunk_CQVEZXDR.printable)((0, import_chunk_CQVEZXDR.listSome)(fresh, 300))} with no declaration. If that was meant, call the edit_* tool that fits, which adopts the change; if not, undo it.`;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  watchEnd
});
