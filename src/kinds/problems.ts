import { loadConfig } from "../workspace/config.js";
import { loadKinds } from "./load.js";

/** Everything wrong with a project's config and kind files, each with its file and cause. */
export async function projectProblems(root: string): Promise<string[]> {
  return [...new Set([...(await loadConfig(root)).problems, ...(await loadKinds(root)).problems])];
}
