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
var import_chunk_6FQGWV2O = require("./chunk-6FQGWV2O.js");
var import_chunk_NFK5JIGY = require("./chunk-NFK5JIGY.js");
var import_chunk_UBITBM77 = require("./chunk-UBITBM77.js");
var import_chunk_VRLI3FBG = require("./chunk-VRLI3FBG.js");
var import_chunk_CIUK4KP2 = require("./chunk-CIUK4KP2.js");
var import_chunk_4Q7AESQS = require("./chunk-4Q7AESQS.js");
var import_chunk_AV734SDM = require("./chunk-AV734SDM.js");
var import_chunk_UBDP2FRJ = require("./chunk-UBDP2FRJ.js");
var import_chunk_DXRPR6IK = require("./chunk-DXRPR6IK.js");
var import_chunk_33BPH6WS = require("./chunk-33BPH6WS.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_VCUG3XQR = require("./chunk-VCUG3XQR.js");
var import_chunk_MPXRZQVX = require("./chunk-MPXRZQVX.js");
var import_chunk_MJKDUMWV = require("./chunk-MJKDUMWV.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_UKCWIFFQ = require("./chunk-UKCWIFFQ.js");
var import_chunk_QRG2ERUV = require("./chunk-QRG2ERUV.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
var MAX_LISTED = 50;
var ADOPT = "declare it with the edit_* tool that fits, or undo it";
function readStatus(root, all) {
  return { ...(0, import_chunk_NFK5JIGY.currentObligations)(root, all), grants: (0, import_chunk_33BPH6WS.liveGrants)(root), unadopted: (0, import_chunk_AV734SDM.unadoptedFiles)(root) };
}
function statusJson({ obligations, older, grants, unadopted }) {
  return {
    obligations: obligations.map(import_chunk_6FQGWV2O.obligationJson),
    older_obligations: older,
    grants: grants.map(({ edit_id, kind, file, uses, expires_at }) => ({
      ...{ edit_id, kind, file, uses },
      expires_at: (0, import_chunk_DXRPR6IK.timestamp)(new Date(expires_at))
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
    ...listed.flatMap((each) => [`  ${(0, import_chunk_6FQGWV2O.obligationLine)(each)}`, `            ${(0, import_chunk_6FQGWV2O.nextStep)(each)}`]),
    ...hidden > 0 ? [`  ${hidden} more are not shown: meta-edit status --all`] : [],
    ...section(
      "Live grants",
      grants.map(({ edit_id, kind, file, uses, expires_at }) => {
        const until = (0, import_chunk_DXRPR6IK.timestamp)(new Date(expires_at)).slice(11, 19);
        return `${edit_id}  ${kind}  ${file}: write it (${uses} left), or let it expire at ${until}`;
      })
    ),
    ...section(
      "Changed with no declaration",
      unadopted.map((file) => `${file}: ${ADOPT}`)
    )
  ].map(import_chunk_UKCWIFFQ.printable).join("\n");
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  readStatus,
  statusJson,
  statusText
});
