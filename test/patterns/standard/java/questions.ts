// Seeded regular expressions, number formats and date formats, each with something to try it on.

export function seeded(seed) {
  let state = seed;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = (items) => items[below(items.length)];
  const some = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make).join("");
  return { below, pick, some };
}

const words = (text) => text.trim().split(/\s+/);

const SETS = words(String.raw`
  \d \D \w \W \s \S \h \H \v \V \pL \p{Lu} \P{Ll} \p{IsUppercase} \p{IsAlphabetic} \p{Alpha} \p{Lower} \p{Punct} \p{Graph}
  \p{InCyrillic} \p{InLatin-1Supplement} \p{IsLatin} \p{sc=cyrl} \p{gc=Nd} \p{javaLowerCase} \p{javaWhitespace} \p{IsWhite_Space}
  \x61 \x{e9} \u0416 \0141 \cJ \n \r \t \. \- \Qa.\E a a a b b c A B é É ж 1 _ -`);
const ANCHORS = words(String.raw`^ $ \b \B \A \z \Z \G`);
const FLAGS = words("i iu U m s d x -i md is-u");
const COUNTS = words("* + ? {2} {0,2} {1,3} {2,}");
const LETTERS = [..."aaaabbbcAB1_- .]éÉжЖ\n\r\t\u00a0\u2028", "\r\n", "e\u0301"];

export function regexQuestion({ below, pick, some }) {
  const count = () => pick(COUNTS) + pick(["", "", "", "?", "+"]);
  const member = (depth) =>
    depth > 0 && below(5) === 0 ? set(depth - 1) : pick(below(3) ? SETS.slice(0, -1) : ["a-c", "A-Z", "а-я"]);
  const members = (depth) => some(1, 3, () => member(depth));
  const set = (depth) =>
    `[${pick(["", "", "^"])}${pick(["", "", "", "]"])}${members(depth)}${below(4) ? "" : `&&${members(depth)}`}${pick(["", "", "", "-"])}]`;
  const char = () => pick([() => pick([..."aab. "]), () => pick([..."aab."]), () => pick(SETS), () => set(1)])();
  // Java keeps what a group took on a path that then failed, if that was within a look-around, an atomic group or a repeat
  // of fixed length. So only the other places get groups that capture.
  const item = (depth, mayCapture) => {
    const kind = below(depth > 0 ? 16 : 10);
    if (kind < 4) return char();
    if (kind < 7) return char() + count();
    if (kind === 7) return pick(ANCHORS);
    if (kind === 8) return `(?${pick(FLAGS)})`;
    if (kind === 9) return pick(["\\1", "\\2", "\\R", "\\X", "a"]);
    if (kind === 10) return `(?${pick(["=", "!", ">", `${pick(FLAGS)}:`])}${choice(depth - 1, false)})`;
    if (kind === 11) return `(?<${pick("=!")}${some(1, 2, () => char() + pick(["", "", "?", "{1,2}"]))})`;
    if (kind === 12) return `(?:${choice(depth - 1, false)})${count()}`;
    const open = mayCapture ? "(" : "(?:";
    if (kind === 13) return `${open}${choice(depth - 1, mayCapture)})`;
    return `${open}${choice(depth - 1, mayCapture)}|${choice(0, false)})${pick(COUNTS)}${pick(["", "?"])}`;
  };
  const choice = (depth, mayCapture) =>
    some(1, 3, () => item(depth, mayCapture)) + (below(4) ? "" : `|${some(0, 2, () => item(depth, mayCapture))}`);
  const noise = () => some(1, 6, () => pick([..."ab()[]{}|*+?^$\\-,12", "(?", "\\p", "\\Q", "\\E"]));
  return [
    "regex",
    below(10) ? choice(2, true) : noise(),
    some(0, pick([4, 12, 30]), () => pick(below(2) ? "ab" : LETTERS)),
  ];
}

export function numberQuestion({ below, pick, some }) {
  const affix = () => pick(["", "", "", "", "$", "%", "‰", " x", "'#'", "''", "-", "¤", "¤¤", "(", "'a''b'"]);
  const whole = () => pick(["", "", "#,", "#,#"]) + some(0, 3, () => "#") + some(0, 3, () => "0");
  const fraction = () => (below(4) ? `.${some(0, 3, () => "0")}${some(0, 3, () => "#")}` : "");
  const form = () => affix() + whole() + fraction() + pick(["", "", "", "E0", "E00"]) + affix();
  const noise = () => some(1, 6, () => pick([..."##00,.;E%'x"]));
  const format = below(8) ? (form() || "0") + (below(5) ? "" : `;${form()}`) : noise();
  const sign = pick(["", "", "-"]);
  const digits = (most) => `${1 + below(9)}${some(0, most, () => pick("0123455599"))}`;
  // Java rounds a tie up in a double that is whole, and to even in a long. Here, a whole number is always the latter.
  if (below(4) === 0 || (/E0/.test(format) && /[%‰]/.test(format))) return ["long", format, sign + digits(17)];
  const size = pick([
    () => `${digits(6)}1e-${1 + below(10)}`,
    () => `${digits(3)}5e-${1 + below(5)}`,
    () => `${digits(2)}e-${below(10)}`,
    () => `${digits(3)}.${pick(["5", "25", "125", "375"])}`,
    () => `0.${digits(2)}`,
  ])();
  return ["double", format, below(30) ? sign + size : pick(["0", "NaN", "Infinity", "-Infinity"])];
}

export const ZONES = words(`
  UTC Europe/Berlin Europe/London Europe/Lisbon Europe/Helsinki Europe/Moscow America/New_York America/Los_Angeles
  America/Sao_Paulo America/St_Johns Asia/Kolkata Asia/Tokyo Asia/Shanghai Asia/Seoul Asia/Jakarta Asia/Kathmandu
  Australia/Sydney Pacific/Auckland Africa/Johannesburg Etc/GMT-3`);

export function dateQuestion({ below, pick, some }, zone) {
  const field = () => pick([..."GyYMLwWDdFEuaHkKhmsSzZX"]).repeat(1 + below(4));
  const format = some(
    1,
    4,
    () => (below(12) ? field() : pick(["'at'", "''", "'o''c'", "'", "q", "''''"])) + pick(" -:"),
  );
  const day = below(3) ? below(365) : 358 + below(14);
  return ["date", format, String(Date.UTC(2016 + below(8), 0, day) + below(86_400_000)), zone];
}
