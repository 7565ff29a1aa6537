import { codesOfColor } from "./legacy.js";
import { skriptColorNamed } from "./palette.js";

/** What a player reads of a text with `§` codes. */
export function withoutCodes(text: string): string {
  return text.replace(/§[\da-fk-orx]/gi, "");
}

const STYLES =
  "k obfuscated|magic|obf; l bold|b; m strikethrough|strike|s|st; n underline|underlined|u; o italic|italics|i|em; r reset|r";

/** Tags that make text clickable or the like. They change nothing that a player reads. */
const INTERACTIVE =
  /^(command|cmd|run command|suggest command|sgt|link|url|open url|tooltip|ttp|show text|hover|click|insertion|insert|ins|font|f|copy|clipboard|copy to clipboard|change page):/;
const DECORATIVE = /^(rainbow|gradient|transition|shadow|pride)(:.*)?$/;

function codesOf(spelt: string): string | undefined {
  const color = skriptColorNamed(spelt.replace("##", "#").replaceAll(" ", "_"));
  const style = STYLES.split("; ").find((entry) => entry.slice(2).split("|").includes(spelt));
  return color === undefined ? style && `§${style[0]}` : codesOfColor(color);
}

/**
 * What the inside of a `<tag>` turns into, or nothing if it is no tag.
 * @param isTrusted whether tags that do more than colour count
 */
function expandTag(inside: string, isTrusted: boolean): string | undefined {
  const name = inside.toLowerCase().replace(/^(colou?r|c):/, "");
  const codes = codesOf(name);
  if (codes) return codes;
  if (DECORATIVE.test(name) || (name.startsWith("!") && codesOf(name.slice(1)))) return "";
  if (name.startsWith("/")) {
    const opened = name.slice(1);
    return codesOf(opened) || DECORATIVE.test(opened) ? "§r" : INTERACTIVE.test(`${opened}:`) ? "" : undefined;
  }
  if (!isTrusted) return undefined;
  const character = /^(?:unicode|u):([\da-f]{4,5})$/.exec(name);
  if (character) return String.fromCodePoint(Number.parseInt(character[1], 16));
  return name === "newline" || name === "br" ? "\n" : INTERACTIVE.test(name) ? "" : undefined;
}

/** A code, or a tag. A tooltip may hold tags of its own. */
export const MARKUP = /&([\da-fk-orA-FK-OR])|<([^<>]+)>|<((?:tooltip|ttp|show text|hover):(?:[^<>]|<[^<>]*>)*)>/g;

/**
 * Turns each `&c` and `<red>` into `§` codes by itself.
 * @deprecated It knows no nesting or escapes. Use `toLegacy(parseMarkup(text))`.
 */
export function withCodes(text: string, isTrusted: boolean): string {
  return text.replace(MARKUP, (whole, code?: string, tag?: string, tooltip?: string) =>
    code ? `§${code.toLowerCase()}` : (expandTag(tag ?? tooltip ?? "", isTrusted) ?? whole),
  );
}
