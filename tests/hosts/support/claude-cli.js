// Runs the real Claude Code CLI with a cleared environment, a throwaway home and a dummy key.
// Only the model is a mock: tools, hooks, permissions, plugins and MCP servers are the real ones.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { scratchDir } from "../../support/repo.js";
import { scriptedModel } from "./claude-model.js";

const BIN = fileURLToPath(new URL("../node_modules/.bin/claude", import.meta.url));
const PROMPT = "Run the scripted scenario.";
const TIMEOUT_MS = 240_000;

/** Serves `handle` on the loopback interface while `use(url)` runs. */
export async function withServer(handle, use) {
  let failure;
  const server = createServer((req, res) =>
    handle(req, res).catch((error) => {
      failure ??= error;
      res.writeHead(400).end();
    }),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    return await use(`http://127.0.0.1:${server.address().port}`).finally(() => {
      if (failure) throw failure;
    });
  } finally {
    server.close();
    server.closeAllConnections();
  }
}

/** What the CLI printed. Rejects if it fails. */
export async function claude(args, { home, cwd = home, env, input = "" }) {
  const child = spawn(BIN, args, {
    cwd,
    timeout: TIMEOUT_MS,
    env: {
      PATH: process.env.PATH,
      TMPDIR: scratchDir(),
      HOME: home,
      CLAUDE_CONFIG_DIR: join(home, ".claude"),
      ANTHROPIC_API_KEY: "dummy",
      CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: "1",
      DISABLE_TELEMETRY: "1",
      DISABLE_ERROR_REPORTING: "1",
      DISABLE_AUTOUPDATER: "1",
      ...env,
    },
  });
  // An early exit shows in the status.
  child.stdin.on("error", () => {}).end(input);
  const [[status], stdout, stderr] = await Promise.all([once(child, "close"), text(child.stdout), text(child.stderr)]);
  if (status !== 0) throw new Error(`claude ${args.join(" ")} exited with ${status}: ${stderr}${stdout.slice(-2000)}`);
  return stdout;
}

/** One conversation with a scripted model (see claude-model.js). `output` is what the CLI streams to its user. */
export async function converse({ home, cwd, args = [] }, steps) {
  const { results, requests, handle } = scriptedModel(PROMPT, steps);
  const output = await withServer(handle, (url) =>
    claude(["-p", "--output-format", "stream-json", "--verbose", ...args], {
      home,
      cwd,
      input: PROMPT,
      env: { ANTHROPIC_BASE_URL: url },
    }),
  );
  return { results, requests, output };
}
