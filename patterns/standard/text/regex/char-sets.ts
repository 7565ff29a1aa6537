import { blockNamed } from "./blocks.js";
import type { CaseFold, CharSet } from "./tree.js";

/** The letters of the flags that are on, as in `(?iu)`. */
export type Flags = string;

export const not =
  (set: CharSet): CharSet =>
  (code) =>
    !set(code);

export const union = (sets: readonly CharSet[]): CharSet =>
  sets.length === 1 ? sets[0] : (code) => sets.some((set) => set(code));

/** Remembers the answers for Latin-1, which most texts keep to. */
export function cached(set: CharSet): CharSet {
  const known = new Int8Array(256);
  return (code) => {
    if (code > 255) return set(code);
    known[code] ||= set(code) ? 1 : -1;
    return known[code] > 0;
  };
}

/**
 * A set as JavaScript writes it between brackets.
 * @throws SyntaxError for a property that JavaScript does not know
 */
export function nativeSet(members: string): CharSet {
  const regex = new RegExp(`[${members}]`, "u");
  return cached((code) => regex.test(String.fromCodePoint(code)));
}

/** Java maps one code point to one, so `ß` has no upper case. */
function mapCase(code: number, method: "toUpperCase" | "toLowerCase"): number {
  if (code === 0x130 && method === "toLowerCase") return 0x69;
  const [first, second] = String.fromCodePoint(code)[method]();
  return second ? code : (first.codePointAt(0) as number);
}

const upper: CaseFold = (code) => mapCase(code, "toUpperCase");
const lowerAscii: CaseFold = (code) => (code >= 0x41 && code <= 0x5a ? code + 32 : code);

/** `(?i)` alone ignores the case of ASCII's letters, and `(?iu)` of all. */
export function foldOf(flags: Flags): CaseFold {
  if (!flags.includes("i")) return (code) => code;
  if (!flags.includes("u")) return lowerAscii;
  return (code) => (code < 128 ? lowerAscii(code) : mapCase(upper(code), "toLowerCase"));
}

export function single(wanted: number, flags: Flags): CharSet {
  if (!flags.includes("i")) return (code) => code === wanted;
  const fold = foldOf(flags);
  const folded = fold(wanted);
  return (code) => fold(code) === folded;
}

export function range(first: number, last: number, flags: Flags = ""): CharSet {
  const has: CharSet = (code) => code >= first && code <= last;
  if (!flags.includes("i")) return has;
  const [fold, limit] = [foldOf(flags), flags.includes("u") ? Infinity : 128];
  return (code) => has(code) || (code < limit && (has(upper(code)) || has(fold(code))));
}

export const lineEnd = (flags: Flags): CharSet =>
  flags.includes("d")
    ? (code) => code === 10
    : (code) => code === 10 || code === 13 || code === 0x85 || (code | 1) === 0x2029;

const WORD = "\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}";
const HEX = "\\p{Nd}\\p{Hex_Digit}";
const IGNORABLE = "\\0-\\x08\\x0e-\\x1b\\x7f-\\x9f\\p{Cf}";
const CASED = "\\p{Lowercase}\\p{Uppercase}\\p{Lt}";

type Table<T> = Readonly<Record<string, T>>;

const lookUp = <T>(table: Table<T>, name: string): T | undefined =>
  Object.hasOwn(table, name) ? table[name] : undefined;

/** Each as it is by default, and under `(?U)`. */
const POSIX: Table<readonly [ascii: string, unicode: string]> = {
  Lower: ["a-z", "\\p{Lowercase}"],
  Upper: ["A-Z", "\\p{Uppercase}"],
  Alpha: ["a-zA-Z", "\\p{Alphabetic}"],
  Digit: ["0-9", "\\p{Nd}"],
  Alnum: ["a-zA-Z0-9", "\\p{Alphabetic}\\p{Nd}"],
  Punct: ["!-/:-@[-`{-~", "\\p{P}"],
  Graph: ["!-~", "^\\p{Z}\\p{Cc}\\p{Cs}\\p{Cn}"],
  Print: [" -~", "^\\p{Zl}\\p{Zp}\\p{Cc}\\p{Cs}\\p{Cn}"],
  Blank: [" \\t", "\\p{Zs}\\t"],
  Cntrl: ["\\0-\\x1f\\x7f", "\\p{Cc}"],
  XDigit: ["0-9a-fA-F", HEX],
  Space: [" \\t-\\r", "\\p{White_Space}"],
};

