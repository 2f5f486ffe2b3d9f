import { fileSize, hashFile, readBytes, sha256 } from "./files.js";
import { decodeText } from "./text.js";

const MAX_TEXT_BYTES = 2 << 20;

/** `text` is absent for a binary or oversized file, and empty for a missing one. */
export type Content = { exists: boolean; sha256: string; text?: string };

export function contentOf(path: string): Content {
  const size = fileSize(path);
  if (size !== undefined && size > MAX_TEXT_BYTES) return { exists: true, sha256: hashFile(path) };
  const bytes = (size && readBytes(path)) || new Uint8Array();
  const text = decodeText(bytes);
  return { exists: size !== undefined, sha256: sha256(bytes), text: text.includes("\0") ? undefined : text };
}
