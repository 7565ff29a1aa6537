/** A place in a file. Lines and columns count from 1, and columns in UTF-16 units, as in a diagnostic. */
export interface Cursor {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** Something that has been opened in a line and not closed. */
export interface Opening {
  readonly sign: '"' | "{" | "%" | "(" | "[" | "#";
  /** The offset just after the sign. */
  readonly start: number;
  /** Within brackets, the offset just after each comma. */
  readonly commas: number[];
}

const CLOSERS: Readonly<Record<string, string>> = { '"': '"', "{": "}", "%": "%", "(": ")", "[": "]" };

/** What is open at the end of half a line, outermost first. The parser's scan is of whole lines, where nothing is. */
export function openingsIn(text: string): Opening[] {
  const open: Opening[] = [];
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    const inside = open.at(-1);
    const isCode = inside?.sign !== '"' && inside?.sign !== "{";
    const enter = (): number => open.push({ sign: char as Opening["sign"], start: at + 1, commas: [] });
    if (text[at + 1] === char && (isCode ? char === "#" : char === "%" || char === '"')) at++;
    else if (inside && char === CLOSERS[inside.sign]) open.pop();
    else if (char === "#" && isCode) return [{ sign: "#", start: at + 1, commas: [] }];
    else if (isCode ? '"{(['.includes(char) : char === "%" || (char === "{" && text[at + 1] === "@")) enter();
    else if (char === ",") inside?.commas.push(at + 1);
  }
  return open;
}

/** The name before a round bracket, if that bracket is a call's. */
export function calleeOf(text: string, { sign, start }: Opening): string | undefined {
  return sign === "(" ? /[\p{L}_][\p{L}\d_]*$/u.exec(text.slice(Math.max(0, start - 200), start - 1))?.[0] : undefined;
}
