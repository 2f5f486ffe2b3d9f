"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  selfTest: () => selfTest
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_RJVPTVJZ = require("./chunk-RJVPTVJZ.js");
var import_chunk_YIUG6LBQ = require("./chunk-YIUG6LBQ.js");
var import_chunk_4YLZ54BO = require("./chunk-4YLZ54BO.js");
var import_chunk_NYNAVSYB = require("./chunk-NYNAVSYB.js");
var import_chunk_4N6RGK2P = require("./chunk-4N6RGK2P.js");
var import_chunk_N7VBVTWN = require("./chunk-N7VBVTWN.js");
var import_chunk_HWBJK4NW = require("./chunk-HWBJK4NW.js");
var import_chunk_27SMPZLJ = require("./chunk-27SMPZLJ.js");
var import_chunk_57WEHNWZ = require("./chunk-57WEHNWZ.js");
var import_chunk_MU6EISSI = require("./chunk-MU6EISSI.js");
var import_chunk_U2SV23AW = require("./chunk-U2SV23AW.js");
var import_chunk_3MAXSLBA = require("./chunk-3MAXSLBA.js");
var import_chunk_CE5KU3PK = require("./chunk-CE5KU3PK.js");
var import_chunk_LH5VWVY7 = require("./chunk-LH5VWVY7.js");
var import_chunk_QLL76CKP = require("./chunk-QLL76CKP.js");
var import_chunk_DTKX7CM6 = require("./chunk-DTKX7CM6.js");
var import_chunk_PWJSMNQK = require("./chunk-PWJSMNQK.js");
var import_chunk_T5PDXMIP = require("./chunk-T5PDXMIP.js");
var import_chunk_ZOG3Z23J = require("./chunk-ZOG3Z23J.js");
var import_chunk_CQCX3MGN = require("./chunk-CQCX3MGN.js");
var import_chunk_IBBD2AGC = require("./chunk-IBBD2AGC.js");
var import_chunk_DAV3AVSD = require("./chunk-DAV3AVSD.js");
var import_chunk_CTIV5QQN = require("./chunk-CTIV5QQN.js");
var import_chunk_PQ6N5O7G = require("./chunk-PQ6N5O7G.js");
var import_chunk_F4I4TBLS = require("./chunk-F4I4TBLS.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_DDCFLKJ2 = require("./chunk-DDCFLKJ2.js");
var import_chunk_RB4GTGBP = require("./chunk-RB4GTGBP.js");
var import_chunk_P3RWTTPD = require("./chunk-P3RWTTPD.js");
var import_chunk_V2Z5ZUJL = require("./chunk-V2Z5ZUJL.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_BBT6R2XV = require("./chunk-BBT6R2XV.js");
var import_chunk_TFO2WNTZ = require("./chunk-TFO2WNTZ.js");
var import_chunk_R46RVB5H = require("./chunk-R46RVB5H.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_NSBRWCX7 = require("./chunk-NSBRWCX7.js");
var import_chunk_SW2562OZ = require("./chunk-SW2562OZ.js");
var import_chunk_CQVEZXDR = require("./chunk-CQVEZXDR.js");
var import_node_child_process = require("node:child_process");
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
async function adaptersFor(cwd, file) {
  const hook = async (host, isBefore, tool_name, tool_input) => {
    const input = JSON.stringify({
      hook_event_name: isBefore ? "PreToolUse" : "PostToolUse",
      cwd,
      tool_name,
      tool_input
    });
    const env = { ...process.env, CLAUDE_PROJECT_DIR: cwd };
    const { stdout, stderr, status } = (0, import_node_child_process.spawnSync)(process.execPath, [import_chunk_R46RVB5H.cliPath, "hook", host], { cwd, env, input });
    if (status !== 0) throw new Error(`the ${host} hook failed: ${stderr}`);
    return stdout.toString();
  };
  const plugin = await import_chunk_YIUG6LBQ.plugin_default.server({ directory: cwd });
  const inProcess = async (isBefore, tool, args) => {
    const input = { tool, sessionID: "doctor", callID: tool };
    const step = isBefore ? plugin["tool.execute.before"](input, { args }) : plugin["tool.execute.after"](input, {});
    return step.then(() => "", import_chunk_NSBRWCX7.messageOf);
  };
  const patch = `*** Begin Patch
*** Add File: ${file}
+text
*** End Patch`;
  return {
    "claude-code": {
      write: (isBefore) => hook("claude-code", isBefore, "Write", { file_path: file, content: "text\n" }),
      shell: (command) => hook("claude-code", true, "Bash", { command })
    },
    codex: {
      write: (isBefore) => hook("codex", isBefore, "apply_patch", { command: patch }),
      shell: (command) => hook("codex", true, "Bash", { command })
    },
    opencode: {
      write: (isBefore) => inProcess(isBefore, "write", { filePath: file, content: "text\n" }),
      shell: (command) => inProcess(true, "bash", { command })
    }
  };
}
async function play(cwd) {
  const { Client } = await import("@modelcontextprotocol/sdk/client/index.js");
  const { StdioClientTransport } = await import("@modelcontextprotocol/sdk/client/stdio.js");
  const client = new Client({ name: "doctor", version: import_chunk_R46RVB5H.version });
  const file = "notes.md";
  try {
    await client.connect(new StdioClientTransport({ command: process.execPath, args: [import_chunk_R46RVB5H.cliPath, "serve"], cwd }));
    for (const [host, { write, shell }] of Object.entries(await adaptersFor(cwd, file))) {
      const expect = (holds, what) => {
        if (!holds) throw new Error(`under ${host}, ${what}`);
      };
      expect(/\[(undeclared|spent)\]/.test(await write(true)), "an undeclared write was not refused");
      expect((await shell("echo text > other.md")).includes("[undeclared]"), "a shell write was not refused");
      const declaration = { target_file: file, rationale: "Self-test", risk_level: "low" };
      await client.callTool({ name: "edit_docs_only", arguments: declaration });
      expect(await write(true) === "", "a declared write was refused");
      (0, import_node_fs.writeFileSync)((0, import_node_path.join)(cwd, file), host);
      await write(false);
      const last = [...(0, import_chunk_P3RWTTPD.readLog)((0, import_chunk_IBBD2AGC.logPath)(cwd), () => {
      })].at(-1);
      expect(last?.phase === "applied" && last.host === host, "a declared write was not logged");
    }
  } finally {
    await client.close();
  }
}
async function selfTest() {
  const name = "self-test";
  let cwd;
  try {
    cwd = (0, import_node_fs.realpathSync)((0, import_node_fs.mkdtempSync)((0, import_node_path.join)((0, import_node_os.tmpdir)(), "meta-edit-doctor-")));
    (0, import_node_fs.mkdirSync)((0, import_node_path.join)(cwd, ".meta-edit"));
    await play(cwd);
    return { name, problems: [] };
  } catch (error) {
    return { name, problems: [(0, import_chunk_RJVPTVJZ.fail)((0, import_chunk_NSBRWCX7.messageOf)(error), (0, import_chunk_R46RVB5H.missingDependenciesAdvice)() ?? "install meta-edit again")] };
  } finally {
    if (cwd) (0, import_node_fs.rmSync)(cwd, { recursive: true, force: true });
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  selfTest
});
