import { closeSync, openSync, readSync } from "node:fs";
import { decodeText } from "./decode.js";
import { EMPTY_SHA, fileSize, hashFile, readBytes, sha256 } from "./files.js";

const MAX_TEXT_BYTES = 2 << 20;
const REMEMBERED = 3;

/** `text` is absent for a binary or oversized file, and empty for a missing one. */
export type Content = { exists: boolean; sha256: string; readonly text?: string };

/**
 * Decodes on first use. It is a class because V8 keeps an object literal's getter, and with it the whole file, until a
 * full collection.
 */
class Decodable implements Content {
  readonly exists = true;
  readonly sha256: string;

  constructor(
    private readonly bytes: Buffer,
    private decoded?: string,
  ) {
    this.sha256 = sha256(bytes);
  }

  get text(): string | undefined {
    this.decoded ??= decodeText(this.bytes);
    return this.decoded.includes("\0") ? undefined : this.decoded;
  }

  toJSON(): Content {
    return { exists: this.exists, sha256: this.sha256, text: this.text };
  }
}

/** One edit looks at the same bytes several times, and comparing them is cheaper than hashing and decoding again. */
let recent: { bytes: Buffer; content: Content }[] = [];

/** `decoded` is exactly what decodeText would make of them, where the caller has it already. */
export function contentOfBytes(bytes: Buffer, decoded?: string): Content {
  if (bytes.length > MAX_TEXT_BYTES) return { exists: true, sha256: sha256(bytes) };
  const known = recent.find((each) => each.bytes === bytes || each.bytes.equals(bytes));
  if (known) return known.content;
  const content = new Decodable(bytes, decoded);
  recent = [{ bytes, content }, ...recent].slice(0, REMEMBERED);
  return content;
}

let scratch: Buffer | undefined;

/** The bytes of a regular file of that size. Those that were seen lately come back without a new allocation. */
export function bytesOf(path: string, size: number): Buffer | undefined {
  if (!recent.some(({ bytes }) => bytes.length === size)) return readBytes(path);
  scratch ??= Buffer.allocUnsafe(MAX_TEXT_BYTES + 1);
  const fd = openSync(path, "r");
  try {
    const read = scratch.subarray(0, readSync(fd, scratch));
    return recent.find(({ bytes }) => bytes.equals(read))?.bytes ?? readBytes(path);
  } finally {
    closeSync(fd);
  }
}

export function contentOf(path: string): Content {
  const size = fileSize(path);
  if (size !== undefined && size > MAX_TEXT_BYTES) return { exists: true, sha256: hashFile(path) };
  const bytes = size === undefined ? undefined : bytesOf(path, size);
  return bytes ? contentOfBytes(bytes) : { exists: false, sha256: EMPTY_SHA, text: "" };
}
