import { closeSync, openSync, rmSync, statSync, unlinkSync, utimesSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import lockfile from "proper-lockfile";
import { codeOf, UserError } from "./errors.js";

const STALE_MS = 4_000;
const WAIT_MS = 20_000;

function remove(path: string): void {
  try {
    unlinkSync(path);
  } catch {
    rmSync(path, { recursive: true, force: true });
  }
}

/** A file is as good a lock as the library's folder, and several times cheaper to make and remove. */
const FILE_AS_FOLDER = {
  mkdirSync: (path: string): void => closeSync(openSync(path, "wx")),
  rmdirSync: remove,
  statSync,
  utimesSync,
};

/** Takes the lock at `path`, and returns its release. A dead holder's lock is free within seconds. */
export async function takeLock(path: string): Promise<() => void> {
  const options = { lockfilePath: path, realpath: false, stale: STALE_MS, fs: FILE_AS_FOLDER, onCompromised: () => {} };
  const started = performance.now();
  for (let tries = 1; ; tries++) {
    try {
      const release = lockfile.lockSync(path, options);
      return () => {
        try {
          release();
        } catch {
          // The lock went with its folder, or will turn stale; the work itself is done.
        }
      };
    } catch (error) {
      if (codeOf(error) !== "ELOCKED") throw error;
    }
    if (performance.now() - started > WAIT_MS) throw new UserError(`${path} is held too long`);
    // After the clock goes back, a dead process's lock is dated in the future and would never turn stale.
    if ((statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) > Date.now() + STALE_MS) remove(path);
    await sleep(1 + Math.random() * Math.min(tries * 2, 25));
  }
}
