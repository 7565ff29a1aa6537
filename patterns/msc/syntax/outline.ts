import { type Diagnostic, type Language, Line, quote } from "skriptkit";

/** Each operator that opens a block, with the one that closes it. `@elseif` and `@else` also close the block before. */
const CLOSERS = new Map([
  ["@if", "@fi"],
  ["@elseif", "@fi"],
  ["@else", "@fi"],
  ["@for", "@done"],
  ["@namespace", "@endnamespace"],
  ["@class", "@endclass"],
]);

/** A script has no first line of its own, so it is given this one, which no file can hold since it is a comment. */
export const SCRIPT_HEADER = "#script";

const operatorOf = ({ text }: Line): string => /^@\w+/.exec(text)?.[0].toLowerCase() ?? "";

const isDeclaration = (line: Line): boolean => line.text.startsWith("/") || operatorOf(line) === "@namespace";

/** Minr Script Code's files. Operators open and close blocks, and indentation means nothing. */
export const language: Language = {
  extensions: [".msc", ".nms"],
  outline(lines, file, report) {
    const refuse: Refuse = (line, code, message, hint) =>
      report({ ...line.span(), severity: "error", code, message, hint });
    const roots = nest(lines.filter(({ text }) => !text.startsWith("#")).map(joinElseIf(refuse)), refuse);
    const statements = roots.filter((line) => !isDeclaration(line));
    if (/\.nms$/i.test(file)) {
      for (const line of statements) {
        const hint = "members stand between `@namespace name` and `@endnamespace`, and operators in `.msc` files";
        refuse(line, "outside-namespace", "this line is outside every namespace", hint);
      }
      return roots.filter(isDeclaration);
    }
    const header = new Line(file, 1, 1, "").replace(/^/g, () => SCRIPT_HEADER);
    header.children = statements;
    return [...roots.filter(isDeclaration), header];
  },
};

type Refuse = (line: Line, code: Diagnostic["code"], message: string, hint?: string) => void;

/** `@else if` is reported once, and then read as what it was meant to be. */
const joinElseIf =
  (refuse: Refuse) =>
  (line: Line): Line => {
    const spelling = /^@(?:else +if|elif)\b/gi;
    if (line.text.search(spelling) < 0) return line;
    refuse(line, "syntax-error", "this operator is written `@elseif`");
    return line.replace(spelling, () => "@elseif");
  };

function nest(lines: readonly Line[], refuse: Refuse): Line[] {
  const roots: Line[] = [];
  const open: { line: Line; closer: string }[] = [];
  const counts = new Map([...CLOSERS.values()].map((closer) => [closer, 0]));
  const count = (closer: string, change: number): void => void counts.set(closer, (counts.get(closer) ?? 0) + change);

  /** Closes the innermost block that `wanted` closes, and reports those inside it. */
  const closeUpTo = (wanted?: string): void => {
    for (let block = open.pop(); block; block = open.pop()) {
      count(block.closer, -1);
      if (block.closer === wanted) return;
      refuse(block.line, "unclosed-block", "this block never ends", `close it with ${quote(block.closer)}`);
    }
  };

  for (const line of lines) {
    const operator = operatorOf(line);
    const closes = operator.startsWith("@else") ? CLOSERS.get(operator) : counts.has(operator) ? operator : undefined;
    if (closes && counts.get(closes)) closeUpTo(closes);
    else if (closes) {
      const [opener] = [...CLOSERS].find(([, closer]) => closer === closes) ?? [];
      refuse(line, "stray-operator", `${quote(operator)} has no ${quote(opener ?? "")} before it`);
    }
    if (closes === operator) {
      if (line.text.length > operator.length)
        refuse(line, "syntax-error", `${quote(operator)} stands alone on its line`);
      continue;
    }
    (open.at(-1)?.line.children ?? roots).push(line);
    const closer = CLOSERS.get(operator);
    if (!closer) continue;
    line.children = [];
    open.push({ line, closer });
    count(closer, 1);
  }
  closeUpTo();
  return roots;
}
