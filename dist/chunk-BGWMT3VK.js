// src/hosts/claude-code/events.ts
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

export {
  FILE_TOOLS,
  SHELL_TOOLS,
  HOOK_EVENTS
};
