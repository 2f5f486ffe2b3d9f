import {
  contentOf,
  review
} from "./chunk-IMZLLOCS.js";
import {
  appendRecords
} from "./chunk-CVEGZWFD.js";
import {
  grantsFor,
  spend
} from "./chunk-JTD6DBHQ.js";
import {
  withStateLock
} from "./chunk-FRTJRD5A.js";
import {
  MAX_MESSAGE,
  noteOf
} from "./chunk-PWJSMNQK.js";
import {
  loadConfig
} from "./chunk-CBDW5CBV.js";
import {
  countLines
} from "./chunk-VLDP65LG.js";
import {
  clip,
  printable
} from "./chunk-ZL63C6BZ.js";
import "./chunk-2RV3M4PE.js";
import {
  messageOf
} from "./chunk-CSYCUSH4.js";

// src/gate/landing.ts
import { join } from "node:path";
async function land(call, writes) {
  const remarks = [];
  try {
    const landed = writes.map((pending) => ({ ...pending, after: contentOf(pending.path) })).filter(({ before, after }) => after.sha256 !== before.sha256 || after.exists !== before.exists);
    for (const each of landed) {
      const { findings, remark } = await reviewLanded(each, landed);
      await record(call, each, findings);
      if (remark) remarks.push(`${each.grant.file}: ${remark}`);
    }
  } catch (error) {
    remarks.unshift(`[internal] The write landed but was not recorded: ${messageOf(error)}.`);
  }
  return noteOf(remarks[0] && clip(printable(`meta-edit ${remarks.join(" ")}`), MAX_MESSAGE));
}
function destinationOf(gone, all) {
  if (gone.after.exists) return void 0;
  const made = all.filter(({ before }) => !before.exists);
  const isOnlyPair = made.length === 1 && all.filter(({ after }) => !after.exists).length === 1;
  return made.find(({ after }) => after.sha256 === gone.before.sha256) ?? (isOnlyPair ? made[0] : void 0);
}
async function reviewLanded(landed, all) {
  const { root, grant, after } = landed;
  if (destinationOf(landed, all)) return { findings: [] };
  const { before } = all.find((other) => destinationOf(other, all) === landed) ?? landed;
  const elsewhere = () => [...all.map(({ path }) => path), ...(grant.batch ?? []).map((file) => join(root, file))].map((path) => path === landed.path ? "" : contentOf(path).text).join("\n");
  const { config } = await loadConfig(root);
  const { mismatch, findings, cases } = await review(grant, config, {
    before: before.text,
    after: after.text,
    elsewhere
  });
  const lead = mismatch ?? findings.find(({ code }) => code === "weakened_test") ?? findings[0];
  const logged = mismatch && { ...mismatch, message: `The change at line ${mismatch.line} is not ${grant.kind}.` };
  return { findings: logged ? [logged, ...findings] : findings, remark: [lead?.message ?? [], cases].flat().join(" ") };
}
async function record(call, { root, grant, before, after }, findings) {
  const known = before.text !== void 0 && after.text !== void 0;
  const { added, removed } = known ? countLines(before.text ?? "", after.text ?? "") : { added: 0, removed: 0 };
  const { edit_id, token, kind, file } = grant;
  const origin = { host: call.host, session: call.session };
  await withStateLock(root, () => {
    if (spend(root, grant, after.sha256)) {
      const hashes = { before_sha256: before.sha256, after_sha256: after.sha256 };
      const change = { ...hashes, lines_added: added, lines_removed: removed, findings };
      appendRecords(root, [{ edit_id, phase: "applied", token, kind, file, ...change, ...origin }]);
    } else if (!grantsFor(root, file).some(({ sha256 }) => sha256 === after.sha256)) {
      appendRecords(root, [{ phase: "observed", file, cause: "unknown", tool: call.tool, ...origin }]);
    }
  });
}
export {
  land
};
