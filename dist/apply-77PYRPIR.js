import {
  fieldsOf,
  flagIn,
  holds,
  invalid,
  listIn,
  mayQuote,
  pathIn,
  readTarget,
  recall,
  remember,
  rowOf,
  stringIn,
  targetOf,
  versionOf,
  withoutPrefixes
} from "./chunk-2Q6QN2II.js";
import {
  EMPTY,
  EditError,
  MAX_EDITS,
  MAX_FILES,
  applyChanges,
  encodeStrictly,
  explain,
  openDocument,
  overwrite,
  withLf
} from "./chunk-2ZWX5HZ2.js";
import {
  afterCall
} from "./chunk-D5WRAD33.js";
import {
  beforeWrite,
  judgeWrites
} from "./chunk-AAFHNEFH.js";
import "./chunk-RDRAGCN5.js";
import "./chunk-DDYLTUXZ.js";
import "./chunk-U2SV23AW.js";
import "./chunk-ZNKQVOV3.js";
import "./chunk-UFTHOKNS.js";
import "./chunk-7OCBZ2FN.js";
import "./chunk-CEAFKNOX.js";
import "./chunk-AFG73YEU.js";
import "./chunk-C3BFNAU5.js";
import "./chunk-PWJSMNQK.js";
import "./chunk-DQMDWZYP.js";
import "./chunk-IBIAHFSI.js";
import "./chunk-UE5HEHFY.js";
import {
  ensureStateDir,
  stateHome,
  takeLock
} from "./chunk-UYVWP6UG.js";
import {
  changedStretch,
  hunksBetween,
  keptAt,
  lineNumberAt,
  lineStarts,
  linesOf
} from "./chunk-H4MBH3JR.js";
import "./chunk-QDSGOLI2.js";
import {
  clip,
  decodeText,
  printable
} from "./chunk-T7BTWTEQ.js";
import {
  readBytes,
  sha256,
  writeAtomic
} from "./chunk-KWYF3SWW.js";
import {
  messageOf
} from "./chunk-CSYCUSH4.js";

// src/editing/commit.ts
import { chmodSync, existsSync, mkdirSync, renameSync, rmdirSync, unlinkSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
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
        return [messageOf(failure)];
      }
    });
    if (stuck.length === 0) throw error;
    throw new EditError("io_error", `the rollback failed, so check each file: ${stuck[0]}; after ${messageOf(error)}`);
  }
}
function carryOut({ request, source, destination, found, edit }, undos) {
  const now = readBytes(source.path);
  if (found ? !now?.equals(found.bytes) : now) {
    throw new EditError("stale_version", `${source.name} changed during the call`);
  }
  const { path } = destination ?? source;
  makeFolder(dirname(path), undos);
  if (destination) {
    if (existsSync(path)) throw new EditError("exists", `${destination.name} exists`);
    renameSync(source.path, path);
    undos.push(() => renameSync(path, source.path));
  }
  if (edit) {
    writeAtomic(path, edit.after.bytes, ensureStateDir(stateHome(source.home), "calls"));
    undos.push(() => found ? writeAtomic(path, found.bytes) : unlinkSync(path));
  } else if (request.remove && found) {
    unlinkSync(path);
    undos.push(() => {
      writeFileSync(path, found.bytes, { mode: found.mode });
      chmodSync(path, found.mode);
    });
  }
}
function makeFolder(dir, undos) {
  if (existsSync(dir)) return;
  makeFolder(dirname(dir), undos);
  mkdirSync(dir);
  undos.push(() => rmdirSync(dir));
}

// src/editing/locks.ts
import { join } from "node:path";
var queue = Promise.resolve();
function withFileLocks(targets, work) {
  const result = queue.then(async () => {
    const releases = [];
    try {
      for (const target of targets.toSorted((a, b) => a.path < b.path ? -1 : 1)) releases.push(await acquire(target));
      return await work();
    } finally {
      for (const release of releases) release();
    }
  });
  queue = result.catch(() => {
  });
  return result;
}
function acquire({ path, home }) {
  return takeLock(join(ensureStateDir(stateHome(home), "calls"), `${sha256(path)}.lock`));
}

