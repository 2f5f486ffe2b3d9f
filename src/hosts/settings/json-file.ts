import { applyEdits, type JSONPath, modify } from "jsonc-parser";
import { messageOf, UserError } from "../../workspace/errors.js";
import { readBytes, writeAtomic } from "../../workspace/files.js";
import { parseJsonc } from "../../workspace/jsonc.js";
import { decodeText, isRecord } from "../../workspace/text.js";

/** A user's JSON file, changed in memory and saved in the encoding, line ends and indentation it came in. */
export type JsonFile = {
  path: string;
  value(): Record<string, unknown>;
  /** Undefined removes the entry; index -1 appends to a list. */
  set(at: JSONPath, value: unknown): void;
  /** False if nothing had changed. */
  save(): boolean;
};

export function refuseFile(path: string, cause: string): never {
  throw new UserError(`${path}: ${cause}. Nothing was changed.`);
}

export function openJsonFile(path: string): JsonFile {
  const bytes = readBytes(path) ?? Buffer.alloc(0);
  const original = decodeText(bytes);
  const encode = encoderOf(bytes, original) ?? refuseFile(path, "not UTF-8 or UTF-16 text");
  let text = original;
  const value = (): Record<string, unknown> => {
    try {
      const parsed = parseJsonc(text);
      if (isRecord(parsed)) return parsed;
    } catch (error) {
      refuseFile(path, messageOf(error));
    }
    return refuseFile(path, "must hold one JSON object");
  };
  value();
  const indent = /^[ \t]+(?=")/m.exec(original)?.[0] ?? "  ";
  const eol = original.includes("\r\n") ? "\r\n" : "\n";
  const formattingOptions = { eol, insertSpaces: indent[0] === " ", tabSize: indent.length };
  return {
    path,
    value,
    set(at, entry) {
      if (!text.includes("{")) text = `${text.trim() === "" ? "" : text.trimEnd() + eol}{}${eol}`;
      text = applyEdits(text, modify(text, at, entry, { formattingOptions }));
    },
    save() {
      if (text === original) return false;
      value();
      writeAtomic(path, encode(text));
      return true;
    },
  };
}

/** The encoding that gives these very bytes back. */
function encoderOf(bytes: Buffer, text: string): ((text: string) => Buffer) | undefined {
  return ["", "\ufeff"]
    .flatMap((mark) => [
      (body: string): Buffer => Buffer.from(mark + body),
      (body: string): Buffer => Buffer.from(mark + body, "utf16le"),
      (body: string): Buffer => Buffer.from(mark + body, "utf16le").swap16(),
    ])
    .find((encode) => encode(text).equals(bytes));
}
