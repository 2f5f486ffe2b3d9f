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
var import_chunk_R5HGPTGO = require("./chunk-R5HGPTGO.js");
var import_chunk_WRZHQAW5 = require("./chunk-WRZHQAW5.js");
var import_chunk_N7IBZSZT = require("./chunk-N7IBZSZT.js");
var import_chunk_ZUTING45 = require("./chunk-ZUTING45.js");
var import_chunk_MJKDUMWV = require("./chunk-MJKDUMWV.js");
var import_chunk_65OV5SNU = require("./chunk-65OV5SNU.js");
var import_chunk_EF36I7KS = require("./chunk-EF36I7KS.js");
var import_chunk_HB2M6B4Q = require("./chunk-HB2M6B4Q.js");
var import_chunk_7FX7AD3I = require("./chunk-7FX7AD3I.js");
var import_chunk_F6HUD5XY = require("./chunk-F6HUD5XY.js");
var import_chunk_CJTWDB7C = require("./chunk-CJTWDB7C.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_33KPPKBT = require("./chunk-33KPPKBT.js");
var import_chunk_ZZ4JVWZ7 = require("./chunk-ZZ4JVWZ7.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_NV2475ED = require("./chunk-NV2475ED.js");
var import_chunk_P4G3M6Q4 = require("./chunk-P4G3M6Q4.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_ED43SPZ6 = require("./chunk-ED43SPZ6.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var MAX_LISTED = 50;
var ADOPT = "declare it with the edit_* tool that fits, or undo it";
function readStatus(root, all) {
  return { ...(0, import_chunk_R5HGPTGO.currentObligations)(root, all), grants: (0, import_chunk_CJTWDB7C.liveGrants)(root), unadopted: (0, import_chunk_EF36I7KS.unadoptedFiles)(root) };
}
function statusJson({ obligations, older, grants, unadopted }) {
  return {
    obligations: obligations.map(import_chunk_CMZYNDGR.obligationJson),
    older_obligations: older,
    grants: grants.map(({ edit_id, kind, file, uses, expires_at }) => ({
      ...{ edit_id, kind, file, uses },
      expires_at: (0, import_chunk_F6HUD5XY.timestamp)(new Date(expires_at))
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
        const until = (0, import_chunk_F6HUD5XY.timestamp)(new Date(expires_at)).slice(11, 19);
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
