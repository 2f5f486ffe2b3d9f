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
  committedVersions: () => committedVersions,
  pastVersions: () => pastVersions,
  versionOf: () => versionOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var MAX_COMMITS = 100;
function versionOf(bytes) {
  const lf = bytes.toString("latin1").replaceAll("\r\n", "\n");
  const spellings = [lf, lf.replaceAll("\n", "\r\n")].map((text) => Buffer.from(text, "latin1"));
  return { bytes, hashes: [bytes, ...spellings].map(import_chunk_TFO2WNTZ.sha256) };
}
function readBlobs(root, names, index) {
  const input = names.map((name) => `${name.includes("\n") ? "" : name}
`).join("");
  const output = names.length > 0 && (0, import_chunk_IBIAHFSI.gitBytes)(root, ["cat-file", "--batch"], { input, index }) || Buffer.alloc(0);
  let at = 0;
  return names.map(() => {
    const end = output.indexOf("\n", at);
    const [, type, size] = /^[0-9a-f]+ (\w+) (\d+)$/.exec(output.toString("utf8", at, end)) ?? [];
    at = end + 1 + (size ? Number(size) + 1 : 0);
    return versionOf(output.subarray(end + 1, type === "blob" ? at - 1 : end + 1));
  });
}
function committedVersions(root, revision, files, index) {
  const versions = readBlobs(
    root,
    files.map((file) => `${revision}:./${file}`),
    index
  );
  return new Map(files.map((file, at) => [file, versions[at]]));
}
function pastVersions(root, range, file) {
  const commits = (0, import_chunk_IBIAHFSI.git)(root, ["rev-list", `--max-count=${MAX_COMMITS}`, range, "--", `:(literal)${file}`]) ?? "";
  return readBlobs(
    root,
    commits.split("\n").flatMap((commit) => commit ? `${commit}:./${file}` : [])
  );
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  committedVersions,
  pastVersions,
  versionOf
});
