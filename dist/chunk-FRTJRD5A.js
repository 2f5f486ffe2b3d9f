import {
  fileSize,
  readBytes,
  rootOfFolder,
  sha256
} from "./chunk-2RV3M4PE.js";
import {
  UserError,
  codeOf
} from "./chunk-CSYCUSH4.js";

// src/workspace/state.ts
import { lstatSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
var LOCK_STALE_MS = 4e3;
var LOCK_WAIT_MS = 2e4;
function stateDir(root) {
  return join(root, ".meta-edit", "state");
}
function stateHome(launchDir) {
  return rootOfFolder(launchDir) ?? join(tmpdir(), `meta-edit-${process.getuid?.() ?? "user"}`);
}
function callFile(call, extension) {
  return join(stateDir(stateHome(call.project)), "calls", `${sha256(`${call.session}
${call.id}`)}.${extension}`);
}
function ensureStateDir(root, sub) {
  const dir = stateDir(root);
  const found = lstatSync(dir, { throwIfNoEntry: false });
  if (!found) {
    mkdirSync(join(root, ".meta-edit"), { recursive: true });
    mkdirSync(dir, { recursive: true, mode: 448 });
  } else if (!found.isDirectory()) {
    throw new UserError(`${dir} is ${found.isSymbolicLink() ? "a symlink" : "not a folder"}; move it out of the way`);
  }
  const ignoreFile = join(dir, ".gitignore");
  if (!fileSize(ignoreFile)) writeFileSync(ignoreFile, "*\n");
  if (sub === void 0) return dir;
  mkdirSync(join(dir, sub), { recursive: true });
  return join(dir, sub);
}
function readState(path) {
  const bytes = readBytes(path);
  try {
    return bytes && (JSON.parse(bytes.toString()) ?? void 0);
  } catch {
    return void 0;
  }
}
function sweepState(root, sub, maxAgeMs) {
  const dir = ensureStateDir(root, sub);
  for (const name of readdirSync(dir)) {
    const written = statSync(join(dir, name), { throwIfNoEntry: false })?.mtimeMs;
    if (written !== void 0 && Date.now() - written > maxAgeMs) rmSync(join(dir, name), { force: true });
  }
}
async function withStateLock(root, work) {
  const { default: lockfile } = await import("proper-lockfile");
  const dir = ensureStateDir(root);
  const options = { lockfilePath: join(dir, "lock"), realpath: false, stale: LOCK_STALE_MS, onCompromised: () => {
  } };
  const started = performance.now();
  let release;
  for (let tries = 1; !release; tries++) {
    try {
      release = lockfile.lockSync(dir, options);
    } catch (error) {
      if (codeOf(error) !== "ELOCKED") throw error;
      if (performance.now() - started > LOCK_WAIT_MS) throw new UserError(`${options.lockfilePath} is held too long`);
      const taken = statSync(options.lockfilePath, { throwIfNoEntry: false })?.mtimeMs ?? 0;
      if (taken > Date.now() + LOCK_STALE_MS) rmSync(options.lockfilePath, { recursive: true, force: true });
      await sleep(1 + Math.random() * Math.min(tries * 2, 25));
    }
  }
  try {
    return await work();
  } finally {
    try {
      release();
    } catch {
    }
  }
}

export {
  stateDir,
  stateHome,
  callFile,
  ensureStateDir,
  readState,
  sweepState,
  withStateLock
};
