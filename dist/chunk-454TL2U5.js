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
  LIMIT: () => LIMIT,
  PERMISSION: () => PERMISSION,
  RETRY: () => RETRY,
  TOOL: () => TOOL,
  TRACES: () => TRACES,
  brokenFile: () => brokenFile,
  firstChangedLine: () => firstChangedLine,
  mismatchOf: () => mismatchOf,
  quote: () => quote
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
function quote(code, max = 60) {
  return `\`${(0, import_chunk_CQVEZXDR.clip)((0, import_chunk_CQVEZXDR.printable)(code).replace(/ +/g, " ").trim(), max)}\``;
}
function mismatchOf(edit, { what, tool, line }, text) {
  const quoted = quote(text.split("\n", line).at(-1) ?? "", 120);
  const message = `Declared as ${edit.kind.name}, but line ${line} ${what}: ${quoted}. Declare it with ${tool}.`;
  return { code: "kind_mismatch", message, line, suggested_kind: tool };
}
function brokenFile(line) {
  const where = line === void 0 ? "" : ` (near line ${line})`;
  return { code: "syntax_error", message: `The file parsed before this edit and no longer seems to${where}.`, line };
}
function firstChangedLine({ before, after }) {
  const old = before.split("\n");
  const lines = after.split("\n");
  return lines.findIndex((line, index) => line !== old[index]) + 1 || lines.length;
}
var TOOL = {
  boundary: "edit_boundary_condition",
  boolean: "edit_boolean_condition",
  errors: "edit_error_handling",
  retry: "edit_retry_timeout",
  concurrency: "edit_concurrency",
  permission: "edit_permission_logic",
  computation: "edit_computation",
  schema: "edit_db_schema",
  data: "edit_data_migration",
  config: "edit_dependency_config",
  unknown: "the edit_* tool for what the code now does"
};
var RETRY = /retr(y|ies)|attempt|back_?off|time_?out|deadline/i;
var LIMIT = /max|min(?!ute|or)|limit|threshold|quota|capacity|ceiling|bound/i;
var PERMISSION = /permission|authori[sz]|is_?(admin|owner|staff|superuser)|(has|require)_?(role|access|scope)|\.roles?\b/i;
var TRACES = {
  shows_boundary: {
    subject: "comparison or limit",
    words: /(?<![=-])[<>]|[!=]=|\b\d|\.\.|\[.*:.*\]|max|min|limit|len|size|count|range|slice|sub|clamp|bound|empty|index|floor|ceil|before|after|compare|threshold|offset|first|last|start|end|checked|saturat|[gl]te?\b/i,
    nearby: false
  },
  shows_condition: {
    subject: "condition",
    words: /&&|\|\||[!?]|==|\s[<>]=?\s|\b(if|elif|elsif|else|unless|while|until|and|or|not|in|is|true|false|case|when|switch|match|filter|some|every|any|all|where)\b|bool|\b(is|has|can|should)[A-Z_]|includes|contains|equals|with\(/i,
    nearby: true
  },
  shows_error_handling: {
    subject: "error handling",
    words: /err|exce|throw|raise|catch|try|rescue|finally|ensure|panic|recover|reject|fail|fallback|unwrap|expect|result|\bok|\?|abort|fatal|warn|exit|bail|invalid|defer|null|nil|none|undefined|status|assert|\b(if|with)\b/i,
    nearby: true
  },
  shows_retry: {
    subject: "retry or timeout",
    words: /retr|tries|attempt|back_?off|time|deadline|delay|sleep|wait|interval|jitter|duration|abort|cancel|poll|reconnect|sec|ms\b|ttl|ctx/i,
    nearby: true
  },
  shows_concurrency: {
    subject: "concurrency",
    words: /lock|mutex|\bmu\b|sync|atomic|await|thread|chan|<-|\bgo\b|promise|future|semaphore|queue|concurr|parallel|race|spawn|volatile|transaction|\btx\b|wait|pool|worker|task|arc\b|once|pending|flight|version|for update|cancel|abort|executor/i,
    nearby: true
  },
  shows_permission: {
    subject: "access check",
    words: /permi|auth|role|admin|owner|access|allow|den[yi]|forbid|scope|polic|acl|grant|tenant|user|can|priv|40[13]|token|session|login|guard|member|secur|staff|org|account|public|\bif\b/i,
    nearby: true
  },
  shows_schema: {
    subject: "schema change",
    words: /table|column|index|schema|migrat|constraint|model|entit|field|key|null|unique|\b(db|sql|create|alter|drop)|orm/i,
    nearby: true
  },
  shows_cache: {
    subject: "caching",
    words: /cach|memo|invalid|evict|ttl|expir|stale|purge|redis|lru|etag|refresh|clear|del|flush|key|max-?age|dirty|reset|store/i,
    nearby: true
  }
};
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  LIMIT,
  PERMISSION,
  RETRY,
  TOOL,
  TRACES,
  brokenFile,
  firstChangedLine,
  mismatchOf,
  quote
});
