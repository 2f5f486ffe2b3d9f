import {
  fail,
  warn
} from "./chunk-CORU2NU4.js";
import {
  loadKinds
} from "./chunk-A62BIA6S.js";
import "./chunk-U2SV23AW.js";
import "./chunk-ZNKQVOV3.js";
import "./chunk-UFTHOKNS.js";
import {
  logPath
} from "./chunk-AFG73YEU.js";
import "./chunk-DQMDWZYP.js";
import "./chunk-IBIAHFSI.js";
import {
  loadConfig
} from "./chunk-UE5HEHFY.js";
import {
  readLog
} from "./chunk-6CAK56L7.js";
import {
  stateDir,
  withStateLock
} from "./chunk-UYVWP6UG.js";
import "./chunk-DNZCFFUC.js";
import "./chunk-QDSGOLI2.js";
import "./chunk-T7BTWTEQ.js";
import "./chunk-KWYF3SWW.js";
import {
  messageOf
} from "./chunk-CSYCUSH4.js";

// src/doctor/project.ts
import { appendFileSync, existsSync } from "node:fs";
async function checkProject(root) {
  if (root === void 0) {
    return [{ name: "project", problems: [warn("this folder is in no repository", "run doctor in your project")] }];
  }
  const attempt = async (name, fix, look) => ({
    name,
    problems: await look(root).catch((error) => [fail(messageOf(error), fix)])
  });
  const access = `make ${stateDir(root)} a folder that you can read and write, on a disk with room`;
  return [
    await attempt("state", access, state),
    await attempt("config", access, config),
    await attempt("log", access, log)
  ];
}
async function state(root) {
  await withStateLock(root, () => existsSync(logPath(root)) && appendFileSync(logPath(root), ""));
  return [];
}
async function config(root) {
  const { mode } = (await loadConfig(root)).config;
  const { problems } = await loadKinds(root);
  return [
    ...problems.map((problem) => fail(problem, "mend that file; until then it has no effect")),
    ...mode === "enforce" ? [] : [fail(`mode is "${mode}"`, 'set "mode": "enforce" in .meta-edit/config.json')]
  ];
}
async function log(root) {
  let [first, damaged] = [0, 0];
  const onDamage = (line) => {
    if (damaged++ === 0) first = line;
  };
  for (const _ of readLog(logPath(root), onDamage)) ;
  const fix = `readers skip them; to be rid of this warning, delete them from ${logPath(root)}`;
  return damaged > 0 ? [warn(`${damaged} damaged line(s), the first at line ${first}`, fix)] : [];
}
export {
  checkProject
};
