import { boundedList, type Context, Expression, type Type, type Verdict } from "skriptkit";

/**
 * The numbers from one to another in steps of 1, or the characters from one to another. It counts down if the second is
 * the lower.
 * @example
 * set {_dice::*} to range from 1 to 6
 * set {_files::*} to range from "a" to "h"
 */
export class ExprRange extends Expression.of(
  "numbers/strings",
  "[the] range (from|between) %number/string% (to|and) %number/string%",
) {
  override init(): Verdict {
    if (this.possibleTypes.length === 0) return "a range goes from a number to a number, or a character to a character";
  }

  getAll(context: Context): (number | string)[] {
    const { count, at } = this.measure(context);
    return boundedList(count, at, context);
  }

  override *iterator(context: Context): Iterable<number | string> {
    const { count, at } = this.measure(context);
    for (let index = 0; index < count; index++) yield at(index);
  }

  override get possibleTypes(): readonly Type[] {
    const canBe = (type: Type): boolean =>
      this.slots.every(({ possibleTypes }) => possibleTypes.some((possible) => possible.extends(type)));
    return super.possibleTypes.filter(canBe);
  }

  private measure(context: Context): { count: number; at: (index: number) => number | string } {
    const ends = this.slots.map((slot) => slot.getSingle(context));
    const [from, to] = ends.map((end) => (typeof end === "string" ? codeOf(end) : (end ?? Number.NaN)));
    const count = typeof ends[0] === typeof ends[1] ? Math.floor(Math.abs(to - from)) + 1 || 0 : 0;
    const at = (index: number): number => (from < to ? from + index : from - index);
    return { count, at: typeof ends[0] === "string" ? (index) => String.fromCodePoint(at(index)) : at };
  }
}

const codeOf = (text: string): number => (/^.$/su.test(text) ? Number(text.codePointAt(0)) : Number.NaN);
