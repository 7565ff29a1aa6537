/** Where something stands in an addon's source. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** A line of a comment, without the star before it. */
export interface CommentLine extends Place {
  readonly text: string;
}

export interface DocComment {
  /** Markdown. */
  readonly summary: string;
  readonly examples: readonly (readonly CommentLine[])[];
  /** The Markdown of each use of the other tags, by name. */
  readonly tags: ReadonlyMap<string, readonly string[]>;
}

const FENCE = /^\s*```/;
const isBlank = ({ text }: CommentLine): boolean => text.trim() === "";
const joined = (lines: readonly CommentLine[]): string =>
  lines
    .map(({ text }) => text)
    .join("\n")
    .trim();

const cut = (line: CommentLine, count: number): CommentLine => ({
  ...line,
  text: line.text.slice(count),
  column: line.column + count,
});

/**
 * Splits a doc comment at its tags. TypeDoc's own reader would take a script's `{@option}` and `"hi @all"` for tags,
 * and it does not keep the place of each line, which an error in an example needs.
 */
export function readComment(source: string, { file, line, column }: Place): DocComment {
  const blocks = [{ tag: "", lines: [] as CommentLine[] }];
  let isFenced = false;
  for (const [index, text] of source
    .slice(0, -2)
    .split(/\r\n?|\n/)
    .entries()) {
    const whole = { file, line: line + index, column: index === 0 ? column : 1, text: text.trimEnd() };
    const content = cut(whole, (index === 0 ? /^\/\*\* */ : /^\s*\* ?|^/).exec(text)?.[0].length ?? 0);
    const tag = isFenced ? null : /^\s*@([a-z]+)(?:\s+|$)/i.exec(content.text);
    if (tag) blocks.push({ tag: tag[1], lines: [] });
    const rest = cut(content, tag?.[0].length ?? 0);
    if (FENCE.test(rest.text)) isFenced = !isFenced;
    blocks[blocks.length - 1].lines.push(rest);
  }
  const [summary, ...tagged] = blocks;
  const tags = new Map<string, string[]>();
  for (const { tag, lines } of tagged) tags.set(tag, [...(tags.get(tag) ?? []), joined(lines)]);
  const examples = tagged.flatMap(({ tag, lines }) => (tag === "example" ? codeIn(lines) : []));
  return { summary: joined(summary.lines), examples, tags };
}

/** The code of an `@example`: what stands in each pair of fences if it has any, and else all of it. */
function codeIn(lines: readonly CommentLine[]): CommentLine[][] {
  const parts: CommentLine[][] = [[]];
  for (const line of lines) {
    if (FENCE.test(line.text)) parts.push([]);
    else parts[parts.length - 1].push(line);
  }
  return parts
    .filter((part, index) => (parts.length === 1 || index % 2 === 1) && !part.every(isBlank))
    .map((part) => {
      const code = part.slice(
        part.findIndex((line) => !isBlank(line)),
        part.findLastIndex((line) => !isBlank(line)) + 1,
      );
      const margin = Math.min(...code.filter((line) => !isBlank(line)).map(({ text }) => text.search(/\S/)));
      return code.map((line) => cut(line, margin));
    });
}
