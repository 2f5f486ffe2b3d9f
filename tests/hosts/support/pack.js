import { execFileSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { git, scratchDir, write } from "../../support/repo.js";

const CHECKOUT = fileURLToPath(new URL("../../..", import.meta.url));

export const npm = (cwd, ...args) => execFileSync("npm", args, { cwd, encoding: "utf8", stdio: "pipe" });

/** Installs a tarball or a git URL into an empty project outside the checkout. */
export function installPackage(spec) {
  const project = scratchDir();
  write(project, "package.json", '{"private": true}\n');
  npm(project, "install", "--prefer-offline", "--no-audit", "--no-fund", spec);
  const packageDir = join(project, "node_modules", "meta-edit");
  return { cli: join(packageDir, "dist", "cli.js"), packageDir };
}

/** The package as `npm pack` makes it, installed outside the checkout. Removed when the test file ends. */
export function installPacked() {
  const dir = scratchDir();
  const name = npm(CHECKOUT, "pack", "--silent", "--pack-destination", dir).trim();
  return installPackage(join(dir, name));
}

/** A new git repository that holds what committing the whole working tree would, dist/ included. */
export function snapshotRepo() {
  const root = scratchDir();
  const files = git(CHECKOUT, "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of [...files.filter(Boolean), "dist"]) {
    if (existsSync(join(CHECKOUT, file))) cpSync(join(CHECKOUT, file), join(root, file), { recursive: true });
  }
  git(root, "init", "-q", "-b", "main");
  git(root, "add", "-A", "--force");
  git(root, "commit", "-q", "-m", "Snapshot");
  return root;
}
