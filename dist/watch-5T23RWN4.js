import {
  markUnadopted
} from "./chunk-2DBT6WGX.js";
import {
  excused,
  place
} from "./chunk-ZNKQVOV3.js";
import "./chunk-UFTHOKNS.js";
import {
  appendRecords
} from "./chunk-AFG73YEU.js";
import {
  grantsFor
} from "./chunk-C3BFNAU5.js";
import {
  belongsToProject
} from "./chunk-DQMDWZYP.js";
import {
  git
} from "./chunk-IBIAHFSI.js";
import {
  loadConfig
} from "./chunk-UE5HEHFY.js";
import {
  callFile,
  ensureStateDir,
  readState,
  stateHome,
  withStateLock
} from "./chunk-UYVWP6UG.js";
import "./chunk-QDSGOLI2.js";
import {
  listSome,
  printable
} from "./chunk-T7BTWTEQ.js";
import {
  fileSize,
  hashFile,
  rootOfFolder,
  writeAtomic
} from "./chunk-KWYF3SWW.js";
import "./chunk-CSYCUSH4.js";

// src/observe/watch.ts
import { rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
var STATUS_TIMEOUT_MS = 1500;
var PAUSE_MS = 6e5;
var MAX_DIRTY = 2e3;
var MAX_HASHED_BYTES = 256 << 10;
var MAX_RECORDS = 100;
function fingerprint(path) {
  const size = fileSize(path);
  return size === void 0 ? "missing" : size > MAX_HASHED_BYTES ? `${size}@${statSync(path).mtimeMs}` : hashFile(path);
}
function dirtyFiles(root) {
  const pause = join(ensureStateDir(root), "watch-paused");
  if (Math.abs(Date.now() - (statSync(pause, { throwIfNoEntry: false })?.mtimeMs ?? 0)) < PAUSE_MS) return void 0;
  const args = ["status", "--porcelain", "-z", "-uall", "--no-renames", "--ignore-submodules"];
  const files = git(root, args, { timeout: STATUS_TIMEOUT_MS })?.split("\0").filter(Boolean);
  if (files && files.length <= MAX_DIRTY) return files.map((line) => line.slice(3));
  writeFileSync(pause, "git status failed, took too long, or listed too many files.\n");
  return void 0;
}
async function watchStart(call, cause) {
  const root = [call.cwd, call.project].map(rootOfFolder).find((each) => each && belongsToProject(each, call.project));
  if (!root || (await loadConfig(root)).config.mode === "off") return;
  ensureStateDir(stateHome(call.project));
  const dirty = dirtyFiles(root)?.map((file) => [file, fingerprint(join(root, file))]);
  if (dirty) writeAtomic(callFile(call, "tree"), JSON.stringify({ root, dirty, cause }));
}
async function watchEnd(call) {
  const path = callFile(call, "tree");
  const snapshot = readState(path);
  if (!snapshot) return void 0;
  const startedAt = statSync(path).mtimeMs;
  rmSync(path);
  const { root, cause } = snapshot;
  const before = new Map(snapshot.dirty);
  const changed = [.../* @__PURE__ */ new Set([...before.keys(), ...dirtyFiles(root) ?? []])].filter((file) => {
    const now = fingerprint(join(root, file));
    if (file.endsWith("/") || now === before.get(file)) return false;
    if (!before.has(file) && now !== "missing" && statSync(join(root, file)).ctimeMs < startedAt) return false;
    const grants = grantsFor(root, file);
    return grants.length === 0 || !grants.some((grant) => grant.sha256 === hashFile(join(root, file)));
  });
  const held = place(
    changed.map((file) => join(root, file)),
    call.project
  ).filter((each) => each.status !== "free");
  const free = await excused(root, held, (await loadConfig(root)).config.exempt);
  const files = held.filter((each) => !free.has(each)).map(({ file }) => file).slice(0, MAX_RECORDS);
  if (files.length === 0) return void 0;
  const { tool, host, session } = call;
  const fresh = await withStateLock(root, () => {
    appendRecords(
      root,
      files.map((file) => ({ phase: "observed", file, cause, tool, host, session }))
    );
    return cause === "unknown" ? markUnadopted(root, files) : [];
  });
  if (fresh.length === 0) return void 0;
  return `meta-edit: this call changed ${printable(listSome(fresh, 300))} with no declaration. If that was meant, call the edit_* tool that fits, which adopts the change; if not, undo it.`;
}
export {
  watchEnd,
  watchStart
};
