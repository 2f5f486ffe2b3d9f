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
  grantsFor: () => grantsFor,
  isLive: () => isLive,
  liveGrants: () => liveGrants,
  saveGrants: () => saveGrants,
  spend: () => spend
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NI35QFVR = require("./chunk-NI35QFVR.js");
var import_chunk_OAHOWPVX = require("./chunk-OAHOWPVX.js");
var import_node_path = require("node:path");
var pathFor = (root, file) => (0, import_node_path.join)((0, import_chunk_NI35QFVR.stateDir)(root), "grants", `${(0, import_chunk_OAHOWPVX.sha256)(file)}.json`);
function readGrants(path) {
  const stored = (0, import_chunk_NI35QFVR.readState)(path);
  const isWhole = (grant) => [grant?.token, grant?.edit_id, grant?.kind, grant?.file, grant?.sha256].every((text) => typeof text === "string") && [grant?.uses, grant?.expires_at].every(Number.isFinite);
  return Array.isArray(stored) ? stored.filter(isWhole) : [];
}
function grantsFor(root, file) {
  return readGrants(pathFor(root, file));
}
function saveGrants(root, file, grants) {
  (0, import_chunk_NI35QFVR.writeState)(pathFor(root, file), grants);
}
function isLive(grant) {
  return grant.uses > 0 && Date.now() < grant.expires_at;
}
function liveGrants(root) {
  return (0, import_chunk_NI35QFVR.stateFiles)(root, "grants").flatMap(readGrants).filter(isLive);
}
function spend(root, { file, token }, afterSha) {
  const grants = grantsFor(root, file);
  const used = grants.find((grant) => grant.token === token);
  if (!used || used.uses === 0) return false;
  const beforeSha = used.sha256;
  used.uses--;
  for (const grant of grants) if (grant.sha256 === beforeSha) grant.sha256 = afterSha;
  saveGrants(root, file, grants);
  return true;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  grantsFor,
  isLive,
  liveGrants,
  saveGrants,
  spend
});
