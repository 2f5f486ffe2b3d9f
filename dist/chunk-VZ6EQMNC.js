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
  coverage: () => coverage,
  findHooks: () => findHooks,
  hookCommand: () => hookCommand,
  setHooks: () => setHooks,
  wordsOf: () => wordsOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LVU74AT3 = require("./chunk-LVU74AT3.js");
var import_chunk_63DVWWAT = require("./chunk-63DVWWAT.js");
var import_chunk_XZA5OAUO = require("./chunk-XZA5OAUO.js");
var import_chunk_AEP7DDBX = require("./chunk-AEP7DDBX.js");
var import_node_util = require("node:util");
function hookCommand(host) {
  return `node ${(0, import_chunk_AEP7DDBX.shellQuote)(import_chunk_XZA5OAUO.cliPath)} hook ${host}`;
}
function isOurHook(hook, host) {
  const command = (0, import_chunk_AEP7DDBX.isRecord)(hook) ? [hook.command, hook.args ?? []].flat().join(" ") : "";
  return command === hookCommand(host) || new RegExp(`meta-edit\\b.* hook ${host}$`).test(command);
}
function findHooks(section, host) {
  const listOf = (value) => Array.isArray(value) ? value : [];
  return Object.entries((0, import_chunk_AEP7DDBX.isRecord)(section) ? section : {}).flatMap(
    ([event, groups]) => listOf(groups).flatMap(
      (group, outer) => (0, import_chunk_AEP7DDBX.isRecord)(group) ? listOf(group.hooks).flatMap(
        (hook, inner) => isOurHook(hook, host) ? [{ event, group, hook, at: [outer, inner] }] : []
      ) : []
    )
  );
}
function setHooks(file, host, wanted) {
  const section = file.section("hooks");
  for (const [event, groups] of Object.entries(section)) {
    if (!Array.isArray(groups)) (0, import_chunk_LVU74AT3.refuseFile)(file.path, `"hooks.${event}" must be a list`);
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
function wordsOf({ hook }) {
  if (Array.isArray(hook.args)) return [hook.command, ...hook.args].map(String);
  const words = String(hook.command).match(/(?:'[^']*'|"[^"]*"|\\.|[^\s'"])+/g) ?? [];
  return words.map((word) => word.replace(/'([^']*)'|"([^"]*)"|\\(.)/g, "$1$2$3"));
}
function coverage(found, needed, reinstall) {
  const matches = ({ group: { matcher } }, tool) => {
    if (!tool || typeof matcher !== "string" || /^\*?$/.test(matcher)) return true;
    if (/^[\w|]+$/.test(matcher)) return matcher.split("|").includes(tool);
    try {
      return new RegExp(matcher).test(tool);
    } catch {
      return false;
    }
  };
  const counts = needed.map(({ event, tool }) => ({
    name: tool ? `${event} on ${tool}` : event,
    gates: tool !== void 0,
    count: found.filter((each) => each.event === event && matches(each, tool)).length
  }));
  const missing = counts.filter(({ count }) => count === 0);
  const report = missing.some(({ gates }) => gates) ? import_chunk_63DVWWAT.fail : import_chunk_63DVWWAT.warn;
  const problems = missing[0] ? [report(`no hook for ${missing.map(({ name }) => name).join(", ")}`, reinstall)] : [];
  return counts.some(({ count }) => count > 1) ? [...problems, import_chunk_63DVWWAT.INSTALLED_TWICE] : problems;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  coverage,
  findHooks,
  hookCommand,
  setHooks,
  wordsOf
});
