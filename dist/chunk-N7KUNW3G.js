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
  HOOK_HOSTS: () => HOOK_HOSTS,
  runHook: () => runHook
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_node_fs = require("node:fs");
var ADAPTERS = {
  "claude-code": () => Promise.resolve().then(() => require("./hook-SOWPK4FW.js")),
  codex: () => Promise.resolve().then(() => require("./hook-R3QF3UJ7.js"))
};
var HOOK_HOSTS = Object.keys(ADAPTERS);
async function runHook(host) {
  const adapter = await ADAPTERS[host]?.();
  const answer = await adapter?.answerHook((0, import_chunk_BBT6R2XV.decodeText)(await readStdin()));
  if (answer) console.log(answer);
}
async function readStdin() {
  const chunks = [];
  try {
    for (let count = 1; count > 0; ) {
      const chunk = Buffer.allocUnsafe(1 << 16);
      count = (0, import_node_fs.readSync)(0, chunk);
      chunks.push(chunk.subarray(0, count));
    }
  } catch (error) {
    if ((0, import_chunk_NSBRWCX7.codeOf)(error) === "EAGAIN") for await (const chunk of process.stdin) chunks.push(chunk);
    else if ((0, import_chunk_NSBRWCX7.codeOf)(error) !== "EOF") throw error;
  }
  return Buffer.concat(chunks);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  HOOK_HOSTS,
  runHook
});
