// Works out the paths that an expression in a small script can stand for. The script's strings are lifted out first,
// so that nothing in a string or comment can be mistaken for code.
import { UNKNOWN } from "../scope.js";

export type Script = { code: string; strings: string[]; argv: string[]; glob: (pattern: string) => string[] };

const STRING = String.raw`(?:\b[rbf]{1,2})?(?:"""[^]*?"""|'''[^]*?'''|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|\x60[^\x60]*\x60)`;

/** Each string becomes §n, with n its index; comments go. */
export function liftStrings(source: string, slashComments: boolean): Pick<Script, "code" | "strings"> {
  const strings: string[] = [];
  const comment = slashComments ? String.raw`(?<![\\:])//.*|/\*[^]*?\*/` : String.raw`(?<![$\w])#.*`;
  const code = source.replace(new RegExp(`(${STRING})|${comment}`, "g"), (_, text?: string) =>
    text ? `§${strings.push(text) - 1}` : "",
  );
  return { code, strings };
}

/** Splits at top-level separators, up to the first bracket that closes what came before. */
export function splitTop(text: string, separators: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const char of text.slice(0, 2000)) {
    if ("([{".includes(char)) depth++;
    if (")]}".includes(char) && --depth < 0) break;
    if (depth === 0 && separators.includes(char)) parts.push("");
    else parts[parts.length - 1] += char;
  }
  return parts.map((part) => part.trim());
}

/** `at` is where the expression stands: a name means its nearest binding before that. */
export function valuesOf(script: Script, expression: string, at: number, depth = 0): string[] {
  const text = expression.trim();
  const inner = (part: string, where = at): string[] => valuesOf(script, part, where, depth + 1);
  const joined = (parts: string[][], glue: string): string[] =>
    parts.reduce((heads, tails) =>
      heads
        .flatMap((head) => tails.map((tail) => (glue && tail.startsWith("/") ? tail : head + glue + tail)))
        .slice(0, 2000),
    );
  if (depth > 8) return [UNKNOWN];
  for (const [operator, glue] of [
    ["/", "/"],
    ["+", ""],
  ] as const) {
    const terms = splitTop(text, operator);
    if (terms.length > 1)
      return joined(
        terms.map((term) => inner(term)),
        glue,
      );
  }
  const [, prefix = "", quote, body] =
    /^([rbf]*)("""|'''|["'`])(.*)\2$/s.exec(script.strings[Number(/^§(\d+)$/.exec(text)?.[1])] ?? "") ?? [];
  if (body !== undefined) {
    const hole = prefix.includes("f") ? /\{(.*?)\}/ : quote === "'" ? /(?!)()/ : /[$#]\{(.*?)\}|(?=\$\w)(\$\w+)/;
    const pieces = body.split(new RegExp(`(${hole.source.replace(/\((?!\?)/g, "(?:")})`));
    return joined(
      pieces.map((piece, index) => (index % 2 ? inner(piece.replace(/^[$#]?\{|\}$/g, "")) : [piece])),
      "",
    );
  }
  const [, index] = /^(?:sys\.argv|process\.argv|\$?ARGV)\[(\d+)\]$/.exec(text) ?? [];
  if (index) return [script.argv[Number(index)] ?? UNKNOWN];
  if (/^(process\.cwd|os\.getcwd|(pathlib\.)?Path\.cwd)\(\)$/.test(text)) return ["."];
  if (/^[[(].*[\])]$/s.test(text))
    return splitTop(text.slice(1), ",")
      .filter(Boolean)
      .flatMap((item) => inner(item));
  if (/^\{.*\}$/s.test(text))
    return splitTop(text.slice(1), ",").flatMap((item) => inner(splitTop(item, ":")[0] ?? ""));
  const [, table] = /^(\w+)\.(?:items|keys)\(\)$/.exec(text) ?? [];
  if (table) return inner(table);
  const [, owner = "", method, pattern = ""] = /^(.*)\.(r?glob)\((§\d+)[^()]*\)$/s.exec(text) ?? [];
  if (method) {
    const base = /^(glob|Dir)$/.test(owner) ? [] : [inner(owner)];
    return joined([...base, ...(method === "rglob" ? [["**"]] : []), inner(pattern)], "/").flatMap(script.glob);
  }
  const [, args] = /^(?:\w+\.|require\(§\d+\)\.)*(?:Path|join|resolve|str|sorted|list)\((.*\))$/s.exec(text) ?? [];
  if (args && splitTop(args, "")[0]?.length === args.slice(0, -1).trim().length)
    return joined(
      splitTop(args, ",").map((arg) => inner(arg)),
      "/",
    );
  if (!/^\$?\w+$/.test(text)) return [UNKNOWN];

  const name = String.raw`(?<![\w.$])${text.replace("$", "\\$")}\b`;
  const binding = String.raw`${name}\s*(?:=(?![=>~])|(?:,\s*\w+\s+in(?=\s+\w+\.items)|in|of)\s)|\bas\s+${name}()|\b(?:def|function)\s+(\w+)\s*\(([^()]*)${name}|${name}\s*(?:[+,][\w ,]*=|\)?\s*=>)()`;
  const each = String.raw`(\w+|\[[^[\]]*\])\.(?:forEach|map|each)\s*(?:[(\s]+|(?:\{|do)\s*\|)${name}`;
  const visited = [...script.code.slice(0, at).matchAll(new RegExp(each, "g"))].at(-1);
  const found = [...script.code.slice(0, at).matchAll(new RegExp(binding, "g"))].at(-1);
  if (visited && visited.index + visited[0].length > (found?.index ?? -1))
    return inner(visited[1] ?? "", visited.index);
  if (!found || found[1] !== undefined || found[4] !== undefined) return [UNKNOWN];
  const end = found.index + found[0].length;
  if (found[2] === undefined) return inner(splitTop(script.code.slice(end), "\n;:,")[0] ?? "", found.index);
  // A parameter stands for what the function's callers pass.
  const position = (found[3] ?? "").split(",").length - 1;
  const calls = [...script.code.matchAll(new RegExp(String.raw`(?<!def |function |[\w.])${found[2]}\(`, "g"))];
  return calls.flatMap((call) =>
    inner(splitTop(script.code.slice(call.index + call[0].length), ",")[position] ?? "", call.index),
  );
}
