// What the two hooks around a shell command cost in a 50,000-file repository, beside a bare `git status`.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";

const cwd = mkdtempSync(join(tmpdir(), "meta-edit-bench-"));
const env = { PATH: process.env.PATH };
const git = (...args) => execFileSync("git", args, { cwd, env });
const client = new Client({ name: "bench", version: "1" });
const around = (command) => async () => {
  for (const hook_event_name of ["PreToolUse", "PostToolUse"]) {
    const payload = { hook_event_name, cwd, tool_name: "Bash", tool_input: { command } };
    await client.callTool({ name: "claude_code_hook", arguments: payload });
  }
};

try {
  for (let dir = 0; dir < 500; dir++) {
    mkdirSync(join(cwd, `${dir}`));
    for (let file = 0; file < 100; file++) writeFileSync(join(cwd, `${dir}/${file}.txt`), "text\n");
  }
  git("init", "-q");
  git("add", "-A");
  git("-c", "user.name=bench", "-c", "user.email=bench@example.com", "commit", "-qm", "Start");
  const cli = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
  await client.connect(new StdioClientTransport({ command: process.execPath, args: [cli, "serve"], cwd, env }));
  const cases = { "git status": () => git("status", "-s"), "read-only": around("ls"), watched: around("make") };
  let base;
  for (const [name, run] of Object.entries(cases)) {
    const times = [];
    for (let round = 0; round < 11; round++) {
      const start = performance.now();
      await run();
      times.push(performance.now() - start);
    }
    const median = times.sort((a, b) => a - b)[5];
    base ??= median;
    console.log(`${name}: ${median.toFixed(1)} ms, ${(median / base).toFixed(2)} times git status`);
  }
} finally {
  await client.close();
  rmSync(cwd, { recursive: true, force: true });
}