/** What can follow `Is`, in any letter case. */
const BINARY: Table<string> = {
  alphabetic: "\\p{Alphabetic}",
  assigned: "\\P{Cn}",
  control: "\\p{Cc}",
  emoji: "\\p{Emoji}",
  emojicomponent: "\\p{Emoji_Component}",
  emojimodifier: "\\p{Emoji_Modifier}",
  emojimodifierbase: "\\p{Emoji_Modifier_Base}",
  emojipresentation: "\\p{Emoji_Presentation}",
  extendedpictographic: "\\p{Extended_Pictographic}",
  hexdigit: HEX,
  ideographic: "\\p{Ideographic}",
  joincontrol: "\\p{Join_Control}",
  letter: "\\p{L}",
  lowercase: "\\p{Lowercase}",
  noncharactercodepoint: "\\p{Noncharacter_Code_Point}",
  punctuation: "\\p{P}",
  titlecase: "\\p{Lt}",
  uppercase: "\\p{Uppercase}",
  whitespace: "\\p{White_Space}",
  word: WORD,
};

/** Java's own names, which stand beside the general categories. */
const JAVA: Table<string> = {
  all: "^",
  ASCII: "\\0-\\x7f",
  L1: "\\0-\\xff",
  LD: "\\p{L}\\p{Nd}",
  javaAlphabetic: "\\p{Alphabetic}",
  javaDefined: "\\P{Cn}",
  javaDigit: "\\p{Nd}",
  javaIdentifierIgnorable: IGNORABLE,
  javaIdeographic: "\\p{Ideographic}",
  javaISOControl: "\\p{Cc}",
  javaJavaIdentifierPart: `\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}\\p{Nd}\\p{Mc}\\p{Mn}${IGNORABLE}`,
  javaJavaIdentifierStart: "\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}",
  javaLetter: "\\p{L}",
  javaLetterOrDigit: "\\p{L}\\p{Nd}",
  javaLowerCase: "\\p{Lowercase}",
  javaMirrored: "\\p{Bidi_Mirrored}",
  javaSpaceChar: "\\p{Z}",
  javaTitleCase: "\\p{Lt}",
  javaUnicodeIdentifierPart: `\\p{ID_Continue}${IGNORABLE}`,
  javaUnicodeIdentifierStart: "\\p{ID_Start}",
  javaUpperCase: "\\p{Uppercase}",
  javaWhitespace: "\\t-\\r\\x1c- \\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000",
};

/** Under `(?i)`, a class of one letter case takes the others too. */
const CASELESS: Table<string> = {
  "a-z": "a-zA-Z",
  "A-Z": "a-zA-Z",
  "\\p{Lowercase}": CASED,
  "\\p{Uppercase}": CASED,
  "\\p{Lt}": CASED,
  "\\p{gc=Ll}": "\\p{LC}",
  "\\p{gc=Lu}": "\\p{LC}",
  "\\p{gc=Lt}": "\\p{LC}",
};

const category = (name: string): string | undefined =>
  lookUp(JAVA, name) ??
  lookUp(POSIX, name)?.[0] ??
  (/^([CLMNPSZ][a-z]?|LC)$/.test(name) ? `\\p{gc=${name}}` : undefined);

const unicodePosix = (name: string): string | undefined =>
  Object.entries(POSIX).find(([own]) => own.toLowerCase() === name.toLowerCase())?.[1][1];

const script = (name: string): string | undefined =>
  /^\w+$/.test(name)
    ? `\\p{sc=${name.toLowerCase().replace(/(?<=^|_)./g, (initial) => initial.toUpperCase())}}`
    : undefined;

function membersOf(key: string | undefined, name: string, flags: Flags): string | undefined {
  if (key === undefined) return (flags.includes("U") ? unicodePosix(name) : undefined) ?? category(name);
  if (key === "Is")
    return (
      lookUp(BINARY, name.toLowerCase().replaceAll("_", "")) ?? unicodePosix(name) ?? category(name) ?? script(name)
    );
  if (/^(sc|script)=/i.test(key)) return script(name);
  return /^(gc|general_category)=/i.test(key) ? category(name) : undefined;
}

/** What `\p{…}` stands for: a category, a script, a block, a binary property or a POSIX class. */
export function propertySet(written: string, flags: Flags): CharSet | undefined {
  const [, key, name] = /^(\w+=|I[ns])?(.*)$/s.exec(written) as RegExpExecArray;
  if (key === "In" || /^(blk|block)=/i.test(written)) {
    const block = blockNamed(name);
    return block && range(...block);
  }
  const members = membersOf(key, name, flags);
  if (members === undefined) return undefined;
  try {
    return nativeSet((flags.includes("i") && lookUp(CASELESS, members)) || members);
  } catch {
    return undefined;
  }
}

const SHORTHANDS: Table<readonly [ascii: string, unicode?: string]> = {
  d: POSIX.Digit,
  s: POSIX.Space,
  w: ["\\w", WORD],
  h: ["\\p{Zs}\\t\\u180e"],
  v: ["\\n-\\r\\x85\\u2028\\u2029"],
};

/** What `\d`, `\W` and their like stand for. */
export function shorthandSet(letter: string, flags: Flags): CharSet | undefined {
  const [ascii, unicode = ascii] = lookUp(SHORTHANDS, letter.toLowerCase()) ?? [];
  if (unicode === undefined) return undefined;
  return nativeSet(`${letter < "a" ? "^" : ""}${flags.includes("U") ? unicode : ascii}`);
}
