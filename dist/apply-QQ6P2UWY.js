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
  applyEdits: () => applyEdits
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_RUDOMUKP = require("./chunk-RUDOMUKP.js");
var import_chunk_5Q6M3IKW = require("./chunk-5Q6M3IKW.js");
var import_chunk_YSXFWJZV = require("./chunk-YSXFWJZV.js");
var import_chunk_N6S46GDM = require("./chunk-N6S46GDM.js");
var import_chunk_UYJIBW55 = require("./chunk-UYJIBW55.js");
var import_chunk_BYB7OEMN = require("./chunk-BYB7OEMN.js");
var import_chunk_27SMPZLJ = require("./chunk-27SMPZLJ.js");
var import_chunk_57WEHNWZ = require("./chunk-57WEHNWZ.js");
var import_chunk_MU6EISSI = require("./chunk-MU6EISSI.js");
var import_chunk_U2SV23AW = require("./chunk-U2SV23AW.js");
var import_chunk_QLL76CKP = require("./chunk-QLL76CKP.js");
var import_chunk_DTKX7CM6 = require("./chunk-DTKX7CM6.js");
var import_chunk_PWJSMNQK = require("./chunk-PWJSMNQK.js");
var import_chunk_T5PDXMIP = require("./chunk-T5PDXMIP.js");
var import_chunk_ZOG3Z23J = require("./chunk-ZOG3Z23J.js");
var import_chunk_CQCX3MGN = require("./chunk-CQCX3MGN.js");
var import_chunk_IBBD2AGC = require("./chunk-IBBD2AGC.js");
var import_chunk_DAV3AVSD = require("./chunk-DAV3AVSD.js");
var import_chunk_CTIV5QQN = require("./chunk-CTIV5QQN.js");
var import_chunk_PQ6N5O7G = require("./chunk-PQ6N5O7G.js");
var import_chunk_F4I4TBLS = require("./chunk-F4I4TBLS.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_DDCFLKJ2 = require("./chunk-DDCFLKJ2.js");
var import_chunk_RB4GTGBP = require("./chunk-RB4GTGBP.js");
var import_chunk_P3RWTTPD = require("./chunk-P3RWTTPD.js");
var import_chunk_V2Z5ZUJL = require("./chunk-V2Z5ZUJL.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_UYFIJTKM = require("./chunk-UYFIJTKM.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_7OZTSK6I = require("./chunk-7OZTSK6I.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_fs2 = require("node:fs");
async function gateOwnWrite(call, writes, write2) {
  const decision = await (0, import_chunk_MU6EISSI.decide)(call, writes).catch(import_chunk_27SMPZLJ.internalDenial);
  if ("outcome" in decision) return [decision];
  const verdict = (0, import_chunk_27SMPZLJ.verdictOn)(decision, false);
  const logged = await (0, import_chunk_27SMPZLJ.logDecision)(call, decision).then(() => verdict, import_chunk_27SMPZLJ.internalDenial);
  if (logged.outcome === "deny") return [logged];
  return [verdict, await (0, import_chunk_YSXFWJZV.land)(call, decision.covered, write2())];
}
function commit(plans) {
  const undos = [];
  try {
    for (const plan of plans) carryOut(plan, undos);
  } catch (error) {
    const stuck = undos.reverse().flatMap((undo) => {
      try {
        undo();
        return [];
      } catch (failure) {
        return [(0, import_chunk_NSBRWCX7.messageOf)(failure)];
      }
    });
    if (stuck.length === 0) throw error;
    throw new import_chunk_5Q6M3IKW.EditError("io_error", `the rollback failed, so check each file: ${stuck[0]}; after ${(0, import_chunk_NSBRWCX7.messageOf)(error)}`);
  }
}
function carryOut({ request, source, destination, found, edit }, undos) {
  const now = (0, import_chunk_RUDOMUKP.readTarget)(source)?.bytes;
  if (found ? !now?.equals(found.bytes) : now) {
    throw new import_chunk_5Q6M3IKW.EditError("stale_version", `${source.name} changed during the call`);
  }
  const { path } = destination ?? source;
  makeFolder((0, import_node_path.dirname)(path), undos);
  if (destination) {
    if ((0, import_node_fs.existsSync)(path)) throw new import_chunk_5Q6M3IKW.EditError("exists", `${destination.name} exists`);
    (0, import_node_fs.renameSync)(source.path, path);
    undos.push(() => (0, import_node_fs.renameSync)(path, source.path));
  }
  if (edit) {
    const scratch = (0, import_chunk_V2Z5ZUJL.ensureStateDir)((0, import_chunk_V2Z5ZUJL.stateHome)(source.home), "calls");
    if (found) freeAfterReply(path, scratch);
    (0, import_chunk_TFO2WNTZ.writeAtomic)(path, edit.after.bytes, scratch);
    undos.push(() => found ? (0, import_chunk_TFO2WNTZ.writeAtomic)(path, found.bytes) : (0, import_node_fs.unlinkSync)(path));
  } else if (request.remove && found) {
    (0, import_node_fs.unlinkSync)(path);
    undos.push(() => {
      (0, import_node_fs.writeFileSync)(path, found.bytes, { mode: found.mode });
      (0, import_node_fs.chmodSync)(path, found.mode);
    });
  }
}
function freeAfterReply(path, scratch) {
  const name = (0, import_chunk_TFO2WNTZ.draftIn)(scratch);
  if ((0, import_chunk_NSBRWCX7.succeeds)(() => (0, import_node_fs.linkSync)(path, name))) setImmediate(() => (0, import_chunk_NSBRWCX7.succeeds)(() => (0, import_node_fs.unlinkSync)(name)));
}
function makeFolder(dir, undos) {
  if ((0, import_node_fs.existsSync)(dir)) return;
  makeFolder((0, import_node_path.dirname)(dir), undos);
  (0, import_node_fs.mkdirSync)(dir);
  undos.push(() => (0, import_node_fs.rmdirSync)(dir));
}
function locator(read, now) {
  const hunks = (0, import_chunk_UYFIJTKM.hunksBetween)(read, now);
  const [inRead, inNow] = [tally(read), tally(now)];
  const isLandmark = (line) => inRead.get(line) === 1 && inNow.get(line) === 1;
  return (start, end) => {
    if (hunks.some(({ oldStart, oldEnd }) => oldStart < end && oldEnd > start)) return void 0;
    const placed = (0, import_chunk_UYFIJTKM.keptAt)(hunks, start);
    const before = hunks.findLast(({ oldEnd }) => oldEnd <= start);
    const after = hunks.find(({ oldStart }) => oldStart >= end);
    const above = read.slice(before?.oldEnd ?? 0, start);
    const below = read.slice(end, after?.oldStart);
    const [heldAbove, heldBelow] = [!before || above.some(isLandmark), !after || below.some(isLandmark)];
    if (heldAbove && heldBelow) return placed;
    const unmoved = placed === start && read.length === now.length;
    return read.slice(start, end).some(isLandmark) && (heldAbove || heldBelow || unmoved) ? placed : void 0;
  };
}
function tally(lines) {
  const counts = /* @__PURE__ */ new Map();
  for (const line of lines) counts.set(line, (counts.get(line) ?? 0) + 1);
  return counts;
}
var FRESH_CONTEXT = 4;
var MAX_FRESH_ROWS = 20;
function applyAnchoredEdits(document, edits, version, listener) {
  if (version === void 0) throw new import_chunk_5Q6M3IKW.EditError("version_required", "anchored edits need `version`");
  const current = (0, import_chunk_RUDOMUKP.versionOf)(document.bytes);
  const lines = (0, import_chunk_UYFIJTKM.linesOf)(document.text);
  const starts = (0, import_chunk_UYFIJTKM.lineStarts)(lines);
  const earlier = version === current ? void 0 : (0, import_chunk_RUDOMUKP.recall)(version);
  const read = version === current ? lines : earlier === void 0 ? void 0 : (0, import_chunk_UYFIJTKM.linesOf)(earlier);
  const locate = read && read !== lines ? locator(read, lines) : (start) => start;
  const refusal = (code, cause, { at, to }) => {
    (0, import_chunk_RUDOMUKP.remember)(current, document.text);
    const first = Math.max(0, Math.min(at.line, lines.length) - 1 - FRESH_CONTEXT);
    const rows = lines.slice(first, Math.min(to.line + FRESH_CONTEXT, first + MAX_FRESH_ROWS));
    const fresh = rows.map((_, index) => (0, import_chunk_RUDOMUKP.rowOf)(lines, first + index));
    return new import_chunk_5Q6M3IKW.EditError(code, cause, [`version: ${current}`, ...fresh].join("\n"));
  };
  const place = (edit) => {
    const { op, at, to } = edit;
    if (!read) throw refusal("stale_anchor", `the file is not at version ${version}, which is unknown here`, edit);
    const wrong = [at, to].find((anchor) => !(0, import_chunk_RUDOMUKP.holds)(read, anchor));
    if (wrong) throw refusal("bad_anchor", `${wrong.line}:${wrong.hash} is no line of version ${version}`, edit);
    const first = locate(at.line - 1, to.line);
    if (first === void 0) {
      throw refusal("stale_anchor", `the file has changed at or around line ${at.line} since it was read`, edit);
    }
    if (op !== "delete" && edit.text === "") throw new import_chunk_5Q6M3IKW.EditError("empty_edit", "`text` is empty");
    const given = (0, import_chunk_RUDOMUKP.withoutPrefixes)((0, import_chunk_UYFIJTKM.linesOf)((0, import_chunk_5Q6M3IKW.withLf)(document, edit.text)), read);
    const text = given.map((line) => `${line}
`).join("");
    const [top = 0, bottom = 0] = [starts[first], starts[first + to.line - at.line + 1]];
    const [start, end] = [op === "insert_after" ? bottom : top, op === "insert_before" ? top : bottom];
    if (start === end) (0, import_chunk_5Q6M3IKW.encodeStrictly)(document.encoding, text);
    if (text === document.text.slice(start, end).replace(/[^\n]$/, "$&\n")) {
      throw new import_chunk_5Q6M3IKW.EditError("no_change", "`text` is what those lines hold");
    }
    if (first !== at.line - 1) listener.remark(edit.number, `line ${at.line} had moved to ${first + 1}`);
    return { start, end, text, edit };
  };
  const placed = [];
  for (const edit of edits) {
    try {
      const change = place(edit);
      const other = placed.find(({ start, end }) => start < change.end && change.start < end);
      if (other) throw new import_chunk_5Q6M3IKW.EditError("overlap", `it overlaps edit ${other.edit.number}`);
      placed.push(change);
    } catch (error) {
      listener.fail(edit.number, error);
    }
  }
  placed.sort((a, b) => a.start - b.start || a.end - b.end || a.edit.at.line - b.edit.at.line);
  return applyToLines(document, placed);
}
function applyToLines(document, changes) {
  const { length } = document.text;
  if (!changes.some(({ end: end2 }) => end2 > length)) return (0, import_chunk_5Q6M3IKW.applyChanges)(document, changes);
  const changed = (0, import_chunk_5Q6M3IKW.applyChanges)((0, import_chunk_5Q6M3IKW.applyChanges)(document, [{ start: length, end: length, text: "\n" }]), changes);
  const end = changed.text.length;
  return end === 0 ? changed : (0, import_chunk_5Q6M3IKW.applyChanges)(changed, [{ start: end - 1, end, text: "" }]);
}
var TAB = "	";
var SPACES = [4, 2, 8, 3].map((width) => " ".repeat(width));
function indentOf(line) {
  return /^[ \t]*/.exec(line)?.[0] ?? "";
}
function stepOf(lines) {
  const votes = new Map([TAB, ...SPACES].map((step) => [step, 0]));
  let previous;
  for (const indent of lines.filter((line) => line.trim()).map(indentOf)) {
    const step = indent.startsWith(TAB) ? TAB : " ".repeat(Math.abs(indent.length - (previous ?? indent).length));
    const count = votes.get(step);
    if (count !== void 0 && indent !== previous) votes.set(step, count + 1);
    previous = indent;
  }
  const [best] = [...votes].sort((a, b) => b[1] - a[1]);
  return best?.[1] ? best[0] : void 0;
}
function scalesFor(old, replacement, file) {
  const given = [...old, ...replacement];
  const [from, to] = [stepOf(old) ?? stepOf(replacement), stepOf(file)];
  const usesTabs = given.some((line) => line.startsWith(TAB));
  const same = [TAB, TAB];
  const widths = (likely = TAB) => likely === TAB ? SPACES : [likely, ...SPACES];
  const toTabs = widths(from).map((step) => [step, TAB]);
  const toSpaces = widths(to).map((step) => [TAB, step]);
  if (usesTabs) return to === TAB ? [same] : [...toSpaces, same];
  if (to === TAB) return [...toTabs, same];
  const resized = widths(from).flatMap((step) => widths(to).map((other) => [step, other]));
  const known = from && to && from.length < 8 ? [[from, to]] : [];
  return [...known, same, ...toTabs, ...resized];
}
function fitIndentation(pairs, scales, mayShift) {
  const [given, actual] = pairs[0] ?? ["", ""];
  const fits = scales.flatMap(([from, to]) => {
    const scale = (indent) => indent.replaceAll(from, to);
    const scaled = scale(given);
    const added = actual.endsWith(scaled) ? actual.slice(0, actual.length - scaled.length) : "";
    const dropped = scaled.endsWith(actual) ? scaled.slice(0, scaled.length - actual.length) : "";
    const reindent = (indent) => scale(indent).startsWith(dropped) ? added + scale(indent).slice(dropped.length) : void 0;
    const shifts = added !== dropped;
    const holds2 = (mayShift || !shifts) && pairs.every(([one, other]) => reindent(one) === other);
    return holds2 ? [{ reindent, shifts, toTabs: to === TAB && from !== TAB }] : [];
  });
  return (fits[0]?.toTabs && fits.find(({ shifts, toTabs }) => toTabs && !shifts) || fits[0])?.reindent;
}
var MAX_MATCHES = 11;
function looseMatches(text, old, replacement) {
  if (old.trim() === "") return [];
  const [lines, wanted, given] = [text.split("\n"), old.split("\n"), replacement.split("\n")];
  const [bare, cores] = [lines.map((line) => line.trim()), wanted.map((line) => line.trim())];
  const starts = (0, import_chunk_UYFIJTKM.lineStarts)(lines);
  const scales = scalesFor(wanted, given, lines);
  const last = wanted.length - 1;
  const hunks = (0, import_chunk_UYFIJTKM.hunksBetween)(given, wanted);
  const linesUp = (at) => cores.every((core, index) => {
    const line = bare[at + index] ?? "";
    if (last > 0 && index === 0 && indentOf(wanted[0] ?? "") === "") return line.endsWith(core);
    return last > 0 && index === last ? line.startsWith(core) : line === core;
  });
  const matchAt = (at) => {
    const found = lines.slice(at, at + wanted.length);
    const pairsFrom = (first) => wanted.flatMap(
      (line, index) => index >= first && cores[index] ? [[indentOf(line), indentOf(found[index] ?? "")]] : []
    );
    const [head = "", opening = ""] = [found[0], cores[0]];
    const whole = opening !== "" && bare[at] === opening ? fitIndentation(pairsFrom(0), scales, true) : void 0;
    const midLine = !whole && last > 0 && indentOf(wanted[0] ?? "") === "";
    const pairs = pairsFrom(midLine ? 1 : 0);
    const reindent = whole ?? fitIndentation(pairs, scales, opening === "" || midLine && bare[at] !== opening);
    if (!reindent) return void 0;
    const tail = found[last] ?? "";
    const closing = cores[last] ? indentOf(tail) + cores[last] : reindent(wanted[last] ?? "");
    if (closing === void 0 || !tail.startsWith(closing)) return void 0;
    const padded = cores[last] && /\s$/.test(old) ? indentOf(tail.slice(closing.length)) : "";
    if (cores[last] && /\s$/.test(old) && padded === "" && tail !== closing) return void 0;
    found[last] = closing + padded;
    const skipped = midLine ? head.trimEnd().length - opening.length : 0;
    found[0] = found[0]?.slice(skipped) ?? "";
    const start = (starts[at] ?? 0) + skipped;
    const reindented = pairs.some(([one, other]) => one !== other);
    const rewritten = given.map((line, index) => {
      const kept = (0, import_chunk_UYFIJTKM.keptAt)(hunks, index);
      const inPlace = kept === 0 === (index === 0) && kept === last === (index === given.length - 1);
      if (kept !== void 0 && inPlace) return found[kept];
      return line === "" || !reindented || midLine && index === 0 ? line : reindentLine(line, reindent);
    });
    if (rewritten.includes(void 0)) return { start, reindented };
    return { start, reindented, change: { start, end: start + found.join("\n").length, text: rewritten.join("\n") } };
  };
  const matches = [];
  for (let at = 0; at + last < lines.length && matches.length < MAX_MATCHES; at++) {
    const match = linesUp(at) ? matchAt(at) : void 0;
    if (match) matches.push(match);
  }
  return matches;
}
function reindentLine(line, reindent) {
  const indent = indentOf(line);
  return reindent(indent)?.concat(line.slice(indent.length));
}
var MIN_LIKENESS = 0.8;
function nearestText(text, old) {
  const [lines, wanted] = [(0, import_chunk_UYFIJTKM.linesOf)(text), (0, import_chunk_UYFIJTKM.linesOf)(old)];
  let best = { start: 0, size: 0, likeness: 0 };
  for (const size2 of [wanted.length, wanted.length + 1, wanted.length - 1].filter((each) => each > 0)) {
    const surplus = new Int32Array(1 << 16);
    let [total, unshared] = [0, 0];
    const count = (line, step, growth) => {
      const padded = ` ${line.trim()} `;
      for (let at = 1; at < padded.length; at++) {
        const pair = padded.charCodeAt(at - 1) * 251 + padded.charCodeAt(at) & 65535;
        const before = surplus[pair] ?? 0;
        surplus[pair] = before + step;
        unshared += Math.abs(before + step) - Math.abs(before);
        total += growth;
      }
    };
    for (const line of wanted) count(line, 1, 1);
    for (const [index, line] of lines.entries()) {
      count(line, -1, 1);
      if (index >= size2) count(lines[index - size2] ?? "", 1, -1);
      const likeness2 = 1 - unshared / total;
      if (index + 1 >= size2 && likeness2 > best.likeness) best = { start: index + 1 - size2, size: size2, likeness: likeness2 };
    }
  }
  const { start, size, likeness } = best;
  if (likeness < MIN_LIKENESS) return void 0;
  return { line: start + 1, likeness, text: lines.slice(start, start + size).join("\n") };
}
var MAX_LISTED = 10;
var MAX_REPLACED = 1e5;
var MAX_QUOTE = 8e3;
function applyTextEdit(document, edit) {
  const { text } = document;
  const [old, replacement] = [(0, import_chunk_5Q6M3IKW.withLf)(document, edit.old), (0, import_chunk_5Q6M3IKW.withLf)(document, edit.new)];
  if (old === "") throw new import_chunk_5Q6M3IKW.EditError("empty_edit", "`old` is empty");
  if (old === replacement) throw new import_chunk_5Q6M3IKW.EditError("no_change", "`old` and `new` are the same");
  const starts = [];
  const [step, limit] = edit.all ? [old.length, MAX_REPLACED] : [1, MAX_LISTED];
  for (let at = text.indexOf(old); at >= 0 && starts.length <= limit; at = text.indexOf(old, at + step)) {
    starts.push(at);
  }
  if (starts.length > MAX_REPLACED)
    throw new import_chunk_5Q6M3IKW.EditError("too_large", `\`all\` replaces at most ${MAX_REPLACED} matches`);
  if (starts.length > 1 && !edit.all) throw ambiguity(text, starts, "matches");
  if (starts.length > 0) {
    const changes = starts.map((start) => ({ start, end: start + old.length, text: replacement }));
    return { document: (0, import_chunk_5Q6M3IKW.applyChanges)(document, changes), remark: edit.all ? `replaced ${starts.length}` : void 0 };
  }
  const matches = looseMatches(text, old, replacement);
  const places = matches.map(({ start }) => start);
  if (matches.length > 1) throw ambiguity(text, places, "matches, white space aside,");
  const [match] = matches;
  if (!match?.change) throw miss(text, old);
  const how = match.reindented ? "with other indentation; `new` was re-indented to fit" : "but for trailing space";
  const remark = `matched at line ${(0, import_chunk_UYFIJTKM.lineNumberAt)(text, match.start)} ${how}`;
  return { document: (0, import_chunk_5Q6M3IKW.applyChanges)(document, [match.change]), remark };
}
function ambiguity(text, starts, verb) {
  const lines = starts.slice(0, MAX_LISTED).map((start) => (0, import_chunk_UYFIJTKM.lineNumberAt)(text, start));
  const more = starts.length > MAX_LISTED ? " and more" : "";
  return new import_chunk_5Q6M3IKW.EditError("ambiguous", `\`old\` ${verb} at lines ${lines.join(", ")}${more}`);
}
function miss(text, old) {
  const nearest = nearestText(text, old);
  if (!nearest) return new import_chunk_5Q6M3IKW.EditError("no_match", "`old` is not in the file, nor anything like it");
  const likeness = Math.floor(nearest.likeness * 100);
  const cause = `\`old\` is not in the file; the nearest text (${likeness}% alike) is at line ${nearest.line}`;
  const quote = nearest.text + (old.endsWith("\n") && text.includes(`${nearest.text}
`) ? "\n" : "");
  return new import_chunk_5Q6M3IKW.EditError("no_match", cause, quote.length <= MAX_QUOTE ? quote : void 0);
}
async function planJob(job, listener) {
  const { request, source, destination } = job;
  const { version, content, edits } = request;
  const found = (0, import_chunk_RUDOMUKP.readTarget)(source);
  if (!found && (content === void 0 || destination)) throw new import_chunk_5Q6M3IKW.EditError("not_found", "there is no such file");
  if ((request.remove || destination) && (0, import_node_fs2.lstatSync)(source.spelled).isSymbolicLink()) {
    throw new import_chunk_5Q6M3IKW.EditError("symlink", "it is a symlink, which is neither deleted nor moved here");
  }
  if (destination && (0, import_node_fs2.existsSync)(destination.path)) throw new import_chunk_5Q6M3IKW.EditError("exists", `${destination.name} exists`);
  if (version !== void 0 && !edits.some((edit) => "op" in edit) && version !== (found && (0, import_chunk_RUDOMUKP.versionOf)(found.bytes))) {
    throw new import_chunk_5Q6M3IKW.EditError("stale_version", found ? `it is not at version ${version}` : "it no longer exists");
  }
  if (content === void 0 && edits.length === 0) return { ...job, found };
  if (found && !isWritable(source.path, found.mode)) throw new import_chunk_5Q6M3IKW.EditError("read_only", "it is read-only");
  if (found && content !== void 0 && version === void 0) {
    throw new import_chunk_5Q6M3IKW.EditError("version_required", "it exists, and `content` overwrites only a version that was read");
  }
  const before = found ? await (0, import_chunk_5Q6M3IKW.openDocument)(found.bytes) : import_chunk_5Q6M3IKW.EMPTY;
  const { after, applied } = content === void 0 ? applyAll(before, request, listener) : { after: (0, import_chunk_5Q6M3IKW.overwrite)(before, content), applied: 1 };
  if (applied === 0) return void 0;
  if (!found?.bytes.equals(after.bytes)) return { ...job, found, edit: { before, after } };
  if (destination) return { ...job, found };
  throw new import_chunk_5Q6M3IKW.EditError("no_change", "the file would stay as it is");
}
function applyAll(before, { edits, version }, outer) {
  let applied = edits.length;
  const fail = (number, error) => {
    applied--;
    outer.fail(number, error);
  };
  const anchored = edits.filter((edit) => "op" in edit);
  let after = anchored.length > 0 ? applyAnchoredEdits(before, anchored, version, { ...outer, fail }) : before;
  for (const edit of edits.filter((each) => "old" in each)) {
    try {
      const { document, remark } = applyTextEdit(after, edit);
      after = document;
      if (remark) outer.remark(edit.number, remark);
    } catch (error) {
      fail(edit.number, error);
    }
  }
  return { after, applied };
}
function isWritable(path, mode) {
  return (0, import_chunk_NSBRWCX7.succeeds)(() => (0, import_node_fs2.accessSync)(path, import_node_fs2.constants.W_OK)) && (mode & 146) !== 0;
}
var MAX_DIFF_ROWS = 40;
var MIN_DIFF_ROWS = 4;
var MAX_DIFF_ROW = 200;
async function describePlan(plan, files, dryRun) {
  const { source, destination, found, edit } = plan;
  const action = destination ? `moved to ${destination.name}` : !edit ? "deleted" : found ? "edited" : "created";
  const heading = (0, import_chunk_CQVEZXDR.printable)(`${source.name}: ${dryRun ? "would be " : ""}${action}`);
  const bytes = edit?.after.bytes ?? (destination && found?.bytes);
  const version = bytes && !dryRun ? (0, import_chunk_RUDOMUKP.versionOf)(bytes) : void 0;
  if (version && edit) (0, import_chunk_RUDOMUKP.remember)(version, edit.after.text, found && (0, import_chunk_RUDOMUKP.versionOf)(found.bytes));
  const rows = edit && found && await (0, import_chunk_RUDOMUKP.mayQuote)(source) ? diffRows(edit.before.text, edit.after.text) : [];
  const room = Math.max(MIN_DIFF_ROWS, Math.floor(MAX_DIFF_ROWS / files));
  const shown = rows.slice(0, room).map((row) => (0, import_chunk_CQVEZXDR.clip)(row.replace(/\n$/, ""), MAX_DIFF_ROW));
  if (rows.length > room) shown.push(`(${rows.length - room} more lines of diff)`);
  return [heading, ...version ? [`version: ${version}`] : [], ...shown].join("\n");
}
function diffRows(before, after) {
  const { first, old, now } = (0, import_chunk_UYFIJTKM.changedStretch)(before, after);
  const range = (from, to) => `${first + from - (from === to ? 1 : 0)},${to - from}`;
  return (0, import_chunk_UYFIJTKM.hunksBetween)(old, now).flatMap(({ oldStart, oldEnd, newStart, newEnd }) => [
    `@@ -${range(oldStart, oldEnd)} +${range(newStart, newEnd)} @@`,
    ...old.slice(oldStart, oldEnd).map((line) => `-${line}`),
    ...now.slice(newStart, newEnd).map((line) => `+${line}`)
  ]);
}
var OPS = ["replace", "insert_before", "insert_after", "delete"];
function readRequest(args) {
  const fields = (0, import_chunk_RUDOMUKP.fieldsOf)(args, "the call", ["files", "dry_run", "partial"]);
  const files = (0, import_chunk_RUDOMUKP.listIn)(fields, "files", import_chunk_5Q6M3IKW.MAX_FILES).map(readFile);
  if (files.length === 0) throw (0, import_chunk_RUDOMUKP.invalid)("`files` must list at least one file");
  return { files, dryRun: (0, import_chunk_RUDOMUKP.flagIn)(fields, "dry_run"), partial: (0, import_chunk_RUDOMUKP.flagIn)(fields, "partial") };
}
function readFile(value, index) {
  const what = `file ${index + 1}`;
  const fields = (0, import_chunk_RUDOMUKP.fieldsOf)(value, what, ["file", "version", "edits", "content", "delete", "move_to"]);
  const version = (0, import_chunk_RUDOMUKP.stringIn)(fields, "version")?.replace(/^\s*version:/, "");
  const request = {
    file: (0, import_chunk_RUDOMUKP.pathIn)(fields, "file"),
    version: version?.trim().toLowerCase() || void 0,
    edits: (0, import_chunk_RUDOMUKP.listIn)(fields, "edits", import_chunk_5Q6M3IKW.MAX_EDITS).map((edit, at) => readEdit(edit, at + 1, `${what}, edit ${at + 1}`)),
    content: (0, import_chunk_RUDOMUKP.stringIn)(fields, "content"),
    remove: (0, import_chunk_RUDOMUKP.flagIn)(fields, "delete"),
    moveTo: (0, import_chunk_RUDOMUKP.stringIn)(fields, "move_to") ? (0, import_chunk_RUDOMUKP.pathIn)(fields, "move_to") : void 0
  };
  const actions = [request.edits.length > 0, request.content !== void 0, request.remove].filter(Boolean).length;
  if (actions > 1) throw (0, import_chunk_RUDOMUKP.invalid)(`${what} takes only one of \`edits\`, \`content\` and \`delete\``);
  if (request.remove && request.moveTo) throw (0, import_chunk_RUDOMUKP.invalid)(`${what} cannot be both deleted and moved`);
  if (actions === 0 && !request.moveTo) {
    throw new import_chunk_5Q6M3IKW.EditError("empty_edit", `${what} has no \`edits\`, \`content\`, \`delete\` or \`move_to\``);
  }
  return request;
}
function readEdit(value, number, what) {
  const fields = (0, import_chunk_RUDOMUKP.fieldsOf)(value, what, ["old", "new", "all", "op", "at", "to", "text"]);
  const [old, replacement, text] = ["old", "new", "text"].map((name) => (0, import_chunk_RUDOMUKP.stringIn)(fields, name));
  const mixed = () => (0, import_chunk_RUDOMUKP.invalid)(`${what} must be either {old, new, all?} or {op, at, to?, text?}`);
  if (!fields.op) {
    if (old === void 0 || replacement === void 0 || fields.at || fields.to || text) throw mixed();
    return { number, old, new: replacement, all: (0, import_chunk_RUDOMUKP.flagIn)(fields, "all") };
  }
  if (old || replacement) throw mixed();
  const op = OPS.find((each) => each === (0, import_chunk_RUDOMUKP.stringIn)(fields, "op")?.toLowerCase());
  if (!op) throw (0, import_chunk_RUDOMUKP.invalid)(`${what}: \`op\` must be one of ${OPS.join(", ")}`);
  if (op === "delete" && text) throw (0, import_chunk_RUDOMUKP.invalid)(`${what}: "delete" takes no \`text\``);
  const at = readAnchor(fields.at, what);
  const to = fields.to ? readAnchor(fields.to, what) : at;
  if (to.line < at.line) throw (0, import_chunk_RUDOMUKP.invalid)(`${what}: \`to\` comes before \`at\``);
  return { number, op, at, to, text: text ?? "" };
}
function readAnchor(value, what) {
  const [, line, hash] = /^\s*(\d{1,9}):([0-9a-f]{3})\s*(\||$)/i.exec(String(value)) ?? [];
  if (!hash) throw new import_chunk_5Q6M3IKW.EditError("bad_anchor", `${what} needs an anchor such as "12:a3f"`);
  return { line: Number(line), hash: hash.toLowerCase() };
}
var MAX_QUOTING_FAILURES = 3;
var MAX_REMARKS = 10;
async function applyEdits(args, call) {
  const account = { failures: [], remarks: [], notes: [] };
  const { failures, remarks, notes } = account;
  let done = [];
  try {
    const request = readRequest(args);
    const jobs = resolveJobs(request, call, account);
    const run = async () => {
      const plans2 = await planAll(jobs, account);
      if (failures.length > 0 && !request.partial) return [];
      const passed = request.partial ? await passing(plans2, call, request.dryRun, account) : plans2;
      return request.dryRun ? rehearse(passed, call, account) : write(passed, call, request.partial, account);
    };
    const homes = request.dryRun ? [] : jobs.flatMap(targetsOf).map(({ home }) => (0, import_chunk_V2Z5ZUJL.stateHome)(home));
    const plans = await (0, import_chunk_DAV3AVSD.holdingStateLocks)(homes, run);
    done = await Promise.all(plans.map((plan) => describePlan(plan, plans.length, request.dryRun)));
    if (done.length > 0 && request.dryRun) done.unshift("Dry run: nothing was written.");
  } catch (error) {
    failures.push((0, import_chunk_5Q6M3IKW.explain)(error, call.tool));
  }
  if (done.length === 0) return { isError: true, text: ["No edit was applied.", ...failures].join("\n") };
  const rest = failures.length > 0 ? ["Not applied:", ...failures] : [];
  return { text: [...done, ...remarks.slice(0, MAX_REMARKS), ...notes, ...rest].join("\n") };
}
function targetsOf({ source, destination }) {
  return destination ? [source, destination] : [source];
}
function resolveJobs({ files }, call, { failures }) {
  const taken = /* @__PURE__ */ new Set();
  return files.flatMap((request) => {
    try {
      const destination = request.moveTo === void 0 ? void 0 : (0, import_chunk_RUDOMUKP.targetOf)(request.moveTo, call);
      const job = { request, source: (0, import_chunk_RUDOMUKP.targetOf)(request.file, call), destination };
      for (const { name, path } of targetsOf(job)) {
        if (taken.has(path)) throw (0, import_chunk_RUDOMUKP.invalid)(`${name} is named twice; give each file one entry`);
        taken.add(path);
      }
      return [job];
    } catch (error) {
      failures.push((0, import_chunk_5Q6M3IKW.explain)(error, request.file));
      return [];
    }
  });
}
async function planAll(jobs, { failures, remarks }) {
  const plans = [];
  for (const job of jobs) {
    (0, import_chunk_PQ6N5O7G.renewLocks)();
    const errors = [];
    const subject = (number) => `${(0, import_chunk_CQVEZXDR.clip)((0, import_chunk_CQVEZXDR.printable)(job.source.name), 130)}, edit ${number}`;
    const plan = await planJob(job, {
      fail: (number, error) => errors.push([subject(number), error]),
      remark: (number, text) => remarks.push(`${subject(number)}: ${text}.`)
    }).catch((error) => void errors.push([job.source.name, error]));
    if (plan) plans.push(plan);
    for (const [name, error] of errors) {
      failures.push((0, import_chunk_5Q6M3IKW.explain)(error, name, failures.length < MAX_QUOTING_FAILURES && await (0, import_chunk_RUDOMUKP.mayQuote)(job.source)));
    }
  }
  return plans;
}
function writesOf(plan) {
  if (plan.destination) return targetsOf(plan).map(({ path }) => ({ path }));
  const after = plan.edit ? (0, import_chunk_5Q6M3IKW.gateText)(plan.edit.after) : "";
  return [{ path: plan.source.path, preview: () => after, found: plan.found && (0, import_chunk_DTKX7CM6.contentOfBytes)(plan.found.bytes) }];
}
function outcomeOf(plans) {
  const written = { contents: /* @__PURE__ */ new Map(), moves: /* @__PURE__ */ new Map() };
  for (const { source, destination, edit } of plans) {
    if (destination) written.moves.set(source.path, destination.path);
    if (edit) written.contents.set((destination ?? source).path, (0, import_chunk_DTKX7CM6.contentOfBytes)(edit.after.bytes));
  }
  return written;
}
async function passing(plans, call, dryRun, { failures }) {
  const passed = [];
  for (const plan of plans) {
    const verdict = await (0, import_chunk_27SMPZLJ.judgeWrites)(call, writesOf(plan));
    if (verdict.outcome !== "deny") passed.push(plan);
    else {
      failures.push(verdict.message);
      if (!dryRun) await gateOwnWrite(call, writesOf(plan), () => outcomeOf([]));
    }
  }
  return passed;
}
async function rehearse(plans, call, { notes }) {
  const verdict = await (0, import_chunk_27SMPZLJ.judgeWrites)(call, plans.flatMap(writesOf));
  if (verdict.outcome === "deny") notes.push(`The gate would refuse this: ${verdict.message}`);
  return plans;
}
async function write(plans, call, partial, { failures, notes }) {
  const written = [];
  const verdicts = await gateOwnWrite(call, plans.flatMap(writesOf), () => {
    for (const group of partial ? plans.map((plan) => [plan]) : [plans]) {
      try {
        commit(group);
        written.push(...group);
      } catch (error) {
        failures.push((0, import_chunk_5Q6M3IKW.explain)(error, group.map(({ source }) => source.name).join(", ")));
      }
    }
    return outcomeOf(written);
  });
  for (const each of verdicts)
    if (each.outcome !== "pass") (each.outcome === "deny" ? failures : notes).push(each.message);
  return written;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  applyEdits
});
