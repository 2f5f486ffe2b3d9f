import {
  languageOf
} from "./chunk-OLWFRAF3.js";

// src/syntax/check.ts
var MAX_CHARACTERS = 5e5;
var PROSE = /\.(md|markdown|rst|adoc)$/i;
var last;
function checkProse({ kind }) {
  if (!kind.checks.some((check2) => check2.startsWith("shows_"))) return void 0;
  const message = `Declared as ${kind.name}, but this file is prose. That is edit_docs_only.`;
  return { findings: [{ code: "no_trace", message, suggested_kind: "edit_docs_only" }], cases: [] };
}
async function check(given) {
  if ([given.before, given.after].some((text) => text.length > MAX_CHARACTERS || text.includes("\0"))) return void 0;
  const clean = (text) => text.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n");
  const edit = { ...given, before: clean(given.before), after: clean(given.after) };
  if (edit.before === edit.after) return void 0;
  const language = languageOf(edit.file);
  if (language) return (await import("./code-ZV5ZQJAQ.js")).checkCode(edit, language);
  if (/\.sql$/i.test(edit.file)) return (await import("./sql-5EQVH7TJ.js")).checkSql(edit);
  return PROSE.test(edit.file) ? checkProse(edit) : (await import("./data-3HD6B4PX.js")).checkData(edit);
}
function checkEdit(edit) {
  const { file, before, after, kind, testGlobs } = edit;
  const key = JSON.stringify([file, kind.name, kind.checks, testGlobs, Boolean(edit.elsewhere)]);
  if (last?.key !== key || last.before !== before || last.after !== after) {
    const result = check(edit).catch(() => void 0).then((found) => found ?? { findings: [], cases: [] });
    last = { key, before, after, result };
  }
  return last.result;
}

export {
  checkEdit
};
