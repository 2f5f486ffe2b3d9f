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
  judge: () => judge
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_MJKDUMWV = require("./chunk-MJKDUMWV.js");
var import_chunk_BYB7OEMN = require("./chunk-BYB7OEMN.js");
var import_chunk_DTKX7CM6 = require("./chunk-DTKX7CM6.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_node_path = require("node:path");
function remembering(compute) {
  const known = /* @__PURE__ */ new Map();
  return (key) => (0, import_chunk_3EGUWUX5.remembered)(known, key, () => compute(key));
}
function judge(root, obligations) {
  const content = remembering((file) => (0, import_chunk_DTKX7CM6.contentOf)((0, import_node_path.resolve)(root, file)));
  const marksIn = remembering((file) => (0, import_chunk_BYB7OEMN.marksOf)(file, content(file).text ?? ""));
  const pastOf = remembering(() => /* @__PURE__ */ new Set());
  const stateOf = (obligation) => {
    const { file, steps, tests, proof, paid } = obligation;
    const past = pastOf(file).add(steps[0].before);
    if (obligation.waived !== void 0) return "waived";
    const { sha256, exists } = content(file);
    const isAsLeft = sha256 === (0, import_chunk_MJKDUMWV.lastStep)(obligation).after;
    if (!isAsLeft && (obligation.undone || past.has(sha256) || !exists)) return "withdrawn";
    if (proof?.inputs.every((input) => content(String(input.file)).sha256 === input.sha256)) return proof.state;
    if (proof?.state === "withdrawn" && !isAsLeft) return "withdrawn";
    const isWritten = tests.some(({ file: test, marks = "" }) => {
      const now = marksIn(test);
      const stands = now !== "" && now.length >= marks.length;
      return (0, import_chunk_BYB7OEMN.countNew)(now, marks) > 0 || stands && (paid === "before" || proof?.state === "proven");
    });
    return isWritten ? "written" : "open";
  };
  return obligations.map((obligation) => ({ ...obligation, state: stateOf(obligation) }));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  judge
});
