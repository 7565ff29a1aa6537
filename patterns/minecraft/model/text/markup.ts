import { TextComponent } from "./component.js";
import { type Painter, paint } from "./gradients.js";
import { checkMarkup } from "./limits.js";
import { colorOfCode, nameOfColor, skriptColorNamed } from "./palette.js";
import { DECORATION_CODES, DECORATIONS, inherit, type TextStyle } from "./style.js";
import { type Dialect, isTagName, meaningOf } from "./tags.js";
import { type Token, textOf, tokenize } from "./tokens.js";

/** A tag that is not closed yet, with what has come since. */
interface OpenTag {
  readonly parts: readonly string[];
  readonly style: TextStyle;
  readonly painter?: Painter;
  readonly children: TextComponent[];
}

/** Each code opens a tag and none closes one, so a picture made of coloured blocks would nest without end. */
const MAX_DEPTH = 200;
const HAS_MARKUP = /[&§<\\]/;

const isEven = (backslashes: string): boolean => backslashes.length % 2 === 0;

function tagOfCode(code: string): string {
  if (code === "r") return "reset";
  return DECORATIONS.find((name) => DECORATION_CODES[name] === code) ?? nameOfColor(colorOfCode(code));
}

/** Rewrites the older spellings as tags: `<dark red>`, `<##22aa88>`, `&x&2&2&a&a&8&8` and `&c`. */
export function modernize(text: string): string {
  checkMarkup(text);
  return text
    .replace(/(?<!\\)(\\*)<(?:([a-z]+) ([a-z]+)|#(#[\da-fA-F]{6}))>/g, (all, escapes, first, second, hex) => {
      const name = hex ?? `${first}_${second}`;
      return isEven(escapes) && skriptColorNamed(name) !== undefined ? `${escapes}<${name}>` : all;
    })
    .replace(/[&§]x((?:[&§][\da-fA-F]){6})/g, (_, digits: string) => `<#${digits.replace(/[&§]/g, "")}>`)
    .replace(
      /(?<!\\)(\\*)([&§]([\da-fk-or]))/gi,
      (_, escapes: string, written: string, code: string) =>
        escapes.slice(1) + (isEven(escapes) ? `<${tagOfCode(code.toLowerCase())}>` : written),
    );
}

/**
 * Reads codes and tags. What is no tag of the dialect, or has wrong arguments, stays as it is written.
 * @param placeholders more tags, each of which stands for a component
 */
export function parseMarkup(
  text: string,
  dialect: Dialect = "safe",
  placeholders?: ReadonlyMap<string, TextComponent>,
): TextComponent {
  if (!HAS_MARKUP.test(text)) return new TextComponent(text);
  const markup = modernize(text);
  // Only an escaped `§c` is left by now. A server gives up on it, and shows the whole text.
  if (/§[\da-fk-or]/i.test(markup)) return new TextComponent(text);
  const parse = (part: string): TextComponent => buildTree(tokenize(part), dialect, parse, placeholders);
  return parse(markup);
}

function buildTree(
  tokens: readonly Token[],
  dialect: Dialect,
  parse: (markup: string) => TextComponent,
  placeholders?: ReadonlyMap<string, TextComponent>,
): TextComponent {
  const open: OpenTag[] = [{ parts: [], style: {}, children: [] }];
  const add = (component: TextComponent): unknown => open[open.length - 1].children.push(component);
  const closeFrom = (depth: number): void => {
    while (open.length > depth) {
      const { style, painter, children } = open.pop() as OpenTag;
      const component = new TextComponent("", style, children);
      add(painter ? paint(component, painter) : component);
    }
  };

  /** Says whether the token is a tag that counts. */
  function obey({ parts, isClosing, isEmpty }: Token): boolean {
    if (!parts) return false;
    if (isClosing) {
      const depth = open.findLastIndex((tag) => parts.every((part, index) => part === tag.parts[index]));
      if (depth > 0) closeFrom(depth);
      return depth > 0;
    }
    const inserted = placeholders?.get(parts[0]);
    const meaning = inserted ? { inserted } : meaningOf(parts, dialect, parse);
    if (!meaning) return false;
    if (meaning === "reset") closeFrom(1);
    else if ("inserted" in meaning) add(meaning.inserted);
    else if (!isEmpty) {
      const outer = open.length > MAX_DEPTH ? open[MAX_DEPTH].style : {};
      closeFrom(MAX_DEPTH);
      open.push({ parts, ...meaning, style: inherit(outer, "style" in meaning ? meaning.style : {}), children: [] });
    }
    return true;
  }

  for (const token of tokens) if (!obey(token) && token.source) add(new TextComponent(textOf(token)));
  closeFrom(1);
  return TextComponent.join(open[0].children).compact();
}

/** Takes out codes and the dialect's tags, and those that come together by that, so that the result has none. */
export function stripMarkup(text: string, dialect: Dialect): string {
  const isKept = ({ parts }: Token): boolean => !parts || !isTagName(parts[0], dialect);
  let [previous, current] = ["", text];
  while (current !== previous && HAS_MARKUP.test(current)) {
    const kept = tokenize(modernize(current)).filter(isKept);
    [previous, current] = [current, kept.map(({ source }) => source).join("")];
  }
  return current;
}
