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
  checkHosts: () => checkHosts
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QHPR2BDG = require("./chunk-QHPR2BDG.js");
var import_chunk_GQZH2LJ4 = require("./chunk-GQZH2LJ4.js");
var import_chunk_2KTCUBZW = require("./chunk-2KTCUBZW.js");
var import_chunk_UVCFYNYW = require("./chunk-UVCFYNYW.js");
var import_chunk_BEON22LO = require("./chunk-BEON22LO.js");
var import_chunk_5GSA42B6 = require("./chunk-5GSA42B6.js");
var import_chunk_RJVPTVJZ = require("./chunk-RJVPTVJZ.js");
var import_chunk_SHDNGNHK = require("./chunk-SHDNGNHK.js");
var import_chunk_BGWMT3VK = require("./chunk-BGWMT3VK.js");
var import_chunk_4YLZ54BO = require("./chunk-4YLZ54BO.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_R46RVB5H = require("./chunk-R46RVB5H.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_7SQMFU6Y = require("./chunk-7SQMFU6Y.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_os2 = require("node:os");
var import_node_path2 = require("node:path");
var import_node_fs3 = require("node:fs");
var import_node_path3 = require("node:path");
var import_node_fs4 = require("node:fs");
var import_node_path4 = require("node:path");
var import_node_url = require("node:url");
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
  const report = missing.some(({ gates }) => gates) ? import_chunk_RJVPTVJZ.fail : import_chunk_RJVPTVJZ.warn;
  const problems = missing[0] ? [report(`no hook for ${missing.map(({ name }) => name).join(", ")}`, reinstall)] : [];
  return counts.some(({ count }) => count > 1) ? [...problems, import_chunk_RJVPTVJZ.INSTALLED_TWICE] : problems;
}
var MANAGED = ["/etc/claude-code", "/Library/Application Support/ClaudeCode"];
var REINSTALL = "meta-edit install-hooks --scope user (or project)";
var NEEDED = [
  { event: "SessionStart" },
  { event: "Stop" },
  ...["PreToolUse", "PostToolUse"].flatMap((event) => ["Edit", "Write", "Bash"].map((tool) => ({ event, tool })))
];
function inspect() {
  const project = (0, import_chunk_RJVPTVJZ.projectDir)();
  const paths = [...MANAGED.map((dir) => (0, import_node_path2.join)(dir, "managed-settings.json")), ...(0, import_chunk_SHDNGNHK.settingsFiles)(project)];
  const files = paths.map(import_chunk_5GSA42B6.openJsonFile);
  const settings = files.filter(({ text }) => (0, import_chunk_5GSA42B6.isPlainJson)(text)).map(({ path, value }) => ({ path, value: value() }));
  const setting = (key) => settings.find(({ value }) => key in value);
  const switches = Object.assign({}, ...settings.map(({ value }) => (0, import_chunk_B3JTIYPG.objectAt)(value, "enabledPlugins")).reverse());
  const plugin = Object.keys(switches).find((name) => name.startsWith("meta-edit@"));
  const hasPlugin = plugin !== void 0 && switches[plugin] === true;
  const all = settings.flatMap(({ value }) => (0, import_chunk_UVCFYNYW.findHooks)(value.hooks, "claude-code"));
  const hooks = [...new Map(all.map((each) => [JSON.stringify([each.event, each.group]), each])).values()];
  const account = (0, import_chunk_5GSA42B6.openJsonFile)((0, import_node_path2.join)(process.env.CLAUDE_CONFIG_DIR || (0, import_node_os2.homedir)(), ".claude.json")).value();
  const local = (0, import_chunk_B3JTIYPG.objectAt)(account, "projects", project);
  const server = [local, (0, import_chunk_5GSA42B6.openJsonFile)((0, import_node_path2.join)(project, ".mcp.json")).value(), account].map((holder) => (0, import_chunk_B3JTIYPG.objectAt)(holder, "mcpServers", "meta-edit")).find(({ command }) => command);
  const problems = files.filter(({ text }) => !(0, import_chunk_5GSA42B6.isPlainJson)(text) && /meta-edit|hook claude-code/.test(text ?? "")).map(({ path }) => (0, import_chunk_RJVPTVJZ.fail)((0, import_chunk_GQZH2LJ4.ignoredSettings)(path), "remove them"));
  const isIgnored = problems.length > 0;
  const commands = hooks.map(wordsOf);
  if (server) commands.push([server.command, server.args ?? []].flat().map(String));
  if (hasPlugin) {
    const installs = (0, import_chunk_B3JTIYPG.objectAt)((0, import_chunk_5GSA42B6.openJsonFile)((0, import_node_path2.join)((0, import_chunk_SHDNGNHK.configDir)(), "plugins", "installed_plugins.json")).value(), "plugins");
    const { installPath } = (0, import_chunk_B3JTIYPG.objectAt)([installs[plugin]].flat()[0]);
    const reinstall = `claude plugin install ${plugin}`;
    if (typeof installPath !== "string" || !(0, import_node_fs2.existsSync)(installPath)) {
      problems.push((0, import_chunk_RJVPTVJZ.fail)("the plugin is enabled but not installed", reinstall));
    } else {
      commands.push(["node", (0, import_node_path2.join)(installPath, "dist", "cli.js")]);
      const advice = (0, import_chunk_R46RVB5H.missingDependenciesAdvice)(installPath);
      if (advice) problems.push((0, import_chunk_RJVPTVJZ.fail)("the plugin's dependencies are missing", advice));
    }
    if (hooks.length > 0 || server) problems.push(import_chunk_RJVPTVJZ.INSTALLED_TWICE);
  } else if (hooks.length > 0 || server) {
    problems.push(...coverage(hooks, NEEDED, REINSTALL));
    if (!server) problems.push((0, import_chunk_RJVPTVJZ.fail)("the MCP server is not registered, so nothing can be declared", import_chunk_GQZH2LJ4.REGISTER_SERVER));
  } else if (plugin) problems.push((0, import_chunk_RJVPTVJZ.fail)("the plugin is disabled", `claude plugin enable ${plugin}`));
  for (const key of ["disableAllHooks", "allowManagedHooksOnly"]) {
    const found2 = setting(key);
    if (found2?.value[key] === true) problems.push((0, import_chunk_RJVPTVJZ.fail)(`hooks are disabled by ${key}`, `remove it from ${found2.path}`));
  }
  const refusals = [local, ...settings.map(({ value }) => value)].flatMap(
    (holder) => [holder.disabledMcpjsonServers, holder.disabledMcpServers].flat()
  );
  if (refusals.includes(hasPlugin ? "plugin:meta-edit:meta-edit" : "meta-edit")) {
    problems.push((0, import_chunk_RJVPTVJZ.fail)("the MCP server is disabled", "enable it under /mcp, or take it off disabledMcpjsonServers"));
  }
  const found = [(0, import_chunk_SHDNGNHK.configDir)(), (0, import_node_path2.join)(project, ".claude")].some(import_node_fs2.existsSync) || (0, import_chunk_QHPR2BDG.findProgram)("claude") !== void 0;
  return { found, installed: Boolean(isIgnored || plugin || server || hooks[0]), problems, commands };
}
var REINSTALL2 = "meta-edit install-codex --scope user (or project)";
var TRUST = "start codex, run /hooks, and trust and enable each meta-edit hook";
var NEEDED2 = import_chunk_2KTCUBZW.HOOKS.flatMap(
  ({ event, group }) => group.matcher ? ["apply_patch", "Bash"].map((tool) => ({ event, tool })) : [{ event }]
);
var snakeCase = (event) => event.replace(/\B[A-Z]/g, "_$&").toLowerCase();
function trustHash({ event, group, hook }) {
  const { async = false, command, statusMessage, timeout = 600, type } = hook;
  const hooks = [{ async, command, statusMessage, timeout, type }];
  return `sha256:${(0, import_chunk_TFO2WNTZ.sha256)(JSON.stringify({ event_name: snakeCase(event), hooks, matcher: group.matcher }))}`;
}
function inspect2() {
  const problems = [];
  const layers = [.../* @__PURE__ */ new Set([(0, import_chunk_2KTCUBZW.codexDir)("user"), (0, import_chunk_2KTCUBZW.codexDir)("project")])].map((dir) => {
    const [toml, json] = [(0, import_node_path3.join)(dir, "config.toml"), (0, import_node_path3.join)(dir, "hooks.json")];
    const config = (0, import_chunk_2KTCUBZW.openTomlFile)(toml).value();
    const inJson = (0, import_chunk_UVCFYNYW.findHooks)((0, import_chunk_5GSA42B6.openJsonFile)(json).value().hooks, "codex");
    const isRead = (0, import_chunk_2KTCUBZW.codexReads)(json);
    if (inJson[0] && !isRead) problems.push((0, import_chunk_RJVPTVJZ.fail)(`Codex skips ${json}: it is not plain UTF-8 JSON`, REINSTALL2));
    const hooks2 = [
      ...(0, import_chunk_UVCFYNYW.findHooks)(config.hooks, "codex").map((each) => ({ ...each, source: toml })),
      ...(isRead ? inJson : []).map((each) => ({ ...each, source: json }))
    ];
    return { toml, config, hooks: hooks2 };
  });
  const [user, project] = layers;
  const hooks = layers.flatMap((layer) => layer.hooks);
  const server = layers.map(({ config }) => (0, import_chunk_2KTCUBZW.serverIn)(config)).findLast(Boolean);
  const installed = Boolean(server || hooks[0] || problems[0]);
  problems.push(...coverage(hooks, NEEDED2, REINSTALL2));
  if (!server) problems.push((0, import_chunk_RJVPTVJZ.fail)("the MCP server is not configured, so nothing can be declared", REINSTALL2));
  else if (server.enabled === false) problems.push((0, import_chunk_RJVPTVJZ.fail)("the MCP server is disabled", "remove its enabled = false"));
  else if (![server.omit_tools_from].flat().includes("deferred")) {
    problems.push((0, import_chunk_RJVPTVJZ.warn)("the model does not see the tools' descriptions", REINSTALL2));
  }
  const features = Object.assign({}, ...layers.map(({ config }) => config.features));
  if ((features.hooks ?? features.codex_hooks) === false) {
    problems.push((0, import_chunk_RJVPTVJZ.fail)("hooks are disabled under [features]", "remove that line from config.toml"));
  }
  if (project && (project.hooks[0] || (0, import_chunk_2KTCUBZW.serverIn)(project.config))) {
    if ((0, import_chunk_B3JTIYPG.objectAt)(user?.config, "projects", (0, import_chunk_RJVPTVJZ.projectDir)()).trust_level !== "trusted") {
      problems.push((0, import_chunk_RJVPTVJZ.fail)("this project is untrusted, so its .codex/ is ignored", "start codex here and trust it"));
    }
  }
  const skipped = hooks.filter((each) => {
    const state = (0, import_chunk_B3JTIYPG.objectAt)(user?.config, "hooks", "state", [each.source, snakeCase(each.event), ...each.at].join(":"));
    return state.enabled === false || state.trusted_hash !== trustHash(each);
  });
  if (skipped[0]) {
    const events = [...new Set(skipped.map(({ event }) => event))].join(", ");
    problems.push((0, import_chunk_RJVPTVJZ.fail)(`Codex skips these hooks, which are untrusted, changed or disabled: ${events}`, TRUST));
  }
  const commands = [...hooks.map(wordsOf), ...server ? [[server.command, server.args ?? []].flat().map(String)] : []];
  const found = [(0, import_chunk_2KTCUBZW.codexDir)("user"), (0, import_chunk_2KTCUBZW.codexDir)("project")].some(import_node_fs3.existsSync) || (0, import_chunk_QHPR2BDG.findProgram)("codex") !== void 0;
  return { found, installed, problems, commands };
}
var REINSTALL3 = "meta-edit install-opencode --scope user (or project)";
function loaders() {
  return [(0, import_chunk_BEON22LO.userDir)(), (0, import_node_path4.join)((0, import_chunk_RJVPTVJZ.projectDir)(), ".opencode")].flatMap((dir) => [(0, import_node_path4.join)(dir, "plugin"), (0, import_node_path4.join)(dir, "plugins")]).filter(import_node_fs4.existsSync).flatMap((dir) => (0, import_node_fs4.readdirSync)(dir).map((name) => (0, import_node_path4.join)(dir, name))).filter((path) => /\.[jt]s$/.test(path) && (0, import_chunk_TFO2WNTZ.fileSize)(path) && (0, import_chunk_BBT6R2XV.readText)(path)?.includes("meta-edit/opencode"));
}
function inspect3() {
  const [user = [], project = []] = ["user", "project"].map((scope) => (0, import_chunk_BEON22LO.configFiles)(scope).map(import_chunk_5GSA42B6.openJsonFile));
  const problems = [];
  const loaded = new Set(loaders());
  const winner = user.find((file) => "plugin" in file.value());
  for (const file of [...user, ...project]) {
    for (const { spec } of (0, import_chunk_BEON22LO.ourPlugins)(file)) {
      const path = spec.startsWith("file://") ? (0, import_node_url.fileURLToPath)(spec) : (0, import_node_path4.resolve)((0, import_node_path4.dirname)(file.path), spec);
      if (user.includes(file) && file !== winner) {
        problems.push((0, import_chunk_RJVPTVJZ.fail)(`the plugin list of ${winner?.path} replaces the one in ${file.path}`, REINSTALL3));
      } else if (!/^(file:|[./]|[a-z]:)/i.test(spec)) {
        problems.push((0, import_chunk_RJVPTVJZ.fail)(`the plugin "${spec}" in ${file.path} cannot load: it is in no registry`, REINSTALL3));
      } else if ((0, import_node_fs4.existsSync)(path)) loaded.add(path);
      else problems.push((0, import_chunk_RJVPTVJZ.fail)(`the plugin ${path} does not exist`, REINSTALL3));
    }
  }
  if (loaded.size > 1) problems.push(import_chunk_RJVPTVJZ.INSTALLED_TWICE);
  const [server] = [...project, ...user].flatMap((file) => {
    const entry = file.section("mcp")[(0, import_chunk_4YLZ54BO.serverNameIn)(file.section("mcp")) ?? ""];
    return (0, import_chunk_B3JTIYPG.isRecord)(entry) ? [{ entry, path: file.path }] : [];
  });
  if (server?.entry.enabled === false) {
    problems.push((0, import_chunk_RJVPTVJZ.fail)("the MCP server is disabled", `remove "enabled": false from its entry in ${server.path}`));
  }
  const installed = Boolean(server) || loaded.size + problems.length > 0;
  if (server && loaded.size === 0) problems.push((0, import_chunk_RJVPTVJZ.fail)("no plugin is loaded, so no write is checked", REINSTALL3));
  const command = [server?.entry.command ?? import_chunk_4YLZ54BO.SERVER_ENTRY.command].flat().map(String);
  const found = project.length > 0 || (0, import_node_fs4.existsSync)((0, import_chunk_BEON22LO.userDir)()) || (0, import_chunk_QHPR2BDG.findProgram)("opencode") !== void 0;
  return { found, installed, problems, commands: [command] };
}
var HOSTS = [
  { name: "Claude Code", installer: "install-hooks", inspect },
  { name: "opencode", installer: "install-opencode", inspect: inspect3 },
  { name: "Codex", installer: "install-codex", inspect: inspect2 }
];
function unresolved(words) {
  const [program = "", script = ""] = words.map(
    (word) => word.replace(/\$\{?CLAUDE_PROJECT_DIR\}?/, import_chunk_RJVPTVJZ.projectDir).replace(/^(~|\$\{?HOME\}?)(?=\/)/, import_node_os.homedir)
  );
  const located = (path) => (0, import_node_path.isAbsolute)(path) ? path : (0, import_node_path.resolve)((0, import_chunk_RJVPTVJZ.projectDir)(), path);
  if (!(0, import_chunk_QHPR2BDG.findProgram)(program.includes("/") ? located(program) : program)) return `the program ${program} is not found`;
  return /\.[cm]?js$/.test(script) && !(0, import_node_fs.existsSync)(located(script)) ? `${script} does not exist` : void 0;
}
function checkHosts() {
  let anyInstalled = false;
  const checks = HOSTS.flatMap(({ name, installer, inspect: inspect4 }) => {
    const install = `meta-edit ${installer} --scope user (or project)`;
    try {
      const { found, installed, problems, commands } = inspect4();
      if (!installed) return found ? [{ name, problems: [(0, import_chunk_RJVPTVJZ.warn)("meta-edit is not installed", install)] }] : [];
      anyInstalled = true;
      const causes = new Set(commands.flatMap((words) => unresolved(words) ?? []));
      return [{ name, problems: [...problems, ...[...causes].map((cause) => (0, import_chunk_RJVPTVJZ.fail)(cause, install))] }];
    } catch (error) {
      const cause = (0, import_chunk_NSBRWCX7.messageOf)(error).replace(/\. Nothing was changed\.$/, "");
      return [{ name, problems: [(0, import_chunk_RJVPTVJZ.fail)(cause, "mend that file")] }];
    }
  });
  const installers = HOSTS.map(({ installer }) => installer).join(", ");
  const none = (0, import_chunk_RJVPTVJZ.fail)(
    "no host runs meta-edit here",
    `install the plugin, or run one of meta-edit ${installers}`
  );
  return anyInstalled ? checks : [...checks, { name: "hosts", problems: [none] }];
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  checkHosts
});
