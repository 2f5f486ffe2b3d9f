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
  pathsOf: () => pathsOf,
  readPatch: () => readPatch
});
module.exports = __toCommonJS(stdin_exports);
var HEADER = /^(\s*)\*\*\* (Add File|Update File|Delete File|Move to):(.*)$/s;
var FRAME = /^\*\*\* (Begin|End) Patch\s*$/;
function readPatch(text) {
  const entries = [];
  let open;
  for (const line of text.split(/\r?\n/)) {
    const [, indent = "", word, name = ""] = HEADER.exec(line) ?? [];
    const path = name.trim();
    const isContext = indent.startsWith(" ") && open?.action === "update" && open.body.length > 0;
    if (FRAME.test(line)) open = void 0;
    else if (!word || isContext) open?.body.push(line);
    else if (path === "") open = void 0;
    else if (word !== "Move to") {
      open = { action: word === "Add File" ? "add" : word === "Update File" ? "update" : "delete", path, body: [] };
      entries.push(open);
    } else if (open?.action === "update") open.moveTo = path;
  }
  return entries;
}
function pathsOf({ path, moveTo }) {
  return moveTo === void 0 ? [path] : [path, moveTo];
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  pathsOf,
  readPatch
});
