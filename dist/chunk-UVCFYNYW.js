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
  findHooks: () => findHooks,
  hookCommand: () => hookCommand,
  setHooks: () => setHooks
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_5GSA42B6 = require("./chunk-5GSA42B6.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_R46RVB5H = require("./chunk-R46RVB5H.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var import_node_util = require("node:util");
function hookCommand(host) {
  return `node ${(0, import_chunk_CQVEZXDR.shellQuote)(import_chunk_R46RVB5H.cliPath)} hook ${host}`;
}
function isOurHook(hook, host) {
  const command = (0, import_chunk_B3JTIYPG.isRecord)(hook) ? [hook.command, hook.args ?? []].flat().join(" ") : "";
  return command === hookCommand(host) || new RegExp(`meta-edit\\b.* hook ${host}$`).test(command);
}
function findHooks(section, host) {
  const listOf = (value) => Array.isArray(value) ? value : [];
  return Object.entries((0, import_chunk_B3JTIYPG.isRecord)(section) ? section : {}).flatMap(
    ([event, groups]) => listOf(groups).flatMap(
      (group, outer) => (0, import_chunk_B3JTIYPG.isRecord)(group) ? listOf(group.hooks).flatMap(
        (hook, inner) => isOurHook(hook, host) ? [{ event, group, hook, at: [outer, inner] }] : []
      ) : []
    )
  );
}
function setHooks(file, host, wanted) {
  const section = file.section("hooks");
  for (const [event, groups] of Object.entries(section)) {
    if (!Array.isArray(groups)) (0, import_chunk_5GSA42B6.refuseFile)(file.path, `"hooks.${event}" must be a list`);
  }
  const missing = [...wanted];
  for (const { event, group, at } of findHooks(section, host).reverse()) {
    const index = missing.findIndex((each) => (0, import_node_util.isDeepStrictEqual)(each, { event, group }));
    if (index >= 0) missing.splice(index, 1);
    else if ([group.hooks].flat().length === 1) file.remove(["hooks", event, at[0]]);
    else file.remove(["hooks", event, at[0], "hooks", at[1]]);
  }
  for (const { event, group } of missing) file.set(["hooks", event, -1], group);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  findHooks,
  hookCommand,
  setHooks
});
