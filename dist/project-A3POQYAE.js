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
var import_chunk_O72HFJIB = require("./chunk-O72HFJIB.js");
var import_chunk_7LPQFJOU = require("./chunk-7LPQFJOU.js");
var import_chunk_U2SV23AW = require("./chunk-U2SV23AW.js");
var import_chunk_BGWRWUR2 = require("./chunk-BGWRWUR2.js");
var import_chunk_L5PPERQZ = require("./chunk-L5PPERQZ.js");
var import_chunk_EA5OWDJB = require("./chunk-EA5OWDJB.js");
var import_chunk_GC4I4NO6 = require("./chunk-GC4I4NO6.js");
var import_chunk_NJ32HWLY = require("./chunk-NJ32HWLY.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_EDBDAFBA = require("./chunk-EDBDAFBA.js");
var import_chunk_GTGPXIHQ = require("./chunk-GTGPXIHQ.js");
var import_chunk_NI35QFVR = require("./chunk-NI35QFVR.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_ZMRB6FEH = require("./chunk-ZMRB6FEH.js");
var import_chunk_OAHOWPVX = require("./chunk-OAHOWPVX.js");
var import_chunk_R46RVB5H = require("./chunk-R46RVB5H.js");
var import_chunk_2YV53NHV = require("./chunk-2YV53NHV.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var import_node_fs = require("node:fs");
async function checkProject(root) {
  if (root === void 0) {
    return [{ name: "project", problems: [(0, import_chunk_O72HFJIB.warn)("this folder is in no repository", "run doctor in your project")] }];
  }
  const attempt = async (name, fix, look) => ({
    name,
    problems: await look(root).catch((error) => [(0, import_chunk_O72HFJIB.fail)((0, import_chunk_CSYCUSH4.messageOf)(error), fix)])
  });
  const access = `make ${(0, import_chunk_NI35QFVR.stateDir)(root)} a folder that you can read and write, on a disk with room`;
  return [
    await attempt("state", access, state),
    await attempt("config", access, config),
    await attempt("log", access, log)
  ];
}
async function state(root) {
  await (0, import_chunk_GC4I4NO6.withStateLock)(root, () => (0, import_node_fs.existsSync)((0, import_chunk_EA5OWDJB.logPath)(root)) && (0, import_node_fs.appendFileSync)((0, import_chunk_EA5OWDJB.logPath)(root), ""));
  return [];
}
async function config(root) {
  const { mode } = (await (0, import_chunk_EDBDAFBA.loadConfig)(root)).config;
  const { problems } = await (0, import_chunk_7LPQFJOU.loadKinds)(root);
  return [
    ...problems.map((problem) => (0, import_chunk_O72HFJIB.fail)(problem, "mend that file")),
    ...mode === "enforce" ? [] : [(0, import_chunk_O72HFJIB.fail)(`mode is "${mode}"`, 'set "mode": "enforce" in .meta-edit/config.json')]
  ];
}
async function log(root) {
  let [first, damaged] = [0, 0];
  const onDamage = (line) => {
    if (damaged++ === 0) first = line;
  };
  for (const _ of (0, import_chunk_GTGPXIHQ.readLog)((0, import_chunk_EA5OWDJB.logPath)(root), onDamage)) ;
  const fix = `readers skip them; to be rid of this warning, delete them from ${(0, import_chunk_EA5OWDJB.logPath)(root)}`;
  return damaged > 0 ? [(0, import_chunk_O72HFJIB.warn)(`${damaged} damaged line(s), the first at line ${first}`, fix)] : [];
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  checkProject
});
