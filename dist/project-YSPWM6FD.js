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
var import_chunk_QFCGAJV6 = require("./chunk-QFCGAJV6.js");
var import_chunk_DC5FBULP = require("./chunk-DC5FBULP.js");
var import_chunk_U2SV23AW = require("./chunk-U2SV23AW.js");
var import_chunk_S4P4PHIZ = require("./chunk-S4P4PHIZ.js");
var import_chunk_K4ZTZKFO = require("./chunk-K4ZTZKFO.js");
var import_chunk_UZW7QMQM = require("./chunk-UZW7QMQM.js");
var import_chunk_VKWXCJFJ = require("./chunk-VKWXCJFJ.js");
var import_chunk_DEBX732Z = require("./chunk-DEBX732Z.js");
var import_chunk_TAB4SM4Y = require("./chunk-TAB4SM4Y.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_5AO3USAB = require("./chunk-5AO3USAB.js");
var import_chunk_SNPR6DQT = require("./chunk-SNPR6DQT.js");
var import_chunk_XDB4OEG4 = require("./chunk-XDB4OEG4.js");
var import_chunk_ROFMIBRT = require("./chunk-ROFMIBRT.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_ZWGYZ5JO = require("./chunk-ZWGYZ5JO.js");
var import_chunk_DWDRBABU = require("./chunk-DWDRBABU.js");
var import_chunk_R46RVB5H = require("./chunk-R46RVB5H.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_ED43SPZ6 = require("./chunk-ED43SPZ6.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var import_node_fs = require("node:fs");
async function checkProject(root) {
  if (root === void 0) {
    return [{ name: "project", problems: [(0, import_chunk_QFCGAJV6.warn)("this folder is in no repository", "run doctor in your project")] }];
  }
  const attempt = async (name, fix, look) => ({
    name,
    problems: await look(root).catch((error) => [(0, import_chunk_QFCGAJV6.fail)((0, import_chunk_ED43SPZ6.messageOf)(error), fix)])
  });
  const access = `make ${(0, import_chunk_ROFMIBRT.statePath)(root)} a folder that you can read and write, on a disk with room`;
  return [
    await attempt("state", access, state),
    await attempt("config", access, config),
    await attempt("log", access, log)
  ];
}
async function state(root) {
  await (0, import_chunk_VKWXCJFJ.withStateLock)(root, () => (0, import_node_fs.existsSync)((0, import_chunk_UZW7QMQM.logPath)(root)) && (0, import_node_fs.appendFileSync)((0, import_chunk_UZW7QMQM.logPath)(root), ""));
  return [];
}
async function config(root) {
  const { mode } = (await (0, import_chunk_5AO3USAB.loadConfig)(root)).config;
  const { problems } = await (0, import_chunk_DC5FBULP.loadKinds)(root);
  return [
    ...problems.map((problem) => (0, import_chunk_QFCGAJV6.fail)(problem, "mend that file")),
    ...mode === "enforce" ? [] : [(0, import_chunk_QFCGAJV6.fail)(`mode is "${mode}"`, 'set "mode": "enforce" in .meta-edit/config.json')]
  ];
}
async function log(root) {
  let [first, damaged] = [0, 0];
  const onDamage = (line) => {
    if (damaged++ === 0) first = line;
  };
  for (const _ of (0, import_chunk_XDB4OEG4.readLog)((0, import_chunk_UZW7QMQM.logPath)(root), onDamage)) ;
  const fix = `readers skip them; to be rid of this warning, delete them from ${(0, import_chunk_UZW7QMQM.logPath)(root)}`;
  return damaged > 0 ? [(0, import_chunk_QFCGAJV6.warn)(`${damaged} damaged line(s), the first at line ${first}`, fix)] : [];
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  checkProject
});
