// Undeclared changes that the agent has been told of, and that no declaration has taken over yet.
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sha256 } from "../workspace/files.js";
import { ensureStateDir, stateDir } from "../workspace/state.js";

const markOf = (root: string, file: string): string => join(stateDir(root), "unadopted", sha256(file));

/** Returns the files that were not marked already. Call both inside withStateLock. */
export function markUnadopted(root: string, files: string[]): string[] {
  ensureStateDir(root, "unadopted");
  const fresh = files.filter((file) => !existsSync(markOf(root, file)));
  for (const file of fresh) writeFileSync(markOf(root, file), file);
  return fresh;
}

export function adopt(root: string, files: string[]): string[] {
  const marked = files.filter((file) => existsSync(markOf(root, file)));
  for (const file of marked) rmSync(markOf(root, file));
  return marked;
}
