const QUOTED = String.raw`'(?:[^']|'')*'|"(?:[^"\\]|\\[^])*"`;

/** A line up to its value: the margin with any dashes, a key, and then any anchor or tag. */
const LEAD = /( *)((?:[-?:] +)*)((?:'[^'\n]*'|"[^"\n]*"|[^\s'"[{#](?:(?! #).)*?) *:(?:[ \t]+|$))?(?:[&!]\S*[ \t]*)*/my;

/** A quoted text, a bare one, a comment, or a sign. */
const FLOW_TOKEN = new RegExp(String.raw`${QUOTED}|#.*|[^\s,:[\]{}'"](?:(?!:\s|\s#)[^,[\]{}\n])*|[^]`, "y");

/** Where the quoted text or the brackets that start at `start` end, if they do. */
function endOfFlow(text: string, start: number): number | undefined {
  let depth = 0;
  FLOW_TOKEN.lastIndex = start;
  for (
    let token = FLOW_TOKEN.exec(text)?.[0];
    token && token !== "'" && token !== '"';
    token = FLOW_TOKEN.exec(text)?.[0]
  ) {
    if (token === "[" || token === "{") depth++;
    if (token === "]" || token === "}") depth--;
    if (depth === 0) return FLOW_TOKEN.lastIndex;
  }
  return undefined;
}

/**
 * SnakeYAML lets a quoted text or a `[list]` go on over lines with any indentation, and the standard does not. This
 * indents those lines, which changes neither their meaning nor their numbers.
 */
export function indentContinuedLines(text: string): string {
  let [result, done] = ["", 0];
  // Lines deeper than this belong to a bare or a block text, in which a quote is just a quote.
  let textDepth = Infinity;
  for (let at = 0; at < text.length; at = text.indexOf("\n", at) + 1 || text.length) {
    LEAD.lastIndex = at;
    const [lead, margin, dashes, key] = LEAD.exec(text) as RegExpExecArray;
    const start = at + lead.length;
    const hasValue = !"#\n".includes(text[start] ?? "\n");
    if (margin.length > textDepth || (lead === margin && !hasValue)) continue;
    textDepth = Infinity;
    if (!hasValue) continue;
    if (!"'\"[{".includes(text[start])) {
      textDepth = Math.max(margin.length + (key ? dashes.length : dashes.trimEnd().length - 1), 0);
      continue;
    }
    const end = endOfFlow(text, start);
    if (end === undefined) break;
    result += text.slice(done, start) + text.slice(start, end).replace(/\n(?=.)/g, `\n ${" ".repeat(lead.length)}`);
    at = done = end;
  }
  return result + text.slice(done);
}
