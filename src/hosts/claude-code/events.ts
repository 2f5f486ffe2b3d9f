export const FILE_TOOLS: string[] = ["Edit", "Write", "MultiEdit", "NotebookEdit"];

const files = FILE_TOOLS.join("|");

/** The hooks that either route installs. `failClosed` ones block the call when meta-edit cannot answer. */
export const HOOK_EVENTS: { event: string; matcher?: string; failClosed?: boolean }[] = [
  { event: "SessionStart" },
  { event: "SubagentStart" },
  { event: "PreToolUse", matcher: files, failClosed: true },
  { event: "PreToolUse", matcher: "mcp__.*meta-edit__.*" },
  { event: "PostToolUse", matcher: files },
  { event: "PostToolUseFailure", matcher: files },
];
