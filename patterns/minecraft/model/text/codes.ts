/** What a player reads of a text with `§` codes. */
export function withoutCodes(text: string): string {
  return text.replace(/§[\da-fk-orx]/gi, "");
}

/** Skript's colours, in the order of the chat codes 0 to f, each with its other names. */
const COLORS = `black; dark blue|blue; dark green|green; dark cyan|cyan|aqua|dark aqua|dark turquoise; dark red|red;
  dark purple|purple; gold|orange|dark yellow; gray|grey|light gray|light grey|silver; dark gray|dark grey;
  indigo|light blue|brown; light green|lime|lime green; light cyan|light aqua|turquoise; light red|pink;
  light purple|magenta; yellow|light yellow; white`;

const STYLES =
  "k obfuscated|magic|obf; l bold|b; m strikethrough|strike|s|st; n underline|underlined|u; o italic|italics|i|em; r reset|r";

/** Tags that make text clickable or the like. They change nothing that a player reads. */
const INTERACTIVE =
  /^(command|cmd|run command|suggest command|sgt|link|url|open url|tooltip|ttp|show text|hover|click|insertion|insert|ins|font|f|copy|clipboard|copy to clipboard|change page):/;
const DECORATIVE = /^(rainbow|gradient|transition|shadow|pride)(:.*)?$/;

let codesByName: Map<string, string> | undefined;

function codeOf(name: string): string | undefined {
  codesByName ??= new Map([
    ...COLORS.split(";").flatMap((names, code) =>
      names
        .trim()
        .split("|")
        .map((each) => [each, code.toString(16)] as const),
    ),
    ...STYLES.split("; ").flatMap((entry) =>
      entry
        .slice(2)
        .split("|")
        .map((each) => [each, entry[0]] as const),
    ),
  ]);
  return codesByName.get(name.replaceAll("_", " "));
}

/**
 * What the inside of a `<tag>` turns into, or nothing if it is no tag.
 * @param isTrusted whether tags that do more than colour count
 */
export function expandTag(inside: string, isTrusted: boolean): string | undefined {
  const name = inside.toLowerCase().replace(/^(colou?r|c):/, "");
  const code = codeOf(name);
  if (code) return `§${code}`;
  if (/^##?[\da-f]{6}$/.test(name)) return `§x${name.slice(-6).replace(/./g, "§$&")}`;
  if (DECORATIVE.test(name) || (name.startsWith("!") && codeOf(name.slice(1)))) return "";
  if (name.startsWith("/")) {
    const opened = name.slice(1);
    return codeOf(opened) || DECORATIVE.test(opened) ? "§r" : INTERACTIVE.test(`${opened}:`) ? "" : undefined;
  }
  if (!isTrusted) return undefined;
  const character = /^(?:unicode|u):([\da-f]{4,5})$/.exec(name);
  if (character) return String.fromCodePoint(Number.parseInt(character[1], 16));
  return name === "newline" || name === "br" ? "\n" : INTERACTIVE.test(name) ? "" : undefined;
}

/** A code, or a tag. A tooltip may hold tags of its own. */
export const MARKUP = /&([\da-fk-orA-FK-OR])|<([^<>]+)>|<((?:tooltip|ttp|show text|hover):(?:[^<>]|<[^<>]*>)*)>/g;

/** Turns `&c` and `<red>` into `§` codes. */
export function withCodes(text: string, isTrusted: boolean): string {
  return text.replace(MARKUP, (whole, code?: string, tag?: string, tooltip?: string) =>
    code ? `§${code.toLowerCase()}` : (expandTag(tag ?? tooltip ?? "", isTrusted) ?? whole),
  );
}

/** Takes out codes and tags, and those that come together by that, so that the result has none. */
export function withoutMarkup(text: string, isTrusted: boolean): string {
  let [previous, current] = ["", text];
  while (current !== previous) [previous, current] = [current, withoutCodes(withCodes(current, isTrusted))];
  return current;
}
