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
  previewReplacement: () => previewReplacement
});
module.exports = __toCommonJS(stdin_exports);
function previewReplacement(before, old, text, all) {
  if (typeof old !== "string" || typeof text !== "string") return void 0;
  if (old === "") return before === "" ? text : void 0;
  const crlf = before.includes("\r\n") && !/(?<!\r)\n/.test(before);
  const spell = (part) => crlf ? part.replace(/\r?\n/g, "\r\n") : part;
  const pieces = before.split(spell(old));
  return pieces.length === 2 || all === true && pieces.length > 2 ? pieces.join(spell(text)) : void 0;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  previewReplacement
});
