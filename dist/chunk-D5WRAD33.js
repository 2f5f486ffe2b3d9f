import {
  takePending
} from "./chunk-RDRAGCN5.js";
import {
  PASS,
  noteOf
} from "./chunk-PWJSMNQK.js";
import {
  callFile
} from "./chunk-UYVWP6UG.js";
import {
  messageOf
} from "./chunk-CSYCUSH4.js";

// src/gate/after.ts
import { existsSync } from "node:fs";
async function afterCall(call) {
  try {
    const writes = takePending(call);
    const landed = writes.length > 0 ? await (await import("./landing-7NPZICLO.js")).land(call, writes) : PASS;
    if (!existsSync(callFile(call, "tree"))) return landed;
    const seen = await (await import("./watch-5T23RWN4.js")).watchEnd(call).catch(() => void 0);
    return noteOf([landed.outcome === "note" && landed.message, seen].filter(Boolean).join("\n"));
  } catch (error) {
    return noteOf(`meta-edit [internal] This call was not recorded: ${messageOf(error)}.`);
  }
}

export {
  afterCall
};
