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
  readLog: () => readLog
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_node_string_decoder = require("node:string_decoder");
var MAX_LINE = 4 << 20;
var HIDES_TO_STRING = /"toString"\s*:/;
function* readLog(path, onDamage, start, end) {
  let number = 0;
  for (const lines of readLines(path, start, end)) {
    for (const line of lines) {
      number++;
      let record;
      try {
        record = JSON.parse(line.charCodeAt(0) === 65279 ? line.slice(1) : line);
      } catch {
        if (line.trim() === "") continue;
      }
      if ((0, import_chunk_B3JTIYPG.isRecord)(record) && typeof record.phase === "string" && !HIDES_TO_STRING.test(line))
        yield record;
      else onDamage(number);
    }
  }
}
function decoderFor(first) {
  const encoding = (0, import_chunk_BBT6R2XV.encodingOf)(first);
  const [fast, general] = [new import_node_string_decoder.StringDecoder(), new TextDecoder(encoding)];
  return (chunk) => encoding === "utf-8" ? fast.write(chunk) : general.decode(chunk, { stream: true });
}
function* readLines(path, start, end) {
  let decode;
  let rest = "";
  for (const chunk of (0, import_chunk_TFO2WNTZ.readChunks)(path, start, end)) {
    decode ??= decoderFor(chunk);
    const text = decode(chunk);
    const lines = text.split(text.includes("\n") ? "\n" : "\r");
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? "";
    if (rest.length > MAX_LINE) rest = "(too long)";
    yield lines;
  }
  yield [rest];
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  readLog
});
