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
  installGitHook: () => installGitHook,
  uninstallGitHook: () => uninstallGitHook
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_R46RVB5H = require("./chunk-R46RVB5H.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var MARK = "# added by meta-edit install-git-hook";
var OUR_LINE = new RegExp(`^.*${MARK}\\n`, "m");
var ASIDE = "pre-commit.before-meta-edit";
var SHEBANG = "#!/bin/sh\n";
var RUN_ASIDE = `hook="$(dirname "$0")/${ASIDE}"; [ ! -x "$hook" ] || exec "$hook" "$@"
`;
var cli = (0, import_chunk_CQVEZXDR.shellQuote)(import_chunk_R46RVB5H.cliPath);
var LINE = `if [ -f ${cli} ]; then "$(command -v node || echo ${(0, import_chunk_CQVEZXDR.shellQuote)(process.execPath)})" ${cli} record --quiet; elif command -v meta-edit >/dev/null; then meta-edit record --quiet; fi || true ${MARK}
`;
function hookPath(root) {
  const named = (0, import_chunk_IBIAHFSI.git)(root, ["rev-parse", "--git-path", "hooks"])?.trim();
  if (!named) throw new import_chunk_NSBRWCX7.UserError("this needs git, and a repository that git can read");
  const dir = (0, import_node_path.resolve)(root, named);
  return (0, import_node_path.join)((0, import_node_path.basename)(dir) === "_" && (0, import_node_fs.existsSync)((0, import_node_path.join)(dir, "h")) ? (0, import_node_path.dirname)(dir) : dir, "pre-commit");
}
var readHook = (path) => (0, import_chunk_TFO2WNTZ.readBytes)(path)?.toString("latin1");
var writeHook = (path, text) => (0, import_chunk_TFO2WNTZ.writeAtomic)(path, Buffer.from(text, "latin1"));
function installGitHook(root) {
  const path = hookPath(root);
  const [line, text] = [Buffer.from(LINE).toString("latin1"), readHook(path)];
  const stats = (0, import_node_fs.lstatSync)(path, { throwIfNoEntry: false });
  const shebang = /^#!.*\b(ba|da|z|k)?sh\b.*\n/.exec(text ?? "")?.[0];
  const isScript = shebang ? Boolean((stats?.mode ?? 0) & 64) : !/^#!|\0/.test(text ?? "#!");
  if (text !== void 0 && OUR_LINE.test(text))
    writeHook(
      path,
      text.replace(OUR_LINE, () => line)
    );
  else if (text !== void 0 && isScript && stats?.isFile())
    writeHook(path, (shebang ?? "") + line + text.slice(shebang?.length));
  else {
    const aside = (0, import_node_path.join)((0, import_node_path.dirname)(path), ASIDE);
    if (stats && (0, import_node_fs.existsSync)(aside)) throw new import_chunk_NSBRWCX7.UserError(`${aside} is in the way; remove it or the hook`);
    if (stats) (0, import_node_fs.renameSync)(path, aside);
    writeHook(path, SHEBANG + line + (stats ? RUN_ASIDE : ""));
    (0, import_node_fs.chmodSync)(path, 493);
  }
  return `${path} runs meta-edit record before each commit.`;
}
function uninstallGitHook(root) {
  const path = hookPath(root);
  const text = readHook(path);
  if (text === void 0 || !OUR_LINE.test(text)) return `No change to ${path}`;
  const rest = text.replace(OUR_LINE, "");
  if (rest === SHEBANG + RUN_ASIDE) (0, import_node_fs.renameSync)((0, import_node_path.join)((0, import_node_path.dirname)(path), ASIDE), path);
  else if (rest === SHEBANG) (0, import_node_fs.rmSync)(path);
  else writeHook(path, rest);
  return `${path} no longer runs meta-edit.`;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  installGitHook,
  uninstallGitHook
});
