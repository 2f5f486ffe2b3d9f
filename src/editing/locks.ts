import { holdingStateLocks, stateHome } from "../workspace/state.js";
import type { Target } from "./target.js";

let queue: Promise<unknown> = Promise.resolve();

/** Runs `work` while no other call, in any process, edits these files or their grants. This process's keep their order. */
export function withFileLocks<T>(targets: Target[], work: () => Promise<T>): Promise<T> {
  const result = queue.then(() =>
    holdingStateLocks(
      targets.map(({ home }) => stateHome(home)),
      work,
    ),
  );
  queue = result.catch(() => {});
  return result;
}
