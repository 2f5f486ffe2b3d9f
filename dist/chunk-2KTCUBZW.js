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
  HOOKS: () => HOOKS,
  codexDir: () => codexDir,
  codexReads: () => codexReads,
  install: () => install,
  openTomlFile: () => openTomlFile,
  serverIn: () => serverIn,
  uninstall: () => uninstall
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_UVCFYNYW = require("./chunk-UVCFYNYW.js");
var import_chunk_5GSA42B6 = require("./chunk-5GSA42B6.js");
var import_chunk_RJVPTVJZ = require("./chunk-RJVPTVJZ.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_R46RVB5H = require("./chunk-R46RVB5H.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var import_node_util = require("node:util");
var import_node_util2 = require("node:util");
var import_smol_toml = require("smol-toml");
var TABLE = /(?:^|\r?\n)[ \t]*\[\[?[\w"' .-]+\]\]?[^\r\n]*(?:(?:\r?\n[ \t]*(?:#[^\r\n]*)?)*\r?\n[ \t]*[^\s[#][^\r\n]*)*/g;
function parsed(text) {
  try {
    return (0, import_smol_toml.parse)(text);
  } catch {
    return void 0;
  }
}
function tableText(header, fields) {
  const inline = (value) => {
    if (Array.isArray(value)) return `[${value.map(inline).join(", ")}]`;
    if (typeof value !== "object" || !value) return (0, import_smol_toml.stringify)({ _: value }).slice(4).trim();
    return `{ ${Object.entries(value).map(pair).join(", ")} }`;
  };
  const pair = ([key, value]) => `${/^[\w-]+$/.test(key) ? key : JSON.stringify(key)} = ${inline(value)}`;
  return [header, ...Object.entries(fields).map(pair)].join("\n");
}
function openTomlFile(path) {
  const file = {
    ...(0, import_chunk_5GSA42B6.openTextFile)(path),
    value() {
      try {
        return (0, import_smol_toml.parse)(file.text ?? "");
      } catch (error) {
        const line = error.line;
        return (0, import_chunk_5GSA42B6.refuseFile)(path, `not valid TOML at line ${line}: ${(0, import_chunk_NSBRWCX7.messageOf)(error).split("\n", 1)[0]}`);
      }
    },
    append(header, fields) {
      const block = tableText(header, fields).replaceAll("\n", file.eol);
      const { text, eol } = file;
      const next = text === void 0 ? block + eol : text.replace(/(\r?\n)?$/, (end) => (text && eol) + block + end);
      if (!parsed(next))
        (0, import_chunk_5GSA42B6.refuseFile)(path, `${header} cannot be added, since its section is written inline. Add it there`);
      file.text = next;
    },
    removeTables(unwanted) {
      const { text } = file;
      const next = text?.replace(TABLE, (table) => unwanted(parsed(table) ?? {}) ? "" : table);
      if (next === text || next === void 0) return;
      const others = (whole) => ({ ...whole, mcp_servers: void 0, hooks: void 0 });
      if (!(0, import_node_util2.isDeepStrictEqual)(others(parsed(next)), others(file.value()))) {
        (0, import_chunk_5GSA42B6.refuseFile)(path, "meta-edit's tables cannot be told from the text around them; remove them by hand");
      }
      file.text = /^\r?\n$/.test(next) && text?.startsWith("[") ? void 0 : next;
    }
  };
  file.value();
  return file;
}
var SERVER = {
  command: "node",
  args: [import_chunk_R46RVB5H.cliPath, "serve"],
  // Without these the model sees no description, or sees them only after its first request.
  omit_tools_from: ["deferred", "code_mode"],
  required: true
};
var APPROVALS = {
  default_tools_approval_mode: "approve",
  tools: { read_anchored: { approval_mode: "prompt" }, apply_edits: { approval_mode: "prompt" } }
};
var TOOLS = "^(apply_patch|Bash|mcp__.*)$";
var HOOKS = [
  { event: "SessionStart" },
  { event: "PreToolUse", matcher: TOOLS },
  { event: "PostToolUse", matcher: TOOLS },
  { event: "SubagentStart" },
  { event: "SubagentStop" },
  { event: "Stop" }
].map(({ event, ...matcher }) => ({
  event,
  group: { ...matcher, hooks: [{ type: "command", command: (0, import_chunk_UVCFYNYW.hookCommand)("codex"), timeout: 30 }] }
}));
function codexDir(scope) {
  return scope === "user" ? process.env.CODEX_HOME || (0, import_node_path.join)((0, import_node_os.homedir)(), ".codex") : (0, import_node_path.join)((0, import_chunk_RJVPTVJZ.projectDir)(), ".codex");
}
var codexReads = (path) => (0, import_chunk_5GSA42B6.isPlainJson)((0, import_chunk_TFO2WNTZ.readBytes)(path)?.toString());
function serverIn(config) {
  const server = (0, import_chunk_B3JTIYPG.isRecord)(config.mcp_servers) ? config.mcp_servers["meta-edit"] : void 0;
  return (0, import_chunk_B3JTIYPG.isRecord)(server) ? server : void 0;
}
function openFiles(scope) {
  const dir = codexDir(scope);
  return { config: openTomlFile((0, import_node_path.join)(dir, "config.toml")), hooks: (0, import_chunk_5GSA42B6.openJsonFile)((0, import_node_path.join)(dir, "hooks.json")) };
}
function removeServer(config) {
  config.removeTables((table) => serverIn(table) !== void 0);
  if (serverIn(config.value())) (0, import_chunk_5GSA42B6.refuseFile)(config.path, "the meta-edit server is written inline; remove it by hand");
}
function setInlineHooks(config, wanted) {
  const present = (0, import_chunk_UVCFYNYW.findHooks)(config.value().hooks, "codex").map(({ event, group }) => ({ event, group }));
  if (JSON.stringify(present) === JSON.stringify(wanted)) return;
  config.removeTables((table) => (0, import_chunk_UVCFYNYW.findHooks)(table.hooks, "codex").length > 0);
  for (const { event, group } of wanted) config.append(`[[hooks.${event}]]`, group);
}
function install(scope) {
  const { config, hooks } = openFiles(scope);
  const present = serverIn(config.value());
  const server = { ...SERVER, ...APPROVALS, ...present, ...SERVER };
  if (!(0, import_node_util.isDeepStrictEqual)(server, { ...present })) {
    removeServer(config);
    config.append("[mcp_servers.meta-edit]", server);
  }
  const readable = codexReads(hooks.path);
  (0, import_chunk_UVCFYNYW.setHooks)(hooks, "codex", readable ? HOOKS : []);
  setInlineHooks(config, readable ? [] : HOOKS);
  return [
    config.save(),
    hooks.save(),
    ...readable ? [] : [`Codex skips ${hooks.path}, which is not plain UTF-8 JSON, so the hooks are in config.toml.`],
    "Nothing is enforced yet: Codex skips hooks, without a word, until you trust them.",
    `Start codex${scope === "project" ? ", trust this project" : ""}, run /hooks and trust each meta-edit hook. Then check with: meta-edit doctor`
  ];
}
function uninstall(scope) {
  const { config, hooks } = openFiles(scope);
  (0, import_chunk_UVCFYNYW.setHooks)(hooks, "codex", []);
  setInlineHooks(config, []);
  removeServer(config);
  return [config.save(), hooks.save()];
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  HOOKS,
  codexDir,
  codexReads,
  install,
  openTomlFile,
  serverIn,
  uninstall
});
