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
  currentObligations: () => currentObligations,
  obligationsNamed: () => obligationsNamed
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_JLTV6NXE = require("./chunk-JLTV6NXE.js");
var import_chunk_UPX4XF37 = require("./chunk-UPX4XF37.js");
var import_chunk_7ODGOJEK = require("./chunk-7ODGOJEK.js");
var import_chunk_RSGI233U = require("./chunk-RSGI233U.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
function allObligations(root) {
  return (0, import_chunk_7ODGOJEK.judge)(root, (0, import_chunk_UPX4XF37.obligationsIn)((0, import_chunk_RSGI233U.readHistory)((0, import_chunk_RSGI233U.projectLogs)(root), () => {
  })));
}
function currentObligations(root, all = false) {
  const { obligations, dropped } = (0, import_chunk_JLTV6NXE.recentObligations)(root);
  return all && dropped > 0 ? { obligations: allObligations(root), older: 0 } : { obligations: (0, import_chunk_7ODGOJEK.judge)(root, obligations), older: dropped };
}
function obligationsNamed(root, typed) {
  const names = typed.map((name) => name.trim().toLowerCase());
  const isNamed = ({ edit_id, token }, name) => edit_id === name || token === name;
  const missingFrom = (list) => names.find((name) => !list.some((each) => isNamed(each, name)));
  const recent = currentObligations(root).obligations;
  const known = missingFrom(recent) === void 0 ? recent : currentObligations(root, true).obligations;
  const missing = missingFrom(known);
  if (missing !== void 0) {
    throw new import_chunk_NSBRWCX7.UserError(`"${(0, import_chunk_CQVEZXDR.clip)(missing, 60)}" is no applied edit that owes tests. meta-edit status lists them.`);
  }
  return known.filter((each) => names.some((name) => isNamed(each, name)));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  currentObligations,
  obligationsNamed
});
