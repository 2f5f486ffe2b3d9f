#!/usr/bin/env node
"use strict";
var import_chunk_KZPE5O4Z = require("./chunk-KZPE5O4Z.js");
var import_chunk_ZMRB6FEH = require("./chunk-ZMRB6FEH.js");
var import_chunk_OAHOWPVX = require("./chunk-OAHOWPVX.js");
var import_chunk_2YV53NHV = require("./chunk-2YV53NHV.js");
var import_chunk_CSYCUSH4 = require("./chunk-CSYCUSH4.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
async function main() {
  const [command, host = "", ...rest] = process.argv.slice(2);
  if (command === "hook" && import_chunk_KZPE5O4Z.HOOK_HOSTS.includes(host) && rest.length === 0) await (0, import_chunk_KZPE5O4Z.runHook)(host);
  else if (command === "serve" && host === "") await (await Promise.resolve().then(() => require("./server-Q2L43ANK.js"))).serve();
  else await (await Promise.resolve().then(() => require("./program-GR4KTAFO.js"))).runProgram();
}
main().catch(async (error) => {
  const { missingDependenciesAdvice } = await Promise.resolve().then(() => require("./install-NWCIMC7K.js"));
  const { printable } = await Promise.resolve().then(() => require("./text-7F6IHIGV.js"));
  const advice = (0, import_chunk_CSYCUSH4.codeOf)(error)?.endsWith("MODULE_NOT_FOUND") ? missingDependenciesAdvice() : void 0;
  console.error(advice ?? `meta-edit: ${(0, import_chunk_CSYCUSH4.messageOf)(error).split("\n").map(printable).join("\n")}`);
  process.exitCode = 2;
});
