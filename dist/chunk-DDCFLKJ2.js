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
  MAX_TTL_SECONDS: () => MAX_TTL_SECONDS,
  loadConfig: () => loadConfig,
  parseSettings: () => parseSettings
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_RB4GTGBP = require("./chunk-RB4GTGBP.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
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
var loadConfig = (0, import_chunk_3EGUWUX5.oncePerCall)(async (root) => {
  try {
    return await configIn((0, import_chunk_TFO2WNTZ.child)(root, FILE));
  } catch (error) {
    return { config: DEFAULTS, problems: [problemOf((0, import_chunk_NSBRWCX7.messageOf)(error))] };
  }
});
var problemOf = (cause) => `${FILE}: ${(0, import_chunk_CQVEZXDR.printable)(cause)}`;
var configIn = (0, import_chunk_RB4GTGBP.untilChanged)((path, size) => {
  if (size !== void 0 && size > MAX_BYTES) throw new Error("larger than the limit of 1 MiB");
  return parseConfig(size === void 0 ? "{}" : (0, import_chunk_BBT6R2XV.readText)(path) ?? "");
});
async function parseConfig(text) {
  const settings = await parseSettings(text);
  if (!(0, import_chunk_B3JTIYPG.isRecord)(settings)) throw new Error("must hold one JSON object");
  const config = { ...DEFAULTS };
  const problems = [];
  const report = (cause) => problems.push(problemOf(cause));
  for (const [written, value] of Object.entries(settings)) {
    const key = written.toLowerCase();
    if (key === "$schema") continue;
    if (!Object.hasOwn(FIELDS, key)) {
      report(`unknown setting "${(0, import_chunk_CQVEZXDR.clip)(written, 40)}"; the settings are ${Object.keys(FIELDS).join(", ")}`);
      continue;
    }
    const { expected, read } = FIELDS[key];
    const accepted = read(value);
    if (accepted === void 0) report(`${key} must be ${expected}, not ${(0, import_chunk_CQVEZXDR.clip)(JSON.stringify(value), 40)}`);
    else Object.assign(config, { [key]: accepted });
    const misread = (0, import_chunk_BBT6R2XV.misreading)(JSON.stringify(value));
    if (misread) report(`${key}: ${misread}`);
  }
  return { config, problems };
}
async function parseSettings(text) {
  try {
    return JSON.parse(text);
  } catch {
    return (await Promise.resolve().then(() => require("./jsonc-3OHMQRDA.js"))).parseJsonc(text);
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  MAX_TTL_SECONDS,
  loadConfig,
  parseSettings
});
