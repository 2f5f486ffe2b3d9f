import { spawnSync } from "node:child_process";

const REDIRECTING = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX|\w+_PATHSPECS)$/;

/**
 * What git prints, or undefined if it cannot answer. Exit code 1 is an answer: "nothing matched".
 * Never takes the index lock, so it cannot disturb the user's own git commands.
 */
export function git(root: string, args: string[], input?: string, timeout = 10_000): string | undefined {
  const inherited = Object.entries(process.env).filter(([name]) => !REDIRECTING.test(name));
  const { status, stdout } = spawnSync("git", args, {
    cwd: root,
    input,
    env: { ...Object.fromEntries(inherited), GIT_OPTIONAL_LOCKS: "0" },
    encoding: "utf8",
    maxBuffer: 256 << 20,
    timeout,
  });
  return status === 0 || status === 1 ? stdout : undefined;
}
