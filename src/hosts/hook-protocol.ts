// The JSON that Claude Code and Codex both speak to a hook.
import type { Verdict } from "../gate/verdict.js";
import { UserError } from "../workspace/errors.js";
import { isRecord } from "../workspace/text.js";

export function parsePayload(text: string): Record<string, unknown> {
  let payload: unknown;
  try {
    payload = JSON.parse(text);
  } catch {
    throw new UserError("the hook's input is not valid JSON");
  }
  if (!isRecord(payload)) throw new UserError("the hook's input is not a JSON object");
  return payload;
}

/** A pass is silent, because "allow" would skip the user's own permission prompt. */
export function renderVerdict(event: string, verdict: Verdict): string {
  if (verdict.outcome === "pass") return "";
  const body =
    verdict.outcome === "deny"
      ? { permissionDecision: "deny", permissionDecisionReason: verdict.message }
      : { additionalContext: verdict.message };
  return JSON.stringify({ hookSpecificOutput: { hookEventName: event, ...body } });
}
