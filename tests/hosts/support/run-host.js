import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { scratchDir } from "../../support/repo.js";

const TIMEOUT_MS = 240_000;

/** Starts a host CLI out of this folder's npm install, with a cleared environment and a throwaway home. */
export function startHost(bin, args, { home, cwd, env }) {
  return spawn(fileURLToPath(new URL(`../node_modules/${bin}`, import.meta.url)), args, {
    cwd,
    timeout: TIMEOUT_MS,
    env: { PATH: process.env.PATH, TMPDIR: scratchDir(), HOME: home, ...env },
  });
}

/** What it printed. Rejects if it fails. */
export async function runHost(bin, args, { input = "", ...options }) {
  const child = startHost(bin, args, options);
  // An early exit shows in the status.
  child.stdin.on("error", () => {}).end(input);
  const [[status], stdout, stderr] = await Promise.all([once(child, "close"), text(child.stdout), text(child.stderr)]);
  if (status !== 0) throw new Error(`${bin} ${args[0]} exited with ${status}: ${stderr}${stdout.slice(-2000)}`);
  return stdout;
}

/** Whatever a host would fetch from elsewhere ends at the mock. */
export const proxiedTo = (url) => ({ HTTP_PROXY: url, HTTPS_PROXY: url, NO_PROXY: "127.0.0.1,localhost" });
