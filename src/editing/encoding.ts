import { isUtf8 } from "node:buffer";
import { EditError } from "./errors.js";

export type Encoding = {
  name: string;
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
  /** The bytes that decoded text takes up in its file. */
  width(text: string): number;
  /** Characters that must not be written, though `encode` would take them. */
  barred?: RegExp;
};

export const UTF8: Encoding = {
  name: "UTF-8",
  decode: (bytes) => bytes.toString(),
  encode: (text) => Buffer.from(text),
  width: (text) => Buffer.byteLength(text),
};

const UTF16LE: Encoding = {
  name: "UTF-16LE",
  decode: (bytes) => bytes.toString("utf16le"),
  encode: (text) => Buffer.from(text, "utf16le"),
  width: (text) => text.length * 2,
};

const UTF16BE: Encoding = {
  ...UTF16LE,
  name: "UTF-16BE",
  decode: (bytes) => UTF16LE.decode(Buffer.from(bytes).swap16()),
  encode: (text) => UTF16LE.encode(text).swap16(),
};

/** A code page that the bytes do not give away. Every byte is kept, and only ASCII is safe to add. */
const UNKNOWN: Encoding = {
  name: "an unidentified 8-bit encoding",
  decode: (bytes) => bytes.toString("latin1"),
  encode: (text) => Buffer.from(text, "latin1"),
  width: (text) => text.length,
  barred: /\P{ASCII}/u,
};

async function converted(name: string): Promise<Encoding> {
  const { default: iconv } = await import("iconv-lite");
  const encode = (text: string): Buffer => iconv.encode(text, name);
  const decode = (bytes: Buffer): string => iconv.decode(bytes, name, { stripBOM: false });
  return { name, encode, decode, width: (text) => encode(text).length };
}

/** The encoding of a file and the length of its byte-order mark. */
export async function detectEncoding(bytes: Buffer): Promise<{ encoding: Encoding; mark: number }> {
  const start = bytes.toString("hex", 0, 4);
  if (start === "fffe0000") return { encoding: await converted("UTF-32LE"), mark: 4 };
  if (start === "0000feff") return { encoding: await converted("UTF-32BE"), mark: 4 };
  if (bytes.length % 2 === 0) {
    if (start.startsWith("fffe")) return { encoding: UTF16LE, mark: 2 };
    if (start.startsWith("feff")) return { encoding: UTF16BE, mark: 2 };
    if (/^([0-7].00){2}/.test(start)) return { encoding: UTF16LE, mark: 0 };
    if (/^(00[0-7].){2}/.test(start)) return { encoding: UTF16BE, mark: 0 };
  }
  const mark = start.startsWith("efbbbf") ? 3 : 0;
  if (isUtf8(bytes)) return { encoding: UTF8, mark };
  return { encoding: mark > 0 ? UNKNOWN : await legacyEncoding(bytes), mark };
}

async function legacyEncoding(bytes: Buffer): Promise<Encoding> {
  if (bytes.some((byte) => byte < 7)) throw new EditError("binary", "it is not a text file");
  const latin = UNKNOWN.decode(bytes);
  // UTF-8 with a stray byte in it often decodes as Shift_JIS too.
  const high = latin.replace(/[^\x80-\xff]+/g, "").length;
  const asUtf8 = latin.length - latin.replace(/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/g, "").length;
  if (asUtf8 * 3 >= high * 2) return UNKNOWN;
  // Two double-byte characters in a row, which accents and curly quotes do not imitate.
  if (/[\x81-\x9f][\x40-\xfc][\x81-\x9f\xe0-\xea][\x40-\xfc]/.test(latin)) {
    const japanese = await converted("Shift_JIS");
    const text = japanese.decode(bytes);
    if (!text.includes("\ufffd") && japanese.width(text) === bytes.length) return japanese;
  }
  // Western text has its accents one or two at a time; other scripts fill whole words with high bytes.
  return /[\xa1-\xff]{4}/.test(latin) ? UNKNOWN : converted("windows-1252");
}

/** Refuses text that would not read back as it was given. */
export function encodeStrictly(encoding: Encoding, text: string): Buffer {
  const fits = (part: string): boolean =>
    !/[\0\p{Cs}]/u.test(part) && !encoding.barred?.test(part) && encoding.decode(encoding.encode(part)) === part;
  if (fits(text)) return encoding.encode(text);
  const point = [...new Set(text)].find((character) => !fits(character))?.codePointAt(0) ?? 0;
  const name = `U+${point.toString(16).toUpperCase().padStart(4, "0")}`;
  throw new EditError("unencodable", `a text file in ${encoding.name} cannot hold ${name}`);
}
