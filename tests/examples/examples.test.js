import { execSync } from "node:child_process";
import { cpSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { CLI, cli } from "../support/product.js";
import { makeRepo, read, scratchDir } from "../support/repo.js";

test("the examples load, gate and report", () => {
  const [cwd, bin] = [makeRepo(), scratchDir()];
  cpSync("examples", cwd, { recursive: true });
  symlinkSync(CLI, join(bin, "meta-edit"));
  const env = { PATH: bin + delimiter + process.env.PATH, GITHUB_STEP_SUMMARY: join(bin, "summary") };
  expect(cli(["kinds"], { cwd })).toMatchObject({ stdout: expect.stringContaining("edit_money_calc"), stderr: "" });

  const [{ command }] = JSON.parse(read(cwd, ".claude/settings.json")).hooks.PreToolUse[0].hooks;
  const input = JSON.stringify({ hook_event_name: "PreToolUse", tool_name: "Write", tool_input: { file_path: "a" } });
  execSync(command, { cwd, env, input });
  execSync(parse(read(cwd, ".github/workflows/meta-edit.yml")).jobs.summary.steps.at(-1).run, { cwd, env });
  expect(read(bin, "summary")).toContain("| undeclared | 1 |");
});
