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
  readState: () => readState,
  stateDir: () => stateDir,
  stateFiles: () => stateFiles,
  stateHome: () => stateHome,
  sweepState: () => sweepState,
  writeState: () => writeState
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_OAHOWPVX = require("./chunk-OAHOWPVX.js");
var import_chunk_2YV53NHV = require("./chunk-2YV53NHV.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var ONE_PAGE = 4096;
function stateDir(root) {
  return (0, import_node_path.join)(root, ".meta-edit", "state");
}
function stateHome(launchDir) {
  return (0, import_chunk_OAHOWPVX.rootOfFolder)(launchDir) ?? (0, import_node_path.join)((0, import_node_os.tmpdir)(), `meta-edit-${process.getuid?.() ?? "user"}`);
}
function callFile(call, extension) {
  const name = `${call.session}+${call.id}`;
  return (0, import_node_path.join)(
    stateDir(stateHome(call.project)),
    "calls",
    `${/^[\w+ -]{1,160}$/.test(name) ? name : (0, import_chunk_OAHOWPVX.sha256)(name)}.${extension}`
  );
}
function ensureStateDir(root, sub) {
  const dir = (0, import_node_path.join)(preparedStateDir(root), sub ?? "");
  if (sub !== void 0 && !(0, import_node_fs.existsSync)(dir)) (0, import_node_fs.mkdirSync)(dir, { recursive: true });
  return dir;
}
var preparedStateDir = (0, import_chunk_2YV53NHV.oncePerCall)((root) => {
  const dir = stateDir(root);
  const found = (0, import_node_fs.lstatSync)(dir, { throwIfNoEntry: false });
  if (!found) {
    (0, import_node_fs.mkdirSync)((0, import_node_path.join)(root, ".meta-edit"), { recursive: true });
    (0, import_node_fs.mkdirSync)(dir, { recursive: true, mode: 448 });
  } else if (!found.isDirectory()) {
    throw new import_chunk_CSYCUSH4.UserError(`${dir} is ${found.isSymbolicLink() ? "a symlink" : "not a folder"}; move it out of the way`);
  }
  const ignoreFile = (0, import_node_path.join)(dir, ".gitignore");
  if (!(0, import_chunk_OAHOWPVX.fileSize)(ignoreFile)) (0, import_node_fs.writeFileSync)(ignoreFile, "*\n");
  return dir;
});
function readState(path, tries = 2) {
  const bytes = (0, import_chunk_OAHOWPVX.readBytes)(path);
  try {
    return bytes && (JSON.parse(bytes.toString()) ?? void 0);
  } catch {
    return tries > 1 ? readState(path, tries - 1) : void 0;
  }
}
function writeState(path, value) {
  const bytes = Buffer.from(JSON.stringify(value));
  const size = (0, import_chunk_OAHOWPVX.fileSize)(path);
  if (size === void 0 || Math.max(size, bytes.length) > ONE_PAGE) (0, import_chunk_OAHOWPVX.writeAtomic)(path, bytes);
  else (0, import_node_fs.writeFileSync)(path, Buffer.concat([bytes, Buffer.alloc(Math.max(0, size - bytes.length), " ")]), { flag: "r+" });
}
function stateFiles(root, sub) {
  const dir = (0, import_node_path.join)(stateDir(root), sub);
  return (0, import_node_fs.existsSync)(dir) ? (0, import_node_fs.readdirSync)(dir).map((name) => (0, import_node_path.join)(dir, name)) : [];
}
function sweepState(root, sub, maxAgeMs) {
  for (const path of stateFiles(root, sub)) {
    const written = (0, import_node_fs.statSync)(path, { throwIfNoEntry: false })?.mtimeMs;
    if (written !== void 0 && Date.now() - written > maxAgeMs) (0, import_node_fs.rmSync)(path, { recursive: true, force: true });
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  callFile,
  ensureStateDir,
  readState,
  stateDir,
  stateFiles,
  stateHome,
  sweepState,
  writeState
});
