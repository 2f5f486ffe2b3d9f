import {
  hookCommand,
  setHooks
} from "./chunk-GH4RISMU.js";
import {
  openJsonFile
} from "./chunk-DSYLZLTP.js";
import {
  projectDir
} from "./chunk-CORU2NU4.js";
import {
  HOOK_EVENTS
} from "./chunk-BGWMT3VK.js";
import {
  configDir
} from "./chunk-SHDNGNHK.js";
import {
  cliPath
} from "./chunk-DNZCFFUC.js";
import {
  shellQuote
} from "./chunk-T7BTWTEQ.js";

// src/hosts/claude-code/install.ts
import { join } from "node:path";
var SERVER = { command: "node", args: [cliPath, "serve"], alwaysLoad: true };
var REGISTER_SERVER = `claude mcp add-json --scope user meta-edit ${shellQuote(JSON.stringify(SERVER))}`;
function install(scope) {
  const { settings, servers } = openFiles(scope);
  const wanted = HOOK_EVENTS.map(({ event, matcher, failClosed }) => {
    const command = hookCommand("claude-code");
    const hook = { type: "command", command, timeout: 30, ...failClosed && { onFailure: "block" } };
    return { event, group: { ...matcher && { matcher }, hooks: [hook] } };
  });
  setHooks(settings, "claude-code", wanted);
  servers?.merge("mcpServers", "meta-edit", SERVER);
  return servers ? [settings.save(), servers.save(), "Restart Claude Code, and approve the meta-edit server when it asks."] : [settings.save(), `The hooks need the server. Register it, then restart Claude Code:
  ${REGISTER_SERVER}`];
}
function uninstall(scope) {
  const { settings, servers } = openFiles(scope);
  setHooks(settings, "claude-code", []);
  servers?.remove(["mcpServers", "meta-edit"]);
  return [settings.save(), servers?.save() ?? "To remove the server too:\n  claude mcp remove --scope user meta-edit"];
}
function openFiles(scope) {
  if (scope === "user") return { settings: openJsonFile(join(configDir(), "settings.json")) };
  return {
    settings: openJsonFile(join(projectDir(), ".claude", "settings.json")),
    servers: openJsonFile(join(projectDir(), ".mcp.json"))
  };
}

export {
  REGISTER_SERVER,
  install,
  uninstall
};
