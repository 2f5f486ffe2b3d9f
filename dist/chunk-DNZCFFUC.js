import {
  shellQuote
} from "./chunk-T7BTWTEQ.js";

// src/workspace/install.ts
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
function packageAbove(dir) {
  return existsSync(join(dir, "package.json")) || dirname(dir) === dir ? dir : packageAbove(dirname(dir));
}
var packageRoot = packageAbove(dirname(fileURLToPath(import.meta.url)));
var cliPath = join(packageRoot, "dist", "cli.js");
var manifest = JSON.parse(
  readFileSync(join(packageRoot, "package.json"), "utf8")
);
var version = manifest.version;
function missingDependenciesAdvice(home = packageRoot) {
  const installed = (name, dir) => existsSync(join(dir, "node_modules", name, "package.json")) || dirname(dir) !== dir && installed(name, dirname(dir));
  if (Object.keys(manifest.dependencies).every((name) => installed(name, home))) return void 0;
  const verb = existsSync(join(home, "package-lock.json")) ? "ci" : "install";
  const command = `npm ${verb} --omit=dev --ignore-scripts --prefix ${shellQuote(home)}`;
  return `meta-edit cannot run: its dependencies are not installed. Run this, then restart the agent: ${command}`;
}

export {
  packageRoot,
  cliPath,
  version,
  missingDependenciesAdvice
};
