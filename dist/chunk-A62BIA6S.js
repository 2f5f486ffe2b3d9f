import {
  CHECKS,
  MUTATORS
} from "./chunk-U2SV23AW.js";
import {
  POLICY_KIND
} from "./chunk-ZNKQVOV3.js";
import {
  loadConfig
} from "./chunk-UE5HEHFY.js";
import {
  packageRoot
} from "./chunk-DNZCFFUC.js";
import {
  clip,
  printable,
  readText
} from "./chunk-T7BTWTEQ.js";
import {
  fileSize
} from "./chunk-KWYF3SWW.js";
import {
  UserError,
  codeOf,
  messageOf
} from "./chunk-CSYCUSH4.js";

// src/kinds/load.ts
import { readdirSync } from "node:fs";
import { join } from "node:path";

// src/kinds/kind.ts
import { parse } from "yaml";
import { z } from "zod";
var MAX_DESCRIPTION = 2048;
var lowerCase = (value) => typeof value === "string" ? value.toLowerCase() : value;
var listOf = (names) => z.preprocess((value) => [value ?? []].flat().map(lowerCase), z.array(z.enum(names)));
var FRONT_MATTER = z.strictObject({
  tests: z.preprocess(lowerCase, z.enum(["required", "optional", "none"])).default("required"),
  batch: z.boolean().default(false),
  checks: listOf(CHECKS).default([]),
  mutants: listOf(MUTATORS).default([...MUTATORS]),
  owed: z.string().trim().min(1).default("as this tool's description says.")
});
function parseKind(name, text) {
  if (!/^edit_[a-z0-9_]{1,48}$/.test(name)) {
    throw new UserError("the name must be edit_ and then up to 48 letters, digits or underscores");
  }
  const [, front, body = ""] = /^---[ \t]*\n(.*?)^---[ \t]*$(.*)/msy.exec(text.replace(/\r\n?/g, "\n").trimStart()) ?? [];
  if (front === void 0) throw new UserError("it must start with front matter between two --- lines");
  const parsed = FRONT_MATTER.safeParse(parse(front, { logLevel: "error" }) ?? {});
  if (!parsed.success) {
    throw new UserError(
      parsed.error.issues.map(({ path, message }) => `${path[0]?.toString() ?? "front matter"}: ${message}`).join("; ")
    );
  }
  const description = body.trim().replace(/\n{3,}/g, "\n\n");
  if (description === "") throw new UserError("the description after the front matter is empty");
  if (description.length > MAX_DESCRIPTION) {
    throw new UserError(`the description has ${description.length} characters; hosts cut it at ${MAX_DESCRIPTION}`);
  }
  return { ...parsed.data, name, summary: description.split("\n", 1).join(""), description };
}

// src/kinds/load.ts
var MAX_BYTES = 64 << 10;
async function loadKinds(root) {
  const kinds = /* @__PURE__ */ new Map();
  const problems = [];
  const report = (file, cause) => problems.push(clip(printable(`${file}: ${cause}`), 400));
  const readFolder = (base, folder) => {
    let names = [];
    try {
      names = readdirSync(join(base, folder)).filter((name) => /^(?!readme\.md$|\.).*\.md$/i.test(name));
    } catch (error) {
      if (codeOf(error) !== "ENOENT") report(folder, messageOf(error));
    }
    for (const name of names.sort()) {
      try {
        const path = join(base, folder, name);
        if ((fileSize(path) ?? Infinity) > MAX_BYTES) throw new Error("not a file of at most 64 KiB");
        const kind = parseKind(name.slice(0, -3).toLowerCase(), readText(path) ?? "");
        kinds.set(kind.name, kind);
      } catch (error) {
        report(`${folder}/${name}`, messageOf(error));
      }
    }
  };
  readFolder(packageRoot, "tools");
  if (root !== void 0) {
    readFolder(root, ".meta-edit/tools");
    const { config, problems: inConfig } = await loadConfig(root);
    problems.unshift(...inConfig);
    for (const name of new Set(config.disabled_kinds.map(kindName))) {
      const cause = name === POLICY_KIND ? "is needed to change this file" : !kinds.delete(name) && "is not a kind";
      if (cause) report(".meta-edit/config.json", `disabled_kinds: ${name} ${cause}`);
    }
  }
  return { kinds: [...kinds.values()], problems };
}
function kindName(typed) {
  return `edit_${typed.trim().toLowerCase().replace(/^edit_/, "")}`;
}

export {
  loadKinds,
  kindName
};
