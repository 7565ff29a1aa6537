import { type Context, Effect, type Expression, quote, SimpleExpression, type Verdict } from "skriptkit";
import { type Regex, scriptRegex } from "skriptkit/standard";
import { setList } from "../lists/settable.js";

/**
 * Where a part stands first or last in a text, counted from 1. It is not set if the text lacks the part.
 * @example
 * set {_dot} to the last occurrence of "." in "shop.old.sk"
 */
export class ExprOccurrence extends SimpleExpression.of(
  "integer",
  "[the] [first|:last] occurrence of %string% in %string%",
) {
  protected get(context: Context): number[] {
    const [part, text] = this.slots.map((slot) => slot.getSingle(context));
    if (part === undefined || !text?.includes(part)) return [];
    return [(this.hasTag("last") ? text.lastIndexOf(part) : text.indexOf(part)) + 1];
  }
}

/**
 * A text cut into pieces of one length, or at each match of a regular expression.
 * @example
 * set {_pairs::*} to "a1b2c3" split every 2 characters
 * set {_words::*} to split "one,  two" using regex pattern ',\s*'
 */
export class ExprPieces extends SimpleExpression.of("strings", [
  "split %string% every %integer% char[acter][s]",
  "%string% split every %integer% char[acter][s]",
  "split %string% (at|using|by) [the] regex [pattern] %string%",
  "%string% split (at|using|by) [the] regex [pattern] %string%",
]) {
  protected get(context: Context): string[] {
    const [text, cut] = [this.slots[0].getSingle(context), this.slots[1].getSingle(context)];
    if (text === undefined || cut === undefined) return [];
    if (typeof cut === "number") {
      if (cut < 1) return [];
      context.reserveList(text.length / cut, "entries");
      return text.match(new RegExp(`.{1,${Math.min(cut, text.length || 1)}}`, "gsu")) ?? [];
    }
    const regex = scriptRegex(cut, this, context);
    const cuts = (regex ? findAll(regex, text, context) : []).filter(([start, end]) => end > 0 && start < text.length);
    return piecesAround(text, cuts);
  }
}

type Stretch = readonly [start: number, end: number, ...groups: number[]];

function findAll(regex: Regex, text: string, context: Context): Stretch[] {
  return Array.from(regex.findAll(text, false, context), ([start, end], count) => {
    if (count % 1024 === 0) context.reserveList(count, "entries");
    return [start, end];
  });
}

const piecesAround = (text: string, cuts: readonly Stretch[]): string[] =>
  [0, ...cuts.map(([, end]) => end)].map((start, index) => text.slice(start, cuts[index]?.[0]));

/** Of all matches, also those that overlap, the longest of those that end last. */
function findLast(regex: Regex, text: string, context: Context): Stretch[] {
  let last: Stretch | undefined;
  for (const match of regex.findAll(text, true, context)) {
    if (match[1] > (last?.[1] ?? -1)) last = match;
    if (match[1] === text.length) break;
  }
  return last ? [last] : [];
}

/** A regular expression that finds a text in any letter case, as Skript's `replace` does. */
export const plainSource = (part: string): string => `(?iu)${part.replace(/[^\p{L}\d]/gu, "\\$&")}`;

const REPLACE = "replace [all|every|[the] (:first|:last)] [:regex [pattern[s]]] %strings%";
const PATTERNS = [`${REPLACE} in %strings% with %string%`, `${REPLACE} with %string% in %strings%`] as const;

const textsOf = ({ slots, patternIndex }: ExprReplaced | EffReplacePart): Expression<string> => slots[1 + patternIndex];

function replaced(element: ExprReplaced | EffReplacePart, context: Context): string[] {
  const parts = element.slots[0].getAll(context);
  const replacement = element.slots[2 - element.patternIndex].getSingle(context);
  let length = 0;
  const replace = (text: string, part: string): string => {
    const regex = scriptRegex(element.hasTag("regex") ? part : plainSource(part), element, context);
    if (!regex) return text;
    const found = element.hasTag("last") ? findLast(regex, text, context) : findAll(regex, text, context);
    const cuts = element.hasTag("first") ? found.slice(0, 1) : found;
    length += cuts.length * (replacement?.length ?? 0);
    context.reserveText(length + text.length);
    return piecesAround(text, cuts).join(replacement);
  };
  const texts = textsOf(element).getArray(context);
  return replacement === undefined ? texts : texts.map((text) => parts.reduce(replace, text));
}

/**
 * What texts would be after `replace`. The texts themselves stay as they are.
 * @example
 * set {_slug} to replace " " in "my first post" with "-"
 */
export class ExprReplaced extends SimpleExpression.of("string", PATTERNS) {
  protected get(context: Context): string[] {
    return replaced(this, context);
  }

  override get isSingle(): boolean {
    return textsOf(this).isSingle;
  }
}

/**
 * Replaces the last of some parts in a text, or the first or last match of a regular expression. The replacement is
 * taken as it is, so a `$` in it is just that.
 * @example
 * replace last "," in {_names} with " and"
 * replace first regex pattern '\d+' with "N" in {_line}
 */
export class EffReplacePart extends Effect.of(PATTERNS, { order: 2 }) {
  override init(): Verdict {
    const texts = textsOf(this);
    if (texts.acceptChange("set") !== undefined) return true;
    return { code: "cannot-change", message: `${quote(String(texts))} cannot be set`, where: texts.origin };
  }

  execute(context: Context): void {
    const results = replaced(this, context);
    if (results.length > 0) setList(textsOf(this), context, results);
  }
}
