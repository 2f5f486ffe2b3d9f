import { homedir } from "node:os";
import type { ParameterExpansionPart, ParsedScript, Word, WordPart } from "unbash";
import { isKnown, type Scope, UNKNOWN } from "./scope.js";
import { glob, globToRegExp } from "./trees.js";

const MAX_WORDS = 5000;
/** Separates the fields of a word while it is being expanded. */
const SPLIT = "\u0002";

type Substitute = (script: ParsedScript | undefined) => string;

const quote = (text: string): string => text.replace(/[\\*?[]/g, "\\$&");
const unquote = (text: string): string => text.replace(/\\(.)/gs, "$1");

/** The arguments that a word becomes, after braces, variables, substitutions, splitting and globs. */
export function expandWord(word: Word, scope: Scope, substitute: Substitute): string[] {
  const fields = spell(word, false, scope, substitute).flatMap((text) =>
    text.split(SPLIT).filter((field) => field !== "" || /["']/.test(word.text)),
  );
  return fields.flatMap((field) => {
    const matches = isKnown(field) && /(?<!\\)[*?[]/.test(field) ? glob(scope, field) : [];
    return matches.length > 0 ? matches : unquote(field);
  });
}

/** A word or heredoc as one text, as in an assignment. */
export function expandText(
  word: Pick<Word, "text" | "parts"> & { value?: string },
  scope: Scope,
  substitute: Substitute,
): string {
  return unquote(spell(word, true, scope, substitute).join(" ").replaceAll(SPLIT, " "));
}

function spell(word: Parameters<typeof expandText>[0], whole: boolean, scope: Scope, substitute: Substitute): string[] {
  const value = (text: string, quoted: boolean): string => (quoted ? quote(text) : text.replace(/\s+/g, SPLIT));
  const join = (parts: readonly WordPart[], quoted: boolean): string[] =>
    parts.reduce(
      (heads, part) => {
        const tails = spellPart(part, quoted);
        return heads.flatMap((head) => tails.map((tail) => head + tail)).slice(0, MAX_WORDS);
      },
      [""],
    );
  const spellPart = (part: WordPart, quoted: boolean): string[] => {
    switch (part.type) {
      case "Literal":
      case "SingleQuoted":
      case "AnsiCQuoted":
        return [quote(part.value)];
      case "Glob":
        return [part.text];
      case "DoubleQuoted":
        return join(part.parts, true);
      case "SimpleExpansion":
      case "ParameterExpansion": {
        const text = (operand: Word): string => expandText(operand, scope, substitute);
        const items =
          part.type === "SimpleExpansion" ? variable(scope, part.text.slice(1)) : parameter(part, scope, text);
        return [items.map((item) => value(item, quoted)).join(SPLIT)];
      }
      case "CommandExpansion":
        return [value(substitute(part.script).replace(/\n+$/, ""), quoted)];
      case "ProcessSubstitution":
        substitute(part.script);
        return [UNKNOWN];
      case "BraceExpansion":
        return /^\{[^{}$"'`]*,[^{}$"'`]*\}$/.test(part.text) ? part.text.slice(1, -1).split(",") : [UNKNOWN];
      default:
        return [UNKNOWN];
    }
  };
  const spelled = word.parts ? join(word.parts, whole) : [quote(word.value ?? word.text)];
  if (word.value === undefined || word.text[0] !== "~") return spelled;
  return spelled.map((text) => text.replace(/^~[^/]*/, (user) => (user === "~" ? quote(homedir()) : UNKNOWN)));
}

function variable({ vars, cwd }: Scope, name: string): string[] {
  const given = /^[1-9]$/.test(name) ? [vars.get("@")?.[Number(name) - 1] ?? UNKNOWN] : vars.get(name);
  return given ?? [name === "PWD" ? cwd : name === "HOME" ? homedir() : UNKNOWN];
}

function parameter(part: ParameterExpansionPart, scope: Scope, text: (word: Word) => string): string[] {
  const { operation, index, prefix } = part;
  const all = variable(scope, part.parameter);
  const items = index && !/^[@*]$/.test(index.text) ? [all[Number(index.text)] ?? UNKNOWN] : all;
  return items.map((item) => {
    if (prefix || (operation && !isKnown(item))) return UNKNOWN;
    if (!operation || (operation.type === "Default" && item !== "" && !operation.operator.includes("+"))) return item;
    if (operation.type === "Replace" && !/[*?[]/.test(operation.pattern.text) && /^\/+$/.test(operation.operator)) {
      return item[operation.operator === "/" ? "replace" : "replaceAll"](text(operation.pattern), () =>
        text(operation.replacement),
      );
    }
    if (operation.type !== "Remove" || item.length > 4096) return UNKNOWN;
    const matcher = globToRegExp(text(operation.operand));
    const lengths = Array.from({ length: item.length + 1 }, (_, length) => length);
    const fromStart = operation.operator[0] === "#";
    const matches = (length: number): boolean =>
      matcher.test(fromStart ? item.slice(0, length) : item.slice(item.length - length));
    const cut = (operation.operator.length === 2 ? lengths.findLast(matches) : lengths.find(matches)) ?? 0;
    return fromStart ? item.slice(cut) : item.slice(0, item.length - cut);
  });
}
