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
var import_chunk_QFCGAJV6 = require("./chunk-QFCGAJV6.js");
var import_chunk_TCUO256S = require("./chunk-TCUO256S.js");
var import_chunk_4YLZ54BO = require("./chunk-4YLZ54BO.js");
var import_chunk_NYNAVSYB = require("./chunk-NYNAVSYB.js");
var import_chunk_4N6RGK2P = require("./chunk-4N6RGK2P.js");
var import_chunk_6MMBB7ZP = require("./chunk-6MMBB7ZP.js");
var import_chunk_WX5DURDZ = require("./chunk-WX5DURDZ.js");
var import_chunk_3RZYK2VC = require("./chunk-3RZYK2VC.js");
var import_chunk_YYNGIGNA = require("./chunk-YYNGIGNA.js");
var import_chunk_KTU5J3G2 = require("./chunk-KTU5J3G2.js");
var import_chunk_U2SV23AW = require("./chunk-U2SV23AW.js");
var import_chunk_IWFLYAGQ = require("./chunk-IWFLYAGQ.js");
var import_chunk_CE5KU3PK = require("./chunk-CE5KU3PK.js");
var import_chunk_LH5VWVY7 = require("./chunk-LH5VWVY7.js");
var import_chunk_O35QP6L4 = require("./chunk-O35QP6L4.js");
var import_chunk_RMU2TPS4 = require("./chunk-RMU2TPS4.js");
var import_chunk_PWJSMNQK = require("./chunk-PWJSMNQK.js");
var import_chunk_J7SWFPQY = require("./chunk-J7SWFPQY.js");
var import_chunk_S4P4PHIZ = require("./chunk-S4P4PHIZ.js");
var import_chunk_K4ZTZKFO = require("./chunk-K4ZTZKFO.js");
var import_chunk_UZW7QMQM = require("./chunk-UZW7QMQM.js");
var import_chunk_VKWXCJFJ = require("./chunk-VKWXCJFJ.js");
var import_chunk_2OYO6E5Z = require("./chunk-2OYO6E5Z.js");
var import_chunk_DEBX732Z = require("./chunk-DEBX732Z.js");
var import_chunk_TAB4SM4Y = require("./chunk-TAB4SM4Y.js");
var import_chunk_IBIAHFSI = require("./chunk-IBIAHFSI.js");
var import_chunk_5AO3USAB = require("./chunk-5AO3USAB.js");
var import_chunk_SNPR6DQT = require("./chunk-SNPR6DQT.js");
var import_chunk_XDB4OEG4 = require("./chunk-XDB4OEG4.js");
var import_chunk_ROFMIBRT = require("./chunk-ROFMIBRT.js");
var import_chunk_B3JTIYPG = require("./chunk-B3JTIYPG.js");
var import_chunk_ZWGYZ5JO = require("./chunk-ZWGYZ5JO.js");
var import_chunk_DWDRBABU = require("./chunk-DWDRBABU.js");
var import_chunk_R46RVB5H = require("./chunk-R46RVB5H.js");
var import_chunk_3EGUWUX5 = require("./chunk-3EGUWUX5.js");
var import_chunk_QDSGOLI2 = require("./chunk-QDSGOLI2.js");
var import_chunk_ED43SPZ6 = require("./chunk-ED43SPZ6.js");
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
  const plugin = await import_chunk_TCUO256S.plugin_default.server({ directory: cwd });
  const inProcess = async (isBefore, tool, args) => {
    const input = { tool, sessionID: "doctor", callID: tool };
    const step = isBefore ? plugin["tool.execute.before"](input, { args }) : plugin["tool.execute.after"](input, {});
    return step.then(() => "", import_chunk_ED43SPZ6.messageOf);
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
      const last = [...(0, import_chunk_XDB4OEG4.readLog)((0, import_chunk_UZW7QMQM.logPath)(cwd), () => {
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
    return { name, problems: [(0, import_chunk_QFCGAJV6.fail)((0, import_chunk_ED43SPZ6.messageOf)(error), (0, import_chunk_R46RVB5H.missingDependenciesAdvice)() ?? "install meta-edit again")] };
  } finally {
    if (cwd) (0, import_node_fs.rmSync)(cwd, { recursive: true, force: true });
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  selfTest
});
