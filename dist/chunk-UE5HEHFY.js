import {
  clip,
  isRecord,
  printable,
  readText
} from "./chunk-T7BTWTEQ.js";
import {
  fileSize
} from "./chunk-KWYF3SWW.js";
import {
  messageOf
} from "./chunk-CSYCUSH4.js";

// src/workspace/config.ts
import { join } from "node:path";
var MAX_TTL_SECONDS = 86400;
var MAX_BYTES = 1 << 20;
var FILE = ".meta-edit/config.json";
var DEFAULTS = {
  mode: "enforce",
  token_ttl_seconds: 600,
  exempt: [],
  test_globs: [],
  disabled_kinds: [],
  kind_check: true,
  stop_reminder: true,
  test_command: []
};
var LIST = {
  expected: "a list of non-empty strings",
  read: (value) => {
    const items = [value].flat();
    return items.every((item) => typeof item === "string" && item.trim()) ? items : void 0;
  }
};
var SWITCH = {
  expected: "true or false",
  read: (value) => [true, false].find((each) => String(each) === String(value).trim().toLowerCase())
};
var FIELDS = {
  mode: {
    expected: '"enforce", "warn" or "off"',
    read: (value) => ["enforce", "warn", "off"].find((mode) => mode === String(value).trim().toLowerCase())
  },
  token_ttl_seconds: {
    expected: `a number from 1 to ${MAX_TTL_SECONDS}`,
    read: (value) => typeof value === "number" && value >= 1 && value <= MAX_TTL_SECONDS ? value : void 0
  },
  exempt: LIST,
  test_globs: LIST,
  disabled_kinds: LIST,
  kind_check: SWITCH,
  stop_reminder: SWITCH,
  test_command: LIST
};
async function loadConfig(root) {
  const config = { ...DEFAULTS };
  const problems = [];
  const report = (cause) => problems.push(`${FILE}: ${printable(cause)}`);
  try {
    for (const [written, value] of Object.entries(await readSettings(join(root, FILE)))) {
      const key = written.toLowerCase();
      if (key === "$schema") continue;
      if (!Object.hasOwn(FIELDS, key)) {
        report(`unknown setting "${clip(written, 40)}"; the settings are ${Object.keys(FIELDS).join(", ")}`);
        continue;
      }
      const { expected, read } = FIELDS[key];
      const accepted = read(value);
      if (accepted === void 0) report(`${key} must be ${expected}, not ${clip(JSON.stringify(value), 40)}`);
      else Object.assign(config, { [key]: accepted });
    }
  } catch (error) {
    report(messageOf(error));
  }
  return { config, problems };
}
async function readSettings(path) {
  const size = fileSize(path);
  if (size === void 0) return {};
  if (size > MAX_BYTES) throw new Error("larger than the limit of 1 MiB");
  const settings = await parseSettings(readText(path) ?? "");
  if (!isRecord(settings)) throw new Error("must hold one JSON object");
  return settings;
}
async function parseSettings(text) {
  try {
    return JSON.parse(text);
  } catch {
    return (await import("./jsonc-SWOQOTG7.js")).parseJsonc(text);
  }
}

export {
  MAX_TTL_SECONDS,
  loadConfig,
  parseSettings
};
