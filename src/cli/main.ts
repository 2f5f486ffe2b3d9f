#!/usr/bin/env node
// The hook and the server are dispatched here, so that neither pays to load the command-line parser.
import { codeOf, messageOf } from "../workspace/errors.js";
import { HOOK_HOSTS, runHook } from "./hook.js";

process.stdout.on("error", (error) => {
  // A reader that has had enough, such as `head`, is no failure.
  if (codeOf(error) !== "EPIPE") console.error(`meta-edit: ${messageOf(error)}`);
  process.exit(codeOf(error) === "EPIPE" ? 0 : 2);
});

try {
  const [command, host = "", ...rest] = process.argv.slice(2);
  if (command === "hook" && HOOK_HOSTS.includes(host) && rest.length === 0) await runHook(host);
  else if (command === "serve" && host === "") await (await import("../mcp/server.js")).serve();
  else await (await import("./program.js")).runProgram();
} catch (error) {
  const { missingDependenciesAdvice } = await import("../workspace/install.js");
  const { printable } = await import("../workspace/text.js");
  const advice = codeOf(error) === "ERR_MODULE_NOT_FOUND" ? missingDependenciesAdvice() : undefined;
  console.error(advice ?? `meta-edit: ${messageOf(error).split("\n").map(printable).join("\n")}`);
  process.exitCode = 2;
}
