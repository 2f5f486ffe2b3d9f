import {
  print,
  requireRoot
} from "./chunk-OXJJ2LR5.js";
import {
  RISK_LEVELS
} from "./chunk-GLLYIWG2.js";
import {
  HOOK_HOSTS,
  runHook
} from "./chunk-DSVAZPFH.js";
import {
  version
} from "./chunk-DNZCFFUC.js";
import {
  printable,
  shellQuote
} from "./chunk-T7BTWTEQ.js";
import {
  rootOfFolder
} from "./chunk-KWYF3SWW.js";
import {
  UserError
} from "./chunk-CSYCUSH4.js";

// src/cli/program.ts
import { Argument, Command, CommanderError } from "commander";

// src/cli/commands/doctor.ts
function register(program) {
  program.command("doctor").description("check that the gate is on, in each host and in this project").option("--json", "print JSON").action(async ({ json }) => {
    const { checksAsText, holds } = await import("./check-SX4UK3CB.js");
    const checks = [
      ...(await import("./hosts-VF4FCAME.js")).checkHosts(),
      ...await (await import("./project-FXBMVWC6.js")).checkProject(rootOfFolder(process.cwd())),
      await (await import("./self-test-XFDUO4XO.js")).selfTest()
    ];
    print(json ? { ok: holds(checks), checks } : checksAsText(checks));
    if (!holds(checks)) process.exitCode = 1;
  });
}

// src/cli/commands/explain.ts
function register2(program) {
  program.command("explain").description("say what the gate would make of a shell command, without running it").argument("<command...>", "after --, as one quoted text or as words").option("--json", "print JSON").action(async (words, { json }) => {
    const { judgeCommand } = await import("./command-EP5QRXAO.js");
    const cwd = process.cwd();
    const command = words.length === 1 ? words.join("") : words.map(shellQuote).join(" ");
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
    print(json ? report : lines.map(printable).join("\n"));
  });
}

// src/cli/commands/install.ts
import { Option } from "commander";
var INSTALLERS = [
  ["hooks", "the hooks and the server, in Claude Code's settings", () => import("./install-OCT3CAO7.js")],
  ["opencode", "the plugin and the server, in opencode's config", () => import("./install-WILETMHC.js")],
  ["codex", "the hooks and the server, in Codex's config", () => import("./install-OUIU6Q7X.js")]
];
function register3(program) {
  for (const [suffix, what, load] of INSTALLERS) {
    for (const action of ["install", "uninstall"]) {
      program.command(`${action}-${suffix}`).description(`${action === "install" ? "add" : "remove"} ${what}`).addOption(new Option("--scope <scope>", "whose settings").choices(["user", "project"]).makeOptionMandatory()).action(async ({ scope }) => console.log((await load())[action](scope).join("\n")));
    }
  }
}

// src/cli/commands/kinds.ts
function register4(program) {
  program.command("kinds").description("list the kinds of edit, or describe one").argument("[name]").option("--json", "print JSON").action(printKinds);
}
async function printKinds(typed, { json }) {
  const { kindName, loadKinds } = await import("./load-BHG6VQ73.js");
  const { kinds, problems } = await loadKinds(rootOfFolder(process.cwd()));
  for (const problem of problems) console.error(`meta-edit: ${problem}`);
  const kind = typed === void 0 ? void 0 : kinds.find(({ name }) => name === kindName(typed));
  if (typed !== void 0 && !kind) {
    throw new UserError(`unknown kind "${typed}". Accepted: ${kinds.map(({ name }) => name).join(", ")}`);
  }
  const lines = kind?.description.split("\n") ?? kinds.map(({ name, summary }) => `${name.padEnd(26)} ${summary}`);
  print(json ? kind ?? { kinds } : lines.map(printable).join("\n"));
}

