import { existsSync, lstatSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { UserError } from "./errors.js";
import { fileSize, readBytes, sha256, writeAtomic } from "./files.js";
import { oncePerCall } from "./memo.js";
import { rootOfFolder } from "./paths.js";

const ONE_PAGE = 4096;

export function stateDir(root: string): string {
  return join(root, ".meta-edit", "state");
}

/** The root that keeps a session's own state. A host started above its repositories has none, and gets a temp folder. */
export function stateHome(launchDir: string): string {
  return rootOfFolder(launchDir) ?? join(tmpdir(), `meta-edit-${process.getuid?.() ?? "user"}`);
}

/** Where a call's before-hook leaves something for its after-hook, which may run in another folder. */
export function callFile(call: { id: string; session?: string; project: string }, extension: string): string {
  const name = `${call.session}+${call.id}`;
  return join(
    stateDir(stateHome(call.project)),
    "calls",
    `${/^[\w+ -]{1,160}$/.test(name) ? name : sha256(name)}.${extension}`,
  );
}

/** Makes the state folder, private and ignoring itself, and returns it or the named folder within it. */
export function ensureStateDir(root: string, sub?: string): string {
  const dir = join(preparedStateDir(root), sub ?? "");
  if (sub !== undefined && !existsSync(dir)) mkdirSync(dir, { recursive: true });
  return dir;
}

const preparedStateDir = oncePerCall((root: string): string => {
  const dir = stateDir(root);
  const found = lstatSync(dir, { throwIfNoEntry: false });
  if (!found) {
    mkdirSync(join(root, ".meta-edit"), { recursive: true });
    mkdirSync(dir, { recursive: true, mode: 0o700 });
  } else if (!found.isDirectory()) {
    throw new UserError(`${dir} is ${found.isSymbolicLink() ? "a symlink" : "not a folder"}; move it out of the way`);
  }
  const ignoreFile = join(dir, ".gitignore");
  if (!fileSize(ignoreFile)) writeFileSync(ignoreFile, "*\n");
  return dir;
});

/** A JSON file of ours. A damaged one reads as missing; it is read twice, in case it was being written. */
export function readState<T>(path: string, tries = 2): T | undefined {
  const bytes = readBytes(path);
  try {
    return bytes && ((JSON.parse(bytes.toString()) as T | null) ?? undefined);
  } catch {
    return tries > 1 ? readState(path, tries - 1) : undefined;
  }
}

/**
 * Overwrites a small JSON file in one system call, padding it where it has shrunk. Replacing it by a rename would make
 * the file system flush it, which costs more than the rest of a declaration. Call it inside withStateLock.
 */
export function writeState(path: string, value: unknown): void {
  const bytes = Buffer.from(JSON.stringify(value));
  const size = fileSize(path);
  if (size === undefined || Math.max(size, bytes.length) > ONE_PAGE) writeAtomic(path, bytes);
  else writeFileSync(path, Buffer.concat([bytes, Buffer.alloc(Math.max(0, size - bytes.length), " ")]), { flag: "r+" });
}

/** The paths of the files in one state subfolder. */
export function stateFiles(root: string, sub: string): string[] {
  const dir = join(stateDir(root), sub);
  return existsSync(dir) ? readdirSync(dir).map((name) => join(dir, name)) : [];
}

/** Removes the files of one state subfolder that nothing has written for `maxAgeMs`. */
export function sweepState(root: string, sub: string, maxAgeMs: number): void {
  for (const path of stateFiles(root, sub)) {
    const written = statSync(path, { throwIfNoEntry: false })?.mtimeMs;
    if (written !== undefined && Date.now() - written > maxAgeMs) rmSync(path, { recursive: true, force: true });
  }
}
