import { appendRecords } from "../audit/append.js";
import type { Finding } from "../audit/records.js";
import { grantsFor, spend } from "../grants/store.js";
import { loadConfig } from "../workspace/config.js";
import { messageOf } from "../workspace/errors.js";
import { withStateLock } from "../workspace/state.js";
import { clip, printable } from "../workspace/text.js";
import { contentOf } from "./content.js";
import { review } from "./kind-check.js";
import { countLines } from "./line-counts.js";
import { type Pending, takePending } from "./pending.js";
import { type Call, noteOf, type Verdict } from "./verdict.js";

const MAX_NOTE = 599;

/** Spends a use for each file that the call did change, and logs it. Never denies: the write has happened. */
export async function afterWrite(call: Call): Promise<Verdict> {
  return noteOf((await land(call)).note);
}

/** `paths` are the files that the call was allowed to write. */
export async function land(call: Call): Promise<{ paths: string[]; note?: string }> {
  const paths: string[] = [];
  const remarks: string[] = [];
  try {
    for (const pending of takePending(call)) {
      paths.push(pending.path);
      const remark = await landFile(call, pending);
      if (remark) remarks.push(`${pending.grant.file}: ${remark}`);
    }
  } catch (error) {
    remarks.unshift(`[internal] The write landed but was not recorded: ${messageOf(error)}.`);
  }
  return { paths, note: remarks.length > 0 ? clip(printable(`meta-edit: ${remarks.join(" ")}`), MAX_NOTE) : undefined };
}

async function landFile(call: Call, { root, path, grant, before }: Pending): Promise<string | undefined> {
  const after = contentOf(path);
  if (after.sha256 === before.sha256 && after.exists === before.exists) return undefined;
  const { config } = await loadConfig(root);
  const { mismatch, findings: likely, cases } = await review(grant, config, before.text, after.text);
  // A mismatch quotes the file for the agent; the log never holds file contents.
  const logged: Finding[] = mismatch
    ? [{ ...mismatch, message: `The change is not ${grant.kind}.` }, ...likely]
    : likely;
  const known = before.text !== undefined && after.text !== undefined;
  const { added, removed } = known ? await countLines(before.text ?? "", after.text ?? "") : { added: 0, removed: 0 };
  const { edit_id, token, kind, file } = grant;
  const origin = { host: call.host, session: call.session };

  await withStateLock(root, () => {
    if (spend(root, grant, after.sha256)) {
      const hashes = { before_sha256: before.sha256, after_sha256: after.sha256 };
      const change = { ...hashes, lines_added: added, lines_removed: removed, findings: logged };
      appendRecords(root, [{ edit_id, phase: "applied", token, kind, file, ...change, ...origin }]);
    } else if (!grantsFor(root, file).some(({ sha256 }) => sha256 === after.sha256)) {
      // Two writes raced for the last use, and the other one took it.
      appendRecords(root, [{ phase: "observed", file, cause: "unknown", tool: call.tool, ...origin }]);
    }
  });
  const finding = mismatch ?? likely.find(({ code }) => code === "weakened_test") ?? likely[0];
  return [finding?.message, ...cases].filter(Boolean).join(" ") || undefined;
}