// src/cli/commands/obligations.ts
function register5(program) {
  program.command("status").description("show the tests that are owed, live grants and undeclared changes").option("--all", "read the whole log, and list every obligation that is owed").option("--json", "print JSON").action(status);
  program.command("verify").description("prove, in a scratch copy, that an edit's tests would catch its absence").argument("[edit_id...]", "edit ids or tokens; all that are owed if none is given").option("--command <template>", "the test command, with {files} for the test files").option("--base <ref>", "prove the obligations of the changes since this ref, proven or not").option("--again", "also run what is already proven").option("--json", "print JSON").action(verify);
  program.command("waive").description("excuse an edit from its tests").argument("<edit_id>").requiredOption("--reason <text>", "why").option("--json", "print JSON").action(async (name, { reason, json }) => {
    const waived = await (await import("./settle-G6A2N5IU.js")).waive(requireRoot(), name, reason);
    const { obligationJson, obligationLine } = await import("./obligations-5DCVG3X4.js");
    print(json ? { obligations: waived.map(obligationJson) } : waived.map(obligationLine).join("\n"));
  });
}
async function status({ all = false, json }) {
  const { readStatus, statusJson, statusText } = await import("./status-GY3I6UPH.js");
  const found = readStatus(requireRoot(), all);
  print(json ? statusJson(found) : statusText(found, all));
}
async function verify(names, { command, base, again, json }) {
  if (command?.trim() === "") throw new UserError("--command is blank");
  const root = requireRoot();
  const { currentObligations, obligationsNamed } = await import("./find-32VS3EYI.js");
  const { obligationJson, verifiedAsText } = await import("./obligations-5DCVG3X4.js");
  const { isOwed } = await import("./obligation-RCSJLMGF.js");
  const branch = base === void 0 ? void 0 : (await import("./branch-SLWTCOCB.js")).readBranch(root, base);
  const chosen = names[0] ? obligationsNamed(root, names) : (branch ?? currentObligations(root)).obligations;
  const results = await (await import("./verify-SKKY5GZI.js")).verify(root, chosen, {
    command,
    base: branch?.base,
    again: again || branch !== void 0,
    progress: (line) => console.error(printable(line))
  });
  const told = results.filter((each) => names[0] || each.evidence || isOwed(each));
  const settled = results.length - told.length;
  const lines = [
    ...told.map(verifiedAsText),
    ...settled > 0 ? [`Skipped ${settled} already proven, waived or withdrawn.`] : []
  ];
  print(json ? { obligations: results.map(obligationJson) } : lines.join("\n") || "No tests are owed.");
  const errors = results.filter(({ error }) => error);
  for (const { edit_id, error = "" } of errors)
    console.error(printable(`meta-edit: ${edit_id}: ${error.split(/:?\n/, 1)}`));
  process.exitCode = errors[0] ? 2 : results.some(isOwed) ? 1 : 0;
}

// src/cli/commands/reports.ts
import { Option as Option2 } from "commander";
var SINCE = "only from this time on: YYYY-MM-DD, ISO 8601, or an age such as 7d";
var LOGS = "read these files and folders, of any repositories, in place of this project's logs";
function register6(program) {
  program.command("log").description("print the audit log, oldest first").option("--tool <name>", "only this kind").option("--risk <level>", `only this risk: ${RISK_LEVELS.join(", ")}`).option("--since <date>", SINCE).option("--file <glob>", "only these files, from the repository root").option("--limit <n>", "only the last n records").option("--log <path...>", LOGS).option("--json", "one record a line").action(async (options) => (await import("./read-logs-QITYW2OS.js")).printLog(options));
  program.command("summary").description("sum up the audit log").option("--since <date>", SINCE).option("--log <path...>", LOGS).addOption(new Option2("--format <format>").choices(["text", "json", "markdown", "html"]).default("text")).option("--json", "the same as --format json").action(async (options) => (await import("./read-logs-QITYW2OS.js")).printSummary(options));
}

// src/cli/commands/team.ts
import { Option as Option3 } from "commander";
function register7(program) {
  program.command("record").description("copy the records behind the staged changes into the ledger, and stage them").option("--base <ref>", "also those behind the commits since this ref").option("--quiet", "print nothing").option("--json", "print JSON").action(async ({ base, quiet, json }) => {
    const done = (await import("./record-U7G25OFC.js")).record(requireRoot(), base);
    if (!quiet)
      print(json ? done : done.file ? `Staged ${done.file} (${done.records} records).` : "Nothing to record.");
  });
  program.command("install-git-hook").description("run `record` before each commit").action(async () => print(printable((await import("./git-hook-MS25WI6L.js")).installGitHook(requireRoot()))));
  program.command("uninstall-git-hook").description("stop doing so").action(async () => print(printable((await import("./git-hook-MS25WI6L.js")).uninstallGitHook(requireRoot()))));
  program.command("check").description("set the changes since a ref against their declarations").requiredOption("--base <ref>", "the branch that this one will be merged into").option("--fail-on <list>", "of open,failing,weak,weakened-test,mismatch,policy,undeclared", "open,failing").addOption(new Option3("--format <format>").choices(["text", "json", "markdown", "github", "sarif"]).default("text")).option("--json", "the same as --format json").action(async ({ base, failOn, format, json }) => {
    const categories = (await import("./concerns-SSESOWUU.js")).parseFailOn(failOn);
    const report = await (await import("./check-3RHSLED7.js")).check(requireRoot(), base, categories);
    print((await import("./check-formats-XMFXDCEU.js")).CHECK_FORMATS[json ? "json" : format](report));
    if (!report.ok) process.exitCode = 1;
  });
}

// src/cli/program.ts
async function runProgram() {
  const program = new Command("meta-edit").description("Typed edits for coding agents: declare the kind of change, then write.").version(version).exitOverride();
  program.command("serve").description("run the MCP server on stdio").action(async () => (await import("./server-TTULHGGF.js")).serve());
  program.command("hook").description("answer one host hook: payload on stdin, verdict on stdout").addArgument(new Argument("<host>").choices(HOOK_HOSTS)).action(runHook);
  for (const register8 of [register, register2, register3, register4, register5, register6, register7]) register8(program);
  try {
    await program.parseAsync();
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  }
}
export {
  runProgram
};
