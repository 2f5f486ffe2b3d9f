#!/usr/bin/env node
import {
  HOOK_HOSTS,
  runHook
} from "./chunk-DSVAZPFH.js";
import "./chunk-T7BTWTEQ.js";
import "./chunk-KWYF3SWW.js";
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
  else if (command === "serve" && host === "") await (await import("./server-TTULHGGF.js")).serve();
  else await (await import("./program-P6SN2U5H.js")).runProgram();
} catch (error) {
  const { missingDependenciesAdvice } = await import("./install-3CIEQI5X.js");
  const { printable } = await import("./text-MNPFPSOV.js");
  const advice = codeOf(error) === "ERR_MODULE_NOT_FOUND" ? missingDependenciesAdvice() : void 0;
  console.error(advice ?? `meta-edit: ${messageOf(error).split("\n").map(printable).join("\n")}`);
  process.exitCode = 2;
}
