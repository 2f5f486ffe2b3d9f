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
  runProgram: () => runProgram
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_PD5VKL57 = require("./chunk-PD5VKL57.js");
var import_chunk_GLLYIWG2 = require("./chunk-GLLYIWG2.js");
var import_chunk_N7KUNW3G = require("./chunk-N7KUNW3G.js");
var import_chunk_DDCFLKJ2 = require("./chunk-DDCFLKJ2.js");
var import_chunk_RB4GTGBP = require("./chunk-RB4GTGBP.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_R46RVB5H = require("./chunk-R46RVB5H.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var import_commander = require("commander");
var import_commander2 = require("commander");
var import_commander3 = require("commander");
var import_commander4 = require("commander");
function register(program) {
  program.command("doctor").description("check that the gate is on, in each host and in this project").option("--json", "print JSON").action(async ({ json }) => {
    const { checksAsText, holds } = await Promise.resolve().then(() => require("./check-LBLMLEFG.js"));
    const checks = [
      ...(await Promise.resolve().then(() => require("./hosts-2V5DGHL4.js"))).checkHosts(),
      ...await (await Promise.resolve().then(() => require("./project-2RAQIE7A.js"))).checkProject((0, import_chunk_TFO2WNTZ.rootOfFolder)(process.cwd())),
      await (await Promise.resolve().then(() => require("./self-test-3ZA5BI4Q.js"))).selfTest()
    ];
    (0, import_chunk_PD5VKL57.print)(json ? { ok: holds(checks), checks } : checksAsText(checks));
    if (!holds(checks)) process.exitCode = 1;
  });
}
function register2(program) {
  program.command("explain").description("say what the gate would make of a shell command, without running it").argument("<command...>", "after --, as one quoted text or as words").option("--json", "print JSON").action(async (words, { json }) => {
    const { judgeCommand } = await Promise.resolve().then(() => require("./command-B4DG2TSC.js"));
    const cwd = process.cwd();
    const command = words.length === 1 ? words.join("") : words.map(import_chunk_CQVEZXDR.shellQuote).join(" ");
    const { verdict, analysis } = await judgeCommand(
      { host: "cli", tool: "explain", id: "", cwd, project: cwd },
      command
    );
    const watched = analysis.readOnly ? "" : " The working tree is compared afterwards.";
    const reason = verdict.outcome === "pass" ? `No undeclared write to a governed file is foreseen.${watched}` : verdict.message;
    const lines = [
      `verdict: ${verdict.outcome}`,
      ...analysis.writes.map((path) => `writes: ${path}`),
      `reason: ${reason}`
    ];
    const report = { verdict: verdict.outcome, paths: analysis.writes, reason };
    (0, import_chunk_PD5VKL57.print)(json ? report : lines.map(import_chunk_CQVEZXDR.printable).join("\n"));
  });
}
var INSTALLERS = [
  ["hooks", "the hooks and the server, in Claude Code's settings", () => Promise.resolve().then(() => require("./install-UPCE4MBQ.js"))],
  ["opencode", "the plugin and the server, in opencode's config", () => Promise.resolve().then(() => require("./install-PPCSYFHK.js"))],
  ["codex", "the hooks and the server, in Codex's config", () => Promise.resolve().then(() => require("./install-SLQYIIAR.js"))]
];
function register3(program) {
  for (const [suffix, what, load] of INSTALLERS) {
    for (const action of ["install", "uninstall"]) {
      program.command(`${action}-${suffix}`).description(`${action === "install" ? "add" : "remove"} ${what}`).addOption(new import_commander2.Option("--scope <scope>", "whose settings").choices(["user", "project"]).makeOptionMandatory()).action(async ({ scope }) => console.log((await load())[action](scope).join("\n")));
    }
  }
}
function register4(program) {
  program.command("kinds").description("list the kinds of edit, or describe one").argument("[name]").option("--json", "print JSON").action(printKinds);
}
async function printKinds(typed, { json }) {
  const { kindName, loadKinds } = await Promise.resolve().then(() => require("./load-O52NZN3B.js"));
  const { kinds, problems } = await loadKinds((0, import_chunk_TFO2WNTZ.rootOfFolder)(process.cwd()));
  for (const problem of problems) console.error(`meta-edit: ${problem}`);
  const kind = typed === void 0 ? void 0 : kinds.find(({ name }) => name === kindName(typed));
  if (typed !== void 0 && !kind) {
    throw new import_chunk_NSBRWCX7.UserError(`unknown kind "${typed}". Accepted: ${kinds.map(({ name }) => name).join(", ")}`);
  }
  const lines = kind?.description.split("\n") ?? kinds.map(({ name, summary }) => `${name.padEnd(26)} ${summary}`);
  (0, import_chunk_PD5VKL57.print)(json ? kind ?? { kinds } : lines.map(import_chunk_CQVEZXDR.printable).join("\n"));
}
function register5(program) {
  program.command("status").description("show the tests that are owed, live grants and undeclared changes").option("--all", "read the whole log, and list every obligation that is owed").option("--json", "print JSON").action(status);
  program.command("verify").description("prove, in a scratch copy, that an edit's tests would catch its absence").argument("[edit_id...]", "edit ids or tokens; all that are owed if none is given").option("--command <template>", "the test command, with {files} for the test files").option("--base <ref>", "prove the obligations of the changes since this ref, proven or not").option("--again", "also run what is already proven").option("--json", "print JSON").action(verify);
  program.command("waive").description("excuse an edit from its tests").argument("<edit_id>").requiredOption("--reason <text>", "why").option("--json", "print JSON").action(async (name, { reason, json }) => {
    const waived = await (await Promise.resolve().then(() => require("./settle-CZRQNYJN.js"))).waive((0, import_chunk_PD5VKL57.requireRoot)(), name, reason);
    const { obligationJson, obligationLine } = await Promise.resolve().then(() => require("./obligations-24VVXT3J.js"));
    (0, import_chunk_PD5VKL57.print)(json ? { obligations: waived.map(obligationJson) } : waived.map(obligationLine).join("\n"));
  });
}
async function status({ all = false, json }) {
  const { readStatus, statusJson, statusText } = await Promise.resolve().then(() => require("./status-REGCAA65.js"));
  const found = readStatus((0, import_chunk_PD5VKL57.requireRoot)(), all);
  (0, import_chunk_PD5VKL57.print)(json ? statusJson(found) : statusText(found, all));
}
async function verify(names, { command, base, again, json }) {
  if (command?.trim() === "") throw new import_chunk_NSBRWCX7.UserError("--command is blank");
  const root = (0, import_chunk_PD5VKL57.requireRoot)();
  const { currentObligations, obligationsNamed } = await Promise.resolve().then(() => require("./find-NUEFISP6.js"));
  const { obligationJson, verifiedAsText } = await Promise.resolve().then(() => require("./obligations-24VVXT3J.js"));
  const { isOwed } = await Promise.resolve().then(() => require("./obligation-RCSJLMGF.js"));
  const branch = base === void 0 ? void 0 : (await Promise.resolve().then(() => require("./branch-JEF3MF6W.js"))).readBranch(root, base);
  const chosen = names[0] ? obligationsNamed(root, names) : (branch ?? currentObligations(root)).obligations;
  const results = await (await Promise.resolve().then(() => require("./verify-CDTKGMHC.js"))).verify(root, chosen, {
    command,
    base: branch?.base,
    again: again || branch !== void 0,
    progress: (line) => console.error((0, import_chunk_CQVEZXDR.printable)(line))
  });
  const told = results.filter((each) => names[0] || each.evidence || isOwed(each));
  const settled = results.length - told.length;
  const lines = [
    ...told.map(verifiedAsText),
    ...settled > 0 ? [`Skipped ${settled} already proven, waived or withdrawn.`] : []
  ];
  (0, import_chunk_PD5VKL57.print)(json ? { obligations: results.map(obligationJson) } : lines.join("\n") || "No tests are owed.");
  const errors = results.filter(({ error }) => error);
  for (const { edit_id, error = "" } of errors)
    console.error((0, import_chunk_CQVEZXDR.printable)(`meta-edit: ${edit_id}: ${error.split(/:?\n/, 1)}`));
  process.exitCode = errors[0] ? 2 : results.some(isOwed) ? 1 : 0;
}
var SINCE = "only from this time on: YYYY-MM-DD, ISO 8601, or an age such as 7d";
var LOGS = "read these files and folders, of any repositories, in place of this project's logs";
function register6(program) {
  program.command("log").description("print the audit log, oldest first").option("--tool <name>", "only this kind").option("--risk <level>", `only this risk: ${import_chunk_GLLYIWG2.RISK_LEVELS.join(", ")}`).option("--since <date>", SINCE).option("--file <glob>", "only these files, from the repository root").option("--limit <n>", "only the last n records").option("--log <path...>", LOGS).option("--json", "one record a line").action(async (options) => (await Promise.resolve().then(() => require("./read-logs-3QJ3EOXR.js"))).printLog(options));
  program.command("summary").description("sum up the audit log").option("--since <date>", SINCE).option("--log <path...>", LOGS).addOption(new import_commander3.Option("--format <format>").choices(["text", "json", "markdown", "html"]).default("text")).option("--json", "the same as --format json").action(async (options) => (await Promise.resolve().then(() => require("./read-logs-3QJ3EOXR.js"))).printSummary(options));
}
function register7(program) {
  program.command("record").description("copy the records behind the staged changes into the ledger, and stage them").option("--base <ref>", "also those behind the commits since this ref").option("--quiet", "print nothing").option("--json", "print JSON").action(async ({ base, quiet, json }) => {
    const done = (await Promise.resolve().then(() => require("./record-HGYXP6DL.js"))).record((0, import_chunk_PD5VKL57.requireRoot)(), base);
    if (!quiet)
      (0, import_chunk_PD5VKL57.print)(json ? done : done.file ? `Staged ${done.file} (${done.records} records).` : "Nothing to record.");
  });
  program.command("install-git-hook").description("run `record` before each commit").action(async () => (0, import_chunk_PD5VKL57.print)((0, import_chunk_CQVEZXDR.printable)((await Promise.resolve().then(() => require("./git-hook-YUPUSNK2.js"))).installGitHook((0, import_chunk_PD5VKL57.requireRoot)()))));
  program.command("uninstall-git-hook").description("stop doing so").action(async () => (0, import_chunk_PD5VKL57.print)((0, import_chunk_CQVEZXDR.printable)((await Promise.resolve().then(() => require("./git-hook-YUPUSNK2.js"))).uninstallGitHook((0, import_chunk_PD5VKL57.requireRoot)()))));
  program.command("check").description("set the changes since a ref against their declarations").requiredOption("--base <ref>", "the branch that this one will be merged into").option("--fail-on <list>", "of open,failing,weak,weakened-test,mismatch,policy,undeclared", "open,failing").addOption(new import_commander4.Option("--format <format>").choices(["text", "json", "markdown", "github", "sarif"]).default("text")).option("--json", "the same as --format json").action(async ({ base, failOn, format, json }) => {
    const categories = (await Promise.resolve().then(() => require("./concerns-ZJ2BBG4T.js"))).parseFailOn(failOn);
    const report = await (await Promise.resolve().then(() => require("./check-IYFOJT4T.js"))).check((0, import_chunk_PD5VKL57.requireRoot)(), base, categories);
    (0, import_chunk_PD5VKL57.print)((await Promise.resolve().then(() => require("./check-formats-RMHGYYE7.js"))).CHECK_FORMATS[json ? "json" : format](report));
    if (!report.ok) process.exitCode = 1;
  });
}
var READS_CONFIG = ["explain", "verify", "check"];
async function runProgram() {
  process.stdout.on("error", (error) => {
    if ((0, import_chunk_NSBRWCX7.codeOf)(error) !== "EPIPE") console.error(`meta-edit: ${(0, import_chunk_NSBRWCX7.messageOf)(error)}`);
    process.exit((0, import_chunk_NSBRWCX7.codeOf)(error) === "EPIPE" ? 0 : 2);
  });
  const program = new import_commander.Command("meta-edit").description("Typed edits for coding agents: declare the kind of change, then write.").version(import_chunk_R46RVB5H.version).exitOverride();
  program.command("serve").description("run the MCP server on stdio").action(async () => (await Promise.resolve().then(() => require("./server-LJFUXVKU.js"))).serve());
  program.command("hook").description("answer one host hook: payload on stdin, verdict on stdout").addArgument(new import_commander.Argument("<host>").choices(import_chunk_N7KUNW3G.HOOK_HOSTS)).action(import_chunk_N7KUNW3G.runHook);
  for (const register8 of [register, register2, register3, register4, register5, register6, register7]) register8(program);
  program.hook("preAction", async (_, command) => {
    const root = READS_CONFIG.includes(command.name()) ? (0, import_chunk_TFO2WNTZ.rootOfFolder)(process.cwd()) : void 0;
    for (const problem of root ? (await (0, import_chunk_DDCFLKJ2.loadConfig)(root)).problems : []) console.error(`meta-edit: ${problem}`);
  });
  try {
    await program.parseAsync();
  } catch (error) {
    if (!(error instanceof import_commander.CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  runProgram
});
