/** The text after a host's search-and-replace edit; undefined when only the host can tell where it lands. */
export function previewReplacement(before: string, old: unknown, text: unknown, all: unknown): string | undefined {
  if (typeof old !== "string" || typeof text !== "string") return undefined;
  if (old === "") return before === "" ? text : undefined;
  // Hosts match an LF pattern against a CRLF file, and keep the file's line ends.
  const crlf = before.includes("\r\n") && !/(?<!\r)\n/.test(before);
  const spell = (part: string): string => (crlf ? part.replace(/\r?\n/g, "\r\n") : part);
  const pieces = before.split(spell(old));
  return pieces.length === 2 || (all === true && pieces.length > 2) ? pieces.join(spell(text)) : undefined;
}
