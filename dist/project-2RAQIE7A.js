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
  checkProject: () => checkProject
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_RJVPTVJZ = require("./chunk-RJVPTVJZ.js");
var import_chunk_HHRPVFWX = require("./chunk-HHRPVFWX.js");
var import_chunk_U2SV23AW = require("./chunk-U2SV23AW.js");
var import_chunk_ZOG3Z23J = require("./chunk-ZOG3Z23J.js");
var import_chunk_CQCX3MGN = require("./chunk-CQCX3MGN.js");
var import_chunk_IBBD2AGC = require("./chunk-IBBD2AGC.js");
var import_chunk_DAV3AVSD = require("./chunk-DAV3AVSD.js");
var import_chunk_PQ6N5O7G = require("./chunk-PQ6N5O7G.js");
var import_chunk_F4I4TBLS = require("./chunk-F4I4TBLS.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_DDCFLKJ2 = require("./chunk-DDCFLKJ2.js");
var import_chunk_RB4GTGBP = require("./chunk-RB4GTGBP.js");
var import_chunk_P3RWTTPD = require("./chunk-P3RWTTPD.js");
var import_chunk_V2Z5ZUJL = require("./chunk-V2Z5ZUJL.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_R46RVB5H = require("./chunk-R46RVB5H.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var import_node_fs = require("node:fs");
async function checkProject(root) {
  if (root === void 0) {
    return [{ name: "project", problems: [(0, import_chunk_RJVPTVJZ.warn)("this folder is in no repository", "run doctor in your project")] }];
  }
  const attempt = async (name, fix, look) => ({
    name,
    problems: await look(root).catch((error) => [(0, import_chunk_RJVPTVJZ.fail)((0, import_chunk_NSBRWCX7.messageOf)(error), fix)])
  });
  const access = `make ${(0, import_chunk_V2Z5ZUJL.statePath)(root)} a folder that you can read and write, on a disk with room`;
  return [
    await attempt("state", access, state),
    await attempt("config", access, config),
    await attempt("log", access, log)
  ];
}
async function state(root) {
  await (0, import_chunk_DAV3AVSD.withStateLock)(root, () => (0, import_node_fs.existsSync)((0, import_chunk_IBBD2AGC.logPath)(root)) && (0, import_node_fs.appendFileSync)((0, import_chunk_IBBD2AGC.logPath)(root), ""));
  return [];
}
async function config(root) {
  const { mode } = (await (0, import_chunk_DDCFLKJ2.loadConfig)(root)).config;
  const { problems } = await (0, import_chunk_HHRPVFWX.loadKinds)(root);
  return [
    ...problems.map((problem) => (0, import_chunk_RJVPTVJZ.fail)(problem, "mend that file")),
    ...mode === "enforce" ? [] : [(0, import_chunk_RJVPTVJZ.fail)(`mode is "${mode}"`, 'set "mode": "enforce" in .meta-edit/config.json')]
  ];
}
async function log(root) {
  let [first, damaged] = [0, 0];
  const onDamage = (line) => {
    if (damaged++ === 0) first = line;
  };
  for (const _ of (0, import_chunk_P3RWTTPD.readLog)((0, import_chunk_IBBD2AGC.logPath)(root), onDamage)) ;
  const fix = `readers skip them; to be rid of this warning, delete them from ${(0, import_chunk_IBBD2AGC.logPath)(root)}`;
  return damaged > 0 ? [(0, import_chunk_RJVPTVJZ.warn)(`${damaged} damaged line(s), the first at line ${first}`, fix)] : [];
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  checkProject
});
