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
var import_chunk_J5BJNSFD = require("./chunk-J5BJNSFD.js");
var import_chunk_FFYECTSH = require("./chunk-FFYECTSH.js");
var import_chunk_AHDI5BMK = require("./chunk-AHDI5BMK.js");
var import_chunk_S4P4PHIZ = require("./chunk-S4P4PHIZ.js");
var import_chunk_K4ZTZKFO = require("./chunk-K4ZTZKFO.js");
var import_chunk_UZW7QMQM = require("./chunk-UZW7QMQM.js");
var import_chunk_VKWXCJFJ = require("./chunk-VKWXCJFJ.js");
var import_chunk_2OYO6E5Z = require("./chunk-2OYO6E5Z.js");
var import_chunk_DEBX732Z = require("./chunk-DEBX732Z.js");
var import_chunk_TAB4SM4Y = require("./chunk-TAB4SM4Y.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_5AO3USAB = require("./chunk-5AO3USAB.js");
var import_chunk_SNPR6DQT = require("./chunk-SNPR6DQT.js");
var import_chunk_XDB4OEG4 = require("./chunk-XDB4OEG4.js");
var import_chunk_ROFMIBRT = require("./chunk-ROFMIBRT.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_ZWGYZ5JO = require("./chunk-ZWGYZ5JO.js");
var import_chunk_DWDRBABU = require("./chunk-DWDRBABU.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_ED43SPZ6 = require("./chunk-ED43SPZ6.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var MAX_RECORDS = 100;
async function watchEnd(call) {
  const path = (0, import_chunk_ROFMIBRT.callFile)(call, "tree");
  const snapshot = (0, import_chunk_ROFMIBRT.readState)(path);
  if (!snapshot) return void 0;
  const startedAt = (0, import_node_fs.statSync)(path).mtimeMs;
  (0, import_node_fs.rmSync)(path);
  const { root, cause } = snapshot;
  const before = new Map(snapshot.dirty);
  const changed = [.../* @__PURE__ */ new Set([...before.keys(), ...(0, import_chunk_AHDI5BMK.dirtyFiles)(root) ?? []])].filter((file) => {
    const now = (0, import_chunk_AHDI5BMK.fingerprint)((0, import_node_path.join)(root, file));
    if (file.endsWith("/") || file.startsWith(`${import_chunk_FFYECTSH.LEDGER}/`) || now === before.get(file)) return false;
    if (!before.has(file) && now !== "missing" && (0, import_node_fs.statSync)((0, import_node_path.join)(root, file)).ctimeMs < startedAt) return false;
    const grants = (0, import_chunk_2OYO6E5Z.grantsFor)(root, file);
    return grants.length === 0 || !grants.some((grant) => grant.sha256 === (0, import_chunk_DWDRBABU.hashFile)((0, import_node_path.join)(root, file)));
  });
  const held = (0, import_chunk_S4P4PHIZ.place)(
    changed.map((file) => (0, import_node_path.join)(root, file)),
    call.project
  ).filter((each) => each.status !== "free");
  const free = await (0, import_chunk_S4P4PHIZ.excused)(root, held, (await (0, import_chunk_5AO3USAB.loadConfig)(root)).config.exempt);
  const files = held.filter((each) => !free.has(each)).map(({ file }) => file).slice(0, MAX_RECORDS);
  if (files.length === 0) return void 0;
  const { tool, host, session } = call;
  const fresh = await (0, import_chunk_VKWXCJFJ.withStateLock)(root, () => {
    (0, import_chunk_UZW7QMQM.appendRecords)(
      root,
      files.map((file) => ({ phase: "observed", file, cause, tool, host, session }))
    );
    return cause === "unknown" ? (0, import_chunk_J5BJNSFD.markUnadopted)(root, files) : [];
  });
  if (fresh.length === 0) return void 0;
  return `meta-edit: this call changed ${(0, import_chunk_CQVEZXDR.printable)((0, import_chunk_CQVEZXDR.listSome)(fresh, 300))} with no declaration. If that was meant, call the edit_* tool that fits, which adopts the change; if not, undo it.`;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  watchEnd
});
