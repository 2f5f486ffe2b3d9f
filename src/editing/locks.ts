import { join } from "node:path";
import { sha256 } from "../workspace/files.js";
import { takeLock } from "../workspace/locks.js";
import { ensureStateDir, stateHome } from "../workspace/state.js";
import type { Target } from "./target.js";

let queue: Promise<unknown> = Promise.resolve();

/** Runs `work` while no other call, in any process, edits these files. This process's calls keep their order. */
export function withFileLocks<T>(targets: Target[], work: () => Promise<T>): Promise<T> {
  const result = queue.then(async () => {
    const releases: (() => void)[] = [];
    try {
      // One order for everyone, so that two calls never wait for each other.
      for (const target of targets.toSorted((a, b) => (a.path < b.path ? -1 : 1))) releases.push(await acquire(target));
      return await work();
    } finally {
      for (const release of releases) release();
    }
  });
  queue = result.catch(() => {});
  return result;
}

function acquire({ path, home }: Target): Promise<() => void> {
  return takeLock(join(ensureStateDir(stateHome(home), "calls"), `${sha256(path)}.lock`));
}
