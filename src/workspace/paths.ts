import { existsSync, lstatSync, readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { oncePerCall } from "./memo.js";

const ROOT_MARKERS = [".git", ".jj", ".hg", ".meta-edit"];
const MAX_LINKS = 40;

/** The absolute, symlink-free name of a path, whether or not it exists. A dangling link names its target. */
export const canonicalPath: (path: string, cwd: string) => string = oncePerCall(followLinks);

function followLinks(path: string, cwd: string): string {
  // Not path.resolve: it would fold "link/.." before the link is followed.
  let known = isAbsolute(path) ? path : `${cwd}${sep}${path}`;
  const missing: string[] = [];
  for (let links = 0; ; ) {
    const real = attempt(() => realpathSync.native(known));
    if (real !== undefined) {
      const whole = join(real, ...missing);
      return missing.includes("..") ? canonicalPath(whole, cwd) : whole;
    }
    const parent = dirname(known);
    if (parent === known) return join(known, ...missing);
    if (links < MAX_LINKS && attempt(() => lstatSync(known, { throwIfNoEntry: false }))?.isSymbolicLink()) {
      const target = readlinkSync(known);
      known = isAbsolute(target) ? target : `${parent}${sep}${target}`;
      links++;
    } else {
      missing.unshift(basename(known));
      known = parent;
    }
  }
}

function attempt<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

/** The nearest repository at or above a canonical path. */
export const findRoot: (path: string) => string | undefined = oncePerCall(walkUp);

function walkUp(path: string): string | undefined {
  for (let dir = path; ; dir = dirname(dir)) {
    if (ROOT_MARKERS.some((marker) => existsSync(join(dir, marker)))) return dir;
    if (dirname(dir) === dir) return undefined;
  }
}

/** The repository that a working folder belongs to, however that folder is spelled. */
export function rootOfFolder(dir: string): string | undefined {
  return findRoot(canonicalPath(dir, process.cwd()));
}

/** True for the folder itself too. */
export function isInside(dir: string, path: string): boolean {
  return path === dir || path.startsWith(dir.endsWith(sep) ? dir : dir + sep);
}

/** A path as the log and the grants spell it: from the root, with forward slashes. */
export function relativeFile(root: string, path: string): string {
  return relative(root, path).split(sep).join("/");
}
