import {
  git
} from "./chunk-IBIAHFSI.js";
import {
  cliPath
} from "./chunk-DNZCFFUC.js";
import {
  shellQuote
} from "./chunk-T7BTWTEQ.js";
import {
  readBytes,
  writeAtomic
} from "./chunk-KWYF3SWW.js";
import {
  UserError
} from "./chunk-CSYCUSH4.js";

// src/team/git-hook.ts
import { chmodSync, existsSync, lstatSync, renameSync, rmSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
var MARK = "# added by meta-edit install-git-hook";
var OUR_LINE = new RegExp(`^.*${MARK}\\n`, "m");
var ASIDE = "pre-commit.before-meta-edit";
var SHEBANG = "#!/bin/sh\n";
var RUN_ASIDE = `hook="$(dirname "$0")/${ASIDE}"; [ ! -x "$hook" ] || exec "$hook" "$@"
`;
var cli = shellQuote(cliPath);
var LINE = `if [ -f ${cli} ]; then "$(command -v node || echo ${shellQuote(process.execPath)})" ${cli} record --quiet; elif command -v meta-edit >/dev/null; then meta-edit record --quiet; fi || true ${MARK}
`;
function hookPath(root) {
  const named = git(root, ["rev-parse", "--git-path", "hooks"])?.trim();
  if (!named) throw new UserError("this needs git, and a repository that git can read");
  const dir = resolve(root, named);
  return join(basename(dir) === "_" && existsSync(join(dir, "h")) ? dirname(dir) : dir, "pre-commit");
}
var readHook = (path) => readBytes(path)?.toString("latin1");
var writeHook = (path, text) => writeAtomic(path, Buffer.from(text, "latin1"));
function installGitHook(root) {
  const path = hookPath(root);
  const [line, text] = [Buffer.from(LINE).toString("latin1"), readHook(path)];
  const stats = lstatSync(path, { throwIfNoEntry: false });
  const shebang = /^#!.*\b(ba|da|z|k)?sh\b.*\n/.exec(text ?? "")?.[0];
  const isScript = shebang ? Boolean((stats?.mode ?? 0) & 64) : !/^#!|\0/.test(text ?? "#!");
  if (text !== void 0 && OUR_LINE.test(text))
    writeHook(
      path,
      text.replace(OUR_LINE, () => line)
    );
  else if (text !== void 0 && isScript && stats?.isFile())
    writeHook(path, (shebang ?? "") + line + text.slice(shebang?.length));
  else {
    const aside = join(dirname(path), ASIDE);
    if (stats && existsSync(aside)) throw new UserError(`${aside} is in the way; remove it or the hook`);
    if (stats) renameSync(path, aside);
    writeHook(path, SHEBANG + line + (stats ? RUN_ASIDE : ""));
    chmodSync(path, 493);
  }
  return `${path} runs meta-edit record before each commit.`;
}
function uninstallGitHook(root) {
  const path = hookPath(root);
  const text = readHook(path);
  if (text === void 0 || !OUR_LINE.test(text)) return `No change to ${path}`;
  const rest = text.replace(OUR_LINE, "");
  if (rest === SHEBANG + RUN_ASIDE) renameSync(join(dirname(path), ASIDE), path);
  else if (rest === SHEBANG) rmSync(path);
  else writeHook(path, rest);
  return `${path} no longer runs meta-edit.`;
}
export {
  installGitHook,
  uninstallGitHook
};
