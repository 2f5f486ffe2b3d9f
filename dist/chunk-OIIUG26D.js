import {
  cliPath
} from "./chunk-DNZCFFUC.js";
import {
  isRecord
} from "./chunk-T7BTWTEQ.js";

// src/hosts/opencode/server-entry.ts
var SERVER_ENTRY = { type: "local", command: ["node", cliPath, "serve"] };
function serverNameIn(mcp) {
  const isOurs = (entry) => {
    const command = isRecord(entry) && Array.isArray(entry.command) ? entry.command : [];
    return command.at(-1) === "serve" && command.some((word) => word === cliPath || /meta-edit/.test(String(word)));
  };
  return "meta-edit" in mcp ? "meta-edit" : Object.keys(mcp).find((name) => isOurs(mcp[name]));
}

export {
  SERVER_ENTRY,
  serverNameIn
};
