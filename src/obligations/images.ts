// Copies of a file before and after an edit that owes tests, named by SHA-256. `verify` reverts the edit from them.
import { existsSync, rmSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import type { Content } from "../workspace/content.js";
import { readText } from "../workspace/decode.js";
import { EMPTY_SHA, writeAtomic } from "../workspace/files.js";
import { ensureStateDir, stateFiles, statePath } from "../workspace/state.js";

const MAX_TOTAL_BYTES = 64 << 20;
/** On average the cap is enforced once for each so many bytes written, which keeps a listing off most edits. */
const BYTES_BETWEEN_CHECKS = 8 << 20;

const folderOf = (root: string): string => statePath(root, "images");

export function keepImage(root: string, { sha256, text, bytes }: Content): void {
  const path = join(folderOf(root), sha256);
  if (!text || existsSync(path)) return;
  ensureStateDir(root, "images");
  writeAtomic(path, bytes?.() ?? text);
  if (Number.parseInt(sha256.slice(0, 8), 16) % BYTES_BETWEEN_CHECKS < text.length) pruneImages(root, () => true);
}

export function readImage(root: string, sha256: string): string | undefined {
  if (sha256 === EMPTY_SHA) return "";
  return /^\w{64}$/.test(sha256) ? readText(join(folderOf(root), sha256)) : undefined;
}

/** Removes those that are not wanted, and then the oldest until the rest fit the cap. */
export function pruneImages(root: string, isWanted: (sha256: string, ageMs: number) => boolean): void {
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
