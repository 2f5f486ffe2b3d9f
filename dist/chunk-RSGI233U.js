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
  LEDGER: () => LEDGER,
  digestOf: () => digestOf,
  ledgerFiles: () => ledgerFiles,
  projectLogs: () => projectLogs,
  quickTag: () => quickTag,
  readEntries: () => readEntries,
  readHistory: () => readHistory
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_IBBD2AGC = require("./chunk-IBBD2AGC.js");
var import_chunk_P3RWTTPD = require("./chunk-P3RWTTPD.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function digestOf(...parts) {
  let low = 2166136261 | 0;
  let high = 506952121;
  for (const part of parts) {
    const text = typeof part === "string" ? part : "";
    for (let at = 0; at <= text.length; at++) {
      const code = at < text.length ? text.charCodeAt(at) : 0;
      low = Math.imul(low ^ code, 16777619);
      high = Math.imul(high ^ code, 1540483477) ^ high >>> 15;
    }
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}
function quickTag(text) {
  if (typeof text !== "string") return 0;
  let tag = 0;
  for (let at = Math.max(0, text.length - 8); at < text.length; at++) tag = tag * 31 + text.charCodeAt(at) & 16777215;
  return tag;
}
var LEDGER = ".meta-edit/ledger";
function ledgerFiles(root) {
  const dir = (0, import_node_path.join)(root, LEDGER);
  const names = (0, import_node_fs.existsSync)(dir) ? (0, import_node_fs.readdirSync)(dir).filter((name) => /\.jsonl$/i.test(name)) : [];
  return names.sort().map((name) => (0, import_node_path.join)(dir, name));
}
function projectLogs(root) {
  return [...ledgerFiles(root), (0, import_chunk_IBBD2AGC.logPath)(root)].filter(import_node_fs.existsSync);
}
var FOLLOWS_DECLARATION = /^(consumed|applied|verified|waived)$/;
function identityOf(record) {
  const { ts, phase, edit_id, token, file, target_file, after_sha256, state, code, session, audit_error } = record;
  return digestOf(ts, phase, edit_id, token, file, target_file, after_sha256, state, code, session, audit_error);
}
function* readEntries(path, onDamage) {
  const tokens = /* @__PURE__ */ new Map();
  const twins = /* @__PURE__ */ new Map();
  let [ts, time] = [void 0, 0];
  for (const record of (0, import_chunk_P3RWTTPD.readLog)(path, onDamage)) {
    if ((0, import_chunk_B3JTIYPG.nonEmpty)(record.ts) !== ts) {
      [ts, time] = [(0, import_chunk_B3JTIYPG.nonEmpty)(record.ts), Date.parse(String(record.ts)) || time];
      twins.clear();
    }
    if (record.phase === "issued" && record.owes_tests === void 0) tokens.set(record.edit_id, record.token);
    else if (!record.token && FOLLOWS_DECLARATION.test(record.phase)) record.token = tokens.get(record.edit_id);
    const digest = identityOf(record);
    const count = twins.get(digest) ?? 0;
    twins.set(digest, count + 1);
    yield { record, time, identity: digest + count };
  }
}
function readHistory(paths, onDamage) {
  const [only] = paths;
  return only !== void 0 && paths.length === 1 ? (0, import_chunk_P3RWTTPD.readLog)(only, (line) => onDamage(line, only)) : merge(paths, onDamage);
}
function* merge(paths, onDamage) {
  const waiting = paths.map((path, rank) => {
    const [first] = readEntries(path, () => {
    });
    return { path, rank, time: first?.time ?? 0 };
  }).sort((a, b) => b.time - a.time);
  let open = [];
  const seen = /* @__PURE__ */ new Set();
  while (open.length + waiting.length > 0) {
    let earliest = open[0];
    for (const each of open) {
      if (earliest && (each.head.time - earliest.head.time || each.rank - earliest.rank) < 0) earliest = each;
    }
    const next = waiting.at(-1);
    if (next && (!earliest || next.time <= earliest.head.time)) {
      const rest = readEntries(next.path, (line) => onDamage(line, next.path));
      const head = rest.next().value;
      if (head) open.push({ rank: next.rank, head, rest });
      waiting.pop();
    } else if (earliest) {
      const { record, identity } = earliest.head;
      if (seen.size < seen.add(identity).size) yield record;
      earliest.head = earliest.rest.next().value;
      if (!earliest.head) open = open.filter((each) => each !== earliest);
    }
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  LEDGER,
  digestOf,
  ledgerFiles,
  projectLogs,
  quickTag,
  readEntries,
  readHistory
});
