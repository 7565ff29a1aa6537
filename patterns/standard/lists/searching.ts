import { type Context, type Expression, SimpleExpression, type Type, type Verdict } from "skriptkit";
import { needsIndices } from "./indices.js";

/**
 * Where a piece is in a text, or a value in a list: the first place, the last, or all. A position counts from 1, and an
 * index is a list variable's own. What is not found has none.
 * @example
 * set {_at} to the position of "@" in "ada@example.org"
 * set {_winners::*} to all indices of the value 100 in {_scores::*}
 */
export class ExprIndicesOfValue extends SimpleExpression.of("integer/string", [
  "[the] [:first|:last|:all] (position[many:s]|many:indices|index[many:es]) of [[the] value] %strings% in %string%",
  "[the] [:first|:last|:all] position[many:s] of [[the] value] %objects% in %~objects%",
  "[the] [:first|:last|:all] (many:indices|index[many:es]) of [[the] value] %objects% in %~objects%",
]) {
  private readonly wanted =
    ["first", "last", "all"].find((tag) => this.hasTag(tag)) ?? (this.hasTag("many") ? "all" : "first");

  override init(): Verdict {
    const [, list] = this.slots;
    if (this.patternIndex === 2) return needsIndices(list);
    if (this.patternIndex === 1 && !list.mayBeSeveral) return "only a text or a list has positions";
  }

  protected get(context: Context): (number | string)[] {
    const [needles, haystack]: readonly Expression[] = this.slots;
    const entries = haystack.getEntries(context);
    const find = (needle: unknown): (number | string)[] => {
      if (this.patternIndex === 0)
        return entries.flatMap(({ value }) => positionsIn(String(value), String(needle), context));
      context.engine.work(entries.length);
      return entries.flatMap(({ key, value }, index) =>
        context.types.areEqual(value, needle) ? (this.patternIndex === 1 ? index + 1 : key) : [],
      );
    };
    let found = 0;
    return needles.getAll(context).flatMap((needle) => {
      const places = find(needle);
      found += this.wanted === "all" ? places.length : 1;
      context.reserveList(found);
      return this.wanted === "all" ? places : this.wanted === "first" ? places.slice(0, 1) : places.slice(-1);
    });
  }

  override get possibleTypes(): readonly Type[] {
    return this.types.get(this.patternIndex === 2 ? "string" : "integer").alone;
  }

  override get isSingle(): boolean {
    return this.wanted !== "all" && this.slots[0].isSingle;
  }

  override get isAnd(): boolean {
    return this.slots[0].isAnd;
  }
}

/** A regular expression ignores case without moving any character, as lowering the text can. */
function positionsIn(text: string, piece: string, context: Context): number[] {
  const pattern = new RegExp(`(?=${piece.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")})`, "gi");
  return Array.from(text.matchAll(pattern), ({ index }, count) => {
    context.reserveList(count);
    return index + 1;
  });
}
