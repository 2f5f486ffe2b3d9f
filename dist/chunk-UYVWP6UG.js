import {
  fileSize,
  readBytes,
  rootOfFolder,
  sha256
} from "./chunk-KWYF3SWW.js";
import {
  UserError,
  codeOf
} from "./chunk-CSYCUSH4.js";

// src/workspace/state.ts
import { existsSync, lstatSync, mkdirSync, readdirSync, rmSync as rmSync2, statSync as statSync2, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

// src/workspace/locks.ts
import { rmSync, statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
var STALE_MS = 4e3;
var WAIT_MS = 2e4;
async function takeLock(path) {
  const { default: lockfile } = await import("proper-lockfile");
  const options = { lockfilePath: path, realpath: false, stale: STALE_MS, onCompromised: () => {
  } };
  const started = performance.now();
  for (let tries = 1; ; tries++) {
    try {
      const release = lockfile.lockSync(path, options);
      return () => {
        try {
          release();
        } catch {
        }
      };
    } catch (error) {
      if (codeOf(error) !== "ELOCKED") throw error;
    }
    if (performance.now() - started > WAIT_MS) throw new UserError(`${path} is held too long`);
    const taken = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (taken > Date.now() + STALE_MS) rmSync(path, { recursive: true, force: true });
    await sleep(1 + Math.random() * Math.min(tries * 2, 25));
  }
}

// src/workspace/state.ts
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
function stateFiles(root, sub) {
  const dir = join(stateDir(root), sub);
  return existsSync(dir) ? readdirSync(dir).map((name) => join(dir, name)) : [];
}
function sweepState(root, sub, maxAgeMs) {
  for (const path of stateFiles(root, sub)) {
    const written = statSync2(path, { throwIfNoEntry: false })?.mtimeMs;
    if (written !== void 0 && Date.now() - written > maxAgeMs) rmSync2(path, { recursive: true, force: true });
  }
}
async function withStateLock(root, work) {
  const release = await takeLock(join(ensureStateDir(root), "lock"));
  try {
    return await work();
  } finally {
    release();
  }
}

export {
  takeLock,
  stateDir,
  stateHome,
  callFile,
  ensureStateDir,
  readState,
  stateFiles,
  sweepState,
  withStateLock
};
