import {
  readText
} from "./chunk-ZL63C6BZ.js";
import {
  canonicalPath,
  fileSize,
  findRoot,
  isInside,
  relativeFile
} from "./chunk-2RV3M4PE.js";

// src/workspace/git.ts
import { spawnSync } from "node:child_process";
var REDIRECTING = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX|\w+_PATHSPECS)$/;
function git(root, args, input, timeout = 1e4) {
  const inherited = Object.entries(process.env).filter(([name]) => !REDIRECTING.test(name));
  const { status, stdout } = spawnSync("git", args, {
    cwd: root,
    input,
    env: { ...Object.fromEntries(inherited), GIT_OPTIONAL_LOCKS: "0" },
    encoding: "utf8",
    maxBuffer: 256 << 20,
    timeout
  });
  return status === 0 || status === 1 ? stdout : void 0;
}

// src/workspace/project.ts
import { dirname, join } from "node:path";
function belongsToProject(root, launchDir) {
  const launch = canonicalPath(launchDir, process.cwd());
  const project = findRoot(launch);
  if (isInside(project ?? launch, root)) return true;
  if (project === void 0) return false;
  const store = sharedStore(project);
  for (let each = root; each !== void 0; ) {
    if (sharedStore(each) === store) return true;
    each = dirname(each) === each ? void 0 : findRoot(dirname(each));
  }
  return false;
}
function sharedStore(root) {
  const pointer = (path) => fileSize(path) ? readText(path)?.trim() : void 0;
  const follow = (target, from) => canonicalPath(target ?? ".", from);
  const jjStore = pointer(join(root, ".jj", "repo"));
  if (jjStore) return join(follow(jjStore, join(root, ".jj")), "..", "..", ".git");
  const gitDir = follow(pointer(join(root, ".git"))?.replace(/^gitdir:\s*/, "") ?? ".git", root);
  return follow(pointer(join(gitDir, "commondir")), gitDir);
}

// src/workspace/standing.ts
import { dirname as dirname2, posix as posix2 } from "node:path";

// src/workspace/ignored.ts
import { join as join2, posix } from "node:path";
async function ignoredFiles(root, files) {
  if (files.length === 0) return /* @__PURE__ */ new Set();
  const answer = git(root, ["check-ignore", "--stdin", "-z"], files.map((file) => `./${file}\0`).join(""));
  if (answer !== void 0) return new Set(answer.split("\0").map((name) => name.slice(2)));
  const { default: ignore } = await import("ignore");
  const hg = hgRules(root);
  const rulesIn = /* @__PURE__ */ new Map([["", ignore({ ignorecase: false }).add(hg.globs)]]);
  const gitRules = (dir) => {
    const known = rulesIn.get(dir);
    if (known) return known;
    const rules = ignore({ ignorecase: false }).add(readText(join2(root, dir, ".gitignore")) ?? "");
    rulesIn.set(dir, rules);
    return rules;
  };
  const isIgnored = (file) => {
    for (let dir = file; dir !== "."; ) {
      dir = posix.dirname(dir);
      const { ignored, unignored } = gitRules(dir).test(posix.relative(dir, file));
      if (ignored || unignored) return ignored;
    }
    return gitRules("").ignores(file) || hg.patterns.some((pattern) => pattern.test(file));
  };
  return new Set(files.filter(isIgnored));
}
function hgRules(root) {
  const globs = [];
  const patterns = [];
  let syntax = "regexp";
  for (const raw of (readText(join2(root, ".hgignore")) ?? "").split("\n")) {
    const line = raw.replace(/(?<!\\)#.*/, "").trim();
    const [, prefix = syntax, rule = ""] = /^(?:(syntax|glob|rootglob|regexp|re):\s*)?(.*)$/.exec(line) ?? [];
    if (rule === "") continue;
    if (prefix === "syntax") syntax = rule;
    else if (prefix.endsWith("glob")) globs.push(prefix === "glob" ? `**/${rule}` : `/${rule}`);
    else {
      try {
        patterns.push(new RegExp(rule));
      } catch {
      }
    }
  }
  return { globs, patterns };
}

// src/workspace/standing.ts
var POLICY_KIND = "edit_policy_change";
var PROTECTED = /(^|\/)(\.meta-edit\/(state|ledger)|\.git)(\/|$)/i;
var POLICY = new RegExp(
  `(^|/)(${[
    String.raw`\.meta-edit/(config\.json|tools/.+)`,
    String.raw`\.claude/(settings[^/]*\.json|(hooks|agents|commands|skills|rules|plugins)/.+)`,
    String.raw`\.(claude|codex)-plugin/.+|\.codex/.+|\.agents/(plugins|skills)/.+`,
    String.raw`\.opencode/(plugins?|agents?|commands?|tools?|skills?)/.+|opencode\.jsonc?|\.mcp\.json`,
    String.raw`(CLAUDE|AGENTS)(\.local|\.override)?\.md`,
    String.raw`\.github/workflows/.+|\.gitlab-ci\.yml`
  ].join("|")})$`,
  "i"
);
var PLANS = /^\.(opencode|claude)\/plans\/[^/]+\.md$/;
function place(paths, projectDir) {
  const roots = /* @__PURE__ */ new Map();
  return paths.map((given) => {
    const path = canonicalPath(given, projectDir);
    const dir = dirname2(path);
    if (!roots.has(dir)) {
      const found = findRoot(dir);
      roots.set(dir, found !== void 0 && belongsToProject(found, projectDir) ? found : void 0);
    }
    const root = roots.get(dir);
    if (root === void 0) return { status: "free", path };
    const file = relativeFile(root, path);
    if (PLANS.test(file)) return { status: "free", path };
    const status = PROTECTED.test(file) ? "protected" : POLICY.test(file) ? "policy" : "governed";
    return { status, path, root, file };
  });
}
async function excused(root, held, exempt) {
  const isExempt = await exemptMatcher(exempt);
  const found = new Set(held.filter(({ status, file }) => status === "governed" && isExempt(file)));
  const probes = /* @__PURE__ */ new Map();
  for (const each of held) {
    if (each.status === "governed" && !found.has(each)) probes.set(each, each.file);
    const owner = each.status === "policy" ? each.file.replace(POLICY, "") : "";
    if (owner !== "" && !owner.startsWith(".claude")) probes.set(each, posix2.join(owner, "_"));
  }
  const ignored = await ignoredFiles(root, [...new Set(probes.values())]);
  for (const [each, probe] of probes) if (ignored.has(probe)) found.add(each);
  return found;
}
async function exemptMatcher(globs) {
  if (globs.length === 0) return () => false;
  const { default: ignore } = await import("ignore");
  const { default: picomatch } = await import("picomatch");
  const patterns = globs.map((glob) => glob.trim().replace(/^(!?)\.\//, "$1/"));
  const rules = ignore({ ignorecase: false }).add(patterns);
  const expanded = picomatch(
    patterns.filter((glob) => /^[^!].*[})]/.test(glob)),
    { dot: true }
  );
  return (file) => {
    const { ignored, unignored } = rules.test(file);
    return ignored || !unignored && expanded(file);
  };
}
function byRoot(items) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const group = groups.get(item.root);
    if (group) group.push(item);
    else groups.set(item.root, [item]);
  }
  return groups;
}

export {
  git,
  belongsToProject,
  POLICY_KIND,
  place,
  excused,
  byRoot
};
