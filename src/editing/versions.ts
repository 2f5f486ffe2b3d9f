import { contentOfBytes } from "../workspace/content.js";

const MAX_REMEMBERED_CHARS = 32 << 20;
const MAX_REMEMBERED_VERSIONS = 256;

/** The texts that this server has given a version for, oldest first. They stay in memory, never on disk. */
const remembered = new Map<string, string>();

export function versionOf(bytes: Buffer): string {
  return contentOfBytes(bytes).sha256.slice(0, 16);
}

export function remember(version: string, text: string): void {
  remembered.delete(version);
  remembered.set(version, text);
  let size = [...remembered.values()].reduce((sum, each) => sum + each.length, 0);
  for (const [oldest, { length }] of remembered) {
    if (size <= MAX_REMEMBERED_CHARS && remembered.size <= MAX_REMEMBERED_VERSIONS) return;
    remembered.delete(oldest);
    size -= length;
  }
}

export function recall(version: string): string | undefined {
  return remembered.get(version);
}
