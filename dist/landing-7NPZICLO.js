import {
  keepImage
} from "./chunk-3J6IMVWL.js";
import {
  countNew,
  marksOf
} from "./chunk-YZCQ4I7R.js";
import {
  review
} from "./chunk-7OCBZ2FN.js";
import {
  contentOf
} from "./chunk-CEAFKNOX.js";
import {
  appendRecords
} from "./chunk-AFG73YEU.js";
import {
  grantsFor,
  spend
} from "./chunk-C3BFNAU5.js";
import {
  MAX_MESSAGE,
  noteOf
} from "./chunk-PWJSMNQK.js";
import {
  branchOf
} from "./chunk-DQMDWZYP.js";
import {
  git
} from "./chunk-IBIAHFSI.js";
import {
  loadConfig
} from "./chunk-UE5HEHFY.js";
import {
  takeNote
} from "./chunk-IS55B6O2.js";
import "./chunk-6CAK56L7.js";
import {
  withStateLock
} from "./chunk-UYVWP6UG.js";
import {
  keyOf
} from "./chunk-MJKDUMWV.js";
import {
  changedStretch,
  countLines
} from "./chunk-H4MBH3JR.js";
import "./chunk-QDSGOLI2.js";
import {
  clip,
  printable
} from "./chunk-T7BTWTEQ.js";
import "./chunk-KWYF3SWW.js";
import {
  messageOf
} from "./chunk-CSYCUSH4.js";

// src/gate/landing.ts
import { join } from "node:path";

// src/obligations/opening.ts
import { resolve } from "node:path";
var MAY_ASSERT = /assert|expect|should|verify|require\.|raises|equal|throws|\bt\./i;
var MAX_REMEMBERED = 200;
var baselines = /* @__PURE__ */ new Map();
function baselineOf(root, file, { sha256, text = "" }) {
  const key = `${root}
${file}
${sha256}`;
  let baseline = baselines.get(key);
  if (!baseline) {
    const marks = marksOf(file, text);
    const committed = marks && (git(root, ["show", `HEAD:./${file}`]) ?? (git(root, ["rev-parse"]) === "" ? "" : text));
    baseline = { file, marks, uncommitted: countNew(marks, marksOf(file, committed)) };
    if (baselines.size >= MAX_REMEMBERED) baselines.clear();
    baselines.set(key, baseline);
  }
  return baseline;
}
function obligationFacts(root, { file, tests }, before, after) {
  const [old = "", now = ""] = [before.text, after.text];
  const gained = MAY_ASSERT.test(now) ? countNew(marksOf(file, now), marksOf(file, old)) : 0;
  const facts = { assertions_added: gained || void 0 };
  if (!tests) return facts;
  keepImage(root, before);
  keepImage(root, after);
  const stretch = changedStretch(old, now);
  return {
    ...facts,
    tests: tests.map((test) => baselineOf(root, test, test === file ? before : contentOf(resolve(root, test)))),
    changed_lines: [stretch.first, stretch.first + stretch.now.length - 1]
  };
}

// src/gate/landing.ts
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
  const facts = { branch: branchOf(root), ...obligationFacts(root, grant, before, after) };
  await withStateLock(root, () => {
    if (spend(root, grant, after.sha256)) {
      const hashes = { before_sha256: before.sha256, after_sha256: after.sha256 };
      const change = { ...hashes, lines_added: added, lines_removed: removed, findings };
      appendRecords(root, [{ edit_id, phase: "applied", token, kind, file, ...change, ...facts, ...origin }]);
      if (grant.tests) takeNote(call, [{ phase: "owed", root, key: keyOf(grant) }]);
    } else if (!grantsFor(root, file).some(({ sha256 }) => sha256 === after.sha256)) {
      appendRecords(root, [{ phase: "observed", file, cause: "unknown", tool: call.tool, ...origin }]);
    }
  });
}
export {
  land
};
