import { contentOfBytes } from "../workspace/content.js";
import { type Splice, spliceBetween, spliced } from "../workspace/splice.js";

const MAX_REMEMBERED_CHARS = 32 << 20;
const MAX_REMEMBERED_VERSIONS = 256;

/** A whole text, or a splice of the version that took its place. */
type Kept = { text: string } | (Splice & { next: string });

/**
 * The texts that this server has given a version for. They stay in memory, never on disk. The oldest is first and is
 * dropped first, so a splice never outlives the text that it needs.
 */
const remembered = new Map<string, Kept>();
let size = 0;

export function versionOf(bytes: Buffer): string {
  return contentOfBytes(bytes).sha256.slice(0, 16);
}

/** `replaced` is the version that an edit made this one from. */
export function remember(version: string, text: string, replaced = version): void {
  forget(version);
  const old = remembered.get(replaced);
  if (old && !("next" in old)) {
    const splice = spliceBetween(text, old.text);
    remembered.set(replaced, { next: version, ...splice });
    size += splice.text.length - old.text.length;
  }
  remembered.set(version, { text });
  size += text.length;
  for (const oldest of remembered.keys()) {
    if (size <= MAX_REMEMBERED_CHARS && remembered.size <= MAX_REMEMBERED_VERSIONS) return;
    forget(oldest);
  }
}

function forget(version: string): void {
  size -= remembered.get(version)?.text.length ?? 0;
  remembered.delete(version);
}

export function recall(version: string): string | undefined {
  const kept = remembered.get(version);
  if (!kept || !("next" in kept)) return kept?.text;
  const next = recall(kept.next);
  return next === undefined ? undefined : spliced(next, kept);
}
