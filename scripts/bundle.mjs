// Builds dist/ from src/. With --check, writes nothing and fails if the committed dist/ differs.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, transform } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");

const target = { platform: "node", target: "node20" };
const { outputFiles } = await build({
  ...target,
  absWorkingDir: root,
  entryPoints: { cli: "src/cli/main.ts", opencode: "src/hosts/opencode/plugin.ts" },
  outdir: dist,
  bundle: true,
  splitting: true,
  format: "esm",
  packages: "external",
  define: { "import.meta.filename": "__filename" },
  write: false,
});

// esbuild splits only ES modules, but Node 20 loads CommonJS much faster, and a hook process starts for every call.
const built = new Map([
  ["package.json", '{ "type": "commonjs" }\n'],
  [
    "opencode.mjs",
    'import { createRequire } from "node:module";\n\nexport default createRequire(import.meta.url)("./opencode.js").default;\n',
  ],
]);
for (const { path, text } of outputFiles) {
  const lazy = text.replace(/\bimport\(("\.\/[\w-]+\.js")\)/g, "Promise.resolve().then(() => require($1))");
  built.set(basename(path), (await transform(lazy, { ...target, format: "cjs", banner: '"use strict";' })).code);
}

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
