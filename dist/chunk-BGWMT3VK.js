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
  FILE_TOOLS: () => FILE_TOOLS,
  HOOK_EVENTS: () => HOOK_EVENTS,
  SHELL_TOOLS: () => SHELL_TOOLS
});
module.exports = __toCommonJS(stdin_exports);
var FILE_TOOLS = ["Edit", "Write", "MultiEdit", "NotebookEdit"];
var SHELL_TOOLS = ["Bash", "Monitor"];
var files = FILE_TOOLS.join("|");
var shell = SHELL_TOOLS.join("|");
var HOOK_EVENTS = [
  { event: "SessionStart" },
  { event: "SubagentStart" },
  { event: "PreToolUse", matcher: files, failClosed: true },
  { event: "PreToolUse", matcher: shell },
  { event: "PreToolUse", matcher: "mcp__.*" },
  { event: "PostToolUse", matcher: `${files}|${shell}` },
  { event: "PostToolUse", matcher: "mcp__.*" },
  { event: "PostToolUseFailure", matcher: `${files}|${shell}` },
  { event: "PostToolUseFailure", matcher: "mcp__.*" },
  { event: "Stop" }
];
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  FILE_TOOLS,
  HOOK_EVENTS,
  SHELL_TOOLS
});
