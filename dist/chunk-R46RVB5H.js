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
  cliPath: () => cliPath,
  missingDependenciesAdvice: () => missingDependenciesAdvice,
  packageRoot: () => packageRoot,
  version: () => version
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var packageRoot = import_chunk_SW2562OZ.bundleFile.replace(/[\\/](dist|src[\\/]workspace)[\\/][^\\/]+$/, "");
var cliPath = (0, import_node_path.join)(packageRoot, "dist", "cli.js");
var manifest = JSON.parse(
  (0, import_node_fs.readFileSync)((0, import_node_path.join)(packageRoot, "package.json"), "utf8")
);
var version = manifest.version;
function missingDependenciesAdvice(home = packageRoot) {
  const installed = (name, dir) => (0, import_node_fs.existsSync)((0, import_node_path.join)(dir, "node_modules", name, "package.json")) || (0, import_node_path.dirname)(dir) !== dir && installed(name, (0, import_node_path.dirname)(dir));
  if (Object.keys(manifest.dependencies).every((name) => installed(name, home))) return void 0;
  const verb = (0, import_node_fs.existsSync)((0, import_node_path.join)(home, "package-lock.json")) ? "ci" : "install";
  const command = `npm ${verb} --omit=dev --ignore-scripts --prefix ${(0, import_chunk_CQVEZXDR.shellQuote)(home)}`;
  return `meta-edit cannot run: its dependencies are not installed. Run this, then restart the agent: ${command}`;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  cliPath,
  missingDependenciesAdvice,
  packageRoot,
  version
});
