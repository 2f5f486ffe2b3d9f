// Compares the working tree before and after a call. Only files that differ from HEAD are looked at, so a branch
// switch, which leaves the tree clean, logs nothing.
import { rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { appendRecords } from "../audit/append.js";
import { LEDGER } from "../audit/history.js";
import { grantsFor } from "../grants/store.js";
import { loadConfig } from "../workspace/config.js";
import { fileSize, hashFile, writeAtomic } from "../workspace/files.js";
import { git } from "../workspace/git.js";
import { rootOfFolder } from "../workspace/paths.js";
import { belongsToProject } from "../workspace/project.js";
import { excused, place } from "../workspace/standing.js";
import { callFile, ensureStateDir, readState, stateHome } from "../workspace/state.js";
import { withStateLock } from "../workspace/state-lock.js";
import { listSome, printable } from "../workspace/text.js";
import { markUnadopted } from "./unadopted.js";

const STATUS_TIMEOUT_MS = 1500;
const PAUSE_MS = 600_000;
const MAX_DIRTY = 2000;
const MAX_HASHED_BYTES = 256 << 10;
const MAX_RECORDS = 100;

type Watched = { id: string; host: string; tool: string; session?: string; cwd: string; project: string };
type Snapshot = { root: string; cause: string; dirty: [file: string, fingerprint: string][] };

function fingerprint(path: string): string {
  const size = fileSize(path);
  return size === undefined
    ? "missing"
    : size > MAX_HASHED_BYTES
      ? `${size}@${statSync(path).mtimeMs}`
      : hashFile(path);
}

/** Undefined where git cannot say in time; it is then left alone for a while. */
function dirtyFiles(root: string): string[] | undefined {
  const pause = join(ensureStateDir(root), "watch-paused");
  if (Math.abs(Date.now() - (statSync(pause, { throwIfNoEntry: false })?.mtimeMs ?? 0)) < PAUSE_MS) return undefined;
  const args = ["status", "--porcelain", "-z", "-uall", "--no-renames", "--ignore-submodules"];
  const files = git(root, args, { timeout: STATUS_TIMEOUT_MS })?.split("\0").filter(Boolean);
  if (files && files.length <= MAX_DIRTY) return files.map((line) => line.slice(3));
  writeFileSync(pause, "git status failed, took too long, or listed too many files.\n");
  return undefined;
}

export async function watchStart(call: Watched, cause: string): Promise<void> {
  const root = [call.cwd, call.project].map(rootOfFolder).find((each) => each && belongsToProject(each, call.project));
  if (!root || (await loadConfig(root)).config.mode === "off") return;
  ensureStateDir(stateHome(call.project));
  const dirty = dirtyFiles(root)?.map((file) => [file, fingerprint(join(root, file))]);
  if (dirty) writeAtomic(callFile(call, "tree"), JSON.stringify({ root, dirty, cause }));
}

/** Logs what changed undeclared, and returns what to tell the agent. */
export async function watchEnd(call: Watched): Promise<string | undefined> {
  const path = callFile(call, "tree");
  const snapshot = readState<Snapshot>(path);
  if (!snapshot) return undefined;
  const startedAt = statSync(path).mtimeMs;
  // Throws for the second of two hooks that see the same call.
  rmSync(path);
  const { root, cause } = snapshot;
  const before = new Map(snapshot.dirty);
  const changed = [...new Set([...before.keys(), ...(dirtyFiles(root) ?? [])])].filter((file) => {
    const now = fingerprint(join(root, file));
    if (file.endsWith("/") || file.startsWith(`${LEDGER}/`) || now === before.get(file)) return false;
    // A reset makes files differ from HEAD without touching them.
    if (!before.has(file) && now !== "missing" && statSync(join(root, file)).ctimeMs < startedAt) return false;
    const grants = grantsFor(root, file);
    return grants.length === 0 || !grants.some((grant) => grant.sha256 === hashFile(join(root, file)));
  });
  const held = place(
    changed.map((file) => join(root, file)),
    call.project,
  ).filter((each) => each.status !== "free");
  const free = await excused(root, held, (await loadConfig(root)).config.exempt);
  const files = held
    .filter((each) => !free.has(each))
    .map(({ file }) => file)
    .slice(0, MAX_RECORDS);
  if (files.length === 0) return undefined;

  const { tool, host, session } = call;
  const fresh = await withStateLock(root, () => {
    appendRecords(
      root,
      files.map((file) => ({ phase: "observed", file, cause, tool, host, session })),
    );
    return cause === "unknown" ? markUnadopted(root, files) : [];
  });
  if (fresh.length === 0) return undefined;
  return `meta-edit: this call changed ${printable(listSome(fresh, 300))} with no declaration. If that was meant, call the edit_* tool that fits, which adopts the change; if not, undo it.`;
}
