import { type Command, Option } from "commander";
import type { Installer, Scope } from "../../hosts/host.js";

const INSTALLERS: [suffix: string, what: string, load: () => Promise<Installer>][] = [
  ["hooks", "the hooks and the server, in Claude Code's settings", () => import("../../hosts/claude-code/install.js")],
  ["opencode", "the plugin and the server, in opencode's config", () => import("../../hosts/opencode/install.js")],
  ["codex", "the hooks and the server, in Codex's config", () => import("../../hosts/codex/install.js")],
];

export function register(program: Command): void {
  for (const [suffix, what, load] of INSTALLERS) {
    for (const action of ["install", "uninstall"] as const) {
      program
        .command(`${action}-${suffix}`)
        .description(`${action === "install" ? "add" : "remove"} ${what}`)
        .addOption(new Option("--scope <scope>", "whose settings").choices(["user", "project"]).makeOptionMandatory())
        .action(async ({ scope }: { scope: Scope }) => console.log((await load())[action](scope).join("\n")));
    }
  }
}
