import { Argument, Command, CommanderError } from "commander";
import { version } from "../workspace/install.js";
import { register as doctor } from "./commands/doctor.js";
import { register as explain } from "./commands/explain.js";
import { register as install } from "./commands/install.js";
import { register as kinds } from "./commands/kinds.js";
import { register as obligations } from "./commands/obligations.js";
import { register as reports } from "./commands/reports.js";
import { register as team } from "./commands/team.js";
import { HOOK_HOSTS, runHook } from "./hook.js";

export async function runProgram(): Promise<void> {
  const program = new Command("meta-edit")
    .description("Typed edits for coding agents: declare the kind of change, then write.")
    .version(version)
    .exitOverride();
  program
    .command("serve")
    .description("run the MCP server on stdio")
    .action(async () => (await import("../mcp/server.js")).serve());
  program
    .command("hook")
    .description("answer one host hook: payload on stdin, verdict on stdout")
    .addArgument(new Argument("<host>").choices(HOOK_HOSTS))
    .action(runHook);
  for (const register of [doctor, explain, install, kinds, obligations, reports, team]) register(program);
  try {
    await program.parseAsync();
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  }
}
