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
  EMPTY_SHA: () => EMPTY_SHA,
  canonicalPath: () => canonicalPath,
  child: () => child,
  draftIn: () => draftIn,
  fileSize: () => fileSize,
  findRoot: () => findRoot,
  hashFile: () => hashFile,
  isInside: () => isInside,
  readBytes: () => readBytes,
  readChunks: () => readChunks,
  readUtf8: () => readUtf8,
  relativeFile: () => relativeFile,
  rootOfFolder: () => rootOfFolder,
  sha256: () => sha256,
  statOf: () => statOf,
  writeAtomic: () => writeAtomic
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var ROOT_MARKERS = [".git", ".jj", ".hg", ".meta-edit"];
var MAX_LINKS = 40;
function canonicalPath(path, cwd) {
  return followed((0, import_node_path.isAbsolute)(path) ? path : `${cwd}${import_node_path.sep}${path}`);
}
var followed = (0, import_chunk_3EGUWUX5.oncePerCall)(followLinks);
var realPath = (0, import_chunk_3EGUWUX5.oncePerCall)((path) => (0, import_node_fs.existsSync)(path) ? (0, import_chunk_NSBRWCX7.attempt)(() => import_node_fs.realpathSync.native(path)) : void 0);
function followLinks(path) {
  let known = path;
  const missing = [];
  for (let links = 0; ; ) {
    const real = realPath(known);
    if (real !== void 0) {
      const whole = missing.length > 0 ? (0, import_node_path.join)(real, ...missing) : real;
      return missing.includes("..") ? followed(whole) : whole;
    }
    const parent = (0, import_node_path.dirname)(known);
    if (parent === known) return (0, import_node_path.join)(known, ...missing);
    if (links < MAX_LINKS && (0, import_chunk_NSBRWCX7.attempt)(() => (0, import_node_fs.lstatSync)(known, { throwIfNoEntry: false }))?.isSymbolicLink()) {
      const target = (0, import_node_fs.readlinkSync)(known);
      known = (0, import_node_path.isAbsolute)(target) ? target : `${parent}${import_node_path.sep}${target}`;
      links++;
    } else {
      missing.unshift((0, import_node_path.basename)(known));
      known = parent;
    }
  }
}
var findRoot = (0, import_chunk_3EGUWUX5.oncePerCall)(walkUp);
function walkUp(path) {
  for (let dir = path; ; dir = (0, import_node_path.dirname)(dir)) {
    if (ROOT_MARKERS.some((marker) => (0, import_node_fs.existsSync)(child(dir, marker)))) return dir;
    if ((0, import_node_path.dirname)(dir) === dir) return void 0;
  }
}
function rootOfFolder(dir) {
  return findRoot(canonicalPath(dir, process.cwd()));
}
function isInside(dir, path) {
  return path === dir || path.startsWith(child(dir, ""));
}
function child(dir, name) {
  return dir.endsWith(import_node_path.sep) ? dir + name : dir + import_node_path.sep + name;
}
function relativeFile(root, path) {
  const file = isInside(root, path) ? path.slice(child(root, "").length) : (0, import_node_path.relative)(root, path);
  return file.replaceAll(import_node_path.sep, "/");
}
var crypto = (0, import_chunk_3EGUWUX5.once)(() => (0, import_chunk_SW2562OZ.requirePackage)("node:crypto"));
function sha256(data) {
  return crypto().hash?.("sha256", data) ?? crypto().createHash("sha256").update(data).digest("hex");
}
var EMPTY_SHA = "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855";
function statOf(path) {
  return unlessMissing(() => (0, import_node_fs2.statSync)(path, { throwIfNoEntry: false }));
}
function fileSize(path) {
  const stats = statOf(path);
  return stats?.isFile() ? stats.size : void 0;
}
function readBytes(path) {
  return unlessMissing(() => (0, import_node_fs2.readFileSync)(path));
}
function readUtf8(path) {
  return unlessMissing(() => (0, import_node_fs2.readFileSync)(path, "utf8"));
}
function unlessMissing(read) {
  try {
    return read();
  } catch (error) {
    if ((0, import_chunk_NSBRWCX7.codeOf)(error) === "ENOENT" || (0, import_chunk_NSBRWCX7.codeOf)(error) === "ENOTDIR") return void 0;
    throw error;
  }
}
function* readChunks(path, start = 0, end = fileSize(path) ?? 0) {
  if (!(end > start)) return;
  const buffer = Buffer.allocUnsafe(Math.min(end - start, 1 << 16));
  const fd = (0, import_node_fs2.openSync)(path, "r");
  try {
    for (let at = start, count = 1; at < end && count > 0; at += count) {
      count = (0, import_node_fs2.readSync)(fd, buffer, 0, Math.min(buffer.length, end - at), at);
      yield buffer.subarray(0, count);
    }
  } finally {
    (0, import_node_fs2.closeSync)(fd);
  }
}
function hashFile(path) {
  const hash = crypto().createHash("sha256");
  for (const chunk of readChunks(path)) hash.update(chunk);
  return hash.digest("hex");
}
function draftIn(dir) {
  return child(dir, `.meta-edit-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}
function writeAtomic(path, data, draftDir) {
  const found = (0, import_node_fs2.lstatSync)(path, { throwIfNoEntry: false });
  const target = found?.isSymbolicLink() ? canonicalPath(path, process.cwd()) : path;
  const old = target === path ? found : (0, import_node_fs2.statSync)(target, { throwIfNoEntry: false });
  if (!old && !(0, import_node_fs2.existsSync)((0, import_node_path2.dirname)(target))) (0, import_node_fs2.mkdirSync)((0, import_node_path2.dirname)(target), { recursive: true });
  const draft = draftIn(draftDir ?? (0, import_node_path2.dirname)(target));
  try {
    (0, import_node_fs2.writeFileSync)(draft, data, { flag: "wx", mode: old?.mode });
    if (old) inherit(draft, old);
    (0, import_node_fs2.renameSync)(draft, target);
  } catch (error) {
    (0, import_node_fs2.rmSync)(draft, { force: true });
    if (draftDir === void 0 || (0, import_chunk_NSBRWCX7.codeOf)(error) !== "EXDEV") throw error;
    writeAtomic(path, data);
  }
}
function inherit(path, { uid, gid, mode }) {
  (0, import_chunk_NSBRWCX7.succeeds)(() => (0, import_node_fs2.chownSync)(path, process.geteuid?.() === 0 ? uid : -1, gid));
  (0, import_node_fs2.chmodSync)(path, mode);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  EMPTY_SHA,
  canonicalPath,
  child,
  draftIn,
  fileSize,
  findRoot,
  hashFile,
  isInside,
  readBytes,
  readChunks,
  readUtf8,
  relativeFile,
  rootOfFolder,
  sha256,
  statOf,
  writeAtomic
});
