import { spawn } from "node:child_process";
import { stripVTControlCharacters } from "node:util";

const MAX_OUTPUT = 1 << 20;

export type Command = { argv: string[]; cwd: string; env?: NodeJS.ProcessEnv };
export type Finished = { status: number | null; output: string; timedOut: boolean };

/** A runner that finds these set takes itself for part of another run, or colours its output. */
const NOT_INHERITED =
  /^(NODE_TEST_CONTEXT|VITEST.*|JEST_WORKER_ID|PYTEST_CURRENT_TEST|FORCE_COLOR|INIT_CWD|GIT_(DIR|WORK_TREE|INDEX_FILE))$/;

/** Descriptor 3 closes however this process ends, SIGKILL included, and the watcher then ends the group. */
const WATCHED = '(read _ <&3; kill -s KILL 0) >/dev/null 2>&1 & exec "$@" 3<&-';

const stoppers = new Set<() => void>();

export function stopAll(): void {
  for (const stop of stoppers) stop();
}

/** Runs a command in a process group of its own, which ends with it, at the timeout, or when this process dies. */
export function runCommand({ argv: [program = "", ...args], cwd, env }: Command, timeoutMs: number): Promise<Finished> {
  const hasGroups = process.platform !== "win32";
  const inherited = Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name));
  const child = spawn(hasGroups ? "/bin/sh" : program, hasGroups ? ["-c", WATCHED, "sh", program, ...args] : args, {
    cwd,
    env: { ...Object.fromEntries(inherited), CI: "1", NO_COLOR: "1", PWD: cwd, ...env },
    detached: hasGroups,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  const stop = (): void => {
    try {
      if (child.pid) process.kill(hasGroups ? -child.pid : child.pid, "SIGKILL");
    } catch {
      // It has ended already.
    }
  };
  stoppers.add(stop);

  let [output, timedOut] = ["", false];
  for (const stream of [child.stdout, child.stderr]) {
    stream?.setEncoding("utf8").on("data", (text: string) => {
      output = (output + text).slice(-MAX_OUTPUT);
    });
  }
  const timer = setTimeout(() => {
    timedOut = true;
    stop();
  }, timeoutMs);
  return new Promise((resolve) => {
    const finish = (status: number | null): void => {
      clearTimeout(timer);
      stoppers.delete(stop);
      resolve({ status, output: stripVTControlCharacters(output), timedOut });
    };
    child.on("error", (error) => {
      output += error.message;
      finish(127);
    });
    child.on("close", finish).on("exit", () => {
      stop();
      // A process that left the group may hold the pipes open for good.
      setTimeout(() => child.stdio.map((stream) => stream?.destroy()), 1000).unref();
    });
  });
}
