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
  addGrant: () => addGrant,
  grantsFor: () => grantsFor,
  isLive: () => isLive,
  liveGrants: () => liveGrants,
  spend: () => spend
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_V2Z5ZUJL = require("./chunk-V2Z5ZUJL.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var pathFor = (root, file) => (0, import_chunk_V2Z5ZUJL.statePath)(root, "grants", `${(0, import_chunk_TFO2WNTZ.sha256)(file)}.json`);
var readGrants = (path) => wholeGrants((0, import_chunk_V2Z5ZUJL.readState)(path));
function wholeGrants(stored) {
  const isWhole = (grant) => [grant?.token, grant?.edit_id, grant?.kind, grant?.file, grant?.sha256].every((text) => typeof text === "string") && [grant?.uses, grant?.expires_at].every(Number.isFinite);
  return Array.isArray(stored) ? stored.filter(isWhole) : [];
}
function grantsFor(root, file) {
  return readGrants(pathFor(root, file));
}
function addGrant(root, grant) {
  const { stored, save } = (0, import_chunk_V2Z5ZUJL.openState)(pathFor(root, grant.file));
  save([grant, ...wholeGrants(stored).filter(isLive)]);
}
function isLive(grant) {
  return grant.uses > 0 && Date.now() < grant.expires_at;
}
function liveGrants(root) {
  return (0, import_chunk_V2Z5ZUJL.stateFiles)(root, "grants").flatMap(readGrants).filter(isLive);
}
function spend(root, { file, token }, afterSha) {
  const { stored, save } = (0, import_chunk_V2Z5ZUJL.openState)(pathFor(root, file));
  const grants = wholeGrants(stored);
  const used = grants.find((grant) => grant.token === token);
  if (!used || used.uses === 0) return false;
  const beforeSha = used.sha256;
  used.uses--;
  for (const grant of grants) if (grant.sha256 === beforeSha) grant.sha256 = afterSha;
  save(grants);
  return true;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  addGrant,
  grantsFor,
  isLive,
  liveGrants,
  spend
});
