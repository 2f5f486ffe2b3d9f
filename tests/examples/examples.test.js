import { execSync } from "node:child_process";
import { cpSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { CLI, cli } from "../support/product.js";
import { makeRepo, read, scratchDir } from "../support/repo.js";

test("the examples load and gate", () => {
  const [cwd, bin] = [makeRepo(), scratchDir()];
  cpSync("examples", cwd, { recursive: true });
  symlinkSync(CLI, join(bin, "meta-edit"));
  const env = { PATH: bin + delimiter + process.env.PATH };
  expect(cli(["kinds"], { cwd })).toMatchObject({ stdout: expect.stringContaining("edit_money_calc"), stderr: "" });

  const [{ command }] = JSON.parse(read(cwd, ".claude/settings.json")).hooks.PreToolUse[0].hooks;
  const input = JSON.stringify({ hook_event_name: "PreToolUse", tool_name: "Write", tool_input: { file_path: "a" } });
  expect(execSync(command, { cwd, env, input }).toString()).toContain("[undeclared]");
});
