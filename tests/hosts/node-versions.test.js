import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { verdictOf } from "../support/product.js";
import { makeRepo, scratchDir } from "../support/repo.js";
import { startSession } from "../support/session.js";
import { installPacked } from "./support/pack.js";

const COMPARISONS = {
  "a.ts": "f(a < b);",
  "a.tsx": "f(a < b);",
  "a.py": "f(a < b)",
  "a.go": "package a\nvar c = a < b\n",
  "a.rs": "fn f() -> bool { a < b }",
  "A.java": "class A { boolean c = a < b; }",
  "a.rb": "f(a < b)",
  "a.php": "<?php f($a < $b);",
  "A.cs": "class A { bool c = a < b; }",
  "a.cpp": "bool f() { return a < b; }",
};

let packed;
beforeAll(() => {
  packed = installPacked();
  cpSync("scripts/demo.mjs", join(packed.packageDir, "scripts", "demo.mjs"));
});

describe.each([20, 22, 24])("the packed product on Node %i", (major) => {
  const node = resolve(`tests/hosts/node_modules/node${major}/bin/node`);
  const run = (args, options) =>
    execFileSync(node, args, {
      env: { PATH: `${dirname(node)}:/usr/bin:/bin`, HOME: scratchDir() },
      encoding: "utf8",
      ...options,
    });

  test("goes from a denial to a proof", () => {
    expect(run(["--version"])).toMatch(new RegExp(`^v${major}\\.`));
    expect(run([join(packed.packageDir, "scripts", "demo.mjs")])).toMatch(
      /(\[undeclared\][\s\S]*){2}\[kind_mismatch\][\s\S]*still owe[\s\S]*weak [\s\S]*proven /,
    );
  });

  test("loads every grammar", async () => {
    const cwd = makeRepo(COMPARISONS);
    const { declare } = await startSession(cwd);
    for (const [file_path, text] of Object.entries(COMPARISONS)) {
      await declare("edit_refactor_only", file_path);
      const input = JSON.stringify({
        tool_name: "Write",
        tool_input: { file_path, content: text.replace(" < ", " <= ") },
      });
      expect(verdictOf(run([packed.cli, "hook", "claude-code"], { cwd, input })).message).toContain("[kind_mismatch]");
    }
  });
});
