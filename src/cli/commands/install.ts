import { type Command, Option } from "commander";
import type { Scope } from "../../hosts/claude-code/install.js";

const COMMANDS = [
  ["install-hooks", "installHooks", "add the hooks and the server to Claude Code's settings"],
  ["uninstall-hooks", "uninstallHooks", "remove them again"],
] as const;

export function register(program: Command): void {
  for (const [name, action, description] of COMMANDS) {
    program
      .command(name)
      .description(description)
      .addOption(new Option("--scope <scope>", "whose settings").choices(["user", "project"]).makeOptionMandatory())
      .action(async ({ scope }: { scope: Scope }) => {
        console.log((await import("../../hosts/claude-code/install.js"))[action](scope).join("\n"));
      });
  }
}
