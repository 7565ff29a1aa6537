/** A malformed pattern. The message shows the pattern with a caret under the fault. */
export class PatternError extends Error {
  override readonly name = "PatternError";

  constructor(
    readonly pattern: string,
    /** Where the fault starts in `pattern`, from 0. */
    readonly offset: number,
    readonly problem: string,
    remedy: string,
  ) {
    super(`${problem}\n  ${pattern}\n  ${" ".repeat(offset)}^\n  ${remedy}`);
  }
}

const literally = (char: string): string => `write \`\\${char}\` for the character itself`;
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "<": ">", "%": "%" };

export function neverClosed(pattern: string, offset: number): PatternError {
  const char = pattern[offset];
  const remedy = `Close it with \`${CLOSERS[char]}\`, or ${literally(char)}.`;
  return new PatternError(pattern, offset, `this \`${char}\` is never closed`, remedy);
}

export function neverOpened(pattern: string, offset: number): PatternError {
  const char = pattern[offset];
  return new PatternError(pattern, offset, `this \`${char}\` closes nothing`, `Remove it, or ${literally(char)}.`);
}

export function danglingEscape(pattern: string, offset: number): PatternError {
  return new PatternError(pattern, offset, "this `\\` escapes nothing", `Remove it, or ${literally("\\")}.`);
}

export function badSlot(pattern: string, offset: number): PatternError {
  const remedy = `A slot looks like \`%string%\`, \`%-numbers/strings%\` or \`%object@-1%\`; ${literally("%")}.`;
  return new PatternError(pattern, offset, "this is not a slot", remedy);
}

export function badRegex(pattern: string, offset: number, reason: string): PatternError {
  return new PatternError(
    pattern,
    offset,
    `this is not a regular expression: ${reason}`,
    `Mend it, or ${literally("<")}.`,
  );
}

export function unknownType(pattern: string, spec: string, name: string, remedy: string): PatternError {
  const offset = pattern.indexOf(name, pattern.indexOf(`%${spec}%`));
  return new PatternError(pattern, offset, `no type is named \`${name}\``, remedy);
}
