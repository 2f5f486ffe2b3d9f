// The `hooks` section that Claude Code and Codex share: event, then groups with a matcher, then handlers.
import { isDeepStrictEqual } from "node:util";
import { cliPath } from "../../workspace/install.js";
import { isRecord, shellQuote } from "../../workspace/text.js";
import { fail, INSTALLED_TWICE, type Problem, warn } from "../host.js";
import type { JsonFile } from "./json-file.js";
import { refuseFile } from "./text-file.js";

type Json = Record<string, unknown>;

export type Wanted = { event: string; group: { matcher?: string; hooks: Json[] } };
export type Found = { event: string; group: Json; hook: Json; at: [group: number, hook: number] };

export function hookCommand(host: string): string {
  return `node ${shellQuote(cliPath)} hook ${host}`;
}

function isOurHook(hook: unknown, host: string): hook is Json {
  const command = isRecord(hook) ? [hook.command, hook.args ?? []].flat().join(" ") : "";
  return command === hookCommand(host) || new RegExp(`meta-edit\\b.* hook ${host}$`).test(command);
}

/** Our handlers in a `hooks` section. */
export function findHooks(section: unknown, host: string): Found[] {
  const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
  return Object.entries(isRecord(section) ? section : {}).flatMap(([event, groups]) =>
    listOf(groups).flatMap((group, outer) =>
      isRecord(group)
        ? listOf(group.hooks).flatMap((hook, inner): Found[] =>
            isOurHook(hook, host) ? [{ event, group, hook, at: [outer, inner] }] : [],
          )
        : [],
    ),
  );
}

/** Makes our hooks in a file exactly these. Those that are right already keep their place, and so their trust. */
export function setHooks(file: JsonFile, host: string, wanted: Wanted[]): void {
  const section = file.section("hooks");
  for (const [event, groups] of Object.entries(section)) {
    if (!Array.isArray(groups)) refuseFile(file.path, `"hooks.${event}" must be a list`);
  }
  const missing = [...wanted];
  for (const { event, group, at } of findHooks(section, host).reverse()) {
    const index = missing.findIndex((each) => isDeepStrictEqual(each, { event, group }));
    if (index >= 0) missing.splice(index, 1);
    else if ([group.hooks].flat().length === 1) file.remove(["hooks", event, at[0]]);
    else file.remove(["hooks", event, at[0], "hooks", at[1]]);
  }
  for (const { event, group } of missing) file.set(["hooks", event, -1], group);
}

/** The words of a handler's command. */
export function wordsOf({ hook }: Found): string[] {
  if (Array.isArray(hook.args)) return [hook.command, ...hook.args].map(String);
  const words = String(hook.command).match(/(?:'[^']*'|"[^"]*"|\\.|[^\s'"])+/g) ?? [];
  return words.map((word) => word.replace(/'([^']*)'|"([^"]*)"|\\(.)/g, "$1$2$3"));
}

/** Which of the hooks that the gate needs are missing, and whether any would run twice. */
export function coverage(found: Found[], needed: { event: string; tool?: string }[], reinstall: string): Problem[] {
  const matches = ({ group: { matcher } }: Found, tool: string | undefined): boolean => {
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
    gates: tool !== undefined,
    count: found.filter((each) => each.event === event && matches(each, tool)).length,
  }));
  const missing = counts.filter(({ count }) => count === 0);
  const report = missing.some(({ gates }) => gates) ? fail : warn;
  const problems = missing[0] ? [report(`no hook for ${missing.map(({ name }) => name).join(", ")}`, reinstall)] : [];
  return counts.some(({ count }) => count > 1) ? [...problems, INSTALLED_TWICE] : problems;
}
