import {
  findProgram
} from "./chunk-XYDXMZGL.js";
import {
  HOOKS,
  codexDir,
  isPlainJson,
  openTomlFile,
  serverIn
} from "./chunk-SCV3ZFGW.js";
import {
  configFiles,
  ourPlugins,
  userDir
} from "./chunk-WUE5OFRG.js";
import {
  REGISTER_SERVER
} from "./chunk-6XUL4CRO.js";
import {
  coverage,
  findHooks,
  wordsOf
} from "./chunk-GH4RISMU.js";
import {
  openJsonFile
} from "./chunk-DSYLZLTP.js";
import {
  INSTALLED_TWICE,
  fail,
  projectDir,
  warn
} from "./chunk-CORU2NU4.js";
import "./chunk-BGWMT3VK.js";
import {
  configDir,
  settingsFiles
} from "./chunk-SHDNGNHK.js";
import {
  SERVER_ENTRY,
  serverNameIn
} from "./chunk-OIIUG26D.js";
import {
  missingDependenciesAdvice
} from "./chunk-DNZCFFUC.js";
import "./chunk-2BMTSZ6U.js";
import {
  isRecord,
  objectAt,
  readText
} from "./chunk-T7BTWTEQ.js";
import {
  fileSize,
  sha256
} from "./chunk-KWYF3SWW.js";
import {
  messageOf
} from "./chunk-CSYCUSH4.js";

// src/doctor/hosts.ts
import { existsSync as existsSync4 } from "node:fs";
import { homedir as homedir2 } from "node:os";
import { isAbsolute, resolve as resolve2 } from "node:path";

// src/hosts/claude-code/inspect.ts
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
var MANAGED = ["/etc/claude-code", "/Library/Application Support/ClaudeCode"];
var REINSTALL = "meta-edit install-hooks --scope user (or project)";
var NEEDED = [
  { event: "SessionStart" },
  { event: "Stop" },
  ...["PreToolUse", "PostToolUse"].flatMap((event) => ["Edit", "Write", "Bash"].map((tool) => ({ event, tool })))
];
function inspect() {
  const project = projectDir();
  const paths = [...MANAGED.map((dir) => join(dir, "managed-settings.json")), ...settingsFiles(project)];
  const settings = paths.map((path) => ({ path, value: openJsonFile(path).value() }));
  const setting = (key) => settings.find(({ value }) => key in value);
  const switches = Object.assign({}, ...settings.map(({ value }) => objectAt(value, "enabledPlugins")).reverse());
  const plugin = Object.keys(switches).find((name) => name.startsWith("meta-edit@"));
  const hasPlugin = plugin !== void 0 && switches[plugin] === true;
  const all = settings.flatMap(({ value }) => findHooks(value.hooks, "claude-code"));
  const hooks = [...new Map(all.map((each) => [JSON.stringify([each.event, each.group]), each])).values()];
  const account = openJsonFile(join(process.env.CLAUDE_CONFIG_DIR || homedir(), ".claude.json")).value();
  const local = objectAt(account, "projects", project);
  const server = [local, openJsonFile(join(project, ".mcp.json")).value(), account].map((holder) => objectAt(holder, "mcpServers", "meta-edit")).find(({ command }) => command);
  const problems = [];
  const commands = hooks.map(wordsOf);
  if (server) commands.push([server.command, server.args ?? []].flat().map(String));
  if (hasPlugin) {
    const installs = objectAt(openJsonFile(join(configDir(), "plugins", "installed_plugins.json")).value(), "plugins");
    const { installPath } = objectAt([installs[plugin]].flat()[0]);
    const reinstall = `claude plugin install ${plugin}`;
    if (typeof installPath !== "string" || !existsSync(installPath)) {
      problems.push(fail("the plugin is enabled but not installed", reinstall));
    } else {
      commands.push(["node", join(installPath, "dist", "cli.js")]);
      const advice = missingDependenciesAdvice(installPath);
      if (advice) problems.push(fail("the plugin's dependencies are missing", advice));
    }
    if (hooks.length > 0 || server) problems.push(INSTALLED_TWICE);
  } else if (hooks.length > 0 || server) {
    problems.push(...coverage(hooks, NEEDED, REINSTALL));
    if (!server) problems.push(fail("the MCP server is not registered, so nothing can be declared", REGISTER_SERVER));
  } else if (plugin) problems.push(fail("the plugin is disabled", `claude plugin enable ${plugin}`));
  for (const key of ["disableAllHooks", "allowManagedHooksOnly"]) {
    const found2 = setting(key);
    if (found2?.value[key] === true) problems.push(fail(`hooks are disabled by ${key}`, `remove it from ${found2.path}`));
  }
  const refusals = [local, ...settings.map(({ value }) => value)].flatMap(
    (holder) => [holder.disabledMcpjsonServers, holder.disabledMcpServers].flat()
  );
  if (refusals.includes(hasPlugin ? "plugin:meta-edit:meta-edit" : "meta-edit")) {
    problems.push(fail("the MCP server is disabled", "enable it under /mcp, or take it off disabledMcpjsonServers"));
  }
  const found = [configDir(), join(project, ".claude")].some(existsSync) || findProgram("claude") !== void 0;
  return { found, installed: Boolean(plugin || server || hooks[0]), problems, commands };
}

