"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  EMPTY: () => EMPTY,
  EditError: () => EditError,
  MAX_EDITS: () => MAX_EDITS,
  MAX_FILES: () => MAX_FILES,
  applyChanges: () => applyChanges,
  checkSize: () => checkSize,
  encodeStrictly: () => encodeStrictly,
  explain: () => explain,
  gateText: () => gateText,
  openDocument: () => openDocument,
  overwrite: () => overwrite,
  withLf: () => withLf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_DTKX7CM6 = require("./chunk-DTKX7CM6.js");
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_UYFIJTKM = require("./chunk-UYFIJTKM.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var import_node_buffer = require("node:buffer");
var HINTS = {
  bad_request: "Mend the arguments and call again.",
  outside_project: "Name a file inside the project.",
  ignored: "Ignored files may hold secrets; use the host's own tools, which ask the user.",
  not_found: "Check the path, which is absolute or from the repository root; `content` creates a file.",
  not_a_file: "Name a regular file.",
  symlink: "Edit it in place, or move or remove the link itself with a shell command.",
  read_only: "Ask the user whether it should change.",
  exists: "Choose another name, or delete that file first.",
  binary: "Only text can be read or edited; `delete` and `move_to` still work.",
  too_large: "Use another tool for this one.",
  unencodable: "Write it as an escape sequence, or convert the file to UTF-8 first.",
  empty_edit: 'Give the text. To remove lines use op "delete"; one blank line is "\\n".',
  no_change: "Leave it out, or check whether it is applied already.",
  no_match: "Retry with `old` exactly as the file has it.",
  ambiguous: "Add surrounding lines to `old`, or set `all` to replace every exact match.",
  version_required: "Pass the `version` that read_anchored returns.",
  stale_version: "Read it again, then retry with the new version.",
  bad_anchor: "Copy LINE:HASH from read_anchored.",
  stale_anchor: "Retry with fresh anchors and their version.",
  overlap: "Merge them into one edit.",
  io_error: "Mend the cause and retry."
};
var EditError = class extends Error {
  /** `quote` is file text, which is shown as it stands. */
  constructor(code, cause, quote) {
    super(cause);
    this.code = code;
    this.quote = quote;
  }
  code;
  quote;
};
function explain(error, subject, mayQuote = true) {
  const { code, message, quote } = error instanceof EditError ? error : new EditError("io_error", (0, import_chunk_NSBRWCX7.messageOf)(error));
  const line = (0, import_chunk_CQVEZXDR.printable)(`meta-edit [${code}] ${(0, import_chunk_CQVEZXDR.clip)(subject, 150)}: ${(0, import_chunk_CQVEZXDR.clip)(message, 300)}. ${HINTS[code]}`);
  return quote !== void 0 && mayQuote ? `${line}
${quote}` : line;
}
var UTF8 = {
  name: "UTF-8",
  decode: (bytes) => bytes.toString(),
  encode: (text) => Buffer.from(text),
  width: (text) => Buffer.byteLength(text)
};
var UTF16LE = {
  name: "UTF-16LE",
  decode: (bytes) => bytes.toString("utf16le"),
  encode: (text) => Buffer.from(text, "utf16le"),
  width: (text) => text.length * 2
};
var UTF16BE = {
  ...UTF16LE,
  name: "UTF-16BE",
  decode: (bytes) => UTF16LE.decode(Buffer.from(bytes).swap16()),
  encode: (text) => UTF16LE.encode(text).swap16()
};
var UNKNOWN = {
  name: "an unidentified 8-bit encoding",
  decode: (bytes) => bytes.toString("latin1"),
  encode: (text) => Buffer.from(text, "latin1"),
  width: (text) => text.length,
  barred: new RegExp("\\P{ASCII}", "u")
};
async function converted(name) {
  const { default: iconv } = await import("iconv-lite");
  const encode = (text) => iconv.encode(text, name);
  const decode = (bytes) => iconv.decode(bytes, name, { stripBOM: false });
  return { name, encode, decode, width: (text) => encode(text).length };
}
async function detectEncoding(bytes) {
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
  if ((0, import_node_buffer.isUtf8)(bytes)) return { encoding: UTF8, mark };
  return { encoding: mark > 0 ? UNKNOWN : await legacyEncoding(bytes), mark };
}
async function legacyEncoding(bytes) {
  if (bytes.some((byte) => byte < 7)) throw new EditError("binary", "it is not a text file");
  const latin = UNKNOWN.decode(bytes);
  const high = latin.replace(/[^\x80-\xff]+/g, "").length;
  const asUtf8 = latin.length - latin.replace(/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/g, "").length;
  if (asUtf8 * 3 >= high * 2) return UNKNOWN;
  if (/[\x81-\x9f][\x40-\xfc][\x81-\x9f\xe0-\xea][\x40-\xfc]/.test(latin)) {
    const japanese = await converted("Shift_JIS");
    const text = japanese.decode(bytes);
    if (!text.includes("\uFFFD") && japanese.width(text) === bytes.length) return japanese;
  }
  return /[\xa1-\xff]{4}/.test(latin) ? UNKNOWN : converted("windows-1252");
}
function encodeStrictly(encoding, text) {
  const fits = (part) => !/[\0\p{Cs}]/u.test(part) && !encoding.barred?.test(part) && encoding.decode(encoding.encode(part)) === part;
  if (fits(text)) return encoding.encode(text);
  const point = [...new Set(text)].find((character) => !fits(character))?.codePointAt(0) ?? 0;
  const name = `U+${point.toString(16).toUpperCase().padStart(4, "0")}`;
  throw new EditError("unencodable", `a text file in ${encoding.name} cannot hold ${name}`);
}
var MAX_FILES = 64;
var MAX_EDITS = 200;
var MAX_MIB = 16;
function checkSize(bytes) {
  if (bytes > MAX_MIB << 20) throw new EditError("too_large", `the limit for a file is ${MAX_MIB} MiB`);
}
var EMPTY = { bytes: Buffer.alloc(0), encoding: UTF8, mark: 0, raw: "", text: "", bareCr: false };
async function openDocument(bytes) {
  const { encoding, mark } = await detectEncoding(bytes);
  const isShared = encoding === UTF8 && (0, import_chunk_BBT6R2XV.encodingOf)(bytes) === "utf-8";
  const raw = isShared && (0, import_chunk_DTKX7CM6.contentOfBytes)(bytes).text || encoding.decode(bytes.subarray(mark));
  if (raw.includes("\0")) throw new EditError("binary", "it is not a text file");
  const bareCr = !raw.includes("\n") && raw.includes("\r");
  return revised({ ...EMPTY, encoding, mark, bareCr }, bytes, raw);
}
function revised(document, bytes, raw) {
  checkSize(bytes.length);
  return { ...document, bytes, raw, text: withLf(document, raw) };
}
function gateText({ bytes, encoding, raw }) {
  return (0, import_chunk_DTKX7CM6.contentOfBytes)(bytes, encoding === UTF8 && !raw.startsWith("\uFEFF") ? raw : void 0).text;
}
function withLf({ bareCr }, text) {
  return text.includes("\r") ? text.replace(bareCr ? /\r\n?/g : /\r\n/g, "\n") : text;
}
function overwrite(document, content) {
  const { bytes, mark, encoding, text } = document;
  const given = mark > 0 ? content.replace(/^\ufeff/, "") : content;
  if (!given.includes("\r")) return applyChanges(document, [{ start: 0, end: text.length, text: given }]);
  return revised(document, Buffer.concat([bytes.subarray(0, mark), encodeStrictly(encoding, given)]), given);
}
function applyChanges(document, changes) {
  const { bytes, mark, encoding, raw, text } = document;
  checkSize(changes.reduce((size, each) => size + each.text.length - (each.end - each.start), text.length));
  const toRaw = rawOffsets(document);
  const pieces = [bytes.subarray(0, mark)];
  let [result, rawAt, byteAt] = ["", 0, mark];
  for (const change of changes.flatMap((each) => narrowed(text, each))) {
    const [start, end] = [toRaw(change.start), toRaw(change.end)];
    const [kept, removed] = [raw.slice(rawAt, start), raw.slice(start, end)];
    const endings = removed.match(/\r?\n/g) ?? [];
    let index = 0;
    const added = change.text.replaceAll("\n", () => endings[index++] ?? endingNear(document, end));
    const keptEnd = byteAt + encoding.width(kept);
    pieces.push(bytes.subarray(byteAt, keptEnd), encodeStrictly(encoding, added));
    result += kept + added;
    [rawAt, byteAt] = [end, keptEnd + encoding.width(removed)];
  }
  return revised(document, Buffer.concat([...pieces, bytes.subarray(byteAt)]), result + raw.slice(rawAt));
}
function narrowed(text, change) {
  const [old, now] = [(0, import_chunk_UYFIJTKM.linesWithEndings)(text.slice(change.start, change.end)), (0, import_chunk_UYFIJTKM.linesWithEndings)(change.text)];
  let [line, offset] = [0, change.start];
  return (0, import_chunk_UYFIJTKM.hunksBetween)(old, now).flatMap(({ oldStart, oldEnd, newStart, newEnd }) => {
    for (; line < oldStart; line++) offset += old[line]?.length ?? 0;
    const [removed, added] = [old.slice(oldStart, oldEnd), now.slice(newStart, newEnd)];
    const pairs = removed.length === added.length ? removed.map((each, index) => [each, added[index]]) : [[removed.join(""), added.join("")]];
    line = oldEnd;
    return pairs.map(([from = "", to = ""]) => {
      const { head, tail } = (0, import_chunk_UYFIJTKM.sharedEnds)(from, to);
      const start = offset + head;
      offset += from.length;
      return { start, end: offset - tail, text: to.slice(head, to.length - tail) };
    });
  });
}
function rawOffsets({ raw, text }) {
  let skipped = 0;
  let next = raw.length === text.length ? -1 : raw.indexOf("\r\n");
  return (offset) => {
    for (; next >= 0 && next < offset + skipped; next = raw.indexOf("\r\n", next + 2)) skipped++;
    return offset + skipped;
  };
}
function endingNear({ raw, text, bareCr }, offset) {
  if (bareCr) return "\r";
  if (raw.length === text.length) return "\n";
  const next = raw.indexOf("\n", offset);
  return raw[(next < 0 ? raw.lastIndexOf("\n") : next) - 1] === "\r" ? "\r\n" : "\n";
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  EMPTY,
  EditError,
  MAX_EDITS,
  MAX_FILES,
  applyChanges,
  checkSize,
  encodeStrictly,
  explain,
  gateText,
  openDocument,
  overwrite,
  withLf
});
