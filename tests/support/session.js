import { isAbsolute, join } from "node:path";
import { startServer, verdictOf } from "./product.js";
import { write } from "./repo.js";

let calls = 0;

/** A server, spoken to as the Claude Code plugin's hooks do. */
export async function startSession(root, launchDir = root, env = {}) {
  const server = await startServer(launchDir, { CLAUDE_PROJECT_DIR: launchDir, ...env });
  const hook = async (event, tool, input, id, cwd = launchDir) => {
    const { text, isError } = await server.call("claude_code_hook", {
      hook_event_name: event,
      tool_name: tool,
      tool_input: JSON.stringify(input),
      tool_use_id: id,
      session_id: "session-1",
      cwd,
    });
    if (isError) throw new Error(text);
    return verdictOf(text);
  };
  /** A whole Write call. Answers with the denial, or else the note or pass of either hook. */
  const writeFile = async (file, content, cwd) => {
    const id = `call-${process.pid}-${++calls}`;
    const input = { file_path: isAbsolute(file) ? file : join(root, file), content };
    const before = await hook("PreToolUse", "Write", input, id, cwd);
    if (before.outcome === "deny") return before;
    write("/", input.file_path, content);
    const after = await hook("PostToolUse", "Write", input, id, cwd);
    return before.outcome === "note" ? before : after;
  };
  return { ...server, hook, writeFile };
}

/** The denial code, or "pass" for a write that was let through. */
export const outcomeOf = ({ outcome, message }) => (outcome === "deny" ? /\[(\w+)\]/.exec(message)[1] : "pass");
