// Adding an entry to JSON text and removing it again gives back every byte, which jsonc-parser's `modify` does not:
// it reformats the lines around, and drops comments. The layout is the only record of what was there before:
// - an entry goes on a line of its own, but in a container that the user left empty it follows the bracket at once,
//   so a container emptied of an entry on its own line was made for it, and goes too;
// - a file that was missing ends in a newline after its braces, and one that was blank does not.
import { createScanner, findNodeAtLocation, type JSONPath, type Node, parseTree } from "jsonc-parser";

const treeOf = (text: string): Node | undefined => parseTree(text, [], { allowTrailingComma: true });
const endOf = (node: Node): number => node.offset + node.length;
const splice = (text: string, start: number, end: number, added = ""): string =>
  text.slice(0, start) + added + text.slice(end);

/** The offset of the comma that follows a member, if one does. */
function commaAfter(text: string, member: Node): number | undefined {
  const scanner = createScanner(text, true);
  scanner.setPosition(endOf(member));
  scanner.scan();
  return text[scanner.getTokenOffset()] === "," ? scanner.getTokenOffset() : undefined;
}

const nest = (path: JSONPath, value: unknown): unknown =>
  path.reduceRight((inner, key) => (typeof key === "number" ? [inner] : { [key]: inner }), value);

/** Sets an entry, making the containers that it needs. Index -1 appends to a list. */
export function withEntry(given: string | undefined, at: JSONPath, value: unknown, eol: string): string {
  const text = given ?? "";
  const unit = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
  const print = (item: unknown, depth: number): string =>
    JSON.stringify(item, null, unit).replaceAll("\n", eol + unit.repeat(depth));
  const root = treeOf(text);
  if (!root) {
    const whole = print(nest(at, value), 0);
    return given === undefined ? whole + eol : /(^|\n)$/.test(text) ? text + whole : whole + text;
  }
  const depth = at.findIndex((_, index) => !findNodeAtLocation(root, at.slice(0, index + 1)));
  const found = findNodeAtLocation(root, depth < 0 ? at : at.slice(0, depth)) ?? root;
  if (depth < 0) return splice(text, found.offset, endOf(found), print(value, at.length));

  const name = found.type === "object" ? `${JSON.stringify(at[depth])}: ` : "";
  const member = name + print(nest(at.slice(depth + 1), value), depth + 1);
  const last = found.children?.at(-1);
  if (!last) return splice(text, found.offset + 1, found.offset + 1, member);
  const end = text.slice(0, endOf(found) - 1).trimEnd().length;
  const line = eol + unit.repeat(depth + 1) + member;
  if (commaAfter(text, last) !== undefined) return splice(text, end, end, `${line},`);
  return splice(splice(text, end, end, line), endOf(last), endOf(last), ",");
}

/** Undefined when the file was made for this entry. */
export function withoutEntry(text: string, at: JSONPath): string | undefined {
  const root = treeOf(text);
  const node = root && findNodeAtLocation(root, at);
  if (!node) return text;
  const member = node.parent?.type === "property" ? node.parent : node;
  const container = member.parent;
  if (!container) {
    const rest = splice(text, node.offset, endOf(node));
    return node.offset === 0 && /^\r?\n$/.test(rest) ? undefined : rest;
  }
  const previous = container.children?.[container.children.indexOf(member) - 1];
  const comma = commaAfter(text, member) ?? (previous && commaAfter(text, previous));
  const lead = text.slice(0, member.offset);
  // The line end after a `//` comment stays, unless another one follows.
  const endsLine = /^,?[ \t]*\r?\n/.test(text.slice(endOf(member)));
  const gap = text.slice(previous ? endOf(previous) : container.offset, member.offset);
  const start = endsLine || !/\/\/.*$/.test(gap.trimEnd()) ? lead.trimEnd().length : member.offset;
  const rest = text.slice(container.offset + 1, start) + text.slice(endOf(member), endOf(container) - 1);
  if (rest.trim() === "" && text.slice(start, member.offset).includes("\n")) return withoutEntry(text, at.slice(0, -1));
  const cuts: [number, number][] = [[start, endOf(member)]];
  if (comma !== undefined) cuts.push([comma, comma + 1]);
  return cuts.sort((a, b) => b[0] - a[0]).reduce((result, [from, to]) => splice(result, from, to), text);
}
