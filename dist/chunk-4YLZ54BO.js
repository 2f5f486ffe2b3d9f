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
  SERVER_ENTRY: () => SERVER_ENTRY,
  serverNameIn: () => serverNameIn
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_R46RVB5H = require("./chunk-R46RVB5H.js");
var SERVER_ENTRY = { type: "local", command: ["node", import_chunk_R46RVB5H.cliPath, "serve"] };
function serverNameIn(mcp) {
  const isOurs = (entry) => {
    const command = (0, import_chunk_B3JTIYPG.isRecord)(entry) && Array.isArray(entry.command) ? entry.command : [];
    return command.at(-1) === "serve" && command.some((word) => word === import_chunk_R46RVB5H.cliPath || /meta-edit/.test(String(word)));
  };
  return "meta-edit" in mcp ? "meta-edit" : Object.keys(mcp).find((name) => isOurs(mcp[name]));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  SERVER_ENTRY,
  serverNameIn
});
