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
  pruneSettled: () => pruneSettled,
  waive: () => waive
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_JYYPRRCE = require("./chunk-JYYPRRCE.js");
var import_chunk_CNE4VTGF = require("./chunk-CNE4VTGF.js");
var import_chunk_MJKDUMWV = require("./chunk-MJKDUMWV.js");
var import_chunk_N6S46GDM = require("./chunk-N6S46GDM.js");
var import_chunk_IBBD2AGC = require("./chunk-IBBD2AGC.js");
var import_chunk_DAV3AVSD = require("./chunk-DAV3AVSD.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var MAX_REASON = 2e3;
var PROVEN_KEPT_MS = 7 * 864e5;
var UNLOGGED_KEPT_MS = 6e4;
async function waive(root, name, typedReason) {
  const reason = typedReason.trim();
  if (reason === "" || reason.length > MAX_REASON)
    throw new import_chunk_NSBRWCX7.UserError("--reason must say why, in 1 to 2,000 characters");
  const named = (0, import_chunk_CNE4VTGF.obligationsNamed)(root, [name]);
  const tokens = new Map(named.map(({ token, file }) => [token, `${token} (${file})`]));
  if (tokens.size > 1) {
    throw new import_chunk_NSBRWCX7.UserError(
      `${name} names edits from several checkouts. Give one token: ${[...tokens.values()].join(", ")}`
    );
  }
  const records = named.map(({ edit_id, token, kind, file }) => ({
    edit_id,
    phase: "waived",
    token,
    kind,
    file,
    reason
  }));
  await (0, import_chunk_DAV3AVSD.withStateLock)(root, () => (0, import_chunk_IBBD2AGC.appendRecords)(root, records));
  pruneSettled(root);
  return named.map((each) => ({ ...each, state: "waived", waived: reason }));
}
function pruneSettled(root) {
  const { obligations: judged, older } = (0, import_chunk_CNE4VTGF.currentObligations)(root);
  const hashesOf = ({ steps }) => steps.flatMap(({ before, after }) => [before, after]);
  const [known, owed] = [new Set(judged.flatMap(hashesOf)), new Set(judged.filter(import_chunk_MJKDUMWV.isOwed).flatMap(hashesOf))];
  const proven = judged.filter(({ state }) => state === "proven");
  const fileOf = new Map(proven.flatMap((each) => hashesOf(each).map((hash) => [hash, each.file])));
  const committed = (0, import_chunk_JYYPRRCE.committedVersions)(root, "HEAD", [...new Set(fileOf.values())]);
  (0, import_chunk_N6S46GDM.pruneImages)(root, (hash, age) => {
    const file = fileOf.get(hash);
    if (owed.has(hash)) return true;
    if (file === void 0) return !known.has(hash) && (older > 0 || age < UNLOGGED_KEPT_MS);
    return age < PROVEN_KEPT_MS && !committed.get(file)?.hashes.includes(hash);
  });
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  pruneSettled,
  waive
});
