import { appendRecords } from "../audit/append.js";
import { grantsFor, spend } from "../grants/store.js";
import { messageOf } from "../workspace/errors.js";
import { withStateLock } from "../workspace/state.js";
import { clip, printable } from "../workspace/text.js";
import { contentOf } from "./content.js";
import { countLines } from "./line-counts.js";
import { type Pending, takePending } from "./pending.js";
import { type Call, PASS, type Verdict } from "./verdict.js";

const MAX_NOTE = 599;

/** Spends a use for each file that the call did change, and logs it. Never denies: the write has happened. */
export async function afterWrite(call: Call): Promise<Verdict> {
  try {
    for (const pending of takePending(call)) await landFile(call, pending);
    return PASS;
  } catch (error) {
    const message = `meta-edit [internal] The write landed but was not recorded: ${messageOf(error)}.`;
    return { outcome: "note", message: clip(printable(message), MAX_NOTE) };
  }
}

async function landFile(call: Call, { root, path, grant, before }: Pending): Promise<void> {
  const after = contentOf(path);
  if (after.sha256 === before.sha256 && after.exists === before.exists) return;
  const known = before.text !== undefined && after.text !== undefined;
  const { added, removed } = known ? await countLines(before.text ?? "", after.text ?? "") : { added: 0, removed: 0 };
  const { edit_id, token, kind, file } = grant;
  const origin = { host: call.host, session: call.session };

  await withStateLock(root, () => {
    if (spend(root, grant, after.sha256)) {
      const hashes = { before_sha256: before.sha256, after_sha256: after.sha256 };
      const change = { ...hashes, lines_added: added, lines_removed: removed, findings: [] };
      appendRecords(root, [{ edit_id, phase: "applied", token, kind, file, ...change, ...origin }]);
    } else if (!grantsFor(root, file).some(({ sha256 }) => sha256 === after.sha256)) {
      // Two writes raced for the last use, and the other one took it.
      appendRecords(root, [{ phase: "observed", file, cause: "unknown", tool: call.tool, ...origin }]);
    }
  });
}
