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
  notesOf: () => notesOf,
  takeNote: () => takeNote
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_P3RWTTPD = require("./chunk-P3RWTTPD.js");
var import_chunk_V2Z5ZUJL = require("./chunk-V2Z5ZUJL.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_node_fs = require("node:fs");
var pathOf = ({ session, project }) => (0, import_chunk_V2Z5ZUJL.statePath)((0, import_chunk_V2Z5ZUJL.stateHome)(project), "conversations", (0, import_chunk_TFO2WNTZ.sha256)(String(session)));
function takeNote(conversation, notes) {
  if (!conversation.session) return;
  (0, import_chunk_V2Z5ZUJL.ensureStateDir)((0, import_chunk_V2Z5ZUJL.stateHome)(conversation.project), "conversations");
  (0, import_node_fs.appendFileSync)(pathOf(conversation), notes.map((note) => `
${JSON.stringify(note)}`).join(""));
}
function notesOf(conversation) {
  return [...(0, import_chunk_P3RWTTPD.readLog)(pathOf(conversation), () => {
  })];
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  notesOf,
  takeNote
});
