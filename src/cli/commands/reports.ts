import { once } from "node:events";
import { existsSync } from "node:fs";
import { type Command, Option } from "commander";
import { logPath } from "../../audit/append.js";
import { type LoggedRecord, readLog } from "../../audit/read.js";
import { RISK_LEVELS } from "../../audit/records.js";
import { logLine, terminalSafeJson } from "../../reports/log-line.js";
import { lastOf, select } from "../../reports/select.js";
import { parseSince } from "../../reports/since.js";
import { summarise } from "../../reports/summary.js";
import { SUMMARY_FORMATS } from "../../reports/summary-formats.js";
import { UserError } from "../../workspace/errors.js";
import { rootOfFolder } from "../../workspace/paths.js";

type LogOptions = { tool?: string; risk?: string; since?: string; file?: string; limit?: string; json?: boolean };
type SummaryOptions = { since?: string; format: keyof typeof SUMMARY_FORMATS; json?: boolean };

const SINCE = "only from this time on: YYYY-MM-DD, ISO 8601, or an age such as 7d";

export function register(program: Command): void {
  program
    .command("log")
    .description("print the audit log, oldest first")
    .option("--tool <name>", "only this kind")
    .option("--risk <level>", `only this risk: ${RISK_LEVELS.join(", ")}`)
    .option("--since <date>", SINCE)
    .option("--file <glob>", "only these files, from the repository root")
    .option("--limit <n>", "only the last n records")
    .option("--json", "one record a line")
    .action(printLog);
  program
    .command("summary")
    .description("sum up the audit log")
    .option("--since <date>", SINCE)
    .addOption(new Option("--format <format>").choices(Object.keys(SUMMARY_FORMATS)).default("text"))
    .option("--json", "the same as --format json")
    .action(({ since, format, json }: SummaryOptions) => {
      const chosen = json ? "json" : format;
      const from = instant(since);
      const log = openLog(chosen === "json");
      if (log || chosen === "json")
        console.log(SUMMARY_FORMATS[chosen](summarise(select(log?.() ?? [], { since: from }))));
    });
}

const instant = (since?: string): number | undefined =>
  since === undefined ? undefined : parseSince(since, Date.now());
const projectLog = (): string => logPath(rootOfFolder(process.cwd()) ?? process.cwd());

/** Undefined, after saying so, when there is no log. Damaged lines are reported once the log has been read. */
function openLog(forProgram: boolean | undefined): (() => Generator<LoggedRecord>) | undefined {
  const path = projectLog();
  if (!existsSync(path)) {
    console[forProgram ? "error" : "log"]("No log yet: nothing has been declared or refused here.");
    return undefined;
  }
  return function* () {
    let first = 0;
    let damaged = 0;
    yield* readLog(path, (line) => {
      if (damaged++ === 0) first = line;
    });
    if (damaged > 0) console.error(`meta-edit: skipped ${damaged} damaged line(s), the first at line ${first}`);
  };
}

async function printLog({ tool, risk: typedRisk, since, file, limit, json }: LogOptions): Promise<void> {
  const risk = typedRisk?.trim().toLowerCase();
  if (risk !== undefined && !RISK_LEVELS.some((level) => level === risk)) {
    throw new UserError(`unknown risk "${typedRisk}". Accepted: ${RISK_LEVELS.join(", ")}`);
  }
  if (limit !== undefined && !/^[1-9]\d*$/.test(limit)) throw new UserError("--limit takes a whole number from 1 up");
  const filter = { kind: tool === undefined ? undefined : await knownKind(tool), risk, since: instant(since), file };
  const log = openLog(json);
  if (!log) return;
  const matching = select(log(), filter);
  let batch = "";
  let printed = 0;
  for (const record of limit ? lastOf(matching, Number(limit)) : matching) {
    batch += `${json ? terminalSafeJson(record) : logLine(record)}\n`;
    if (++printed % 256 > 0) continue;
    if (!process.stdout.write(batch)) await once(process.stdout, "drain");
    batch = "";
  }
  process.stdout.write(printed === 0 && !json ? "No records match.\n" : batch);
}

/** A kind that is offered now, or that the log has from an earlier time. */
async function knownKind(typed: string): Promise<string> {
  const { kindName, loadKinds } = await import("../../kinds/load.js");
  const kind = kindName(typed);
  const roots = [undefined, rootOfFolder(process.cwd())];
  const loaded = await Promise.all(roots.map(loadKinds));
  const names = new Set(loaded.flatMap(({ kinds }) => kinds.map(({ name }) => name)));
  if (names.has(kind)) return kind;
  for (const record of readLog(projectLog(), () => {})) if (record.kind === kind) return kind;
  throw new UserError(`unknown tool "${typed}". Accepted: ${[...names].join(", ")}`);
}