// src/editing/plan.ts
import { accessSync, constants, existsSync as existsSync2, lstatSync } from "node:fs";

// src/editing/relocate.ts
function locator(read, now) {
  const hunks = hunksBetween(read, now);
  const [inRead, inNow] = [tally(read), tally(now)];
  const isLandmark = (line) => inRead.get(line) === 1 && inNow.get(line) === 1;
  return (start, end) => {
    if (hunks.some(({ oldStart, oldEnd }) => oldStart < end && oldEnd > start)) return void 0;
    const placed = keptAt(hunks, start);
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

// src/editing/anchored-edits.ts
var FRESH_CONTEXT = 4;
var MAX_FRESH_ROWS = 20;
function applyAnchoredEdits(document, edits, version, listener) {
  if (version === void 0) throw new EditError("version_required", "anchored edits need `version`");
  const current = versionOf(document.bytes);
  const lines = linesOf(document.text);
  const starts = lineStarts(lines);
  const earlier = version === current ? void 0 : recall(version);
  const read = version === current ? lines : earlier === void 0 ? void 0 : linesOf(earlier);
  const locate = read && read !== lines ? locator(read, lines) : (start) => start;
  const refusal = (code, cause, { at, to }) => {
    remember(current, document.text);
    const first = Math.max(0, Math.min(at.line, lines.length) - 1 - FRESH_CONTEXT);
    const rows = lines.slice(first, Math.min(to.line + FRESH_CONTEXT, first + MAX_FRESH_ROWS));
    const fresh = rows.map((_, index) => rowOf(lines, first + index));
    return new EditError(code, cause, [`version: ${current}`, ...fresh].join("\n"));
  };
  const place = (edit) => {
    const { op, at, to } = edit;
    if (!read) throw refusal("stale_anchor", `the file is not at version ${version}, which is unknown here`, edit);
    const wrong = [at, to].find((anchor) => !holds(read, anchor));
    if (wrong) throw refusal("bad_anchor", `${wrong.line}:${wrong.hash} is no line of version ${version}`, edit);
    const first = locate(at.line - 1, to.line);
    if (first === void 0) {
      throw refusal("stale_anchor", `the file has changed at or around line ${at.line} since it was read`, edit);
    }
    if (op !== "delete" && edit.text === "") throw new EditError("empty_edit", "`text` is empty");
    const given = withoutPrefixes(linesOf(withLf(document, edit.text)), read);
    const text = given.map((line) => `${line}
`).join("");
    const [top = 0, bottom = 0] = [starts[first], starts[first + to.line - at.line + 1]];
    const [start, end] = [op === "insert_after" ? bottom : top, op === "insert_before" ? top : bottom];
    if (start === end) encodeStrictly(document.encoding, text);
    if (text === document.text.slice(start, end).replace(/[^\n]$/, "$&\n")) {
      throw new EditError("no_change", "`text` is what those lines hold");
    }
    if (first !== at.line - 1) listener.remark(edit.number, `line ${at.line} had moved to ${first + 1}`);
    return { start, end, text, edit };
  };
  const placed = [];
  for (const edit of edits) {
    try {
      const change = place(edit);
      const other = placed.find(({ start, end }) => start < change.end && change.start < end);
      if (other) throw new EditError("overlap", `it overlaps edit ${other.edit.number}`);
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
  if (!changes.some(({ end: end2 }) => end2 > length)) return applyChanges(document, changes);
  const changed = applyChanges(applyChanges(document, [{ start: length, end: length, text: "\n" }]), changes);
  const end = changed.text.length;
  return end === 0 ? changed : applyChanges(changed, [{ start: end - 1, end, text: "" }]);
}

// src/editing/indentation.ts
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

// src/editing/loose-match.ts
var MAX_MATCHES = 11;
function looseMatches(text, old, replacement) {
  if (old.trim() === "") return [];
  const [lines, wanted, given] = [text.split("\n"), old.split("\n"), replacement.split("\n")];
  const [bare, cores] = [lines.map((line) => line.trim()), wanted.map((line) => line.trim())];
  const starts = lineStarts(lines);
  const scales = scalesFor(wanted, given, lines);
  const last = wanted.length - 1;
  const hunks = hunksBetween(given, wanted);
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
      const kept = keptAt(hunks, index);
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

// src/editing/nearest.ts
var MIN_LIKENESS = 0.8;
function nearestText(text, old) {
  const [lines, wanted] = [linesOf(text), linesOf(old)];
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

// src/editing/text-edit.ts
var MAX_LISTED = 10;
var MAX_REPLACED = 1e5;
var MAX_QUOTE = 8e3;
function applyTextEdit(document, edit) {
  const { text } = document;
  const [old, replacement] = [withLf(document, edit.old), withLf(document, edit.new)];
  if (old === "") throw new EditError("empty_edit", "`old` is empty");
  if (old === replacement) throw new EditError("no_change", "`old` and `new` are the same");
  const starts = [];
  const [step, limit] = edit.all ? [old.length, MAX_REPLACED] : [1, MAX_LISTED];
  for (let at = text.indexOf(old); at >= 0 && starts.length <= limit; at = text.indexOf(old, at + step)) {
    starts.push(at);
  }
  if (starts.length > MAX_REPLACED)
    throw new EditError("too_large", `\`all\` replaces at most ${MAX_REPLACED} matches`);
  if (starts.length > 1 && !edit.all) throw ambiguity(text, starts, "matches");
  if (starts.length > 0) {
    const changes = starts.map((start) => ({ start, end: start + old.length, text: replacement }));
    return { document: applyChanges(document, changes), remark: edit.all ? `replaced ${starts.length}` : void 0 };
  }
  const matches = looseMatches(text, old, replacement);
  const places = matches.map(({ start }) => start);
  if (matches.length > 1) throw ambiguity(text, places, "matches, white space aside,");
  const [match] = matches;
  if (!match?.change) throw miss(text, old);
  const how = match.reindented ? "with other indentation; `new` was re-indented to fit" : "but for trailing space";
  const remark = `matched at line ${lineNumberAt(text, match.start)} ${how}`;
  return { document: applyChanges(document, [match.change]), remark };
}
function ambiguity(text, starts, verb) {
  const lines = starts.slice(0, MAX_LISTED).map((start) => lineNumberAt(text, start));
  const more = starts.length > MAX_LISTED ? " and more" : "";
  return new EditError("ambiguous", `\`old\` ${verb} at lines ${lines.join(", ")}${more}`);
}
function miss(text, old) {
  const nearest = nearestText(text, old);
  if (!nearest) return new EditError("no_match", "`old` is not in the file, nor anything like it");
  const likeness = Math.floor(nearest.likeness * 100);
  const cause = `\`old\` is not in the file; the nearest text (${likeness}% alike) is at line ${nearest.line}`;
  const quote = nearest.text + (old.endsWith("\n") && text.includes(`${nearest.text}
`) ? "\n" : "");
  return new EditError("no_match", cause, quote.length <= MAX_QUOTE ? quote : void 0);
}

// src/editing/plan.ts
async function planJob(job, listener) {
  const { request, source, destination } = job;
  const { version, content, edits } = request;
  const found = readTarget(source);
  if (!found && (content === void 0 || destination)) throw new EditError("not_found", "there is no such file");
  if ((request.remove || destination) && lstatSync(source.spelled).isSymbolicLink()) {
    throw new EditError("symlink", "it is a symlink, which is neither deleted nor moved here");
  }
  if (destination && existsSync2(destination.path)) throw new EditError("exists", `${destination.name} exists`);
  if (version !== void 0 && !edits.some((edit) => "op" in edit) && version !== (found && versionOf(found.bytes))) {
    throw new EditError("stale_version", found ? `it is not at version ${version}` : "it no longer exists");
  }
  if (content === void 0 && edits.length === 0) return { ...job, found };
  if (found && !isWritable(source.path, found.mode)) throw new EditError("read_only", "it is read-only");
  if (found && content !== void 0 && version === void 0) {
    throw new EditError("version_required", "it exists, and `content` overwrites only a version that was read");
  }
  const before = found ? await openDocument(found.bytes) : EMPTY;
  const { after, applied } = content === void 0 ? applyAll(before, request, listener) : { after: overwrite(before, content), applied: 1 };
  if (applied === 0) return void 0;
  if (!found?.bytes.equals(after.bytes)) return { ...job, found, edit: { before, after } };
  if (destination) return { ...job, found };
  throw new EditError("no_change", "the file would stay as it is");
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
  try {
    accessSync(path, constants.W_OK);
    return (mode & 146) !== 0;
  } catch {
    return false;
  }
}

// src/editing/report.ts
var MAX_DIFF_ROWS = 40;
var MIN_DIFF_ROWS = 4;
var MAX_DIFF_ROW = 200;
async function describePlan(plan, files, dryRun) {
  const { source, destination, found, edit } = plan;
  const action = destination ? `moved to ${destination.name}` : !edit ? "deleted" : found ? "edited" : "created";
  const heading = printable(`${source.name}: ${dryRun ? "would be " : ""}${action}`);
  const bytes = edit?.after.bytes ?? (destination && found?.bytes);
  const version = bytes && !dryRun ? versionOf(bytes) : void 0;
  if (version && edit) remember(version, edit.after.text);
  const rows = edit && found && await mayQuote(source) ? diffRows(edit.before.text, edit.after.text) : [];
  const room = Math.max(MIN_DIFF_ROWS, Math.floor(MAX_DIFF_ROWS / files));
  const shown = rows.slice(0, room).map((row) => clip(row.replace(/\n$/, ""), MAX_DIFF_ROW));
  if (rows.length > room) shown.push(`(${rows.length - room} more lines of diff)`);
  return [heading, ...version ? [`version: ${version}`] : [], ...shown].join("\n");
}
function diffRows(before, after) {
  const { first, old, now } = changedStretch(before, after);
  const range = (from, to) => `${first + from - (from === to ? 1 : 0)},${to - from}`;
  return hunksBetween(old, now).flatMap(({ oldStart, oldEnd, newStart, newEnd }) => [
    `@@ -${range(oldStart, oldEnd)} +${range(newStart, newEnd)} @@`,
    ...old.slice(oldStart, oldEnd).map((line) => `-${line}`),
    ...now.slice(newStart, newEnd).map((line) => `+${line}`)
  ]);
}

// src/editing/request.ts
var OPS = ["replace", "insert_before", "insert_after", "delete"];
function readRequest(args) {
  const fields = fieldsOf(args, "the call", ["files", "dry_run", "partial"]);
  const files = listIn(fields, "files", MAX_FILES).map(readFile);
  if (files.length === 0) throw invalid("`files` must list at least one file");
  return { files, dryRun: flagIn(fields, "dry_run"), partial: flagIn(fields, "partial") };
}
function readFile(value, index) {
  const what = `file ${index + 1}`;
  const fields = fieldsOf(value, what, ["file", "version", "edits", "content", "delete", "move_to"]);
  const version = stringIn(fields, "version")?.replace(/^\s*version:/, "");
  const request = {
    file: pathIn(fields, "file"),
    version: version?.trim().toLowerCase() || void 0,
    edits: listIn(fields, "edits", MAX_EDITS).map((edit, at) => readEdit(edit, at + 1, `${what}, edit ${at + 1}`)),
    content: stringIn(fields, "content"),
    remove: flagIn(fields, "delete"),
    moveTo: stringIn(fields, "move_to") ? pathIn(fields, "move_to") : void 0
  };
  const actions = [request.edits.length > 0, request.content !== void 0, request.remove].filter(Boolean).length;
  if (actions > 1) throw invalid(`${what} takes only one of \`edits\`, \`content\` and \`delete\``);
  if (request.remove && request.moveTo) throw invalid(`${what} cannot be both deleted and moved`);
  if (actions === 0 && !request.moveTo) {
    throw new EditError("empty_edit", `${what} has no \`edits\`, \`content\`, \`delete\` or \`move_to\``);
  }
  return request;
}
function readEdit(value, number, what) {
  const fields = fieldsOf(value, what, ["old", "new", "all", "op", "at", "to", "text"]);
  const [old, replacement, text] = ["old", "new", "text"].map((name) => stringIn(fields, name));
  const mixed = invalid(`${what} must be either {old, new, all?} or {op, at, to?, text?}`);
  if (!fields.op) {
    if (old === void 0 || replacement === void 0 || fields.at || fields.to || text) throw mixed;
    return { number, old, new: replacement, all: flagIn(fields, "all") };
  }
  if (old || replacement) throw mixed;
  const op = OPS.find((each) => each === stringIn(fields, "op")?.toLowerCase());
  if (!op) throw invalid(`${what}: \`op\` must be one of ${OPS.join(", ")}`);
  if (op === "delete" && text) throw invalid(`${what}: "delete" takes no \`text\``);
  const at = readAnchor(fields.at, what);
  const to = fields.to ? readAnchor(fields.to, what) : at;
  if (to.line < at.line) throw invalid(`${what}: \`to\` comes before \`at\``);
  return { number, op, at, to, text: text ?? "" };
}
function readAnchor(value, what) {
  const [, line, hash] = /^\s*(\d{1,9}):([0-9a-f]{3})\s*(\||$)/i.exec(String(value)) ?? [];
  if (!hash) throw new EditError("bad_anchor", `${what} needs an anchor such as "12:a3f"`);
  return { line: Number(line), hash: hash.toLowerCase() };
}

// src/editing/apply.ts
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
    const plans = await (request.dryRun ? run() : withFileLocks(jobs.flatMap(targetsOf), run));
    done = await Promise.all(plans.map((plan) => describePlan(plan, plans.length, request.dryRun)));
    if (done.length > 0 && request.dryRun) done.unshift("Dry run: nothing was written.");
  } catch (error) {
    failures.push(explain(error, call.tool));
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
      const destination = request.moveTo === void 0 ? void 0 : targetOf(request.moveTo, call);
      const job = { request, source: targetOf(request.file, call), destination };
      for (const { name, path } of targetsOf(job)) {
        if (taken.has(path)) throw invalid(`${name} is named twice; give each file one entry`);
        taken.add(path);
      }
      return [job];
    } catch (error) {
      failures.push(explain(error, request.file));
      return [];
    }
  });
}
async function planAll(jobs, { failures, remarks }) {
  const plans = [];
  for (const job of jobs) {
    const errors = [];
    const subject = (number) => `${clip(printable(job.source.name), 130)}, edit ${number}`;
    const plan = await planJob(job, {
      fail: (number, error) => errors.push([subject(number), error]),
      remark: (number, text) => remarks.push(`${subject(number)}: ${text}.`)
    }).catch((error) => void errors.push([job.source.name, error]));
    if (plan) plans.push(plan);
    for (const [name, error] of errors) {
      failures.push(explain(error, name, failures.length < MAX_QUOTING_FAILURES && await mayQuote(job.source)));
    }
  }
  return plans;
}
function writesOf(plan) {
  if (plan.destination) return targetsOf(plan).map(({ path }) => ({ path }));
  return [{ path: plan.source.path, preview: () => plan.edit ? decodeText(plan.edit.after.bytes) : "" }];
}
async function passing(plans, call, dryRun, { failures }) {
  const passed = [];
  for (const [index, plan] of plans.entries()) {
    const verdict = await judgeWrites(call, writesOf(plan));
    if (verdict.outcome !== "deny") passed.push(plan);
    else {
      failures.push(verdict.message);
      if (!dryRun) await beforeWrite({ ...call, id: `${call.id}-${index}` }, writesOf(plan));
    }
  }
  return passed;
}
async function rehearse(plans, call, { notes }) {
  const verdict = await judgeWrites(call, plans.flatMap(writesOf));
  if (verdict.outcome === "deny") notes.push(`The gate would refuse this: ${verdict.message}`);
  return plans;
}
async function write(plans, call, partial, { failures, notes }) {
  const verdict = await beforeWrite(call, plans.flatMap(writesOf));
  if (verdict.outcome === "deny") {
    failures.push(verdict.message);
    return [];
  }
  const written = (partial ? plans.map((plan) => [plan]) : [plans]).flatMap((group) => {
    try {
      commit(group);
      return group;
    } catch (error) {
      failures.push(explain(error, group.map(({ source }) => source.name).join(", ")));
      return [];
    }
  });
  for (const each of [verdict, await afterCall(call)]) if (each.outcome === "note") notes.push(each.message);
  return written;
}
export {
  applyEdits
};
