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
  readStatus: () => readStatus,
  statusJson: () => statusJson,
  statusText: () => statusText
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_MJRD2LFR = require("./chunk-MJRD2LFR.js");
var import_chunk_U3WV35CD = require("./chunk-U3WV35CD.js");
var import_chunk_5NQR4WX7 = require("./chunk-5NQR4WX7.js");
var import_chunk_3XNAEREZ = require("./chunk-3XNAEREZ.js");
var import_chunk_R2IXEKKJ = require("./chunk-R2IXEKKJ.js");
var import_chunk_MJKDUMWV = require("./chunk-MJKDUMWV.js");
var import_chunk_5LKOXU4N = require("./chunk-5LKOXU4N.js");
var import_chunk_UO2D24JE = require("./chunk-UO2D24JE.js");
var import_chunk_R7QQLH2P = require("./chunk-R7QQLH2P.js");
var import_chunk_4KPDAZQY = require("./chunk-4KPDAZQY.js");
var import_chunk_LYWC6E7L = require("./chunk-LYWC6E7L.js");
var import_chunk_BDI7W2ZI = require("./chunk-BDI7W2ZI.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_ZPDR2HMG = require("./chunk-ZPDR2HMG.js");
var import_chunk_635FXIU6 = require("./chunk-635FXIU6.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_AEP7DDBX = require("./chunk-AEP7DDBX.js");
var import_chunk_ZNBXP6LP = require("./chunk-ZNBXP6LP.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
var MAX_LISTED = 50;
var ADOPT = "declare it with the edit_* tool that fits, or undo it";
function readStatus(root, all) {
  return { ...(0, import_chunk_U3WV35CD.currentObligations)(root, all), grants: (0, import_chunk_BDI7W2ZI.liveGrants)(root), unadopted: (0, import_chunk_5LKOXU4N.unadoptedFiles)(root) };
}
function statusJson({ obligations, older, grants, unadopted }) {
  return {
    obligations: obligations.map(import_chunk_MJRD2LFR.obligationJson),
    older_obligations: older,
    grants: grants.map(({ edit_id, kind, file, uses, expires_at }) => ({
      ...{ edit_id, kind, file, uses },
      expires_at: (0, import_chunk_LYWC6E7L.timestamp)(new Date(expires_at))
    })),
    unadopted: unadopted.map((file) => ({ file, next: ADOPT }))
  };
}
function statusText({ obligations, older, grants, unadopted }, all) {
  const owed = obligations.filter(import_chunk_MJKDUMWV.isOwed).reverse().sort((a, b) => import_chunk_MJKDUMWV.STATES.indexOf(a.state) - import_chunk_MJKDUMWV.STATES.indexOf(b.state));
  const listed = all ? owed : owed.slice(0, MAX_LISTED);
  const section = (title, lines) => lines[0] ? [title, ...lines.map((line) => `  ${line}`)] : [];
  const counts = import_chunk_MJKDUMWV.STATES.flatMap((state) => {
    const count = obligations.filter((each) => each.state === state).length;
    return count > 0 ? `${count} ${state}` : [];
  });
  const hidden = owed.length - listed.length + older;
  return [
    owed[0] ? `Obligations: ${counts.join(", ")}` : `No tests are owed${counts[0] ? ` (${counts.join(", ")})` : ""}.`,
    ...listed.flatMap((each) => [`  ${(0, import_chunk_MJRD2LFR.obligationLine)(each)}`, `            ${(0, import_chunk_MJRD2LFR.nextStep)(each)}`]),
    ...hidden > 0 ? [`  ${hidden} more are not shown: meta-edit status --all`] : [],
    ...section(
      "Live grants",
      grants.map(({ edit_id, kind, file, uses, expires_at }) => {
        const until = (0, import_chunk_LYWC6E7L.timestamp)(new Date(expires_at)).slice(11, 19);
        return `${edit_id}  ${kind}  ${file}: write it (${uses} left), or let it expire at ${until}`;
      })
    ),
    ...section(
      "Changed with no declaration",
      unadopted.map((file) => `${file}: ${ADOPT}`)
    )
  ].map(import_chunk_AEP7DDBX.printable).join("\n");
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  readStatus,
  statusJson,
  statusText
});
