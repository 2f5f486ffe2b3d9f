import { homedir } from "node:os";
import { join } from "node:path";
import { internalDenial } from "../../gate/refusals.js";
import { type Call, PASS, type Verdict } from "../../gate/verdict.js";
import { beforeWrite, judgeWrites } from "../../gate/write.js";
import { parseSettings } from "../../workspace/config.js";
import { canonicalPath, isInside, relativeFile } from "../../workspace/paths.js";
import { isRecord, readText } from "../../workspace/text.js";

type Input = Record<string, unknown>;

export async function beforeFileTool(call: Call, input: Input): Promise<Verdict> {
  const path = input.file_path ?? input.notebook_path;
  if (typeof path !== "string" || path === "") return internalDenial(`${call.tool} names no file`);
  const paths = [path];
  if (path.endsWith(".md") && (await isHostsOwn(canonicalPath(path, call.cwd), call))) {
    const verdict = await judgeWrites(call, paths);
    if (verdict.outcome !== "deny" || !["protected", "policy_file"].includes(verdict.code)) return PASS;
  }
  return beforeWrite(call, paths);
}

/** Plans and memory are written with the ordinary tools, and may lie inside the project. */
async function isHostsOwn(path: string, { project }: Call): Promise<boolean> {
  const config = canonicalPath(process.env.CLAUDE_CONFIG_DIR || join(homedir(), ".claude"), project);
  if (/^(plans|projects\/[^/]+\/memory)\//.test(relativeFile(config, path))) return true;
  const local = join(project, ".claude");
  for (const file of [
    join(local, "settings.local.json"),
    join(local, "settings.json"),
    join(config, "settings.json"),
  ]) {
    const settings = await Promise.resolve()
      .then(() => parseSettings(readText(file) ?? "{}"))
      .catch(() => undefined);
    if (!isRecord(settings) || typeof settings.plansDirectory !== "string") continue;
    const plans = canonicalPath(settings.plansDirectory, project);
    return isInside(plans, path) && !isInside(plans, canonicalPath(".", project));
  }
  return false;
}
