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

export function oncePerCall<T>(ask: (path: string) => T): (path: string) => T {
  return (path) => {
    if (!answers) return ask(path);
    const known = remembered(answers, ask, () => new Map());
    return remembered(known, path, () => ask(path)) as T;
  };
}

/** The value under a key, computed on first use. */
export function remembered<Key, T>(known: Map<Key, T>, key: Key, compute: () => T): T {
  if (!known.has(key)) known.set(key, compute());
  return known.get(key) as T;
}

/** A value computed on first use. */
export function once<T>(compute: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: compute() };
    return made.value;
  };
}
