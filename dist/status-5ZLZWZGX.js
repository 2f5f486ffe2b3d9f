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
var import_chunk_CMZYNDGR = require("./chunk-CMZYNDGR.js");
var import_chunk_G3NOKLFI = require("./chunk-G3NOKLFI.js");
var import_chunk_PDAUPJDI = require("./chunk-PDAUPJDI.js");
var import_chunk_UC5LKRBA = require("./chunk-UC5LKRBA.js");
var import_chunk_LBEP22N7 = require("./chunk-LBEP22N7.js");
var import_chunk_MJKDUMWV = require("./chunk-MJKDUMWV.js");
var import_chunk_BYEWT5XV = require("./chunk-BYEWT5XV.js");
var import_chunk_3M2F5E52 = require("./chunk-3M2F5E52.js");
var import_chunk_OIZQ3PRL = require("./chunk-OIZQ3PRL.js");
var import_chunk_UTOI6RWW = require("./chunk-UTOI6RWW.js");
var import_chunk_EDIMXDGW = require("./chunk-EDIMXDGW.js");
var import_chunk_GH6F5KNP = require("./chunk-GH6F5KNP.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_4L54VJ5D = require("./chunk-4L54VJ5D.js");
var import_chunk_G3AWZHXT = require("./chunk-G3AWZHXT.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_DT3YJ35W = require("./chunk-DT3YJ35W.js");
var import_chunk_SYYBVGMW = require("./chunk-SYYBVGMW.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var MAX_LISTED = 50;
var ADOPT = "declare it with the edit_* tool that fits, or undo it";
function readStatus(root, all) {
  return { ...(0, import_chunk_G3NOKLFI.currentObligations)(root, all), grants: (0, import_chunk_GH6F5KNP.liveGrants)(root), unadopted: (0, import_chunk_3M2F5E52.unadoptedFiles)(root) };
}
function statusJson({ obligations, older, grants, unadopted }) {
  return {
    obligations: obligations.map(import_chunk_CMZYNDGR.obligationJson),
    older_obligations: older,
    grants: grants.map(({ edit_id, kind, file, uses, expires_at }) => ({
      ...{ edit_id, kind, file, uses },
      expires_at: (0, import_chunk_EDIMXDGW.timestamp)(new Date(expires_at))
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
    ...listed.flatMap((each) => [`  ${(0, import_chunk_CMZYNDGR.obligationLine)(each)}`, `            ${(0, import_chunk_CMZYNDGR.nextStep)(each)}`]),
    ...hidden > 0 ? [`  ${hidden} more are not shown: meta-edit status --all`] : [],
    ...section(
      "Live grants",
      grants.map(({ edit_id, kind, file, uses, expires_at }) => {
        const until = (0, import_chunk_EDIMXDGW.timestamp)(new Date(expires_at)).slice(11, 19);
        return `${edit_id}  ${kind}  ${file}: write it (${uses} left), or let it expire at ${until}`;
      })
    ),
    ...section(
      "Changed with no declaration",
      unadopted.map((file) => `${file}: ${ADOPT}`)
    )
  ].map(import_chunk_CQVEZXDR.printable).join("\n");
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  readStatus,
  statusJson,
  statusText
});
