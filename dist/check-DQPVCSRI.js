// src/syntax/languages.ts
var VITEST_IN_SOURCE = /^if\s*\(\s*import\.meta\.vitest/;
var LANGUAGES = [
  { grammar: "typescript", files: /\.[cm]?ts$/i, inlineTests: VITEST_IN_SOURCE },
  { grammar: "tsx", files: /\.tsx$/i, inlineTests: VITEST_IN_SOURCE },
  { grammar: "javascript", files: /\.([cm]?js|jsx)$/i, inlineTests: VITEST_IN_SOURCE },
  { grammar: "python", files: /\.pyi?$/i, inert: /^(pass$|\.\.\.$|[ru]?("|')[\s\S]*["']$|[\w.]*__doc__\s*\+?=)/i },
  { grammar: "go", files: /\.go$/i },
  {
    grammar: "rust",
    files: /\.rs$/i,
    inert: /^#!?\[\s*(doc\b|cfg_attr\([\s\S]*\bdoc\s*[(=]|(warn|deny|allow)\((missing_docs|rustdoc))/,
    inlineTests: /^#!?\[\s*(cfg(_attr)?\((?!not\(test\)\))[^\]]*test|[\w:]*(test|bench|quickcheck))|^mod \w*tests?\b|^\w*test\w*!/
  },
  { grammar: "java", files: /\.java$/i },
  { grammar: "ruby", files: /\.(rb|rake)$/i },
  { grammar: "php", files: /\.php$/i },
  { grammar: "c-sharp", files: /\.cs$/i, inert: /^#\s*(end)?region\b/ },
  { grammar: "cpp", files: /\.(cc|cpp|cxx|hh|hpp|hxx|c|h)$/i, partialGrammar: true }
];
function languageOf(file) {
  return LANGUAGES.find((language) => language.files.test(file));
}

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
  if (language) return (await import("./code-J52CPAEH.js")).checkCode(edit, language);
  if (/\.sql$/i.test(edit.file)) return (await import("./sql-FXDFNCKP.js")).checkSql(edit);
  return PROSE.test(edit.file) ? checkProse(edit) : (await import("./data-ABJGGMLI.js")).checkData(edit);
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
