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
  callFile: () => callFile,
  ensureStateDir: () => ensureStateDir,
  openState: () => openState,
  parseState: () => parseState,
  readState: () => readState,
  stateFiles: () => stateFiles,
  stateHome: () => stateHome,
  statePath: () => statePath,
  sweepState: () => sweepState
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var ONE_PAGE = 4096;
function statePath(root, ...names) {
  return names.reduce(import_chunk_TFO2WNTZ.child, (0, import_chunk_TFO2WNTZ.child)((0, import_chunk_TFO2WNTZ.child)(root, ".meta-edit"), "state"));
}
function stateHome(launchDir) {
  return (0, import_chunk_TFO2WNTZ.rootOfFolder)(launchDir) ?? (0, import_node_path.join)((0, import_node_os.tmpdir)(), `meta-edit-${process.getuid?.() ?? "user"}`);
}
function callFile(call, extension) {
  const name = `${call.session}+${call.id}`;
  return statePath(
    stateHome(call.project),
    "calls",
    `${/^[\w+ -]{1,160}$/.test(name) ? name : (0, import_chunk_TFO2WNTZ.sha256)(name)}.${extension}`
  );
}
function ensureStateDir(root, sub) {
  const top = preparedStateDir(root);
  if (sub === void 0) return top;
  const dir = (0, import_chunk_TFO2WNTZ.child)(top, sub);
  if (!(0, import_node_fs.existsSync)(dir)) (0, import_node_fs.mkdirSync)(dir, { recursive: true });
  return dir;
}
var preparedStateDir = (0, import_chunk_3EGUWUX5.oncePerCall)((root) => {
  const dir = statePath(root);
  const found = (0, import_node_fs.lstatSync)(dir, { throwIfNoEntry: false });
  if (!found) {
    (0, import_node_fs.mkdirSync)((0, import_node_path.join)(root, ".meta-edit"), { recursive: true });
    (0, import_node_fs.mkdirSync)(dir, { recursive: true, mode: 448 });
  } else if (!found.isDirectory()) {
    throw new import_chunk_NSBRWCX7.UserError(`${dir} is ${found.isSymbolicLink() ? "a symlink" : "not a folder"}; move it out of the way`);
  }
  const ignoreFile = (0, import_chunk_TFO2WNTZ.child)(dir, ".gitignore");
  if (!(0, import_chunk_TFO2WNTZ.fileSize)(ignoreFile)) (0, import_node_fs.writeFileSync)(ignoreFile, "*\n");
  return dir;
});
function readState(path) {
  const text = (0, import_chunk_TFO2WNTZ.readUtf8)(path);
  return text === void 0 ? void 0 : parseState(text) ?? parseState((0, import_chunk_TFO2WNTZ.readUtf8)(path));
}
function parseState(text = "null") {
  return (0, import_chunk_NSBRWCX7.attempt)(() => JSON.parse(text)) ?? void 0;
}
function openState(path) {
  const found = (0, import_chunk_TFO2WNTZ.readUtf8)(path);
  const save = (value) => {
    const text = JSON.stringify(value);
    const [was, size] = [Buffer.byteLength(found ?? ""), Buffer.byteLength(text)];
    if (found === void 0 || Math.max(was, size) > ONE_PAGE) (0, import_chunk_TFO2WNTZ.writeAtomic)(path, text);
    else (0, import_node_fs.writeFileSync)(path, text + " ".repeat(Math.max(0, was - size)), { flag: "r+", encoding: "utf8" });
  };
  return { stored: parseState(found), save };
}
function stateFiles(root, sub) {
  const dir = statePath(root, sub);
  return (0, import_node_fs.existsSync)(dir) ? (0, import_node_fs.readdirSync)(dir).map((name) => (0, import_node_path.join)(dir, name)) : [];
}
function sweepState(root, sub, maxAgeMs) {
  for (const path of stateFiles(root, sub)) {
    const written = (0, import_chunk_TFO2WNTZ.statOf)(path)?.mtimeMs;
    if (written !== void 0 && Date.now() - written > maxAgeMs) (0, import_node_fs.rmSync)(path, { recursive: true, force: true });
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  callFile,
  ensureStateDir,
  openState,
  parseState,
  readState,
  stateFiles,
  stateHome,
  statePath,
  sweepState
});
