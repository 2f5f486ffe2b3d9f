import type { Finding } from "../audit/records.js";
import type { Grant } from "../grants/store.js";
import type { Config } from "../workspace/config.js";

export type Review = { mismatch?: Finding; findings: Finding[]; cases: string[] };

/** Holds an edit to its declared kind, where both texts are known and the project wants it. */
export async function review(grant: Grant, config: Config, before?: string, after?: string): Promise<Review> {
  if (!config.kind_check || before === undefined || after === undefined) return { findings: [], cases: [] };
  const { checkEdit } = await import("../syntax/check.js");
  const kind = { name: grant.kind, checks: grant.checks };
  return checkEdit({ file: grant.file, before, after, kind, testGlobs: config.test_globs });
}
