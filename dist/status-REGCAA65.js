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
var import_chunk_CNE4VTGF = require("./chunk-CNE4VTGF.js");
var import_chunk_JLTV6NXE = require("./chunk-JLTV6NXE.js");
var import_chunk_UPX4XF37 = require("./chunk-UPX4XF37.js");
var import_chunk_7ODGOJEK = require("./chunk-7ODGOJEK.js");
var import_chunk_MJKDUMWV = require("./chunk-MJKDUMWV.js");
var import_chunk_BYB7OEMN = require("./chunk-BYB7OEMN.js");
var import_chunk_OWHB6GA4 = require("./chunk-OWHB6GA4.js");
var import_chunk_RSGI233U = require("./chunk-RSGI233U.js");
var import_chunk_DTKX7CM6 = require("./chunk-DTKX7CM6.js");
var import_chunk_IBBD2AGC = require("./chunk-IBBD2AGC.js");
var import_chunk_CTIV5QQN = require("./chunk-CTIV5QQN.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_P3RWTTPD = require("./chunk-P3RWTTPD.js");
var import_chunk_V2Z5ZUJL = require("./chunk-V2Z5ZUJL.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var MAX_LISTED = 50;
var ADOPT = "declare it with the edit_* tool that fits, or undo it";
function readStatus(root, all) {
  return { ...(0, import_chunk_CNE4VTGF.currentObligations)(root, all), grants: (0, import_chunk_CTIV5QQN.liveGrants)(root), unadopted: (0, import_chunk_OWHB6GA4.unadoptedFiles)(root) };
}
function statusJson({ obligations, older, grants, unadopted }) {
  return {
    obligations: obligations.map(import_chunk_CMZYNDGR.obligationJson),
    older_obligations: older,
    grants: grants.map(({ edit_id, kind, file, uses, expires_at }) => ({
      ...{ edit_id, kind, file, uses },
      expires_at: (0, import_chunk_IBBD2AGC.timestamp)(new Date(expires_at))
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
        const until = (0, import_chunk_IBBD2AGC.timestamp)(new Date(expires_at)).slice(11, 19);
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
