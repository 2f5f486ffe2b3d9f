#!/usr/bin/env node
import {
  HOOK_HOSTS,
  runHook
} from "./chunk-AXRBUXWT.js";
import "./chunk-ZL63C6BZ.js";
import "./chunk-2RV3M4PE.js";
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
  else if (command === "serve" && host === "") await (await import("./server-YUETFGZ4.js")).serve();
  else await (await import("./program-FFDXYH6L.js")).runProgram();
} catch (error) {
  const { missingDependenciesAdvice } = await import("./install-MCP5YHEA.js");
  const { printable } = await import("./text-UZJYIW4T.js");
  const advice = codeOf(error) === "ERR_MODULE_NOT_FOUND" ? missingDependenciesAdvice() : void 0;
  console.error(advice ?? `meta-edit: ${messageOf(error).split("\n").map(printable).join("\n")}`);
  process.exitCode = 2;
}
