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
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { codeOf } from "./errors.js";
import { canonicalPath } from "./paths.js";

export function sha256(data: string | Uint8Array): string {
  return createHash("sha256").update(data).digest("hex");
}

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
export function* readChunks(path: string): Generator<Buffer> {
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

/** A missing file hashes as the empty string. */
export function hashFile(path: string): string {
  const hash = createHash("sha256");
  for (const chunk of readChunks(path)) hash.update(chunk);
  return hash.digest("hex");
}

/** Replaces a file in one step. Keeps its mode, writes through symlinks and makes missing folders. */
export function writeAtomic(path: string, data: string | Uint8Array): void {
  const target = canonicalPath(path, process.cwd());
  const mode = statSync(target, { throwIfNoEntry: false })?.mode;
  if (mode === undefined) mkdirSync(dirname(target), { recursive: true });
  const draft = join(dirname(target), `.meta-edit-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    writeFileSync(draft, data, { flag: "wx", mode });
    if (mode !== undefined) chmodSync(draft, mode);
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}
