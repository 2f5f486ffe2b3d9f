import {
  refuseFile
} from "./chunk-DSYLZLTP.js";
import {
  INSTALLED_TWICE,
  fail,
  warn
} from "./chunk-CORU2NU4.js";
import {
  cliPath
} from "./chunk-DNZCFFUC.js";
import {
  isRecord,
  shellQuote
} from "./chunk-T7BTWTEQ.js";

// src/hosts/settings/hook-groups.ts
import { isDeepStrictEqual } from "node:util";
function hookCommand(host) {
  return `node ${shellQuote(cliPath)} hook ${host}`;
}
function isOurHook(hook, host) {
  const command = isRecord(hook) ? [hook.command, hook.args ?? []].flat().join(" ") : "";
  return command === hookCommand(host) || new RegExp(`meta-edit\\b.* hook ${host}$`).test(command);
}
function findHooks(section, host) {
  const listOf = (value) => Array.isArray(value) ? value : [];
  return Object.entries(isRecord(section) ? section : {}).flatMap(
    ([event, groups]) => listOf(groups).flatMap(
      (group, outer) => isRecord(group) ? listOf(group.hooks).flatMap(
        (hook, inner) => isOurHook(hook, host) ? [{ event, group, hook, at: [outer, inner] }] : []
      ) : []
    )
  );
}
function setHooks(file, host, wanted) {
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
  const report = missing.some(({ gates }) => gates) ? fail : warn;
  const problems = missing[0] ? [report(`no hook for ${missing.map(({ name }) => name).join(", ")}`, reinstall)] : [];
  return counts.some(({ count }) => count > 1) ? [...problems, INSTALLED_TWICE] : problems;
}

export {
  hookCommand,
  findHooks,
  setHooks,
  wordsOf,
  coverage
};
