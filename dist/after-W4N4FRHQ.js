import {
  takePending
} from "./chunk-3RN7SIIN.js";
import {
  callFile
} from "./chunk-FRTJRD5A.js";
import {
  PASS,
  noteOf
} from "./chunk-PWJSMNQK.js";
import "./chunk-2RV3M4PE.js";
import {
  messageOf
} from "./chunk-CSYCUSH4.js";

// src/gate/after.ts
import { existsSync } from "node:fs";
async function afterCall(call) {
  try {
    const writes = takePending(call);
    const landed = writes.length > 0 ? await (await import("./landing-IFDP2LBV.js")).land(call, writes) : PASS;
    if (!existsSync(callFile(call, "tree"))) return landed;
    const seen = await (await import("./watch-LM35P32F.js")).watchEnd(call).catch(() => void 0);
    return noteOf([landed.outcome === "note" && landed.message, seen].filter(Boolean).join("\n"));
  } catch (error) {
    return noteOf(`meta-edit [internal] This call was not recorded: ${messageOf(error)}.`);
  }
}
export {
  afterCall
};
