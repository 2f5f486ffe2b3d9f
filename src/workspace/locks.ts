import { rmSync, statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import lockfile from "proper-lockfile";
import { codeOf, UserError } from "./errors.js";

const STALE_MS = 4_000;
const WAIT_MS = 20_000;

/** Takes the lock that is the folder `path`, and returns its release. A dead holder's lock is free within seconds. */
export async function takeLock(path: string): Promise<() => void> {
  const options = { lockfilePath: path, realpath: false, stale: STALE_MS, onCompromised: () => {} };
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
    const taken = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (taken > Date.now() + STALE_MS) rmSync(path, { recursive: true, force: true });
    await sleep(1 + Math.random() * Math.min(tries * 2, 25));
  }
}
