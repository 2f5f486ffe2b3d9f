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
  REGISTER_SERVER: () => REGISTER_SERVER,
  ignoredSettings: () => ignoredSettings,
  install: () => install,
  uninstall: () => uninstall
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_UVCFYNYW = require("./chunk-UVCFYNYW.js");
var import_chunk_5GSA42B6 = require("./chunk-5GSA42B6.js");
var import_chunk_RJVPTVJZ = require("./chunk-RJVPTVJZ.js");
var import_chunk_SHDNGNHK = require("./chunk-SHDNGNHK.js");
var import_chunk_BGWMT3VK = require("./chunk-BGWMT3VK.js");
var import_chunk_R46RVB5H = require("./chunk-R46RVB5H.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var import_node_path = require("node:path");
var SERVER = { command: "node", args: [import_chunk_R46RVB5H.cliPath, "serve"], alwaysLoad: true };
var REGISTER_SERVER = `claude mcp add-json --scope user meta-edit ${(0, import_chunk_CQVEZXDR.shellQuote)(JSON.stringify(SERVER))}`;
var ignoredSettings = (path) => `Claude Code ignores ${path}, which has comments or trailing commas`;
function install(scope) {
  const { settings, servers } = openFiles(scope);
  const wanted = import_chunk_BGWMT3VK.HOOK_EVENTS.map(({ event, matcher, failClosed }) => {
    const command = (0, import_chunk_UVCFYNYW.hookCommand)("claude-code");
    const hook = { type: "command", command, timeout: 30, ...failClosed && { onFailure: "block" } };
    return { event, group: { ...matcher && { matcher }, hooks: [hook] } };
  });
  (0, import_chunk_UVCFYNYW.setHooks)(settings, "claude-code", wanted);
  servers?.merge("mcpServers", "meta-edit", SERVER);
  const caveat = (0, import_chunk_5GSA42B6.isPlainJson)(settings.text) ? [] : [`${ignoredSettings(settings.path)}. Nothing is enforced until you remove them.`];
  return servers ? [
    settings.save(),
    servers.save(),
    "Restart Claude Code, and approve the meta-edit server when it asks.",
    ...caveat
  ] : [
    settings.save(),
    `The hooks need the server. Register it, then restart Claude Code:
  ${REGISTER_SERVER}`,
    ...caveat
  ];
}
function uninstall(scope) {
  const { settings, servers } = openFiles(scope);
  (0, import_chunk_UVCFYNYW.setHooks)(settings, "claude-code", []);
  servers?.remove(["mcpServers", "meta-edit"]);
  return [settings.save(), servers?.save() ?? "To remove the server too:\n  claude mcp remove --scope user meta-edit"];
}
function openFiles(scope) {
  if (scope === "user") return { settings: (0, import_chunk_5GSA42B6.openJsonFile)((0, import_node_path.join)((0, import_chunk_SHDNGNHK.configDir)(), "settings.json")) };
  return {
    settings: (0, import_chunk_5GSA42B6.openJsonFile)((0, import_node_path.join)((0, import_chunk_RJVPTVJZ.projectDir)(), ".claude", "settings.json")),
    servers: (0, import_chunk_5GSA42B6.openJsonFile)((0, import_node_path.join)((0, import_chunk_RJVPTVJZ.projectDir)(), ".mcp.json"))
  };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  REGISTER_SERVER,
  ignoredSettings,
  install,
  uninstall
});
