import {
  ensureStateDir,
  stateDir,
  stateFiles
} from "./chunk-UYVWP6UG.js";
import {
  EMPTY_SHA,
  readBytes,
  writeAtomic
} from "./chunk-KWYF3SWW.js";

// src/obligations/images.ts
import { existsSync, rmSync, statSync } from "node:fs";
import { basename, join } from "node:path";
var MAX_TOTAL_BYTES = 64 << 20;
var BYTES_BETWEEN_CHECKS = 2 << 20;
var folderOf = (root) => join(stateDir(root), "images");
function keepImage(root, { sha256, text }) {
  const path = join(folderOf(root), sha256);
  if (!text || existsSync(path)) return;
  ensureStateDir(root, "images");
  writeAtomic(path, text);
  if (Number.parseInt(sha256.slice(0, 8), 16) % BYTES_BETWEEN_CHECKS < text.length) pruneImages(root, () => true);
}
function readImage(root, sha256) {
  if (sha256 === EMPTY_SHA) return "";
  return /^\w{64}$/.test(sha256) ? readBytes(join(folderOf(root), sha256))?.toString() : void 0;
}
function pruneImages(root, isWanted) {
  const images = stateFiles(root, "images").flatMap((path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? [{ path, size: stats.size, age: Date.now() - stats.mtimeMs }] : [];
  });
  let total = 0;
  for (const { path, size, age } of images.sort((a, b) => a.age - b.age)) {
    if (total + size <= MAX_TOTAL_BYTES && isWanted(basename(path), age)) total += size;
    else rmSync(path, { force: true });
  }
}

export {
  keepImage,
  readImage,
  pruneImages
};
