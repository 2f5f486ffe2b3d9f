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
  decide: () => decide
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_U2SV23AW = require("./chunk-U2SV23AW.js");
var import_chunk_O35QP6L4 = require("./chunk-O35QP6L4.js");
var import_chunk_RMU2TPS4 = require("./chunk-RMU2TPS4.js");
var import_chunk_S4P4PHIZ = require("./chunk-S4P4PHIZ.js");
var import_chunk_2OYO6E5Z = require("./chunk-2OYO6E5Z.js");
var import_chunk_DEBX732Z = require("./chunk-DEBX732Z.js");
var import_chunk_5AO3USAB = require("./chunk-5AO3USAB.js");
var import_chunk_DWDRBABU = require("./chunk-DWDRBABU.js");
async function decide(call, writes) {
  const byPath = /* @__PURE__ */ new Map();
  for (const write of writes) {
    const path = (0, import_chunk_DWDRBABU.canonicalPath)(write.path, call.cwd);
    byPath.set(path, byPath.has(path) ? { path } : write);
  }
  const decision = { covered: [], refused: [], warned: [] };
  const held = (0, import_chunk_S4P4PHIZ.place)([...byPath.keys()], call.project).filter((each) => each.status !== "free");
  for (const [root, files] of (0, import_chunk_S4P4PHIZ.byRoot)(held)) {
    const { config } = await (0, import_chunk_5AO3USAB.loadConfig)(root);
    if (config.mode === "off") continue;
    const lacking = /* @__PURE__ */ new Map();
    for (const each of files) {
      (0, import_chunk_DEBX732Z.renewLocks)();
      const found = await cover(each, config, byPath.get(each.path));
      if ("grant" in found) decision.covered.push(found);
      else lacking.set(each, found);
    }
    if (lacking.size === 0) continue;
    const free = await (0, import_chunk_S4P4PHIZ.excused)(root, [...lacking.keys()], config.exempt);
    const isHome = (0, import_chunk_DWDRBABU.rootOfFolder)(call.cwd) === root;
    for (const [each, lack] of lacking) {
      if (free.has(each)) continue;
      const refusal = { ...lack, root, file: each.file, name: isHome ? each.file : each.path };
      (config.mode === "warn" ? decision.warned : decision.refused).push(refusal);
    }
  }
  return decision;
}
async function cover(held, config, write) {
  const { status, root, path, file } = held;
  if (status === "protected") return { code: "protected" };
  const grants = (0, import_chunk_2OYO6E5Z.grantsFor)(root, file).filter((grant) => status !== "policy" || grant.kind === import_chunk_S4P4PHIZ.POLICY_KIND);
  const [newest] = grants;
  if (!newest) return { code: status === "policy" ? "policy_file" : "undeclared" };
  const live = grants.filter(import_chunk_2OYO6E5Z.isLive);
  if (!live[0]) return { code: newest.uses > 0 ? "expired" : "spent", kind: newest.kind, editId: newest.edit_id };
  const before = write?.found ?? (0, import_chunk_RMU2TPS4.contentOf)(path);
  let lack;
  for (const grant of live.filter(({ sha256 }) => sha256 === before.sha256)) {
    const mayDeny = config.mode === "enforce" && import_chunk_U2SV23AW.DENYING_CHECKS.some((check) => grant.checks?.includes(check));
    const after = mayDeny && before.text !== void 0 ? write?.preview?.(before.text) : void 0;
    const { mismatch } = await (0, import_chunk_O35QP6L4.review)(grant, config, { before: before.text, after });
    if (!mismatch) return { root, path, grant, before };
    lack ??= { code: "kind_mismatch", editId: grant.edit_id, detail: mismatch.message };
  }
  return lack ?? { code: newest.uses > 0 ? "stale" : "spent", kind: newest.kind, editId: newest.edit_id };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  decide
});