// src/hosts/codex/inspect.ts
import { existsSync as existsSync2 } from "node:fs";
import { join as join2 } from "node:path";
var REINSTALL2 = "meta-edit install-codex --scope user (or project)";
var TRUST = "start codex, run /hooks, and trust and enable each meta-edit hook";
var NEEDED2 = HOOKS.flatMap(
  ({ event, group }) => group.matcher ? ["apply_patch", "Bash"].map((tool) => ({ event, tool })) : [{ event }]
);
var snakeCase = (event) => event.replace(/\B[A-Z]/g, "_$&").toLowerCase();
function trustHash({ event, group, hook }) {
  const { async = false, command, statusMessage, timeout = 600, type } = hook;
  const hooks = [{ async, command, statusMessage, timeout, type }];
  return `sha256:${sha256(JSON.stringify({ event_name: snakeCase(event), hooks, matcher: group.matcher }))}`;
}
function inspect2() {
  const problems = [];
  const layers = [.../* @__PURE__ */ new Set([codexDir("user"), codexDir("project")])].map((dir) => {
    const [toml, json] = [join2(dir, "config.toml"), join2(dir, "hooks.json")];
    const config = openTomlFile(toml).value();
    const inJson = findHooks(openJsonFile(json).value().hooks, "codex");
    const isRead = isPlainJson(json);
    if (inJson[0] && !isRead) problems.push(fail(`Codex skips ${json}: it is not plain UTF-8 JSON`, REINSTALL2));
    const hooks2 = [
      ...findHooks(config.hooks, "codex").map((each) => ({ ...each, source: toml })),
      ...(isRead ? inJson : []).map((each) => ({ ...each, source: json }))
    ];
    return { toml, config, hooks: hooks2 };
  });
  const [user, project] = layers;
  const hooks = layers.flatMap((layer) => layer.hooks);
  const server = layers.map(({ config }) => serverIn(config)).findLast(Boolean);
  const installed = Boolean(server || hooks[0] || problems[0]);
  problems.push(...coverage(hooks, NEEDED2, REINSTALL2));
  if (!server) problems.push(fail("the MCP server is not configured, so nothing can be declared", REINSTALL2));
  else if (server.enabled === false) problems.push(fail("the MCP server is disabled", "remove its enabled = false"));
  else if (![server.omit_tools_from].flat().includes("deferred")) {
    problems.push(warn("the model does not see the tools' descriptions", REINSTALL2));
  }
  const features = Object.assign({}, ...layers.map(({ config }) => config.features));
  if ((features.hooks ?? features.codex_hooks) === false) {
    problems.push(fail("hooks are disabled under [features]", "remove that line from config.toml"));
  }
  if (project && (project.hooks[0] || serverIn(project.config))) {
    if (objectAt(user?.config, "projects", projectDir()).trust_level !== "trusted") {
      problems.push(fail("this project is untrusted, so its .codex/ is ignored", "start codex here and trust it"));
    }
  }
  const skipped = hooks.filter((each) => {
    const state = objectAt(user?.config, "hooks", "state", [each.source, snakeCase(each.event), ...each.at].join(":"));
    return state.enabled === false || state.trusted_hash !== trustHash(each);
  });
  if (skipped[0]) {
    const events = [...new Set(skipped.map(({ event }) => event))].join(", ");
    problems.push(fail(`Codex skips these hooks, which are untrusted, changed or disabled: ${events}`, TRUST));
  }
  const commands = [...hooks.map(wordsOf), ...server ? [[server.command, server.args ?? []].flat().map(String)] : []];
  const found = [codexDir("user"), codexDir("project")].some(existsSync2) || findProgram("codex") !== void 0;
  return { found, installed, problems, commands };
}

