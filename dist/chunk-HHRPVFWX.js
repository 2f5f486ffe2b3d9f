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
  kindName: () => kindName,
  loadKinds: () => loadKinds
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_U2SV23AW = require("./chunk-U2SV23AW.js");
var import_chunk_ZOG3Z23J = require("./chunk-ZOG3Z23J.js");
var import_chunk_DDCFLKJ2 = require("./chunk-DDCFLKJ2.js");
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_R46RVB5H = require("./chunk-R46RVB5H.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_zod = require("zod");
var PLAIN_LINE = /^([a-z]+): (?:(true|false)|(required|optional|none)|"([^"\\]*)"|\[(?!.*\b(?:true|false|null)\b)([a-z_]+(?:, [a-z_]+)*)\])$/;
function parseFrontMatter(text) {
  const fields = {};
  for (const line of text.split("\n").filter(Boolean)) {
    const [, key, flag, word, quoted, list] = PLAIN_LINE.exec(line) ?? [];
    if (key === void 0 || key in fields) return (0, import_chunk_SW2562OZ.requirePackage)("yaml").parse(text, { logLevel: "error" }) ?? {};
    fields[key] = flag ? flag === "true" : word ?? quoted ?? list?.split(", ");
  }
  return fields;
}
var MAX_DESCRIPTION = 2048;
var lowerCase = (value) => typeof value === "string" ? value.toLowerCase() : value;
var listOf = (names) => import_zod.z.preprocess((value) => [value ?? []].flat().map(lowerCase), import_zod.z.array(import_zod.z.enum(names)));
var FRONT_MATTER = import_zod.z.strictObject({
  tests: import_zod.z.preprocess(lowerCase, import_zod.z.enum(["required", "optional", "none"])).default("required"),
  batch: import_zod.z.union([import_zod.z.boolean(), import_zod.z.stringbool()], "must be true or false").default(false),
  checks: listOf(import_chunk_U2SV23AW.CHECKS).default([]),
  mutants: listOf(import_chunk_U2SV23AW.MUTATORS).default([...import_chunk_U2SV23AW.MUTATORS]),
  owed: import_zod.z.string().trim().min(1).default("as this tool's description says.")
});
function parseKind(name, text) {
  if (!/^edit_[a-z0-9_]{1,48}$/.test(name)) {
    throw new import_chunk_NSBRWCX7.UserError("the name must be edit_ and then up to 48 letters, digits or underscores");
  }
  const [, front, body = ""] = /^---[ \t]*\n(.*?)^---[ \t]*$(.*)/msy.exec(text.replace(/\r\n?/g, "\n").trimStart()) ?? [];
  if (front === void 0) throw new import_chunk_NSBRWCX7.UserError("it must start with front matter between two --- lines");
  const parsed = FRONT_MATTER.safeParse(parseFrontMatter(front.replace(/^\w+(?=\s*:)/gm, (key) => key.toLowerCase())));
  if (!parsed.success) {
    throw new import_chunk_NSBRWCX7.UserError(
      parsed.error.issues.map(({ path, message }) => `${path[0]?.toString() ?? "front matter"}: ${message}`).join("; ")
    );
  }
  const description = body.trim().replace(/[ \t]+$/gm, "").replace(/\n{3,}/g, "\n\n");
  if (description === "") throw new import_chunk_NSBRWCX7.UserError("the description after the front matter is empty");
  if (description.length > MAX_DESCRIPTION) {
    throw new import_chunk_NSBRWCX7.UserError(`the description has ${description.length} characters; hosts cut it at ${MAX_DESCRIPTION}`);
  }
  return { ...parsed.data, name, summary: description.split("\n", 1).join(""), description };
}
var MAX_BYTES = 64 << 10;
async function loadKinds(root) {
  const kinds = /* @__PURE__ */ new Map();
  const problems = [];
  const report = (file, cause) => problems.push((0, import_chunk_CQVEZXDR.clip)((0, import_chunk_CQVEZXDR.printable)(`${file}: ${cause}`), 400));
  const readFolder = (base, folder) => {
    let names = [];
    try {
      names = (0, import_node_fs.readdirSync)((0, import_node_path.join)(base, folder)).filter((name) => /^(?!readme\.md$|\.).*\.md$/i.test(name));
    } catch (error) {
      if ((0, import_chunk_NSBRWCX7.codeOf)(error) !== "ENOENT") report(folder, (0, import_chunk_NSBRWCX7.messageOf)(error));
    }
    for (const name of names.sort()) {
      try {
        const path = (0, import_node_path.join)(base, folder, name);
        if (((0, import_chunk_TFO2WNTZ.fileSize)(path) ?? Infinity) > MAX_BYTES) throw new Error("not a file of at most 64 KiB");
        const kind = parseKind(name.slice(0, -3).toLowerCase(), (0, import_chunk_BBT6R2XV.readText)(path) ?? "");
        kinds.set(kind.name, kind);
        const misread = (0, import_chunk_BBT6R2XV.misreading)(kind.description + kind.owed);
        if (misread) report(`${folder}/${name}`, misread);
      } catch (error) {
        report(`${folder}/${name}`, (0, import_chunk_NSBRWCX7.messageOf)(error));
      }
    }
  };
  readFolder(import_chunk_R46RVB5H.packageRoot, "tools");
  if (root !== void 0) {
    readFolder(root, ".meta-edit/tools");
    const { config, problems: inConfig } = await (0, import_chunk_DDCFLKJ2.loadConfig)(root);
    problems.unshift(...inConfig);
    for (const name of new Set(config.disabled_kinds.map(kindName))) {
      const cause = name === import_chunk_ZOG3Z23J.POLICY_KIND ? "is needed to change this file" : !kinds.delete(name) && "is not a kind";
      if (cause) report(".meta-edit/config.json", `disabled_kinds: ${name} ${cause}`);
    }
  }
  return { kinds: [...kinds.values()], problems };
}
function kindName(typed) {
  return `edit_${typed.trim().toLowerCase().replace(/^edit_/, "")}`;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  kindName,
  loadKinds
});
