// Builds dist/ from src/. With --check, writes nothing and fails if the committed dist/ differs.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");

const { outputFiles } = await build({
  absWorkingDir: root,
  entryPoints: { cli: "src/cli/main.ts", opencode: "src/hosts/opencode/plugin.ts" },
  outdir: dist,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  packages: "external",
  write: false,
});
const built = new Map(outputFiles.map((file) => [basename(file.path), file.text]));

if (process.argv.includes("--check")) {
  const committed = new Map(readdirSync(dist).map((name) => [name, readFileSync(join(dist, name), "utf8")]));
  const names = new Set([...built.keys(), ...committed.keys()]);
  const stale = [...names].filter((name) => built.get(name) !== committed.get(name));
  if (stale.length > 0) {
    console.error(`dist/ is stale (${stale.join(", ")}). Run "npm run bundle" and commit the result.`);
    process.exitCode = 1;
  }
} else {
  rmSync(dist, { recursive: true, force: true });
  mkdirSync(dist);
  for (const [name, text] of built) writeFileSync(join(dist, name), text, { mode: name === "cli.js" ? 0o755 : 0o644 });
}
