#!/usr/bin/env node
"use strict";
var import_chunk_DUUSTQI5 = require("./chunk-DUUSTQI5.js");
var import_chunk_UKCWIFFQ = require("./chunk-UKCWIFFQ.js");
var import_chunk_QRG2ERUV = require("./chunk-QRG2ERUV.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
async function main() {
  const [command, host = "", ...rest] = process.argv.slice(2);
  if (command === "hook" && import_chunk_DUUSTQI5.HOOK_HOSTS.includes(host) && rest.length === 0) await (0, import_chunk_DUUSTQI5.runHook)(host);
  else if (command === "serve" && host === "") await (await Promise.resolve().then(() => require("./server-2QB6SFPR.js"))).serve();
  else await (await Promise.resolve().then(() => require("./program-JVRVOVRC.js"))).runProgram();
}
main().catch(async (error) => {
  const { missingDependenciesAdvice } = await Promise.resolve().then(() => require("./install-KMUP2NLE.js"));
  const { printable } = await Promise.resolve().then(() => require("./text-BQTQBZXB.js"));
  const advice = (0, import_chunk_CSYCUSH4.codeOf)(error)?.endsWith("MODULE_NOT_FOUND") ? missingDependenciesAdvice() : void 0;
  console.error(advice ?? `meta-edit: ${(0, import_chunk_CSYCUSH4.messageOf)(error).split("\n").map(printable).join("\n")}`);
  process.exitCode = 2;
});
