import {
  HOOK_EVENTS
} from "./chunk-2CVIRYZC.js";
import {
  parseJsonc
} from "./chunk-2BMTSZ6U.js";
import {
  cliPath
} from "./chunk-MIOTT2FV.js";
import {
  decodeText,
  isRecord,
  readBytes,
  rootOfFolder,
  shellQuote,
  writeAtomic
} from "./chunk-2MZXBSGJ.js";
import {
  UserError,
  messageOf
} from "./chunk-CSYCUSH4.js";

// src/hosts/claude-code/install.ts
import { homedir } from "node:os";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";

// src/hosts/settings/json-file.ts
import { applyEdits, modify } from "jsonc-parser";
function refuseFile(path, cause) {
  throw new UserError(`${path}: ${cause}. Nothing was changed.`);
}
function openJsonFile(path) {
  const bytes = readBytes(path) ?? Buffer.alloc(0);
  const original = decodeText(bytes);
  const encode = encoderOf(bytes, original) ?? refuseFile(path, "not UTF-8 or UTF-16 text");
  let text = original;
  const value = () => {
    try {
      const parsed = parseJsonc(text);
      if (isRecord(parsed)) return parsed;
    } catch (error) {
      refuseFile(path, messageOf(error));
    }
    return refuseFile(path, "must hold one JSON object");
  };
  value();
  const indent = /^[ \t]+(?=")/m.exec(original)?.[0] ?? "  ";
  const eol = original.includes("\r\n") ? "\r\n" : "\n";
  const formattingOptions = { eol, insertSpaces: indent[0] === " ", tabSize: indent.length };
  return {
    path,
    value,
    set(at, entry) {
      if (!text.includes("{")) text = `${text.trim() === "" ? "" : text.trimEnd() + eol}{}${eol}`;
      text = applyEdits(text, modify(text, at, entry, { formattingOptions }));
    },
    save() {
      if (text === original) return false;
      value();
      writeAtomic(path, encode(text));
      return true;
    }
  };
}
function encoderOf(bytes, text) {
  return ["", "\uFEFF"].flatMap((mark) => [
    (body) => Buffer.from(mark + body),
    (body) => Buffer.from(mark + body, "utf16le"),
    (body) => Buffer.from(mark + body, "utf16le").swap16()
  ]).find((encode) => encode(text).equals(bytes));
}

// src/hosts/claude-code/install.ts
var COMMAND = `node ${shellQuote(cliPath)} hook claude-code`;
var SERVER = { command: "node", args: [cliPath, "serve"], alwaysLoad: true };
var isOurs = (hook) => isRecord(hook) && (hook.command === COMMAND || /meta-edit\b.* hook claude-code$/.test(String(hook.command)));
var hooksOf = (group) => Array.isArray(group?.hooks) ? group.hooks : [];
function installHooks(scope) {
  const { settings, servers } = openFiles(scope);
  const wanted = HOOK_EVENTS.map(({ event, matcher, failClosed }) => {
    const hook = { type: "command", command: COMMAND, timeout: 30, ...failClosed && { onFailure: "block" } };
    return { event, group: { ...matcher && { matcher }, hooks: [hook] } };
  });
  const present = eventsOf(settings).flatMap(
    ([event, groups]) => groups.filter((group) => hooksOf(group).some(isOurs)).map((group) => ({ event, group }))
  );
  const isThere = (entry) => present.some((each) => isDeepStrictEqual(each, entry));
  if (present.length !== wanted.length || !wanted.every(isThere)) {
    removeHooks(settings);
    for (const { event, group } of wanted) settings.set(["hooks", event, -1], group);
  }
  if (servers && !isDeepStrictEqual(section(servers, "mcpServers")["meta-edit"], SERVER)) {
    servers.set(["mcpServers", "meta-edit"], SERVER);
  }
  const register = `claude mcp add-json --scope user meta-edit ${shellQuote(JSON.stringify(SERVER))}`;
  return [
    ...saveAll(settings, servers),
    servers ? "Restart Claude Code, and approve the meta-edit server when it asks." : `The hooks need the server. Register it, then restart Claude Code:
  ${register}`
  ];
}
function uninstallHooks(scope) {
  const { settings, servers } = openFiles(scope);
  removeHooks(settings);
  if (servers && "meta-edit" in section(servers, "mcpServers")) servers.set(["mcpServers", "meta-edit"], void 0);
  const unregister = "To remove the server too:\n  claude mcp remove --scope user meta-edit";
  return [...saveAll(settings, servers), ...servers ? [] : [unregister]];
}
function openFiles(scope) {
  if (scope === "user") {
    return {
      settings: openJsonFile(join(process.env.CLAUDE_CONFIG_DIR || join(homedir(), ".claude"), "settings.json"))
    };
  }
  const root = rootOfFolder(process.cwd()) ?? process.cwd();
  return {
    settings: openJsonFile(join(root, ".claude", "settings.json")),
    servers: openJsonFile(join(root, ".mcp.json"))
  };
}
function saveAll(...files) {
  return files.flatMap((file) => file ? [`${file.save() ? "Updated" : "No change to"} ${file.path}`] : []);
}
function section(file, key) {
  const { [key]: value = {} } = file.value();
  return isRecord(value) ? value : refuseFile(file.path, `"${key}" must be an object`);
}
function eventsOf(settings) {
  return Object.entries(section(settings, "hooks")).map(([event, groups]) => [
    event,
    Array.isArray(groups) ? groups : refuseFile(settings.path, `"hooks.${event}" must be a list`)
  ]);
}
function removeHooks(settings) {
  const onlyOurs = (group) => hooksOf(group).length > 0 && hooksOf(group).every(isOurs);
  const allOurs = (groups) => groups.length > 0 && groups.every(onlyOurs);
  const events = eventsOf(settings);
  if (events.length > 0 && events.every(([, groups]) => allOurs(groups))) {
    settings.set(["hooks"], void 0);
    return;
  }
  for (const [event, groups] of events) {
    if (allOurs(groups)) {
      settings.set(["hooks", event], void 0);
      continue;
    }
    for (const [index, group] of [...groups.entries()].reverse()) {
      if (onlyOurs(group)) settings.set(["hooks", event, index], void 0);
      else if (hooksOf(group).some(isOurs)) {
        const others = hooksOf(group).filter((hook) => !isOurs(hook));
        settings.set(["hooks", event, index, "hooks"], others);
      }
    }
  }
}
export {
  installHooks,
  uninstallHooks
};
