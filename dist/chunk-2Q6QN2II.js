import {
  EditError,
  checkSize
} from "./chunk-2ZWX5HZ2.js";
import {
  ignoredFiles
} from "./chunk-UFTHOKNS.js";
import {
  belongsToProject
} from "./chunk-DQMDWZYP.js";
import {
  clip,
  isRecord
} from "./chunk-T7BTWTEQ.js";
import {
  canonicalPath,
  findRoot,
  isInside,
  relativeFile,
  rootOfFolder,
  sha256
} from "./chunk-KWYF3SWW.js";

// src/editing/anchors.ts
var MAX_ROW = 2e3;
var PREFIX = /^(\d+):([0-9a-f]{3})\|/;
function hashOf(line) {
  return sha256(line).slice(0, 3);
}
function holds(lines, { line, hash }) {
  const text = lines[line - 1];
  return text !== void 0 && hashOf(text) === hash;
}
function rowOf(lines, index) {
  const line = lines[index] ?? "";
  const cut = line.length > MAX_ROW ? ` [line cut: ${line.length} characters in all]` : "";
  return `${index + 1}:${hashOf(line)}|${clip(line, MAX_ROW)}${cut}`;
}
function withoutPrefixes(given, file) {
  if (!given.some((line) => PREFIX.test(line))) return given;
  const lookalikes = file.some((line) => PREFIX.test(line));
  return given.map((text) => {
    const [prefix, line, hash = ""] = PREFIX.exec(text) ?? [];
    return prefix && (!lookalikes || holds(file, { line: Number(line), hash })) ? text.slice(prefix.length) : text;
  });
}

// src/editing/arguments.ts
function invalid(cause) {
  return new EditError("bad_request", cause);
}
function fieldsOf(value, what, known) {
  if (!isRecord(value)) throw invalid(`${what} must be an object`);
  const entries = Object.entries(value).filter(([, each]) => each !== null && each !== void 0);
  const unknown = entries.find(([name]) => !known.includes(name));
  if (unknown) throw invalid(`${what} has no field "${clip(unknown[0], 40)}"; its fields are ${known.join(", ")}`);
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

// src/editing/target.ts
import { readFileSync, statSync } from "node:fs";
import { isAbsolute, sep } from "node:path";
function targetOf(name, call) {
  const spelled = isAbsolute(name) ? name : `${rootOfFolder(call.cwd) ?? call.cwd}${sep}${name}`;
  const path = canonicalPath(spelled, call.project);
  const root = findRoot(path);
  if (root !== void 0 && belongsToProject(root, call.project)) return { name, spelled, path, home: root };
  const home = canonicalPath(call.project, process.cwd());
  if (!isInside(home, path)) throw new EditError("outside_project", `${path} is outside the project`);
  return { name, spelled, path, home };
}
function readTarget({ path }) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return void 0;
  if (!stats.isFile()) throw new EditError("not_a_file", `it is a ${stats.isDirectory() ? "folder" : "special file"}`);
  checkSize(stats.size);
  return { bytes: readFileSync(path), mode: stats.mode };
}
async function isPrivate({ home, path }) {
  const file = relativeFile(home, path);
  return /(^|\/)\.(git|hg|jj)(\/|$)/i.test(file) || (await ignoredFiles(home, [file])).has(file);
}
var quotable = /* @__PURE__ */ new Set();
async function mayQuote(target) {
  if (!quotable.has(target.path) && !await isPrivate(target)) quotable.add(target.path);
  return quotable.has(target.path);
}

// src/editing/versions.ts
var MAX_REMEMBERED_CHARS = 32 << 20;
var MAX_REMEMBERED_VERSIONS = 256;
var remembered = /* @__PURE__ */ new Map();
function versionOf(bytes) {
  return sha256(bytes).slice(0, 16);
}
function remember(version, text) {
  remembered.delete(version);
  remembered.set(version, text);
  let size = [...remembered.values()].reduce((sum, each) => sum + each.length, 0);
  for (const [oldest, { length }] of remembered) {
    if (size <= MAX_REMEMBERED_CHARS && remembered.size <= MAX_REMEMBERED_VERSIONS) return;
    remembered.delete(oldest);
    size -= length;
  }
}
function recall(version) {
  return remembered.get(version);
}

export {
  holds,
  rowOf,
  withoutPrefixes,
  invalid,
  fieldsOf,
  stringIn,
  pathIn,
  flagIn,
  countIn,
  listIn,
  targetOf,
  readTarget,
  isPrivate,
  mayQuote,
  versionOf,
  remember,
  recall
};
