import { stripVTControlCharacters } from "node:util";
import { readBytes } from "./files.js";

/** UTF-8 or UTF-16, told by a byte-order mark or by the zero bytes of leading ASCII text. */
export function encodingOf([a, b, c, d]: Uint8Array): string {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return "utf-16le";
  return (a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d) ? "utf-16be" : "utf-8";
}

/** Drops the byte-order mark, if any. */
export function decodeText(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  if (encoding !== "utf-8") return new TextDecoder(encoding).decode(bytes);
  return bytes.toString("utf8", bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0);
}

export function readText(path: string): string | undefined {
  const bytes = readBytes(path);
  return bytes && decodeText(bytes);
}

/** One line that cannot move the cursor, colour a terminal or reorder the text around it. */
export function printable(text: string): string {
  return stripVTControlCharacters(text)
    .replace(/[\t\n\r\u2028\u2029]+/g, " ")
    .replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "");
}

export function clip(text: string, max: number): string {
  return text.length <= max ? text : `${text.slice(0, max - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

/** As many items as fit in about `maxChars`, then a count of the rest. */
export function listSome(items: string[], maxChars: number): string {
  let list = clip(items[0] ?? "", maxChars);
  for (const [index, item] of items.slice(1).entries()) {
    if (list.length + item.length + 2 > maxChars) return `${list} and ${items.length - index - 1} more`;
    list += `, ${item}`;
  }
  return list;
}

export function shellQuote(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

export function nonEmpty(value: unknown): string | undefined {
  return typeof value === "string" && value !== "" ? value : undefined;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The object that these keys lead to; empty if there is none. */
export function objectAt(value: unknown, ...keys: string[]): Record<string, unknown> {
  const inner = keys.reduce((outer, key) => (isRecord(outer) ? outer[key] : undefined), value);
  return isRecord(inner) ? inner : {};
}

/** JSON leaves C1 controls and direction marks as they are, and a terminal would obey them. */
export function terminalSafeJson(value: unknown, indent?: number): string {
  const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value, null, indent).replace(/[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g, escaped);
}

/** What to tell the user of a file whose bytes did not all decode. */
export function misreading(text: string): string | undefined {
  return text.includes("\ufffd") ? "some characters are misread; save the file as UTF-8" : undefined;
}
