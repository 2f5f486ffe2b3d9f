"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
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
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  isPlainJson: () => isPlainJson,
  openJsonFile: () => openJsonFile,
  openTextFile: () => openTextFile,
  refuseFile: () => refuseFile
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_7SQMFU6Y = require("./chunk-7SQMFU6Y.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_node_fs = require("node:fs");
var import_node_util = require("node:util");
var import_jsonc_parser = require("jsonc-parser");
function refuseFile(path, cause) {
  throw new import_chunk_NSBRWCX7.UserError(`${path}: ${cause}. Nothing was changed.`);
}
function openTextFile(path) {
  const bytes = (0, import_chunk_TFO2WNTZ.readBytes)(path);
  const original = bytes && (0, import_chunk_BBT6R2XV.decodeText)(bytes);
  const encode = encoderOf(bytes ?? Buffer.alloc(0), original ?? "") ?? refuseFile(path, "not UTF-8 or UTF-16 text");
  return {
    path,
    eol: original?.includes("\r\n") ? "\r\n" : "\n",
    text: original,
    save() {
      if (this.text === original) return `No change to ${path}`;
      if (this.text === void 0) (0, import_node_fs.rmSync)(path);
      else (0, import_chunk_TFO2WNTZ.writeAtomic)(path, encode(this.text));
      return `${this.text === void 0 ? "Removed" : "Updated"} ${path}`;
    }
  };
}
function encoderOf(bytes, text) {
  return ["", "\uFEFF"].flatMap((mark) => [
    (body) => Buffer.from(mark + body),
    (body) => Buffer.from(mark + body, "utf16le"),
    (body) => Buffer.from(mark + body, "utf16le").swap16()
  ]).find((encode) => encode(text).equals(bytes));
}
var treeOf = (text) => (0, import_jsonc_parser.parseTree)(text, [], { allowTrailingComma: true });
var endOf = (node) => node.offset + node.length;
var splice = (text, start, end, added = "") => text.slice(0, start) + added + text.slice(end);
function commaAfter(text, member) {
  const scanner = (0, import_jsonc_parser.createScanner)(text, true);
  scanner.setPosition(endOf(member));
  scanner.scan();
  return text[scanner.getTokenOffset()] === "," ? scanner.getTokenOffset() : void 0;
}
var nest = (path, value) => path.reduceRight((inner, key) => typeof key === "number" ? [inner] : { [key]: inner }, value);
function withEntry(given, at, value, eol) {
  const text = given ?? "";
  const unit = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
  const print = (item, depth2) => JSON.stringify(item, null, unit).replaceAll("\n", eol + unit.repeat(depth2));
  const root = treeOf(text);
  if (!root) {
    const whole = print(nest(at, value), 0);
    return given === void 0 ? whole + eol : /(^|\n)$/.test(text) ? text + whole : whole + text;
  }
  const depth = at.findIndex((_, index) => !(0, import_jsonc_parser.findNodeAtLocation)(root, at.slice(0, index + 1)));
  const found = (0, import_jsonc_parser.findNodeAtLocation)(root, depth < 0 ? at : at.slice(0, depth)) ?? root;
  if (depth < 0) return splice(text, found.offset, endOf(found), print(value, at.length));
  const name = found.type === "object" ? `${JSON.stringify(at[depth])}: ` : "";
  const member = name + print(nest(at.slice(depth + 1), value), depth + 1);
  const last = found.children?.at(-1);
  if (!last) return splice(text, found.offset + 1, found.offset + 1, member);
  const end = text.slice(0, endOf(found) - 1).trimEnd().length;
  const line = eol + unit.repeat(depth + 1) + member;
  if (commaAfter(text, last) !== void 0) return splice(text, end, end, `${line},`);
  return splice(splice(text, end, end, line), endOf(last), endOf(last), ",");
}
function withoutEntry(text, at) {
  const root = treeOf(text);
  const node = root && (0, import_jsonc_parser.findNodeAtLocation)(root, at);
  if (!node) return text;
  const member = node.parent?.type === "property" ? node.parent : node;
  const container = member.parent;
  if (!container) {
    const rest2 = splice(text, node.offset, endOf(node));
    return node.offset === 0 && /^\r?\n$/.test(rest2) ? void 0 : rest2;
  }
  const previous = container.children?.[container.children.indexOf(member) - 1];
  const comma = commaAfter(text, member) ?? (previous && commaAfter(text, previous));
  const lead = text.slice(0, member.offset);
  const endsLine = /^,?[ \t]*\r?\n/.test(text.slice(endOf(member)));
  const gap = text.slice(previous ? endOf(previous) : container.offset, member.offset);
  const start = endsLine || !/\/\/.*$/.test(gap.trimEnd()) ? lead.trimEnd().length : member.offset;
  const rest = text.slice(container.offset + 1, start) + text.slice(endOf(member), endOf(container) - 1);
  if (rest.trim() === "" && text.slice(start, member.offset).includes("\n")) return withoutEntry(text, at.slice(0, -1));
  const cuts = [[start, endOf(member)]];
  if (comma !== void 0) cuts.push([comma, comma + 1]);
  return cuts.sort((a, b) => b[0] - a[0]).reduce((result, [from, to]) => splice(result, from, to), text);
}
function isPlainJson(text = "") {
  try {
    JSON.parse(text.replace(/^[ \t\r\n]*$/, "{}"));
    return true;
  } catch {
    return false;
  }
}
function openJsonFile(path) {
  const file = {
    ...openTextFile(path),
    value() {
      let parsed;
      try {
        parsed = (0, import_chunk_7SQMFU6Y.parseJsonc)(file.text ?? "");
      } catch (error) {
        refuseFile(path, (0, import_chunk_NSBRWCX7.messageOf)(error));
      }
      return (0, import_chunk_B3JTIYPG.isRecord)(parsed) ? parsed : refuseFile(path, "must hold one JSON object");
    },
    section(key) {
      const { [key]: value = {} } = file.value();
      return (0, import_chunk_B3JTIYPG.isRecord)(value) ? value : refuseFile(path, `"${key}" must be an object`);
    },
    set(at, value) {
      file.text = withEntry(file.text, at, value, file.eol);
      file.value();
    },
    remove(at) {
      file.text = file.text && withoutEntry(file.text, at);
      file.value();
    },
    merge(key, name, fields) {
      const present = file.section(key)[name];
      if (!(0, import_chunk_B3JTIYPG.isRecord)(present)) return file.set([key, name], fields);
      for (const [field, value] of Object.entries(fields)) {
        if (!(0, import_node_util.isDeepStrictEqual)(present[field], value)) file.set([key, name, field], value);
      }
    }
  };
  file.value();
  return file;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  isPlainJson,
  openJsonFile,
  openTextFile,
  refuseFile
});
