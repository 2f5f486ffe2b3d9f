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
  RULES: () => RULES,
  parseFailOn: () => parseFailOn
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var RULES = {
  open: "Open obligations",
  failing: "Failing obligations",
  weak: "Weak obligations",
  "weakened-test": "Weakened tests",
  mismatch: "Kind findings",
  policy: "Policy changes",
  undeclared: "Undeclared files",
  "changed-after": "Changed after their last declared edit"
};
function parseFailOn(typed) {
  const known = Object.keys(RULES).filter((rule) => rule !== "changed-after");
  const names = typed.toLowerCase().replaceAll("_", "-").split(/[\s,]+/).filter((name) => name !== "" && name !== "none");
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new import_chunk_NSBRWCX7.UserError(`--fail-on has no "${unknown}". Accepted: ${known.join(", ")}, or none`);
  return names;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  RULES,
  parseFailOn
});
