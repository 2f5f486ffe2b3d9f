import { homedir } from "node:os";
import { join } from "node:path";

export function configDir(): string {
  return process.env.CLAUDE_CONFIG_DIR || join(homedir(), ".claude");
}

/** The settings files that apply in a project, the one that wins first. */
export function settingsFiles(project: string): string[] {
  const local = join(project, ".claude");
  return [
    ...new Set([join(local, "settings.local.json"), join(local, "settings.json"), join(configDir(), "settings.json")]),
  ];
}
