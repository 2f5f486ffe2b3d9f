import { existsSync, lstatSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { UserError } from "./errors.js";
import { fileSize, readBytes, sha256 } from "./files.js";
import { takeLock } from "./locks.js";
import { rootOfFolder } from "./paths.js";

export function stateDir(root: string): string {
  return join(root, ".meta-edit", "state");
}

/** The root that keeps a session's own state. A host started above its repositories has none, and gets a temp folder. */
export function stateHome(launchDir: string): string {
  return rootOfFolder(launchDir) ?? join(tmpdir(), `meta-edit-${process.getuid?.() ?? "user"}`);
}

/** Where a call's before-hook leaves something for its after-hook, which may run in another folder. */
export function callFile(call: { id: string; session?: string; project: string }, extension: string): string {
  return join(stateDir(stateHome(call.project)), "calls", `${sha256(`${call.session}\n${call.id}`)}.${extension}`);
}

/** Makes the state folder, private and ignoring itself, and returns it or the named folder within it. */
export function ensureStateDir(root: string, sub?: string): string {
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
  if (sub === undefined) return dir;
  mkdirSync(join(dir, sub), { recursive: true });
  return join(dir, sub);
}

/** A JSON file of ours. A damaged one reads as missing. */
export function readState<T>(path: string): T | undefined {
  const bytes = readBytes(path);
  try {
    return bytes && ((JSON.parse(bytes.toString()) as T | null) ?? undefined);
  } catch {
    return undefined;
  }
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

/** Runs `work` while no other caller, in any process, is changing this root's state. Not re-entrant. */
export async function withStateLock<T>(root: string, work: () => T | Promise<T>): Promise<T> {
  const release = await takeLock(join(ensureStateDir(root), "lock"));
  try {
    return await work();
  } finally {
    release();
  }
}
