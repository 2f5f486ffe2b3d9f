// A file's text before and after an edit that owes tests, found by SHA-256. `verify` reverts the edit from them.
//
// Successive versions share one chain: a whole text and then a splice a line, with a hard link named after each version.
// So an edit adds a line and a name, and the chain goes with its last name.
import { closeSync, constants, linkSync, openSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import type { Content } from "../workspace/content.js";
import { readText } from "../workspace/decode.js";
import { codeOf } from "../workspace/errors.js";
import { EMPTY_SHA, statOf, writeAtomic } from "../workspace/files.js";
import { type Splice, spliceBetween, spliced } from "../workspace/splice.js";
import { ensureStateDir, parseState, stateFiles, statePath } from "../workspace/state.js";

const MAX_TOTAL_BYTES = 64 << 20;
/** On average the cap is enforced once for each so many bytes written, which keeps a listing off most edits. */
const BYTES_BETWEEN_CHECKS = 8 << 20;
/** What a name counts for at least, so that the cap limits their number too. */
const BYTES_OF_A_NAME = 4096;
const MAX_CHAIN = 100;
const CHAIN = ".jsonl";

/** `from` is absent where `text` is the whole. */
type Link = Splice & { sha256: string; from?: string };

export function keepImages(root: string, before: Content, after: Content): void {
  const pathOf = ({ sha256 }: Content): string => statePath(root, "images", sha256 + CHAIN);
  const lineOf = (link: Link): string => `\n${JSON.stringify(link)}`;
  let written = 0;
  const start = (content: Content, text: string): void => {
    ensureStateDir(root, "images");
    writeAtomic(pathOf(content), lineOf({ sha256: content.sha256, head: 0, tail: 0, text }));
    written += text.length;
  };

  const [old, now] = [before.text, after.text];
  const chain = old ? statOf(pathOf(before)) : undefined;
  if (old && !chain) start(before, old);
  if (now && !statOf(pathOf(after))) {
    const isLong = chain && (chain.nlink >= MAX_CHAIN || chain.size > 4 * now.length + BYTES_OF_A_NAME * 16);
    const line = old && !isLong && lineOf({ sha256: after.sha256, from: before.sha256, ...spliceBetween(old, now) });
    if (line && extend(pathOf(before), line, pathOf(after))) written += Math.max(line.length, BYTES_OF_A_NAME);
    else start(after, now);
  }
  if (Number.parseInt(after.sha256.slice(0, 8), 16) % BYTES_BETWEEN_CHECKS < written) pruneImages(root, () => true);
}

/** The line goes first, so that a name never stands for a version that is not there. */
function extend(chain: string, line: string, name: string): boolean {
  try {
    const fd = openSync(chain, constants.O_WRONLY | constants.O_APPEND);
    try {
      writeFileSync(fd, line);
    } finally {
      closeSync(fd);
    }
    linkSync(chain, name);
    return true;
  } catch (error) {
    // Some file systems have no hard links.
    return codeOf(error) === "EEXIST";
  }
}

export function readImage(root: string, sha256: string): string | undefined {
  if (sha256 === EMPTY_SHA) return "";
  if (!/^\w{64}$/.test(sha256)) return undefined;
  const path = statePath(root, "images", sha256);
  const links = (readText(path + CHAIN) ?? "").split("\n").flatMap((line) => parseState<Link>(line) ?? []);
  // A state folder may also hold a version as a plain copy, with no extension.
  return textOf(links, sha256) ?? readText(path);
}

/** A line depends on earlier lines only. */
function textOf(links: Link[], sha256: string): string | undefined {
  const at = links.findIndex((link) => link.sha256 === sha256);
  const link = links[at];
  if (typeof link?.text !== "string") return undefined;
  const base = link.from === undefined ? "" : textOf(links.slice(0, at), link.from);
  return base === undefined ? undefined : spliced(base, link);
}

/** Removes those that are not wanted, and then the oldest until the rest fit the cap. */
export function pruneImages(root: string, isWanted: (sha256: string, ageMs: number) => boolean): void {
  const images = stateFiles(root, "images").flatMap((path) => {
    const stats = statOf(path);
    if (!stats) return [];
    return [{ path, size: Math.max(stats.size / stats.nlink, BYTES_OF_A_NAME), age: Date.now() - stats.mtimeMs }];
  });
  let total = 0;
  for (const { path, size, age } of images.sort((a, b) => a.age - b.age)) {
    if (total + size <= MAX_TOTAL_BYTES && isWanted(basename(path, CHAIN), age)) total += size;
    else rmSync(path, { force: true });
  }
}
