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
  record: () => record
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_5ERVBXHG = require("./chunk-5ERVBXHG.js");
var import_chunk_QMK2MIGB = require("./chunk-QMK2MIGB.js");
var import_chunk_JYYPRRCE = require("./chunk-JYYPRRCE.js");
var import_chunk_JLTV6NXE = require("./chunk-JLTV6NXE.js");
var import_chunk_UPX4XF37 = require("./chunk-UPX4XF37.js");
var import_chunk_7ODGOJEK = require("./chunk-7ODGOJEK.js");
var import_chunk_MJKDUMWV = require("./chunk-MJKDUMWV.js");
var import_chunk_BYB7OEMN = require("./chunk-BYB7OEMN.js");
var import_chunk_RSGI233U = require("./chunk-RSGI233U.js");
var import_chunk_DTKX7CM6 = require("./chunk-DTKX7CM6.js");
var import_chunk_IBBD2AGC = require("./chunk-IBBD2AGC.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_P3RWTTPD = require("./chunk-P3RWTTPD.js");
var import_chunk_V2Z5ZUJL = require("./chunk-V2Z5ZUJL.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_node_path = require("node:path");
var hookIndex = () => process.env.GIT_INDEX_FILE && (0, import_node_path.resolve)(process.env.GIT_INDEX_FILE);
function unrecorded(root, base) {
  const index = hookIndex();
  const listing = (0, import_chunk_IBIAHFSI.git)(
    root,
    ["diff", "--cached", "--name-only", "-z", "--no-renames", "--relative", ...base ? [base] : [], "--"],
    { index }
  );
  const staged = new Set((0, import_chunk_5ERVBXHG.namesIn)(listing));
  const [recorded, known] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  for (const path of (0, import_chunk_RSGI233U.ledgerFiles)(root)) {
    for (const { record: record2, identity } of (0, import_chunk_RSGI233U.readEntries)(path, () => {
    })) {
      recorded.add(identity);
      if (record2.phase === "applied") known.add((0, import_chunk_MJKDUMWV.keyOf)(record2));
    }
  }
  const candidates = [];
  for (const { record: record2, identity } of (0, import_chunk_RSGI233U.readEntries)((0, import_chunk_IBBD2AGC.logPath)(root), () => {
  })) {
    const files = (0, import_chunk_QMK2MIGB.filesOf)(record2);
    const matters = files.length === 0 || known.has((0, import_chunk_MJKDUMWV.keyOf)(record2)) || files.some((file) => staged.has(file));
    if (matters && !recorded.has(identity)) candidates.push(record2);
  }
  const applied = candidates.filter(({ phase, file }) => phase === "applied" && staged.has(String(file)));
  const byFile = (0, import_chunk_QDSGOLI2.groupBy)(applied, ({ file }) => String(file));
  const names = [...byFile.keys()];
  const [from, to] = [(0, import_chunk_JYYPRRCE.committedVersions)(root, base ?? "HEAD", names), (0, import_chunk_JYYPRRCE.committedVersions)(root, "", names, index)];
  const behind = (0, import_chunk_5ERVBXHG.writeFilter)(root, base ?? "HEAD");
  const writes = new Set(
    [...byFile].flatMap(([file, logged]) => {
      const versions = [to.get(file) ?? [], base ? (0, import_chunk_JYYPRRCE.pastVersions)(root, `${base}..HEAD`, file) : []].flat();
      return behind(logged, {
        file,
        from: from.get(file)?.hashes ?? [],
        through: versions.flatMap(({ hashes }) => hashes)
      });
    })
  );
  const tokens = new Set([...writes].map(({ token }) => token));
  const keys = new Set([...writes].map(import_chunk_MJKDUMWV.keyOf));
  const since = Number((0, import_chunk_IBIAHFSI.git)(root, ["log", "-1", "--format=%ct", base ?? "HEAD", "--"]) ?? 0) * 1e3;
  return candidates.filter((record2) => {
    if (record2.phase === "applied") return writes.has(record2);
    if (record2.phase === "issued") return tokens.has(record2.token);
    if (record2.phase === "consumed") return record2.file ? keys.has((0, import_chunk_MJKDUMWV.keyOf)(record2)) : tokens.has(record2.token);
    if (record2.phase === "verified" || record2.phase === "waived")
      return keys.has((0, import_chunk_MJKDUMWV.keyOf)(record2)) || known.has((0, import_chunk_MJKDUMWV.keyOf)(record2));
    return (0, import_chunk_QMK2MIGB.filesOf)(record2).some((file) => staged.has(file)) && Date.parse(String(record2.ts)) >= since;
  });
}
function stageLedger(root) {
  const index = hookIndex();
  const others = index && (0, import_node_path.basename)(index).startsWith("next-index") ? [(0, import_node_path.join)((0, import_node_path.dirname)(index), "index.lock")] : [];
  for (const each of [index, ...others]) {
    if ((0, import_chunk_IBIAHFSI.git)(root, ["add", "--force", "--ignore-removal", "--", import_chunk_RSGI233U.LEDGER], { index: each }) === void 0) {
      throw new import_chunk_NSBRWCX7.UserError(`git could not stage ${import_chunk_RSGI233U.LEDGER}; add it yourself`);
    }
  }
}
function record(root, ref) {
  const records = unrecorded(root, ref === void 0 ? void 0 : (0, import_chunk_5ERVBXHG.mergeBase)(root, ref));
  const text = records.map((each) => `${JSON.stringify(each)}
`).join("");
  const file = text ? `${import_chunk_RSGI233U.LEDGER}/${(/* @__PURE__ */ new Date()).toISOString().replace(/[-:.]/g, "")}-${(0, import_chunk_TFO2WNTZ.sha256)(text).slice(0, 12)}.jsonl` : null;
  if (file) (0, import_chunk_JLTV6NXE.keepingCheckpoint)(root, () => (0, import_chunk_TFO2WNTZ.writeAtomic)((0, import_node_path.join)(root, file), text));
  if ((0, import_chunk_RSGI233U.ledgerFiles)(root).length > 0) stageLedger(root);
  return { file, records: records.length };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  record
});
