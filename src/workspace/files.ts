import type { Hash } from "node:crypto";
import {
  chmodSync,
  chownSync,
  closeSync,
  existsSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { codeOf } from "./errors.js";
import { canonicalPath } from "./paths.js";
import { requirePackage } from "./require.js";

// node:crypto takes longer to load than a harmless command takes to judge.
const startHash = (): Hash => requirePackage("node:crypto").createHash("sha256");

export function sha256(data: string | Uint8Array): string {
  return startHash().update(data).digest("hex");
}

/** What an empty or missing file hashes as. */
export const EMPTY_SHA = "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855";

/** The size of a regular file; undefined for a missing one, a folder, a pipe or a device. */
export function fileSize(path: string): number | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? stats.size : undefined;
  } catch (error) {
    if (codeOf(error) === "ENOTDIR") return undefined;
    throw error;
  }
}

/** Undefined when the file is missing; any other failure throws. */
export function readBytes(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if (codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR") return undefined;
    throw error;
  }
}

/** A file in pieces of bounded size, each valid until the next. Nothing, for what is not a regular file. */
export function* readChunks(path: string, start = 0, end = fileSize(path) ?? 0): Generator<Buffer> {
  if (!(end > start)) return;
  const buffer = Buffer.allocUnsafe(Math.min(end - start, 1 << 16));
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

export function hashFile(path: string): string {
  const hash = startHash();
  for (const chunk of readChunks(path)) hash.update(chunk);
  return hash.digest("hex");
}

/**
 * Replaces a file in one step. Keeps its mode and owner, writes through symlinks and makes missing folders.
 * A draft that a crash leaves in `draftDir` does not litter the file's own folder.
 */
export function writeAtomic(path: string, data: string | Uint8Array, draftDir?: string): void {
  const found = lstatSync(path, { throwIfNoEntry: false });
  const target = found?.isSymbolicLink() ? canonicalPath(path, process.cwd()) : path;
  const old = target === path ? found : statSync(target, { throwIfNoEntry: false });
  if (!old && !existsSync(dirname(target))) mkdirSync(dirname(target), { recursive: true });
  const draft = join(
    draftDir ?? dirname(target),
    `.meta-edit-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
  );
  try {
    writeFileSync(draft, data, { flag: "wx", mode: old?.mode });
    if (old?.uid && process.getuid?.() === 0) chownSync(draft, old.uid, old.gid);
    if (old) chmodSync(draft, old.mode);
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    if (draftDir === undefined || codeOf(error) !== "EXDEV") throw error;
    writeAtomic(path, data);
  }
}
