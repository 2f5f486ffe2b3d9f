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
  mergeBase: () => mergeBase,
  namesIn: () => namesIn,
  readBranch: () => readBranch,
  writeFilter: () => writeFilter
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QMK2MIGB = require("./chunk-QMK2MIGB.js");
var import_chunk_JYYPRRCE = require("./chunk-JYYPRRCE.js");
var import_chunk_UPX4XF37 = require("./chunk-UPX4XF37.js");
var import_chunk_7ODGOJEK = require("./chunk-7ODGOJEK.js");
var import_chunk_RSGI233U = require("./chunk-RSGI233U.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_node_path = require("node:path");
function chainsOf(writes) {
  const chains = [];
  for (const write of writes) {
    const chain = chains.findLast((each) => each.at(-1)?.after_sha256 === write.before_sha256);
    if (chain) chain.push(write);
    else chains.push([write]);
  }
  return chains;
}
function writeFilter(root, base) {
  const elsewhere = (0, import_chunk_IBIAHFSI.git)(root, ["branch", "--no-merged", "HEAD", "--format=%(refname:short)"])?.split("\n") ?? [];
  return (writes, { file, from, through }) => {
    const leaves = (hashes) => (write) => hashes.includes(String(write.after_sha256));
    const chains = chainsOf(writes).map((chain) => chain.slice(chain.findLastIndex(leaves(from)) + 1));
    const proven = chains.map((chain) => chain.slice(0, chain.findLastIndex(leaves(through)) + 1)).filter((chain) => chain[0]);
    const loose = chains.filter((chain) => chain[0] && !chain.some(leaves(through)));
    const plausible = loose.filter(([first], index) => {
      const restarts = ([other]) => other?.before_sha256 === first?.before_sha256;
      if (elsewhere.includes(String(first?.branch)) || proven.some(restarts) || loose.slice(index + 1).some(restarts))
        return false;
      if (from.includes(String(first?.before_sha256))) return true;
      const committed = (0, import_chunk_IBIAHFSI.git)(root, ["log", "-1", "--format=%at", base, "--", `:(literal)${file}`]);
      return Date.parse(String(first?.ts)) >= Number(committed ?? 0) * 1e3;
    });
    const kept = new Set([...proven, ...plausible].flat());
    return writes.filter((write) => kept.has(write));
  };
}
function mergeBase(root, ref) {
  const isShallow = (0, import_chunk_IBIAHFSI.git)(root, ["rev-parse", "--is-shallow-repository"])?.trim();
  if (isShallow === void 0) throw new import_chunk_NSBRWCX7.UserError("this needs git, and a repository that git can read");
  const deepen = "This clone is shallow: run `git fetch --unshallow`, or set `fetch-depth: 0` (GitHub) or `GIT_DEPTH: 0` (GitLab).";
  const commitOf = (name) => (0, import_chunk_IBIAHFSI.git)(root, ["rev-parse", "--quiet", "--verify", "--end-of-options", `${name}^{commit}`])?.trim();
  const commit = commitOf(ref) || commitOf(`origin/${ref}`);
  if (!commit) {
    const name = ref.replace(/^origin\//, "");
    const fetch = `Check its spelling, or run \`git fetch origin ${name}:refs/remotes/origin/${name}\`.`;
    throw new import_chunk_NSBRWCX7.UserError(`unknown ref "${ref}". ${fetch}${isShallow === "true" ? ` ${deepen}` : ""}`);
  }
  const base = (0, import_chunk_IBIAHFSI.git)(root, ["merge-base", commit, "HEAD"])?.trim();
  if (base) return base;
  throw new import_chunk_NSBRWCX7.UserError(
    `HEAD and "${ref}" share no commit. ${isShallow === "true" ? deepen : "Name the branch that this one was made from."}`
  );
}
function namesIn(listing) {
  if (listing === void 0) throw new import_chunk_NSBRWCX7.UserError("git could not list the changes");
  return listing.split("\0").filter(Boolean);
}
var isOwnFile = (file) => /^\.meta-edit\/(ledger|state)\//.test(file);
function readBranch(root, ref) {
  const base = mergeBase(root, ref);
  const untracked = new Set(namesIn((0, import_chunk_IBIAHFSI.git)(root, ["ls-files", "-z", "--others", "--exclude-standard"])));
  const listed = /* @__PURE__ */ new Set([
    ...namesIn((0, import_chunk_IBIAHFSI.git)(root, ["diff", "--name-only", "-z", "--no-renames", "--relative", base, "--"])),
    ...untracked
  ]);
  const changed = new Set([...listed].filter((file) => !isOwnFile(file)));
  const [ours, theirs] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  const idOf = ({ token, file, after_sha256 }) => `${token} ${file} ${after_sha256}`;
  for (const path of (0, import_chunk_RSGI233U.ledgerFiles)(root)) {
    for (const { record } of (0, import_chunk_RSGI233U.readEntries)(path, () => {
    })) {
      if (record.phase !== "applied" || !changed.has(String(record.file))) continue;
      (listed.has((0, import_chunk_TFO2WNTZ.relativeFile)(root, path)) ? ours : theirs).add(idOf(record));
    }
  }
  const records = [];
  for (const record of (0, import_chunk_RSGI233U.readHistory)((0, import_chunk_RSGI233U.projectLogs)(root), () => {
  })) {
    const isOutcome = record.phase === "verified" || record.phase === "waived";
    if (isOutcome || (0, import_chunk_QMK2MIGB.filesOf)(record).some((file) => changed.has(file))) records.push(record);
  }
  const inPhase = (phase) => records.filter((record) => record.phase === phase);
  const [applied, observed] = ["applied", "observed"].map(
    (phase) => (0, import_chunk_QDSGOLI2.groupBy)(inPhase(phase), ({ file }) => String(file))
  );
  const declarations = new Map(
    inPhase("issued").flatMap((each) => [
      [each.edit_id, each],
      [each.token, each]
    ])
  );
  const atBase = (0, import_chunk_JYYPRRCE.committedVersions)(root, base, [...applied?.keys() ?? []]);
  const behind = writeFilter(root, base);
  const files = [...changed].flatMap((file) => {
    const logged = applied?.get(file)?.filter((write) => !theirs.has(idOf(write))) ?? [];
    const path = (0, import_node_path.join)(root, file);
    const hashes = logged[0] ? (0, import_chunk_JYYPRRCE.versionOf)((0, import_chunk_TFO2WNTZ.fileSize)(path) && (0, import_chunk_TFO2WNTZ.readBytes)(path) || Buffer.alloc(0)).hashes : [];
    const isSettled = logged.every((write) => ours.has(idOf(write)));
    const through = isSettled ? [] : [...hashes, ...(0, import_chunk_JYYPRRCE.pastVersions)(root, `${base}..HEAD`, file).flatMap((each) => each.hashes)];
    const kept = isSettled ? [] : behind(logged, { file, from: atBase.get(file)?.hashes ?? [], through });
    const writes2 = logged.filter((write) => ours.has(idOf(write)) || kept.includes(write));
    if (untracked.has(file) && writes2.length === 0) return [];
    const declared = new Set(writes2.flatMap((write) => declarations.get(write.token ?? write.edit_id) ?? []));
    return [{ file, hashes, writes: writes2, declarations: [...declared], observed: observed?.get(file) ?? [] }];
  });
  const writes = new Set(files.flatMap((each) => each.writes));
  const own = records.filter((record) => record.phase !== "applied" || writes.has(record));
  return { base, files, obligations: (0, import_chunk_7ODGOJEK.judge)(root, (0, import_chunk_UPX4XF37.obligationsIn)(own)) };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  mergeBase,
  namesIn,
  readBranch,
  writeFilter
});
