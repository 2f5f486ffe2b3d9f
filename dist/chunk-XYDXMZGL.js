import {
  fileSize
} from "./chunk-KWYF3SWW.js";

// src/workspace/programs.ts
import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
function findProgram(name) {
  const folders = /[\\/]/.test(name) ? [""] : (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const endings = process.platform === "win32" ? [".exe", ".cmd", ""] : [""];
  return folders.flatMap((dir) => endings.map((ending) => join(dir, name + ending))).find((path) => {
    try {
      accessSync(path, constants.X_OK);
      return fileSize(path) !== void 0;
    } catch {
      return false;
    }
  });
}

export {
  findProgram
};
