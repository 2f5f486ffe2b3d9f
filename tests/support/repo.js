import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";

const made = [];
afterAll(() => {
  for (const dir of made.splice(0)) rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
});

/** An empty folder that is removed when the test file ends. */
export function scratchDir() {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), "meta-edit-test-")));
  made.push(dir);
  return dir;
}

export function write(root, file, text) {
  mkdirSync(dirname(join(root, file)), { recursive: true });
  writeFileSync(join(root, file), text);
}

export const read = (root, file) => readFileSync(join(root, file), "utf8");

export function git(root, ...args) {
  return execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args], {
    cwd: root,
    encoding: "utf8",
    stdio: "pipe",
    env: { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: "1" },
  });
}

/** A git repository with the given files in one commit. */
export function makeRepo(files = {}) {
  const root = scratchDir();
  for (const [file, text] of Object.entries(files)) write(root, file, text);
  git(root, "init", "-q", "-b", "main");
  git(root, "add", "-A");
  git(root, "commit", "-q", "--allow-empty", "-m", "Start");
  return root;
}

export function records(root) {
  const file = ".meta-edit/state/edits.jsonl";
  if (!existsSync(join(root, file))) return [];
  return read(root, file)
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

/** Every path of a working tree with its content, but for git's and meta-edit's own state. */
export function treeOf(root) {
  const skipped = ["-path", "./.git", "-prune", "-o", "-path", "./.meta-edit", "-prune", "-o"];
  const args = [".", ...skipped, "-printf", "%p %m %l\n", "-type", "f", "-exec", "sha256sum", "{}", "+"];
  return execFileSync("find", args, { cwd: root, encoding: "utf8" }).split("\n").sort();
}

export function cloneOf(origin, ...flags) {
  const root = scratchDir();
  git(root, "clone", "-q", ...flags, origin, ".");
  return root;
}
