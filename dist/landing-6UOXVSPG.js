import {
  takePending
} from "./chunk-INAKERQT.js";
import {
  PASS
} from "./chunk-4PGVCWEL.js";
import {
  appendRecords
} from "./chunk-KYQTFZCN.js";
import {
  contentOf
} from "./chunk-A6J2UQX6.js";
import {
  grantsFor,
  spend
} from "./chunk-UKMIV4FV.js";
import {
  withStateLock
} from "./chunk-C6NFILK5.js";
import {
  clip,
  printable
} from "./chunk-2MZXBSGJ.js";
import {
  messageOf
} from "./chunk-CSYCUSH4.js";

// src/gate/line-counts.ts
var MAX_DIFF_STEPS = 500;
async function countLines(before, after) {
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  while (head < shortest && before.charCodeAt(head) === after.charCodeAt(head)) head++;
  head = head === 0 ? 0 : before.lastIndexOf("\n", head - 1) + 1;
  let tail = 0;
  while (tail < shortest - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const lineEnd = before.indexOf("\n", before.length - tail);
  tail = lineEnd < 0 ? 0 : before.length - lineEnd - 1;
  const linesOf = (text) => text.slice(head, text.length - tail).match(/[^\n]*\n|[^\n]+/g) ?? [];
  const [old, now] = [linesOf(before), linesOf(after)];
  const kept = new Set(old);
  let same = 0;
  if (now.some((line) => kept.has(line))) {
    const { diffArrays } = await import("diff");
    const parts = diffArrays(old, now, { maxEditLength: MAX_DIFF_STEPS }) ?? [];
    for (const part of parts) if (!part.added && !part.removed) same += part.count;
  }
  return { added: now.length - same, removed: old.length - same };
}

// src/gate/landing.ts
var MAX_NOTE = 599;
async function afterWrite(call) {
  try {
    for (const pending of takePending(call)) await landFile(call, pending);
    return PASS;
  } catch (error) {
    const message = `meta-edit [internal] The write landed but was not recorded: ${messageOf(error)}.`;
    return { outcome: "note", message: clip(printable(message), MAX_NOTE) };
  }
}
async function landFile(call, { root, path, grant, before }) {
  const after = contentOf(path);
  if (after.sha256 === before.sha256 && after.exists === before.exists) return;
  const known = before.text !== void 0 && after.text !== void 0;
  const { added, removed } = known ? await countLines(before.text ?? "", after.text ?? "") : { added: 0, removed: 0 };
  const { edit_id, token, kind, file } = grant;
  const origin = { host: call.host, session: call.session };
  await withStateLock(root, () => {
    if (spend(root, grant, after.sha256)) {
      const hashes = { before_sha256: before.sha256, after_sha256: after.sha256 };
      const change = { ...hashes, lines_added: added, lines_removed: removed, findings: [] };
      appendRecords(root, [{ edit_id, phase: "applied", token, kind, file, ...change, ...origin }]);
    } else if (!grantsFor(root, file).some(({ sha256 }) => sha256 === after.sha256)) {
      appendRecords(root, [{ phase: "observed", file, cause: "unknown", tool: call.tool, ...origin }]);
    }
  });
}
export {
  afterWrite
};
