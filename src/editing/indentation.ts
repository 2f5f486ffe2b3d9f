const TAB = "\t";
const SPACES = [4, 2, 8, 3].map((width) => " ".repeat(width));

/** Gives the file's indentation for one of the edit's, or undefined where that would fall left of the margin. */
export type Reindent = (indent: string) => string | undefined;

/** The edit's step of indentation and the file's. */
type Scale = [from: string, to: string];

export function indentOf(line: string): string {
  return /^[ \t]*/.exec(line)?.[0] ?? "";
}

/** The commonest step of indentation, if the lines show one. */
function stepOf(lines: string[]): string | undefined {
  const votes = new Map([TAB, ...SPACES].map((step) => [step, 0]));
  let previous: string | undefined;
  for (const indent of lines.filter((line) => line.trim()).map(indentOf)) {
    const step = indent.startsWith(TAB) ? TAB : " ".repeat(Math.abs(indent.length - (previous ?? indent).length));
    const count = votes.get(step);
    if (count !== undefined && indent !== previous) votes.set(step, count + 1);
    previous = indent;
  }
  const [best] = [...votes].sort((a, b) => b[1] - a[1]);
  return best?.[1] ? best[0] : undefined;
}

/** The ways in which an edit's indentation may stand for a file's, likeliest first. */
export function scalesFor(old: string[], replacement: string[], file: string[]): Scale[] {
  const given = [...old, ...replacement];
  const [from, to] = [stepOf(old) ?? stepOf(replacement), stepOf(file)];
  const usesTabs = given.some((line) => line.startsWith(TAB));
  const same: Scale = [TAB, TAB];
  const widths = (likely = TAB): string[] => (likely === TAB ? SPACES : [likely, ...SPACES]);
  const toTabs = widths(from).map((step): Scale => [step, TAB]);
  const toSpaces = widths(to).map((step): Scale => [TAB, step]);
  if (usesTabs) return to === TAB ? [same] : [...toSpaces, same];
  if (to === TAB) return [...toTabs, same];
  const resized = widths(from).flatMap((step) => widths(to).map((other): Scale => [step, other]));
  // A step of eight is more often two levels, or a continuation line, than a style.
  const known: Scale[] = from && to && from.length < 8 ? [[from, to]] : [];
  return [...known, same, ...toTabs, ...resized];
}

/** The one mapping, a scale and then a constant shift, that turns each pair's first indentation into its second. */
export function fitIndentation(pairs: [string, string][], scales: Scale[], mayShift: boolean): Reindent | undefined {
  const [given, actual] = pairs[0] ?? ["", ""];
  const fits = scales.flatMap(([from, to]) => {
    const scale = (indent: string): string => indent.replaceAll(from, to);
    const scaled = scale(given);
    const added = actual.endsWith(scaled) ? actual.slice(0, actual.length - scaled.length) : "";
    const dropped = scaled.endsWith(actual) ? scaled.slice(0, scaled.length - actual.length) : "";
    const reindent: Reindent = (indent) =>
      scale(indent).startsWith(dropped) ? added + scale(indent).slice(dropped.length) : undefined;
    const shifts = added !== dropped;
    const holds = (mayShift || !shifts) && pairs.every(([one, other]) => reindent(one) === other);
    return holds ? [{ reindent, shifts, toTabs: to === TAB && from !== TAB }] : [];
  });
  // Any width of spaces can stand for a tab given some shift, so the width that needs none is the one meant.
  return ((fits[0]?.toTabs && fits.find(({ shifts, toTabs }) => toTabs && !shifts)) || fits[0])?.reindent;
}
