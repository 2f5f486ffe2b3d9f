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
  nextStep: () => nextStep,
  obligationJson: () => obligationJson,
  obligationLine: () => obligationLine,
  verifiedAsText: () => verifiedAsText
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var NEXT = {
  open: (tests, verify) => `write its tests in ${tests}, then run: ${verify}`,
  failing: (tests, verify) => `make ${tests} pass, then run: ${verify}`,
  weak: (tests, verify) => `add to ${tests} the cases named by: ${verify}`,
  written: (_, verify) => `prove it: ${verify}`
};
function nextStep({ state, tests, edit_id }) {
  return NEXT[state]?.(tests.map(({ file }) => file).join(", "), `meta-edit verify ${edit_id}`);
}
function obligationJson(obligation) {
  const { edit_id, token, kind, file, state, tests, waived, proof, evidence, skipped, error } = obligation;
  const shown = evidence ?? (proof?.state === state ? proof : void 0);
  return {
    ...{ edit_id, kind, file, state, token, test_files: tests.map((test) => test.file), reason: waived },
    ...{ tests_pass: shown?.tests_pass, fails_on_revert: shown?.fails_on_revert, mutants: shown?.mutants },
    ...{ remark: evidence?.remark ?? skipped, error, next: nextStep(obligation) }
  };
}
function obligationLine({ state, edit_id, kind, file }) {
  return (0, import_chunk_CQVEZXDR.printable)(`${state.padEnd(9)} ${edit_id}  ${kind}  ${file}`);
}
function verifiedAsText(result) {
  const { evidence, skipped, error } = result;
  const details = [];
  if (evidence && evidence.tests_pass !== null)
    details.push(`(a) the tests pass: ${evidence.tests_pass ? "yes" : "no"}`);
  if (evidence?.tests_pass) {
    const { fails_on_revert: fails, mutants } = evidence;
    const valid = mutants.filter(({ outcome }) => outcome !== "invalid");
    const survivors = valid.filter(({ outcome }) => outcome === "survived");
    const invalid = mutants.length > valid.length ? `; ${mutants.length - valid.length} more did not compile` : "";
    const killed = mutants[0] ? `${valid.length - survivors.length} of ${valid.length}${invalid}` : "none can be made";
    details.push(
      `(b) they fail with the edit reverted: ${fails === null ? "a revert does not build, so the mutants decide" : fails ? "yes" : "no"}`,
      `(c) mutants killed: ${killed}`,
      ...survivors.flatMap(({ line, diff, test }) => [`    survived at line ${line}: ${diff}`, `      test ${test}`])
    );
    if (fails === false && survivors.length === 0)
      details.push("    test a case in which the old and the new code differ");
  }
  details.push(...((error && `error: ${error}`) ?? evidence?.remark ?? skipped)?.split("\n") ?? []);
  return [obligationLine(result), ...details.map((line) => `  ${(0, import_chunk_CQVEZXDR.printable)(line)}`)].join("\n");
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  nextStep,
  obligationJson,
  obligationLine,
  verifiedAsText
});
