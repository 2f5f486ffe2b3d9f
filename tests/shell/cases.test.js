import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { scratchDir } from "../support/repo.js";
import { startSession } from "../support/session.js";

// Model-written and model-labelled commands, with the verdict that each is owed when nothing is declared.
test.each(["cases.jsonl", "more-cases.jsonl"])("every command of %s gets its verdict", async (file) => {
  const [root, scratch] = [scratchDir(), scratchDir()];
  execFileSync("bash", ["tests/shell/fixtures/fixture.sh", root, scratch], { env: { PATH: process.env.PATH } });
  const session = await startSession(root);
  const lines = readFileSync(`tests/shell/fixtures/${file}`, "utf8").trim().split("\n");
  const wrong = [];
  for (const [index, line] of lines.entries()) {
    const row = JSON.parse(line);
    const command = row.command.replace(/\/tmp\b/g, scratch).replaceAll("{root}", root);
    const { outcome } = await session.hook("PreToolUse", "Bash", { command }, `${index}`);
    if (outcome !== row.expect) wrong.push(`${row.expect}: ${row.command}`);
  }
  expect(wrong).toEqual([]);
});