// src/hosts/opencode/inspect.ts
import { existsSync as existsSync3, readdirSync } from "node:fs";
import { dirname, join as join3, resolve } from "node:path";
import { fileURLToPath } from "node:url";
var REINSTALL3 = "meta-edit install-opencode --scope user (or project)";
function loaders() {
  return [userDir(), join3(projectDir(), ".opencode")].flatMap((dir) => [join3(dir, "plugin"), join3(dir, "plugins")]).filter(existsSync3).flatMap((dir) => readdirSync(dir).map((name) => join3(dir, name))).filter((path) => /\.[jt]s$/.test(path) && fileSize(path) && readText(path)?.includes("meta-edit/opencode"));
}
function inspect3() {
  const [user = [], project = []] = ["user", "project"].map((scope) => configFiles(scope).map(openJsonFile));
  const problems = [];
  const loaded = new Set(loaders());
  const winner = user.find((file) => "plugin" in file.value());
  for (const file of [...user, ...project]) {
    for (const { spec } of ourPlugins(file)) {
      const path = spec.startsWith("file://") ? fileURLToPath(spec) : resolve(dirname(file.path), spec);
      if (user.includes(file) && file !== winner) {
        problems.push(fail(`the plugin list of ${winner?.path} replaces the one in ${file.path}`, REINSTALL3));
      } else if (!/^(file:|[./]|[a-z]:)/i.test(spec)) {
        problems.push(fail(`the plugin "${spec}" in ${file.path} cannot load: it is in no registry`, REINSTALL3));
      } else if (existsSync3(path)) loaded.add(path);
      else problems.push(fail(`the plugin ${path} does not exist`, REINSTALL3));
    }
  }
  if (loaded.size > 1) problems.push(INSTALLED_TWICE);
  const [server] = [...project, ...user].flatMap((file) => {
    const entry = file.section("mcp")[serverNameIn(file.section("mcp")) ?? ""];
    return isRecord(entry) ? [{ entry, path: file.path }] : [];
  });
  if (server?.entry.enabled === false) {
    problems.push(fail("the MCP server is disabled", `remove "enabled": false from its entry in ${server.path}`));
  }
  const installed = Boolean(server) || loaded.size + problems.length > 0;
  if (server && loaded.size === 0) problems.push(fail("no plugin is loaded, so no write is checked", REINSTALL3));
  const command = [server?.entry.command ?? SERVER_ENTRY.command].flat().map(String);
  const found = project.length > 0 || existsSync3(userDir()) || findProgram("opencode") !== void 0;
  return { found, installed, problems, commands: [command] };
}

// src/doctor/hosts.ts
var HOSTS = [
  { name: "Claude Code", installer: "install-hooks", inspect },
  { name: "opencode", installer: "install-opencode", inspect: inspect3 },
  { name: "Codex", installer: "install-codex", inspect: inspect2 }
];
function unresolved(words) {
  const [program = "", script = ""] = words.map(
    (word) => word.replace(/\$\{?CLAUDE_PROJECT_DIR\}?/, projectDir).replace(/^(~|\$\{?HOME\}?)(?=\/)/, homedir2)
  );
  const located = (path) => isAbsolute(path) ? path : resolve2(projectDir(), path);
  if (!findProgram(program.includes("/") ? located(program) : program)) return `the program ${program} is not found`;
  return /\.[cm]?js$/.test(script) && !existsSync4(located(script)) ? `${script} does not exist` : void 0;
}
function checkHosts() {
  let anyInstalled = false;
  const checks = HOSTS.flatMap(({ name, installer, inspect: inspect4 }) => {
    const install = `meta-edit ${installer} --scope user (or project)`;
    try {
      const { found, installed, problems, commands } = inspect4();
      if (!installed) return found ? [{ name, problems: [warn("meta-edit is not installed", install)] }] : [];
      anyInstalled = true;
      const causes = new Set(commands.flatMap((words) => unresolved(words) ?? []));
      return [{ name, problems: [...problems, ...[...causes].map((cause) => fail(cause, install))] }];
    } catch (error) {
      const cause = messageOf(error).replace(/\. Nothing was changed\.$/, "");
      return [{ name, problems: [fail(cause, "mend that file")] }];
    }
  });
  const installers = HOSTS.map(({ installer }) => installer).join(", ");
  const none = fail(
    "no host runs meta-edit here",
    `install the plugin, or run one of meta-edit ${installers}`
  );
  return anyInstalled ? checks : [...checks, { name: "hosts", problems: [none] }];
}
export {
  checkHosts
};
