import {
  findHooks,
  hookCommand,
  setHooks
} from "./chunk-GH4RISMU.js";
import {
  openJsonFile,
  openTextFile,
  refuseFile
} from "./chunk-DSYLZLTP.js";
import {
  projectDir
} from "./chunk-CORU2NU4.js";
import {
  cliPath
} from "./chunk-DNZCFFUC.js";
import {
  isRecord
} from "./chunk-T7BTWTEQ.js";
import {
  readBytes
} from "./chunk-KWYF3SWW.js";
import {
  messageOf
} from "./chunk-CSYCUSH4.js";

// src/hosts/codex/install.ts
import { homedir } from "node:os";
import { join } from "node:path";
import { isDeepStrictEqual as isDeepStrictEqual2 } from "node:util";

// src/hosts/settings/toml-file.ts
import { isDeepStrictEqual } from "node:util";
import { parse, stringify } from "smol-toml";
var TABLE = /(?:^|\r?\n)[ \t]*\[\[?[\w"' .-]+\]\]?[^\r\n]*(?:(?:\r?\n[ \t]*(?:#[^\r\n]*)?)*\r?\n[ \t]*[^\s[#][^\r\n]*)*/g;
function parsed(text) {
  try {
    return parse(text);
  } catch {
    return void 0;
  }
}
function tableText(header, fields) {
  const inline = (value) => {
    if (Array.isArray(value)) return `[${value.map(inline).join(", ")}]`;
    if (typeof value !== "object" || !value) return stringify({ _: value }).slice(4).trim();
    return `{ ${Object.entries(value).map(pair).join(", ")} }`;
  };
  const pair = ([key, value]) => `${/^[\w-]+$/.test(key) ? key : JSON.stringify(key)} = ${inline(value)}`;
  return [header, ...Object.entries(fields).map(pair)].join("\n");
}
function openTomlFile(path) {
  const file = {
    ...openTextFile(path),
    value() {
      try {
        return parse(file.text ?? "");
      } catch (error) {
        const line = error.line;
        return refuseFile(path, `not valid TOML at line ${line}: ${messageOf(error).split("\n", 1)[0]}`);
      }
    },
    append(header, fields) {
      const block = tableText(header, fields).replaceAll("\n", file.eol);
      const { text, eol } = file;
      const next = text === void 0 ? block + eol : text.replace(/(\r?\n)?$/, (end) => (text && eol) + block + end);
      if (!parsed(next))
        refuseFile(path, `${header} cannot be added, since its section is written inline. Add it there`);
      file.text = next;
    },
    removeTables(unwanted) {
      const { text } = file;
      const next = text?.replace(TABLE, (table) => unwanted(parsed(table) ?? {}) ? "" : table);
      if (next === text || next === void 0) return;
      const others = (whole) => ({ ...whole, mcp_servers: void 0, hooks: void 0 });
      if (!isDeepStrictEqual(others(parsed(next)), others(file.value()))) {
        refuseFile(path, "meta-edit's tables cannot be told from the text around them; remove them by hand");
      }
      file.text = /^\r?\n$/.test(next) && text?.startsWith("[") ? void 0 : next;
    }
  };
  file.value();
  return file;
}

// src/hosts/codex/install.ts
var SERVER = {
  command: "node",
  args: [cliPath, "serve"],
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
  group: { ...matcher, hooks: [{ type: "command", command: hookCommand("codex"), timeout: 30 }] }
}));
function codexDir(scope) {
  return scope === "user" ? process.env.CODEX_HOME || join(homedir(), ".codex") : join(projectDir(), ".codex");
}
function isPlainJson(path) {
  try {
    JSON.parse(
      readBytes(path)?.toString().replace(/^[ \t\r\n]*$/, "{}") ?? "{}"
    );
    return true;
  } catch {
    return false;
  }
}
function serverIn(config) {
  const server = isRecord(config.mcp_servers) ? config.mcp_servers["meta-edit"] : void 0;
  return isRecord(server) ? server : void 0;
}
function openFiles(scope) {
  const dir = codexDir(scope);
  return { config: openTomlFile(join(dir, "config.toml")), hooks: openJsonFile(join(dir, "hooks.json")) };
}
function removeServer(config) {
  config.removeTables((table) => serverIn(table) !== void 0);
  if (serverIn(config.value())) refuseFile(config.path, "the meta-edit server is written inline; remove it by hand");
}
function setInlineHooks(config, wanted) {
  const present = findHooks(config.value().hooks, "codex").map(({ event, group }) => ({ event, group }));
  if (JSON.stringify(present) === JSON.stringify(wanted)) return;
  config.removeTables((table) => findHooks(table.hooks, "codex").length > 0);
  for (const { event, group } of wanted) config.append(`[[hooks.${event}]]`, group);
}
function install(scope) {
  const { config, hooks } = openFiles(scope);
  const present = serverIn(config.value());
  const server = { ...SERVER, ...APPROVALS, ...present, ...SERVER };
  if (!isDeepStrictEqual2(server, { ...present })) {
    removeServer(config);
    config.append("[mcp_servers.meta-edit]", server);
  }
  const readable = isPlainJson(hooks.path);
  setHooks(hooks, "codex", readable ? HOOKS : []);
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
  setHooks(hooks, "codex", []);
  setInlineHooks(config, []);
  removeServer(config);
  return [config.save(), hooks.save()];
}

export {
  openTomlFile,
  HOOKS,
  codexDir,
  isPlainJson,
  serverIn,
  install,
  uninstall
};
