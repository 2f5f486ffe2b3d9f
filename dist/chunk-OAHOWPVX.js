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
  fileSize: () => fileSize,
  findRoot: () => findRoot,
  hashFile: () => hashFile,
  isInside: () => isInside,
  readBytes: () => readBytes,
  readChunks: () => readChunks,
  relativeFile: () => relativeFile,
  rootOfFolder: () => rootOfFolder,
  sha256: () => sha256,
  writeAtomic: () => writeAtomic
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_2YV53NHV = require("./chunk-2YV53NHV.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var ROOT_MARKERS = [".git", ".jj", ".hg", ".meta-edit"];
var MAX_LINKS = 40;
var canonicalPath = (0, import_chunk_2YV53NHV.oncePerCall)(followLinks);
function followLinks(path, cwd) {
  let known = (0, import_node_path.isAbsolute)(path) ? path : `${cwd}${import_node_path.sep}${path}`;
  const missing = [];
  for (let links = 0; ; ) {
    const real = attempt(() => import_node_fs.realpathSync.native(known));
    if (real !== void 0) {
      const whole = (0, import_node_path.join)(real, ...missing);
      return missing.includes("..") ? canonicalPath(whole, cwd) : whole;
    }
    const parent = (0, import_node_path.dirname)(known);
    if (parent === known) return (0, import_node_path.join)(known, ...missing);
    if (links < MAX_LINKS && attempt(() => (0, import_node_fs.lstatSync)(known, { throwIfNoEntry: false }))?.isSymbolicLink()) {
      const target = (0, import_node_fs.readlinkSync)(known);
      known = (0, import_node_path.isAbsolute)(target) ? target : `${parent}${import_node_path.sep}${target}`;
      links++;
    } else {
      missing.unshift((0, import_node_path.basename)(known));
      known = parent;
    }
  }
}
function attempt(look) {
  try {
    return look();
  } catch {
    return void 0;
  }
}
var findRoot = (0, import_chunk_2YV53NHV.oncePerCall)(walkUp);
function walkUp(path) {
  for (let dir = path; ; dir = (0, import_node_path.dirname)(dir)) {
    if (ROOT_MARKERS.some((marker) => (0, import_node_fs.existsSync)((0, import_node_path.join)(dir, marker)))) return dir;
    if ((0, import_node_path.dirname)(dir) === dir) return void 0;
  }
}
function rootOfFolder(dir) {
  return findRoot(canonicalPath(dir, process.cwd()));
}
function isInside(dir, path) {
  return path === dir || path.startsWith(dir.endsWith(import_node_path.sep) ? dir : dir + import_node_path.sep);
}
function relativeFile(root, path) {
  return (0, import_node_path.relative)(root, path).split(import_node_path.sep).join("/");
}
var startHash = () => (0, import_chunk_SW2562OZ.requirePackage)("node:crypto").createHash("sha256");
function sha256(data) {
  return startHash().update(data).digest("hex");
}
var EMPTY_SHA = "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855";
function fileSize(path) {
  try {
    const stats = (0, import_node_fs2.statSync)(path, { throwIfNoEntry: false });
    return stats?.isFile() ? stats.size : void 0;
  } catch (error) {
    if ((0, import_chunk_CSYCUSH4.codeOf)(error) === "ENOTDIR") return void 0;
    throw error;
  }
}
function readBytes(path) {
  try {
    return (0, import_node_fs2.readFileSync)(path);
  } catch (error) {
    if ((0, import_chunk_CSYCUSH4.codeOf)(error) === "ENOENT" || (0, import_chunk_CSYCUSH4.codeOf)(error) === "ENOTDIR") return void 0;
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
  const hash = startHash();
  for (const chunk of readChunks(path)) hash.update(chunk);
  return hash.digest("hex");
}
function writeAtomic(path, data, draftDir) {
  const found = (0, import_node_fs2.lstatSync)(path, { throwIfNoEntry: false });
  const target = found?.isSymbolicLink() ? canonicalPath(path, process.cwd()) : path;
  const old = target === path ? found : (0, import_node_fs2.statSync)(target, { throwIfNoEntry: false });
  if (!old && !(0, import_node_fs2.existsSync)((0, import_node_path2.dirname)(target))) (0, import_node_fs2.mkdirSync)((0, import_node_path2.dirname)(target), { recursive: true });
  const draft = (0, import_node_path2.join)(
    draftDir ?? (0, import_node_path2.dirname)(target),
    `.meta-edit-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`
  );
  try {
    (0, import_node_fs2.writeFileSync)(draft, data, { flag: "wx", mode: old?.mode });
    if (old?.uid && process.getuid?.() === 0) (0, import_node_fs2.chownSync)(draft, old.uid, old.gid);
    if (old) (0, import_node_fs2.chmodSync)(draft, old.mode);
    (0, import_node_fs2.renameSync)(draft, target);
  } catch (error) {
    (0, import_node_fs2.rmSync)(draft, { force: true });
    if (draftDir === void 0 || (0, import_chunk_CSYCUSH4.codeOf)(error) !== "EXDEV") throw error;
    writeAtomic(path, data);
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  EMPTY_SHA,
  canonicalPath,
  fileSize,
  findRoot,
  hashFile,
  isInside,
  readBytes,
  readChunks,
  relativeFile,
  rootOfFolder,
  sha256,
  writeAtomic
});
