// One tool call asks the file system the same questions many times: where a path leads, and whose it is.

let answers: Map<unknown, Map<string, unknown>> | undefined;

/** While `work` runs, each `oncePerCall` function answers from memory. */
export async function asOneCall<T>(work: () => Promise<T>): Promise<T> {
  answers = new Map();
  try {
    return await work();
  } finally {
    answers = undefined;
  }
}

export function oncePerCall<Args extends (string | undefined)[], T>(ask: (...args: Args) => T): (...args: Args) => T {
  return (...args) =>
    (answers
      ? remembered(
          remembered(answers, ask, () => new Map()),
          args.join("\0"),
          () => ask(...args),
        )
      : ask(...args)) as T;
}

/** The value under a key, computed on first use. */
export function remembered<Key, T>(known: Map<Key, T>, key: Key, compute: () => T): T {
  if (!known.has(key)) known.set(key, compute());
  return known.get(key) as T;
}
