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
  configFiles: () => configFiles,
  install: () => install,
  ourPlugins: () => ourPlugins,
  uninstall: () => uninstall,
  userDir: () => userDir
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_5GSA42B6 = require("./chunk-5GSA42B6.js");
var import_chunk_RJVPTVJZ = require("./chunk-RJVPTVJZ.js");
var import_chunk_4YLZ54BO = require("./chunk-4YLZ54BO.js");
var import_chunk_R46RVB5H = require("./chunk-R46RVB5H.js");
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var import_node_url = require("node:url");
var PLUGIN = (0, import_node_url.pathToFileURL)((0, import_node_path.join)(import_chunk_R46RVB5H.packageRoot, "dist", "opencode.mjs")).href;
function userDir() {
  return (0, import_node_path.join)(process.env.XDG_CONFIG_HOME || (0, import_node_path.join)((0, import_node_os.homedir)(), ".config"), "opencode");
}
function configFiles(scope) {
  const dirs = scope === "user" ? [userDir()] : [(0, import_chunk_RJVPTVJZ.projectDir)(), (0, import_node_path.join)((0, import_chunk_RJVPTVJZ.projectDir)(), ".opencode")];
  return dirs.flatMap((dir) => [(0, import_node_path.join)(dir, "opencode.jsonc"), (0, import_node_path.join)(dir, "opencode.json")]).filter(import_node_fs.existsSync);
}
function ourPlugins(file) {
  const { plugin = [] } = file.value();
  if (!Array.isArray(plugin)) (0, import_chunk_5GSA42B6.refuseFile)(file.path, '"plugin" must be a list');
  return plugin.map((entry, index) => ({ spec: String([entry].flat()[0]), index })).filter(
    ({ spec }) => spec === PLUGIN || /(^|\/)meta-edit(@[^/]*|\/|\/opencode|\/dist\/opencode\.mjs)?$/.test(spec)
  );
}
function install(scope) {
  const files = configFiles(scope).map(import_chunk_5GSA42B6.openJsonFile);
  const target = files.find((file) => "plugin" in file.value()) ?? files[0] ?? (0, import_chunk_5GSA42B6.openJsonFile)((0, import_node_path.join)(scope === "user" ? userDir() : (0, import_chunk_RJVPTVJZ.projectDir)(), "opencode.json"));
  const others = files.filter((file) => file !== target);
  const isThere = ourPlugins(target).map(({ spec }) => spec).join() === PLUGIN;
  for (const file of isThere ? others : [target, ...others]) removePlugins(file);
  if (!isThere) target.set(["plugin", -1], PLUGIN);
  const holder = files.find((file) => (0, import_chunk_4YLZ54BO.serverNameIn)(file.section("mcp"))) ?? target;
  holder.merge("mcp", (0, import_chunk_4YLZ54BO.serverNameIn)(holder.section("mcp")) ?? "meta-edit", import_chunk_4YLZ54BO.SERVER_ENTRY);
  return [...[target, ...others].map((file) => file.save()), "Restart opencode, then check with: meta-edit doctor"];
}
function uninstall(scope) {
  const files = configFiles(scope).map(import_chunk_5GSA42B6.openJsonFile);
  for (const file of files) {
    const name = (0, import_chunk_4YLZ54BO.serverNameIn)(file.section("mcp"));
    if (name) file.remove(["mcp", name]);
    removePlugins(file);
  }
  return files.length > 0 ? files.map((file) => file.save()) : ["There is no opencode config in this scope."];
}
function removePlugins(file) {
  for (const { index } of ourPlugins(file).reverse()) file.remove(["plugin", index]);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  configFiles,
  install,
  ourPlugins,
  uninstall,
  userDir
});
