// src/hosts/claude-code/events.ts
var FILE_TOOLS = ["Edit", "Write", "MultiEdit", "NotebookEdit"];
var files = FILE_TOOLS.join("|");
var HOOK_EVENTS = [
  { event: "SessionStart" },
  { event: "SubagentStart" },
  { event: "PreToolUse", matcher: files, failClosed: true },
  { event: "PreToolUse", matcher: "mcp__.*meta-edit__.*" },
  { event: "PostToolUse", matcher: files },
  { event: "PostToolUseFailure", matcher: files }
];

export {
  FILE_TOOLS,
  HOOK_EVENTS
};
