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
var import_chunk_QLL76CKP = require("./chunk-QLL76CKP.js");
var import_chunk_DTKX7CM6 = require("./chunk-DTKX7CM6.js");
var import_chunk_ZOG3Z23J = require("./chunk-ZOG3Z23J.js");
var import_chunk_CTIV5QQN = require("./chunk-CTIV5QQN.js");
var import_chunk_PQ6N5O7G = require("./chunk-PQ6N5O7G.js");
var import_chunk_DDCFLKJ2 = require("./chunk-DDCFLKJ2.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
async function decide(call, writes) {
  const byPath = /* @__PURE__ */ new Map();
  for (const write of writes) {
    const path = (0, import_chunk_TFO2WNTZ.canonicalPath)(write.path, call.cwd);
    byPath.set(path, byPath.has(path) ? { path } : write);
  }
  const decision = { covered: [], refused: [], warned: [] };
  const held = (0, import_chunk_ZOG3Z23J.place)([...byPath.keys()], call.project).filter((each) => each.status !== "free");
  for (const [root, files] of (0, import_chunk_ZOG3Z23J.byRoot)(held)) {
    const { config } = await (0, import_chunk_DDCFLKJ2.loadConfig)(root);
    if (config.mode === "off") continue;
    const lacking = /* @__PURE__ */ new Map();
    for (const each of files) {
      (0, import_chunk_PQ6N5O7G.renewLocks)();
      const found = await cover(each, config, byPath.get(each.path));
      if ("grant" in found) decision.covered.push(found);
      else lacking.set(each, found);
    }
    if (lacking.size === 0) continue;
    const free = await (0, import_chunk_ZOG3Z23J.excused)(root, [...lacking.keys()], config.exempt);
    const isHome = (0, import_chunk_TFO2WNTZ.rootOfFolder)(call.cwd) === root;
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
  const grants = (0, import_chunk_CTIV5QQN.grantsFor)(root, file).filter((grant) => status !== "policy" || grant.kind === import_chunk_ZOG3Z23J.POLICY_KIND);
  const [newest] = grants;
  if (!newest) return { code: status === "policy" ? "policy_file" : "undeclared" };
  const live = grants.filter(import_chunk_CTIV5QQN.isLive);
  if (!live[0]) return { code: newest.uses > 0 ? "expired" : "spent", kind: newest.kind, editId: newest.edit_id };
  const before = write?.found ?? (0, import_chunk_DTKX7CM6.contentOf)(path);
  let lack;
  for (const grant of live.filter(({ sha256 }) => sha256 === before.sha256)) {
    const mayDeny = config.mode === "enforce" && import_chunk_U2SV23AW.DENYING_CHECKS.some((check) => grant.checks?.includes(check));
    const after = mayDeny && before.text !== void 0 ? write?.preview?.(before.text) : void 0;
    const { mismatch } = await (0, import_chunk_QLL76CKP.review)(grant, config, { before: before.text, after });
    if (!mismatch) return { root, path, grant, before };
    lack ??= { code: "kind_mismatch", editId: grant.edit_id, detail: mismatch.message };
  }
  return lack ?? { code: newest.uses > 0 ? "stale" : "spent", kind: newest.kind, editId: newest.edit_id };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  decide
});
