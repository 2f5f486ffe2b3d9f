"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  POLICY_KIND: () => POLICY_KIND,
  byRoot: () => byRoot,
  excused: () => excused,
  exemptMatcher: () => exemptMatcher,
  isPolicyFile: () => isPolicyFile,
  place: () => place
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_CQCX3MGN = require("./chunk-CQCX3MGN.js");
var import_chunk_F4I4TBLS = require("./chunk-F4I4TBLS.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_node_path = require("node:path");
var POLICY_KIND = "edit_policy_change";
var PROTECTED = /(^|\/)(\.meta-edit\/(state|ledger)|\.git)(\/|$)/i;
var POLICY = new RegExp(
  `(^|/)(${[
    String.raw`\.meta-edit/(config\.json|tools/.+)`,
    String.raw`\.claude/(settings[^/]*\.json|(hooks|agents|commands|skills|rules|plugins)/.+)`,
    String.raw`\.(claude|codex)-plugin/.+|\.codex/.+|\.agents/(plugins|skills)/.+`,
    String.raw`\.opencode/(plugins?|agents?|commands?|tools?|skills?)/.+|opencode\.jsonc?|\.mcp\.json`,
    String.raw`(CLAUDE|AGENTS)(\.local|\.override)?\.md`,
    String.raw`\.github/workflows/.+|\.gitlab-ci\.yml`
  ].join("|")})$`,
  "i"
);
var PLANS = /^\.(opencode|claude)\/plans\/[^/]+\.md$/;
var isPolicyFile = (file) => POLICY.test(file);
function place(paths, projectDir) {
  const roots = /* @__PURE__ */ new Map();
  return paths.map((given) => {
    const path = (0, import_chunk_TFO2WNTZ.canonicalPath)(given, projectDir);
    const dir = (0, import_node_path.dirname)(path);
    const root = (0, import_chunk_3EGUWUX5.remembered)(roots, dir, () => {
      const found = (0, import_chunk_TFO2WNTZ.findRoot)(dir);
      return found !== void 0 && (0, import_chunk_F4I4TBLS.belongsToProject)(found, projectDir) ? found : void 0;
    });
    if (root === void 0) return { status: "free", path };
    const file = (0, import_chunk_TFO2WNTZ.relativeFile)(root, path);
    if (PLANS.test(file)) return { status: "free", path };
    const status = PROTECTED.test(file) ? "protected" : isPolicyFile(file) ? "policy" : "governed";
    return { status, path, root, file };
  });
}
async function excused(root, held, exempt) {
  const isExempt = await exemptMatcher(exempt);
  const found = new Set(held.filter(({ status, file }) => status === "governed" && isExempt(file)));
  const probes = /* @__PURE__ */ new Map();
  for (const each of held) {
    if (each.status === "governed" && !found.has(each)) probes.set(each, each.file);
    const owner = each.status === "policy" ? each.file.replace(POLICY, "") : "";
    if (owner !== "" && !owner.startsWith(".claude")) probes.set(each, import_node_path.posix.join(owner, "_"));
  }
  const ignored = await (0, import_chunk_CQCX3MGN.ignoredFiles)(root, [...new Set(probes.values())]);
  for (const [each, probe] of probes) if (ignored.has(probe)) found.add(each);
  return found;
}
async function exemptMatcher(globs) {
  if (globs.length === 0) return () => false;
  const { default: ignore } = await import("ignore");
  const { default: picomatch } = await import("picomatch");
  const patterns = globs.map((glob) => glob.trim().replace(/^(!?)\.\//, "$1/"));
  const rules = ignore({ ignorecase: false }).add(patterns);
  const expanded = picomatch(
    patterns.filter((glob) => /^[^!].*[})]/.test(glob)),
    { dot: true }
  );
  return (file) => {
    const { ignored, unignored } = rules.test(file);
    return ignored || !unignored && expanded(file);
  };
}
function byRoot(items) {
  return (0, import_chunk_QDSGOLI2.groupBy)(items, ({ root }) => root);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  POLICY_KIND,
  byRoot,
  excused,
  exemptMatcher,
  isPolicyFile,
  place
});
