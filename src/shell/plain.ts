// Most commands only look. Those of the plainest form are known here by pattern, so that a hook process need not load
// the parser for them. Whatever this does not match gets the full analysis.

/** Programs that write nothing, whatever their arguments. */
export const LOOKERS =
  "head tail wc cut tr nl tac rev diff cmp comm jq file stat du df tree date which type printenv sleep seq od column " +
  "ps uname whoami id mktemp readlink sha256sum sha1sum md5sum";

const GIT = "git (?:status|log|show|diff|blame|grep|branch|ls-files|rev-parse)";
const PROGRAM = `(?:${LOOKERS.replaceAll(" ", "|")}|ls|cat|grep|rg|echo|pwd|cd|true|${GIT})`;
const WORD = String.raw`(?:2>&1|2>/dev/null|(?:[\w./=:,+@%^~*?-]|'[^']*'|"[^"$\x60\\]*")+)`;
const SIMPLE = `${PROGRAM}(?: +${WORD})*`;
const PLAIN = new RegExp(String.raw`^${SIMPLE}(?: *(?:&&|\|\|?|;) *${SIMPLE})*$`);

export function isPlainlyReadOnly(command: string): boolean {
  return command.length < 1000 && PLAIN.test(command.trim());
}
