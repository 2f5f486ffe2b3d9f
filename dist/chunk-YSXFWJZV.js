"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  land: () => land
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_N6S46GDM = require("./chunk-N6S46GDM.js");
var import_chunk_BYB7OEMN = require("./chunk-BYB7OEMN.js");
var import_chunk_QLL76CKP = require("./chunk-QLL76CKP.js");
var import_chunk_DTKX7CM6 = require("./chunk-DTKX7CM6.js");
var import_chunk_PWJSMNQK = require("./chunk-PWJSMNQK.js");
var import_chunk_T5PDXMIP = require("./chunk-T5PDXMIP.js");
var import_chunk_IBBD2AGC = require("./chunk-IBBD2AGC.js");
var import_chunk_DAV3AVSD = require("./chunk-DAV3AVSD.js");
var import_chunk_CTIV5QQN = require("./chunk-CTIV5QQN.js");
var import_chunk_F4I4TBLS = require("./chunk-F4I4TBLS.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_DDCFLKJ2 = require("./chunk-DDCFLKJ2.js");
var import_chunk_UYFIJTKM = require("./chunk-UYFIJTKM.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_7OZTSK6I = require("./chunk-7OZTSK6I.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var MAY_ASSERT = /assert|expect|should|verify|require\.|raises|equal|throws|\bt\./i;
var MAX_REMEMBERED = 200;
var baselines = /* @__PURE__ */ new Map();
function baselineOf(root, file, { sha256, text = "" }) {
  const key = `${root}
${file}
${sha256}`;
  let baseline = baselines.get(key);
  if (!baseline) {
    const marks = (0, import_chunk_BYB7OEMN.marksOf)(file, text);
    const hasHead = () => (0, import_chunk_IBIAHFSI.git)(root, ["rev-parse", "--quiet", "--verify", "HEAD"]);
    const committed = marks && ((0, import_chunk_IBIAHFSI.git)(root, ["show", `HEAD:./${file}`]) ?? (hasHead() ? "" : text));
    baseline = { file, marks, uncommitted: (0, import_chunk_BYB7OEMN.countNew)(marks, (0, import_chunk_BYB7OEMN.marksOf)(file, committed)) };
    if (baselines.size >= MAX_REMEMBERED) baselines.clear();
    baselines.set(key, baseline);
  }
  return baseline;
}
function obligationFacts(root, { file, tests }, before, after, testGlobs) {
  const [old = "", now = ""] = [before.text, after.text];
  const stretch = (0, import_chunk_UYFIJTKM.changedStretch)(old, now);
  const mayGain = (0, import_chunk_7OZTSK6I.isTestFile)(file, testGlobs) || MAY_ASSERT.test(stretch.now.join(""));
  const gained = mayGain ? (0, import_chunk_BYB7OEMN.countNew)((0, import_chunk_BYB7OEMN.marksOf)(file, now), (0, import_chunk_BYB7OEMN.marksOf)(file, old)) : 0;
  const facts = { assertions_added: gained || void 0 };
  if (!tests) return facts;
  (0, import_chunk_N6S46GDM.keepImages)(root, before, after);
  return {
    ...facts,
    tests: tests.map((test) => baselineOf(root, test, test === file ? before : (0, import_chunk_DTKX7CM6.contentOf)((0, import_node_path2.resolve)(root, test)))),
    changed_lines: [stretch.first, stretch.first + stretch.now.length - 1]
  };
}
async function land(call, writes, written) {
  const remarks = [];
  try {
    const landed = writes.map((pending) => ({ ...pending, after: written?.contents.get(pending.path) ?? (0, import_chunk_DTKX7CM6.contentOf)(pending.path) })).filter(({ before, after }) => after.sha256 !== before.sha256 || after.exists !== before.exists);
    for (const each of landed) each.destination = destinationOf(each, landed, written?.moves);
    for (const each of landed) {
      const { config } = await (0, import_chunk_DDCFLKJ2.loadConfig)(each.root);
      const { findings, remark } = await reviewLanded(each, landed, config);
      await record(call, each, config, { findings, moved_to: each.destination?.grant.file });
      if (remark) remarks.push(`${each.grant.file}: ${remark}`);
    }
  } catch (error) {
    remarks.unshift(`[internal] The write landed but was not recorded: ${(0, import_chunk_NSBRWCX7.messageOf)(error)}.`);
  }
  return (0, import_chunk_PWJSMNQK.noteOf)(remarks[0] && (0, import_chunk_CQVEZXDR.clip)((0, import_chunk_CQVEZXDR.printable)(`meta-edit ${remarks.join(" ")}`), import_chunk_PWJSMNQK.MAX_MESSAGE));
}
function destinationOf(gone, all, moves) {
  if (gone.after.exists) return void 0;
  const made = all.filter(({ before }) => !before.exists);
  const isOnlyPair = made.length === 1 && all.filter(({ after }) => !after.exists).length === 1;
  const told = made.find(({ path }) => path === moves?.get(gone.path));
  const same = made.find(({ after }) => after.sha256 === gone.before.sha256);
  return told ?? same ?? (isOnlyPair && !moves ? made[0] : void 0);
}
async function reviewLanded(landed, all, config) {
  const { root, grant, after } = landed;
  if (landed.destination) return { findings: [] };
  const { before } = all.find(({ destination }) => destination === landed) ?? landed;
  const elsewhere = () => [...all.map(({ path }) => path), ...(grant.batch ?? []).map((file) => (0, import_node_path.join)(root, file))].map((path) => path === landed.path ? "" : (0, import_chunk_DTKX7CM6.contentOf)(path).text).join("\n");
  const { mismatch, findings, cases } = await (0, import_chunk_QLL76CKP.review)(grant, config, {
    before: before.text,
    after: after.text,
    elsewhere
  });
  const lead = mismatch ?? findings.find(({ code }) => code === "weakened_test") ?? findings[0];
  const logged = mismatch && { ...mismatch, message: `The change at line ${mismatch.line} is not ${grant.kind}.` };
  return { findings: logged ? [logged, ...findings] : findings, remark: [lead?.message ?? [], cases].flat().join(" ") };
}
async function record(call, { root, grant, before, after }, config, judged) {
  const known = before.text !== void 0 && after.text !== void 0;
  const { added, removed } = known ? (0, import_chunk_UYFIJTKM.countLines)(before.text ?? "", after.text ?? "") : { added: 0, removed: 0 };
  const { edit_id, token, kind, file } = grant;
  const origin = { host: call.host, session: call.session };
  const facts = { branch: (0, import_chunk_F4I4TBLS.branchOf)(root), ...obligationFacts(root, grant, before, after, config.test_globs) };
  await (0, import_chunk_DAV3AVSD.withStateLock)(root, () => {
    if ((0, import_chunk_CTIV5QQN.spend)(root, grant, after.sha256)) {
      const hashes = { before_sha256: before.sha256, after_sha256: after.sha256 };
      const change = { ...hashes, lines_added: added, lines_removed: removed, ...judged };
      (0, import_chunk_IBBD2AGC.appendRecords)(root, [{ edit_id, phase: "applied", token, kind, file, ...change, ...facts, ...origin }]);
      if (grant.tests) (0, import_chunk_T5PDXMIP.takeNote)(call, [{ phase: "owed", root, token }]);
    } else if (!(0, import_chunk_CTIV5QQN.grantsFor)(root, file).some(({ sha256 }) => sha256 === after.sha256)) {
      (0, import_chunk_IBBD2AGC.appendRecords)(root, [{ phase: "observed", file, cause: "unknown", tool: call.tool, ...origin }]);
    }
  });
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  land
});
