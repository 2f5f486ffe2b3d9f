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
  chownSync,
  closeSync,
  lstatSync as lstatSync2,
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
var EMPTY_SHA = "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855";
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
function* readChunks(path, start = 0, end = fileSize(path) ?? 0) {
  if (!(end > start)) return;
  const buffer = Buffer.allocUnsafe(Math.min(end - start, 1 << 20));
  const fd = openSync(path, "r");
  try {
    for (let at = start, count = 1; at < end && count > 0; at += count) {
      count = readSync(fd, buffer, 0, Math.min(buffer.length, end - at), at);
      yield buffer.subarray(0, count);
    }
  } finally {
    closeSync(fd);
  }
}
function hashFile(path) {
  const hash = createHash("sha256");
  for (const chunk of readChunks(path)) hash.update(chunk);
  return hash.digest("hex");
}
function writeAtomic(path, data, draftDir) {
  const isLink = lstatSync2(path, { throwIfNoEntry: false })?.isSymbolicLink();
  const target = isLink ? canonicalPath(path, process.cwd()) : path;
  const old = statSync(target, { throwIfNoEntry: false });
  if (!old) mkdirSync(dirname2(target), { recursive: true });
  const draft = join2(
    draftDir ?? dirname2(target),
    `.meta-edit-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`
  );
  try {
    writeFileSync(draft, data, { flag: "wx", mode: old?.mode });
    if (old && process.getuid?.() === 0) chownSync(draft, old.uid, old.gid);
    if (old) chmodSync(draft, old.mode);
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    if (draftDir === void 0 || codeOf(error) !== "EXDEV") throw error;
    writeAtomic(path, data);
  }
}

export {
  canonicalPath,
  findRoot,
  rootOfFolder,
  isInside,
  relativeFile,
  sha256,
  EMPTY_SHA,
  fileSize,
  readBytes,
  readChunks,
  hashFile,
  writeAtomic
};
