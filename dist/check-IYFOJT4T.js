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
  check: () => check
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_5ERVBXHG = require("./chunk-5ERVBXHG.js");
var import_chunk_QMK2MIGB = require("./chunk-QMK2MIGB.js");
var import_chunk_JYYPRRCE = require("./chunk-JYYPRRCE.js");
var import_chunk_GLLYIWG2 = require("./chunk-GLLYIWG2.js");
var import_chunk_UPX4XF37 = require("./chunk-UPX4XF37.js");
var import_chunk_7ODGOJEK = require("./chunk-7ODGOJEK.js");
var import_chunk_MJKDUMWV = require("./chunk-MJKDUMWV.js");
var import_chunk_WKF5H224 = require("./chunk-WKF5H224.js");
var import_chunk_BYB7OEMN = require("./chunk-BYB7OEMN.js");
var import_chunk_RSGI233U = require("./chunk-RSGI233U.js");
var import_chunk_DTKX7CM6 = require("./chunk-DTKX7CM6.js");
var import_chunk_ZOG3Z23J = require("./chunk-ZOG3Z23J.js");
var import_chunk_CQCX3MGN = require("./chunk-CQCX3MGN.js");
var import_chunk_IBBD2AGC = require("./chunk-IBBD2AGC.js");
var import_chunk_F4I4TBLS = require("./chunk-F4I4TBLS.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_DDCFLKJ2 = require("./chunk-DDCFLKJ2.js");
var import_chunk_RB4GTGBP = require("./chunk-RB4GTGBP.js");
var import_chunk_P3RWTTPD = require("./chunk-P3RWTTPD.js");
var import_chunk_V2Z5ZUJL = require("./chunk-V2Z5ZUJL.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_OLWFRAF3 = require("./chunk-OLWFRAF3.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_7OZTSK6I = require("./chunk-7OZTSK6I.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var import_node_path = require("node:path");
var rankOf = (risk) => import_chunk_GLLYIWG2.RISK_LEVELS.indexOf(risk);
var lineOf = (value) => Number.isInteger(value) && Number(value) > 0 ? Number(value) : void 0;
function owing(obligation) {
  const { state: rule, edit_id, kind, file, tests } = obligation;
  if (rule !== "open" && rule !== "failing" && rule !== "weak") return [];
  const cause = { open: "has no new assertion in", failing: "has failing tests in", weak: "has tests that miss it in" };
  const message = `${edit_id} (${kind}) ${cause[rule]} ${tests.map((test) => test.file).join(", ")}.`;
  return [{ rule, file, line: lineOf((0, import_chunk_MJKDUMWV.lastStep)(obligation).lines?.[0]), message }];
}
function logged({ file, writes }) {
  return writes.flatMap(
    (write, index) => (0, import_chunk_QMK2MIGB.findingsOf)(write).flatMap(({ code, message, line, suggested_kind }) => {
      const later = writes.slice(index + 1);
      const isMended = code === "weakened_test" ? later.some((each) => each.assertions_added) : code === "syntax_error" && later[0];
      const advice = code === "kind_mismatch" && suggested_kind ? ` It looks like ${suggested_kind}.` : "";
      const rule = code === "weakened_test" ? "weakened-test" : "mismatch";
      return isMended ? [] : [{ rule, file, line: lineOf(line), message: `${message}${advice}` }];
    })
  );
}
async function weakenedInDiff(root, { base, files }, testGlobs) {
  const tests = files.map(({ file }) => file).filter((file) => (0, import_chunk_7OZTSK6I.isTestFile)(file, testGlobs));
  const texts = new Map(tests.map((file) => [file, (0, import_chunk_DTKX7CM6.contentOf)((0, import_node_path.join)(root, file)).text]));
  const concerns = [];
  for (const [file, { bytes }] of (0, import_chunk_JYYPRRCE.committedVersions)(root, base, tests)) {
    const after = texts.get(file);
    if (after === void 0) continue;
    const elsewhere = () => tests.map((other) => other === file ? "" : texts.get(other)).join("\n");
    const kind = { name: "", checks: [] };
    const { findings } = await (0, import_chunk_WKF5H224.checkEdit)({ file, before: (0, import_chunk_BBT6R2XV.decodeText)(bytes), after, elsewhere, kind, testGlobs });
    for (const { code, line, message } of findings)
      if (code === "weakened_test") concerns.push({ rule: "weakened-test", file, line, message });
  }
  return concerns;
}
function standing({ file, hashes, writes, declarations, observed }, isExempt) {
  const concerns = [];
  const last = writes.at(-1);
  if ((0, import_chunk_ZOG3Z23J.isPolicyFile)(file)) {
    const reasons = declarations.map(({ rationale }) => rationale).join("; ");
    concerns.push({ rule: "policy", file, message: `A policy file changed${reasons ? `: ${reasons}` : "."}` });
  } else if (isExempt) return [];
  if (!last) {
    const cause = observed.at(-1)?.cause;
    concerns.push({
      rule: "undeclared",
      file,
      message: `Changed with no declaration${cause ? ` (cause: ${cause})` : ""}.`
    });
  } else if (!hashes.includes(String(last.after_sha256))) {
    concerns.push({ rule: "changed-after", file, message: `Changed after its last declared edit, ${last.edit_id}.` });
  }
  return concerns;
}
async function check(root, ref, failOn) {
  const branch = (0, import_chunk_5ERVBXHG.readBranch)(root, ref);
  const { config } = await (0, import_chunk_DDCFLKJ2.loadConfig)(root);
  const isExempt = await (0, import_chunk_ZOG3Z23J.exemptMatcher)(config.exempt);
  const weakened = config.kind_check ? await weakenedInDiff(root, branch, config.test_globs) : [];
  const isTwin = ({ rule, file }) => weakened.some((each) => each.rule === rule && each.file === file);
  const findings = [
    ...branch.obligations.flatMap(owing),
    ...weakened,
    ...branch.files.flatMap(logged).filter((each) => !isTwin(each)),
    ...branch.files.flatMap((each) => standing(each, isExempt(each.file)))
  ].map((each) => ({ ...each, fails: failOn.includes(each.rule === "changed-after" ? "undeclared" : each.rule) }));
  const files = branch.files.map(({ file, declarations: records }) => {
    const declarations = records.map(({ edit_id, kind, risk_level, rationale }) => ({
      ...{ edit_id: String(edit_id), kind: String(kind) },
      ...{ risk_level: String(risk_level), rationale: String(rationale) }
    }));
    const risk = import_chunk_GLLYIWG2.RISK_LEVELS.findLast((level) => declarations.some(({ risk_level }) => risk_level === level)) ?? null;
    return { file, risk, kinds: [...new Set(declarations.map(({ kind }) => kind))], declarations };
  });
  files.sort((a, b) => rankOf(b.risk) - rankOf(a.risk));
  const ok = !findings.some(({ fails }) => fails);
  return { ok, base: branch.base, fail_on: failOn, files, obligations: branch.obligations, findings };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  check
});
