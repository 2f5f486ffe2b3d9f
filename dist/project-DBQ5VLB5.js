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
var import_chunk_63DVWWAT = require("./chunk-63DVWWAT.js");
var import_chunk_73F2O4HB = require("./chunk-73F2O4HB.js");
var import_chunk_U2SV23AW = require("./chunk-U2SV23AW.js");
var import_chunk_SYESBGYP = require("./chunk-SYESBGYP.js");
var import_chunk_CWB3WK6L = require("./chunk-CWB3WK6L.js");
var import_chunk_LYWC6E7L = require("./chunk-LYWC6E7L.js");
var import_chunk_6HYBRSGS = require("./chunk-6HYBRSGS.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_KONLERP2 = require("./chunk-KONLERP2.js");
var import_chunk_ZPDR2HMG = require("./chunk-ZPDR2HMG.js");
var import_chunk_635FXIU6 = require("./chunk-635FXIU6.js");
var import_chunk_XZA5OAUO = require("./chunk-XZA5OAUO.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_AEP7DDBX = require("./chunk-AEP7DDBX.js");
var import_chunk_ZNBXP6LP = require("./chunk-ZNBXP6LP.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
var import_node_fs = require("node:fs");
async function checkProject(root) {
  if (root === void 0) {
    return [{ name: "project", problems: [(0, import_chunk_63DVWWAT.warn)("this folder is in no repository", "run doctor in your project")] }];
  }
  const attempt = async (name, fix, look) => ({
    name,
    problems: await look(root).catch((error) => [(0, import_chunk_63DVWWAT.fail)((0, import_chunk_CSYCUSH4.messageOf)(error), fix)])
  });
  const access = `make ${(0, import_chunk_635FXIU6.stateDir)(root)} a folder that you can read and write, on a disk with room`;
  return [
    await attempt("state", access, state),
    await attempt("config", access, config),
    await attempt("log", access, log)
  ];
}
async function state(root) {
  await (0, import_chunk_635FXIU6.withStateLock)(root, () => (0, import_node_fs.existsSync)((0, import_chunk_LYWC6E7L.logPath)(root)) && (0, import_node_fs.appendFileSync)((0, import_chunk_LYWC6E7L.logPath)(root), ""));
  return [];
}
async function config(root) {
  const { mode } = (await (0, import_chunk_KONLERP2.loadConfig)(root)).config;
  const { problems } = await (0, import_chunk_73F2O4HB.loadKinds)(root);
  return [
    ...problems.map((problem) => (0, import_chunk_63DVWWAT.fail)(problem, "mend that file")),
    ...mode === "enforce" ? [] : [(0, import_chunk_63DVWWAT.fail)(`mode is "${mode}"`, 'set "mode": "enforce" in .meta-edit/config.json')]
  ];
}
async function log(root) {
  let [first, damaged] = [0, 0];
  const onDamage = (line) => {
    if (damaged++ === 0) first = line;
  };
  for (const _ of (0, import_chunk_ZPDR2HMG.readLog)((0, import_chunk_LYWC6E7L.logPath)(root), onDamage)) ;
  const fix = `readers skip them; to be rid of this warning, delete them from ${(0, import_chunk_LYWC6E7L.logPath)(root)}`;
  return damaged > 0 ? [(0, import_chunk_63DVWWAT.warn)(`${damaged} damaged line(s), the first at line ${first}`, fix)] : [];
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  checkProject
});
