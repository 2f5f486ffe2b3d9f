import type { Call } from "../gate/verdict.js";

/** The answer to a Stop hook, in Claude Code and Codex alike. A failure here must never keep a turn from ending. */
export async function answerStop(call: Call, payload: Record<string, unknown>): Promise<string> {
  // Through an `mcp_tool` hook both fields arrive as text.
  const tasks =
    typeof payload.background_tasks === "string" ? payload.background_tasks : JSON.stringify(payload.background_tasks);
  try {
    const isWaiting = (JSON.parse(tasks || "[]") as { type?: string; status?: string }[]).some(
      ({ type, status }) => /agent|workflow|teammate/.test(String(type)) && /running|pending/.test(String(status)),
    );
    if (isWaiting || String(payload.stop_hook_active) === "true") return "";
    const reason = await (await import("../obligations/reminder.js")).reminderFor(call);
    return reason ? JSON.stringify({ decision: "block", reason }) : "";
  } catch {
    return "";
  }
}
