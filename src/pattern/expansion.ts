const SPECIAL = /[[\]()|]/;

/**
 * Every spelling of a pattern that has only words, `[optional]` and `(one|other)`, the fullest first. It is for tables of
 * names, which have thousands of small patterns and would start slowly through the grammar.
 * @throws SyntaxError if its brackets do not pair up, or it has more spellings than `limit`
 */
export function expandPattern(pattern: string, limit = 10_000): string[] {
  if (!SPECIAL.test(pattern)) return [pattern.trim()];
  let at = 0;
  const readChoice = (closer: string | undefined): string[] => {
    const done: string[] = [];
    let current = [""];
    while (at < pattern.length && pattern[at] !== closer) {
      const character = pattern[at];
      if (character === ")" || character === "]") throw new SyntaxError(`\`${character}\` closes nothing`);
      if (character === "|") {
        done.push(...current);
        current = [""];
        at++;
        continue;
      }
      const endings = character === "(" || character === "[" ? readGroup(character) : [readText()];
      if (done.length + current.length * endings.length > limit)
        throw new SyntaxError(`it has over ${limit} spellings`);
      current = current.flatMap((start) => endings.map((ending) => start + ending));
    }
    if (closer && pattern[at++] !== closer) throw new SyntaxError(`a \`${closer}\` is missing`);
    return [...done, ...current];
  };
  const readGroup = (opener: string): string[] => {
    at++;
    return opener === "(" ? readChoice(")") : [...readChoice("]"), ""];
  };
  const readText = (): string => {
    const start = at;
    while (at < pattern.length && !SPECIAL.test(pattern[at])) at++;
    return pattern.slice(start, at);
  };
  return readChoice(undefined).map((spelling) => spelling.replace(/ {2,}/g, " ").trim());
}
