import type { Stats } from "node:fs";
import { statOf } from "./files.js";

const MAX_REMEMBERED = 100;

/** Two writes within one tick of a file system's clock get the same time, so a file this new is always read. */
const tickOf = ({ ctimeMs }: Stats): number => (ctimeMs % 10 === 0 ? 2_500 : 50);

/** Remembers what was made of each file until that file changes. `size` is undefined for what is not a regular file. */
export function untilChanged<T>(read: (path: string, size?: number) => T): (path: string) => T {
  const known = new Map<string, { stats: Stats; value: T }>();
  return (path) => {
    const now = Date.now();
    const stats = statOf(path);
    if (!stats?.isFile()) return read(path);
    const last = known.get(path);
    if (last && isSame(last.stats, stats)) return last.value;
    const value = read(path, stats.size);
    if (known.size >= MAX_REMEMBERED) known.clear();
    if (now - Math.max(stats.ctimeMs, stats.mtimeMs) > tickOf(stats)) known.set(path, { stats, value });
    return value;
  };
}

function isSame(a: Stats, b: Stats): boolean {
  return a.ino === b.ino && a.size === b.size && a.ctimeMs === b.ctimeMs && a.mtimeMs === b.mtimeMs;
}
