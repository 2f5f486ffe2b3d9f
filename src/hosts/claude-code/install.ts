import { homedir } from "node:os";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { cliPath } from "../../workspace/install.js";
import { rootOfFolder } from "../../workspace/paths.js";
import { isRecord, shellQuote } from "../../workspace/text.js";
import { type JsonFile, openJsonFile, refuseFile } from "../settings/json-file.js";
import { HOOK_EVENTS } from "./events.js";

export type Scope = "user" | "project";

type Group = { matcher?: string; hooks?: unknown };

const COMMAND = `node ${shellQuote(cliPath)} hook claude-code`;
const SERVER = { command: "node", args: [cliPath, "serve"], alwaysLoad: true };

const isOurs = (hook: unknown): boolean =>
  isRecord(hook) && (hook.command === COMMAND || /meta-edit\b.* hook claude-code$/.test(String(hook.command)));
const hooksOf = (group: Group | null): unknown[] => (Array.isArray(group?.hooks) ? group.hooks : []);

/** Both return what to tell the user. Every file is read and checked before any is written. */
export function installHooks(scope: Scope): string[] {
  const { settings, servers } = openFiles(scope);
  const wanted = HOOK_EVENTS.map(({ event, matcher, failClosed }) => {
    const hook = { type: "command", command: COMMAND, timeout: 30, ...(failClosed && { onFailure: "block" }) };
    return { event, group: { ...(matcher && { matcher }), hooks: [hook] } };
  });
  const present = eventsOf(settings).flatMap(([event, groups]) =>
    groups.filter((group) => hooksOf(group).some(isOurs)).map((group) => ({ event, group })),
  );
  const isThere = (entry: unknown): boolean => present.some((each) => isDeepStrictEqual(each, entry));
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
    servers
      ? "Restart Claude Code, and approve the meta-edit server when it asks."
      : `The hooks need the server. Register it, then restart Claude Code:\n  ${register}`,
  ];
}

export function uninstallHooks(scope: Scope): string[] {
  const { settings, servers } = openFiles(scope);
  removeHooks(settings);
  if (servers && "meta-edit" in section(servers, "mcpServers")) servers.set(["mcpServers", "meta-edit"], undefined);
  const unregister = "To remove the server too:\n  claude mcp remove --scope user meta-edit";
  return [...saveAll(settings, servers), ...(servers ? [] : [unregister])];
}

function openFiles(scope: Scope): { settings: JsonFile; servers?: JsonFile } {
  if (scope === "user") {
    return {
      settings: openJsonFile(join(process.env.CLAUDE_CONFIG_DIR || join(homedir(), ".claude"), "settings.json")),
    };
  }
  const root = rootOfFolder(process.cwd()) ?? process.cwd();
  return {
    settings: openJsonFile(join(root, ".claude", "settings.json")),
    servers: openJsonFile(join(root, ".mcp.json")),
  };
}

function saveAll(...files: (JsonFile | undefined)[]): string[] {
  return files.flatMap((file) => (file ? [`${file.save() ? "Updated" : "No change to"} ${file.path}`] : []));
}

function section(file: JsonFile, key: string): Record<string, unknown> {
  const { [key]: value = {} } = file.value();
  return isRecord(value) ? value : refuseFile(file.path, `"${key}" must be an object`);
}

function eventsOf(settings: JsonFile): [string, Group[]][] {
  return Object.entries(section(settings, "hooks")).map(([event, groups]) => [
    event,
    Array.isArray(groups) ? groups : refuseFile(settings.path, `"hooks.${event}" must be a list`),
  ]);
}

/** Removes our hooks, and each group, event and section that held nothing else. */
function removeHooks(settings: JsonFile): void {
  const onlyOurs = (group: Group): boolean => hooksOf(group).length > 0 && hooksOf(group).every(isOurs);
  const allOurs = (groups: Group[]): boolean => groups.length > 0 && groups.every(onlyOurs);
  const events = eventsOf(settings);
  if (events.length > 0 && events.every(([, groups]) => allOurs(groups))) {
    settings.set(["hooks"], undefined);
    return;
  }
  for (const [event, groups] of events) {
    if (allOurs(groups)) {
      settings.set(["hooks", event], undefined);
      continue;
    }
    for (const [index, group] of [...groups.entries()].reverse()) {
      if (onlyOurs(group)) settings.set(["hooks", event, index], undefined);
      else if (hooksOf(group).some(isOurs)) {
        const others = hooksOf(group).filter((hook) => !isOurs(hook));
        settings.set(["hooks", event, index, "hooks"], others);
      }
    }
  }
}
