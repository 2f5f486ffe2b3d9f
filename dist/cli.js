#!/usr/bin/env node
import {
  HOOK_HOSTS,
  runHook
} from "./chunk-NYJAPLYM.js";
import "./chunk-3VROVTN2.js";
import {
  codeOf,
  messageOf
} from "./chunk-CSYCUSH4.js";

// src/cli/main.ts
process.stdout.on("error", (error) => {
  if (codeOf(error) !== "EPIPE") console.error(`meta-edit: ${messageOf(error)}`);
  process.exit(codeOf(error) === "EPIPE" ? 0 : 2);
});
try {
  const [command, host = "", ...rest] = process.argv.slice(2);
  if (command === "hook" && HOOK_HOSTS.includes(host) && rest.length === 0) await runHook(host);
  else if (command === "serve" && host === "") await (await import("./server-OYLN737N.js")).serve();
  else await (await import("./program-SEBQECNZ.js")).runProgram();
} catch (error) {
  const { missingDependenciesAdvice } = await import("./install-6FQSNX2D.js");
  const { printable } = await import("./text-MVYCCW3S.js");
  const advice = codeOf(error) === "ERR_MODULE_NOT_FOUND" ? missingDependenciesAdvice() : void 0;
  console.error(advice ?? `meta-edit: ${messageOf(error).split("\n").map(printable).join("\n")}`);
  process.exitCode = 2;
}
