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
  countIn: () => countIn,
  fieldsOf: () => fieldsOf,
  flagIn: () => flagIn,
  holds: () => holds,
  invalid: () => invalid,
  isPrivate: () => isPrivate,
  listIn: () => listIn,
  mayQuote: () => mayQuote,
  pathIn: () => pathIn,
  readTarget: () => readTarget,
  recall: () => recall,
  remember: () => remember,
  rowOf: () => rowOf,
  stringIn: () => stringIn,
  targetOf: () => targetOf,
  versionOf: () => versionOf,
  withoutPrefixes: () => withoutPrefixes
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_5Q6M3IKW = require("./chunk-5Q6M3IKW.js");
var import_chunk_UYJIBW55 = require("./chunk-UYJIBW55.js");
var import_chunk_DTKX7CM6 = require("./chunk-DTKX7CM6.js");
var import_chunk_CQCX3MGN = require("./chunk-CQCX3MGN.js");
var import_chunk_F4I4TBLS = require("./chunk-F4I4TBLS.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var MAX_ROW = 2e3;
var PREFIX = /^(\d+):([0-9a-f]{3})\|/;
function hashOf(line) {
  return (0, import_chunk_TFO2WNTZ.sha256)(line).slice(0, 3);
}
function holds(lines, { line, hash }) {
  const text = lines[line - 1];
  return text !== void 0 && hashOf(text) === hash;
}
function rowOf(lines, index) {
  const line = lines[index] ?? "";
  const cut = line.length > MAX_ROW ? ` [line cut: ${line.length} characters in all]` : "";
  return `${index + 1}:${hashOf(line)}|${(0, import_chunk_CQVEZXDR.clip)(line, MAX_ROW)}${cut}`;
}
function withoutPrefixes(given, file) {
  if (!given.some((line) => PREFIX.test(line))) return given;
  const lookalikes = file.some((line) => PREFIX.test(line));
  return given.map((text) => {
    const [prefix, line, hash = ""] = PREFIX.exec(text) ?? [];
    return prefix && (!lookalikes || holds(file, { line: Number(line), hash })) ? text.slice(prefix.length) : text;
  });
}
function invalid(cause) {
  return new import_chunk_5Q6M3IKW.EditError("bad_request", cause);
}
function fieldsOf(value, what, known) {
  if (!(0, import_chunk_B3JTIYPG.isRecord)(value)) throw invalid(`${what} must be an object`);
  const entries = Object.entries(value).filter(([, each]) => each !== null && each !== void 0);
  const unknown = entries.find(([name]) => !known.includes(name));
  if (unknown) throw invalid(`${what} has no field "${(0, import_chunk_CQVEZXDR.clip)(unknown[0], 40)}"; its fields are ${known.join(", ")}`);
  return Object.fromEntries(entries);
}
function stringIn(fields, name) {
  const value = fields[name];
  if (value === void 0 || typeof value === "string") return value;
  throw invalid(`\`${name}\` must be a string`);
}
function pathIn(fields, name) {
  const path = stringIn(fields, name);
  if (!path?.trim() || path.includes("\0")) throw invalid(`\`${name}\` must be a path`);
  return path;
}
function flagIn(fields, name) {
  const value = String(fields[name] ?? false).toLowerCase();
  if (value !== "true" && value !== "false") throw invalid(`\`${name}\` must be true or false`);
  return value === "true";
}
function countIn(fields, name, least) {
  if (fields[name] === void 0) return void 0;
  const value = String(fields[name]);
  if (!/^\d+$/.test(value) || Number(value) < least) throw invalid(`\`${name}\` must be a whole number from ${least}`);
  return Number(value);
}
function listIn(fields, name, most) {
  const parsed = (value) => {
    try {
      return typeof value === "string" ? JSON.parse(value) : value;
    } catch {
      throw invalid(`\`${name}\` must be a list of objects, but holds text that is not JSON`);
    }
  };
  const items = [parsed(fields[name] ?? [])].flat();
  if (items.length > most) throw invalid(`\`${name}\` takes at most ${most} items`);
  return items.map(parsed);
}
function targetOf(name, call) {
  const spelled = (0, import_node_path.isAbsolute)(name) ? name : `${(0, import_chunk_TFO2WNTZ.rootOfFolder)(call.cwd) ?? call.cwd}${import_node_path.sep}${name}`;
  const path = (0, import_chunk_TFO2WNTZ.canonicalPath)(spelled, call.project);
  const root = (0, import_chunk_TFO2WNTZ.findRoot)((0, import_node_path.dirname)(path));
  if (root !== void 0 && (0, import_chunk_F4I4TBLS.belongsToProject)(root, call.project)) return { name, spelled, path, home: root };
  const home = (0, import_chunk_TFO2WNTZ.canonicalPath)(call.project, process.cwd());
  if (!(0, import_chunk_TFO2WNTZ.isInside)(home, path)) throw new import_chunk_5Q6M3IKW.EditError("outside_project", `${path} is outside the project`);
  return { name, spelled, path, home };
}
function readTarget({ path }) {
  const stats = (0, import_node_fs.statSync)(path, { throwIfNoEntry: false });
  if (!stats) return void 0;
  if (!stats.isFile()) throw new import_chunk_5Q6M3IKW.EditError("not_a_file", `it is a ${stats.isDirectory() ? "folder" : "special file"}`);
  (0, import_chunk_5Q6M3IKW.checkSize)(stats.size);
  const bytes = (0, import_chunk_DTKX7CM6.bytesOf)(path, stats.size);
  return bytes && { bytes, mode: stats.mode };
}
async function isPrivate({ home, path }) {
  const file = (0, import_chunk_TFO2WNTZ.relativeFile)(home, path);
  return /(^|\/)\.(git|hg|jj)(\/|$)/i.test(file) || (await (0, import_chunk_CQCX3MGN.ignoredFiles)(home, [file])).has(file);
}
var quotable = /* @__PURE__ */ new Set();
async function mayQuote(target) {
  if (!quotable.has(target.path) && !await isPrivate(target)) quotable.add(target.path);
  return quotable.has(target.path);
}
var MAX_REMEMBERED_CHARS = 32 << 20;
var MAX_REMEMBERED_VERSIONS = 256;
var remembered = /* @__PURE__ */ new Map();
var size = 0;
function versionOf(bytes) {
  return (0, import_chunk_DTKX7CM6.contentOfBytes)(bytes).sha256.slice(0, 16);
}
function remember(version, text, replaced = version) {
  forget(version);
  const old = remembered.get(replaced);
  if (old && !("next" in old)) {
    const splice = (0, import_chunk_UYJIBW55.spliceBetween)(text, old.text);
    remembered.set(replaced, { next: version, ...splice });
    size += splice.text.length - old.text.length;
  }
  remembered.set(version, { text });
  size += text.length;
  for (const oldest of remembered.keys()) {
    if (size <= MAX_REMEMBERED_CHARS && remembered.size <= MAX_REMEMBERED_VERSIONS) return;
    forget(oldest);
  }
}
function forget(version) {
  size -= remembered.get(version)?.text.length ?? 0;
  remembered.delete(version);
}
function recall(version) {
  const kept = remembered.get(version);
  if (!kept || !("next" in kept)) return kept?.text;
  const next = recall(kept.next);
  return next === void 0 ? void 0 : (0, import_chunk_UYJIBW55.spliced)(next, kept);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  countIn,
  fieldsOf,
  flagIn,
  holds,
  invalid,
  isPrivate,
  listIn,
  mayQuote,
  pathIn,
  readTarget,
  recall,
  remember,
  rowOf,
  stringIn,
  targetOf,
  versionOf,
  withoutPrefixes
});
