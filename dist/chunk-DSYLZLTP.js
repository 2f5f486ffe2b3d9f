import {
  parseJsonc
} from "./chunk-2BMTSZ6U.js";
import {
  decodeText,
  isRecord
} from "./chunk-T7BTWTEQ.js";
import {
  readBytes,
  writeAtomic
} from "./chunk-KWYF3SWW.js";
import {
  UserError,
  messageOf
} from "./chunk-CSYCUSH4.js";

// src/hosts/settings/text-file.ts
import { rmSync } from "node:fs";
function refuseFile(path, cause) {
  throw new UserError(`${path}: ${cause}. Nothing was changed.`);
}
function openTextFile(path) {
  const bytes = readBytes(path);
  const original = bytes && decodeText(bytes);
  const encode = encoderOf(bytes ?? Buffer.alloc(0), original ?? "") ?? refuseFile(path, "not UTF-8 or UTF-16 text");
  return {
    path,
    eol: original?.includes("\r\n") ? "\r\n" : "\n",
    text: original,
    save() {
      if (this.text === original) return `No change to ${path}`;
      if (this.text === void 0) rmSync(path);
      else writeAtomic(path, encode(this.text));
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

// src/hosts/settings/json-file.ts
import { isDeepStrictEqual } from "node:util";

// src/hosts/settings/json-edits.ts
import { createScanner, findNodeAtLocation, parseTree } from "jsonc-parser";
var treeOf = (text) => parseTree(text, [], { allowTrailingComma: true });
var endOf = (node) => node.offset + node.length;
var splice = (text, start, end, added = "") => text.slice(0, start) + added + text.slice(end);
function commaAfter(text, member) {
  const scanner = createScanner(text, true);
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
  const depth = at.findIndex((_, index) => !findNodeAtLocation(root, at.slice(0, index + 1)));
  const found = findNodeAtLocation(root, depth < 0 ? at : at.slice(0, depth)) ?? root;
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
  const node = root && findNodeAtLocation(root, at);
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

// src/hosts/settings/json-file.ts
function openJsonFile(path) {
  const file = {
    ...openTextFile(path),
    value() {
      let parsed;
      try {
        parsed = parseJsonc(file.text ?? "");
      } catch (error) {
        refuseFile(path, messageOf(error));
      }
      return isRecord(parsed) ? parsed : refuseFile(path, "must hold one JSON object");
    },
    section(key) {
      const { [key]: value = {} } = file.value();
      return isRecord(value) ? value : refuseFile(path, `"${key}" must be an object`);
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
      if (!isRecord(present)) return file.set([key, name], fields);
      for (const [field, value] of Object.entries(fields)) {
        if (!isDeepStrictEqual(present[field], value)) file.set([key, name, field], value);
      }
    }
  };
  file.value();
  return file;
}

export {
  refuseFile,
  openTextFile,
  openJsonFile
};
