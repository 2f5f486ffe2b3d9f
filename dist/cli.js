#!/usr/bin/env node
"use strict";
var import_chunk_NHSN63RW = require("./chunk-NHSN63RW.js");
var import_chunk_ZWGYZ5JO = require("./chunk-ZWGYZ5JO.js");
var import_chunk_DWDRBABU = require("./chunk-DWDRBABU.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_ED43SPZ6 = require("./chunk-ED43SPZ6.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
async function main() {
  const [command, host = "", ...rest] = process.argv.slice(2);
  if (command === "hook" && import_chunk_NHSN63RW.HOOK_HOSTS.includes(host) && rest.length === 0) await (0, import_chunk_NHSN63RW.runHook)(host);
  else if (command === "serve" && host === "") await (await Promise.resolve().then(() => require("./server-PCHCFHNL.js"))).serve();
  else await (await Promise.resolve().then(() => require("./program-7CP5OO3B.js"))).runProgram();
}
main().catch(async (error) => {
  const { missingDependenciesAdvice } = await Promise.resolve().then(() => require("./install-NWCIMC7K.js"));
  const { printable } = await Promise.resolve().then(() => require("./text-7F6IHIGV.js"));
  const advice = (0, import_chunk_ED43SPZ6.codeOf)(error)?.endsWith("MODULE_NOT_FOUND") ? missingDependenciesAdvice() : void 0;
  console.error(advice ?? `meta-edit: ${(0, import_chunk_ED43SPZ6.messageOf)(error).split("\n").map(printable).join("\n")}`);
  process.exitCode = 2;
});
