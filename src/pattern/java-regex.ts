const POSIX: Readonly<Record<string, string>> = {
  Lower: "a-z",
  Upper: "A-Z",
  ASCII: "\\x00-\\x7f",
  Alpha: "a-zA-Z",
  Digit: "0-9",
  Alnum: "a-zA-Z0-9",
  Punct: "!-\\/:-@\\[-`\\{-~",
  Graph: "!-~",
  Print: " -~",
  Blank: " \\t",
  Cntrl: "\\x00-\\x1f\\x7f",
  XDigit: "0-9a-fA-F",
  Space: " \\t-\\r",
};

// A look-around alone would also hold in the middle of an emoji, and `^` or `$` alone at each line under `(?m)`.
const ESCAPES: Readonly<Record<string, string>> = {
  A: "^(?<![^])",
  z: "$(?![^])",
  Z: "(?=\\n?$(?![^]))",
  R: "(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])",
  e: "\\x1b",
  a: "\\x07",
};

const TOKEN =
  /\\Q[\s\S]*?(?:\\E|$)|\\[pP](?:\{[\w=]+\}|\w)|\\x\{\w+\}|\\[\s\S]|\(\?[<]?[:=!>]|(?:[*+?]|\{\d+(?:,\d*)?\})\+?|[\s\S]/gu;

/** A pattern's `<regex>`, which must match all of its stretch, in any letter case. */
export function wholeRegex(javaSource: string): RegExp {
  const { source, flags } = javaRegex(javaSource, "s");
  return new RegExp(`^(?:${source})$`, `${flags.replace("i", "")}i`);
}

/**
 * Translates a regular expression written for Java, such as one in a pattern, for JavaScript's engine. Flags work only at
 * the start, and possessive quantifiers and atomic groups are read as ordinary ones. For one that a script supplies, use
 * `Regex` of `skriptkit/standard`, which has all of Java's syntax and cannot hang.
 * @throws SyntaxError if it is malformed, or uses what JavaScript lacks
 */
export function javaRegex(source: string, flags = ""): RegExp {
  const [prefix, inlineFlags] = /^\(\?([imsuU]+)\)/.exec(source) ?? ["", ""];
  let classDepth = 0;
  const body = source.slice(prefix.length).replace(TOKEN, (token) => {
    const inClass = classDepth > 0;
    if (token[0] === "\\") return translateEscape(token, inClass);
    // A class inside a class is a union in Java, so the inner brackets can go.
    if (token === "[") return classDepth++ === 0 ? token : "";
    if (token === "]") return !inClass ? "\\]" : --classDepth === 0 ? token : "";
    if (inClass) return token;
    if (token === "(?>") return "(?:";
    if (token === "}") return "\\}";
    return token.length > 1 && token.endsWith("+") ? token.slice(0, -1) : token;
  });
  // After a class escape, Java takes a hyphen for itself.
  const withHyphens = body.replace(/(\\[dswDSW])-|\\[\s\S]/g, (all, shorthand) =>
    shorthand ? `${shorthand}\\x2d` : all,
  );
  return new RegExp(withHyphens, [...new Set(`${flags}${inlineFlags.toLowerCase()}u`)].join(""));
}

function translateEscape(token: string, inClass: boolean): string {
  const [, letter] = token;
  const asClass = (members: string, isNegated = false): string =>
    inClass && !isNegated ? members : `[${isNegated ? "^" : ""}${members}]`;
  if (letter === "Q") return token.slice(2).replace(/\\E$/, "").replace(/[^\w]/gu, literal);
  if (letter === "x" && token.length > 2) return `\\u${token.slice(2)}`;
  if (letter === "h") return asClass(" \\t\\xa0");
  if (letter === "p" || letter === "P") {
    const name = token.slice(2).replace(/[{}]/g, "");
    if (Object.hasOwn(POSIX, name)) return asClass(POSIX[name], letter === "P");
    const isScript = /^Is(?!Alphabetic|Letter|[A-Z][a-z]?$)/.test(name);
    return `\\${letter}{${name.replace(/^Is/, isScript ? "Script=" : "")}}`;
  }
  return ESCAPES[letter] ?? (/[a-zA-Z0-9]/.test(letter) ? token : literal(token.slice(1)));
}

const literal = (char: string): string => `\\u{${char.codePointAt(0)?.toString(16)}}`;
