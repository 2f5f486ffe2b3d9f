import {
  codeOf
} from "./chunk-CSYCUSH4.js";

// src/workspace/paths.ts
import { existsSync, lstatSync, readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
var ROOT_MARKERS = [".git", ".jj", ".hg", ".meta-edit"];
var MAX_LINKS = 40;
function canonicalPath(path, cwd) {
  let known = isAbsolute(path) ? path : `${cwd}${sep}${path}`;
  const missing = [];
  for (let links = 0; ; ) {
    const real = attempt(() => realpathSync.native(known));
    if (real !== void 0) {
      const whole = join(real, ...missing);
      return missing.includes("..") ? canonicalPath(whole, cwd) : whole;
    }
    const parent = dirname(known);
    if (parent === known) return join(known, ...missing);
    if (links < MAX_LINKS && attempt(() => lstatSync(known, { throwIfNoEntry: false }))?.isSymbolicLink()) {
      const target = readlinkSync(known);
      known = isAbsolute(target) ? target : `${parent}${sep}${target}`;
      links++;
    } else {
      missing.unshift(basename(known));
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
function findRoot(path) {
  for (let dir = path; ; dir = dirname(dir)) {
    if (ROOT_MARKERS.some((marker) => existsSync(join(dir, marker)))) return dir;
    if (dirname(dir) === dir) return void 0;
  }
}
function rootOfFolder(dir) {
  return findRoot(canonicalPath(dir, process.cwd()));
}
function isInside(dir, path) {
  return path === dir || path.startsWith(dir.endsWith(sep) ? dir : dir + sep);
}
function relativeFile(root, path) {
  return relative(root, path).split(sep).join("/");
}

// src/workspace/files.ts
import { createHash } from "node:crypto";
import {
  chmodSync,
  closeSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync
} from "node:fs";
import { dirname as dirname2, join as join2 } from "node:path";
function sha256(data) {
  return createHash("sha256").update(data).digest("hex");
}
function fileSize(path) {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? stats.size : void 0;
  } catch (error) {
    if (codeOf(error) === "ENOTDIR") return void 0;
    throw error;
  }
}
function readBytes(path) {
  try {
    return readFileSync(path);
  } catch (error) {
    if (codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR") return void 0;
    throw error;
  }
}
function* readChunks(path) {
  const size = fileSize(path);
  if (!size) return;
  const buffer = Buffer.allocUnsafe(Math.min(size, 1 << 20));
  const fd = openSync(path, "r");
  try {
    for (let count = readSync(fd, buffer); count > 0; count = readSync(fd, buffer)) yield buffer.subarray(0, count);
  } finally {
    closeSync(fd);
  }
}
function hashFile(path) {
  const hash = createHash("sha256");
  for (const chunk of readChunks(path)) hash.update(chunk);
  return hash.digest("hex");
}
function writeAtomic(path, data) {
  const target = canonicalPath(path, process.cwd());
  const mode = statSync(target, { throwIfNoEntry: false })?.mode;
  if (mode === void 0) mkdirSync(dirname2(target), { recursive: true });
  const draft = join2(dirname2(target), `.meta-edit-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    writeFileSync(draft, data, { flag: "wx", mode });
    if (mode !== void 0) chmodSync(draft, mode);
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

export {
  canonicalPath,
  findRoot,
  rootOfFolder,
  isInside,
  relativeFile,
  sha256,
  fileSize,
  readBytes,
  readChunks,
  hashFile,
  writeAtomic
};
