import { boundedList, type Context, Literal, SimpleExpression, type Type } from "skriptkit";
import { ceiling, floor } from "./rounding.js";

/** The decimals of `decimals from …` are as many as numbers are shown with. */
const MOST_DECIMALS = 2;

/**
 * The numbers from one to another, upwards or downwards. `numbers` go in steps of one and keep the fraction of the lower
 * end, `integers` are whole, and `decimals` step by the last decimal place of the first number.
 * @example
 * loop integers from 3 to 1:
 *   add loop-value to {_countdown::*}
 * set {_tenths::*} to decimals between 0.1 and 0.5
 */
export class ExprNumbers extends SimpleExpression.of(
  "numbers",
  "[all [[of] the]|the] (numbers|:integers|:decimals) (between|from) %number% (and|to) %number%",
) {
  protected get(context: Context): number[] {
    return boundedList(...this.range(context), context);
  }

  override *iterator(context: Context): Iterable<number> {
    const [count, valueAt] = this.range(context);
    for (let index = 0; index < count; index++) yield valueAt(index);
  }

  override get possibleTypes(): readonly Type[] {
    return this.types.get(this.hasTag("integers") ? "integer" : "number").alone;
  }

  private range(context: Context): [count: number, valueAt: (index: number) => number] {
    const [from, to] = this.slots.map((end) => end.getSingle(context) ?? Number.NaN);
    const scale = this.hasTag("decimals") ? 10 ** this.decimalsOf(from) : 1;
    const [low, high] = [Math.min(from, to) * scale, Math.max(from, to) * scale];
    const lowest = this.tags.length > 0 ? ceiling(low) : low;
    const count = floor(high - lowest) + 1;
    return [count, (index) => (lowest + (from > to ? count - 1 - index : index)) / scale];
  }

  /** A number that is written out says how exact it is: `1.0` has one decimal. */
  private decimalsOf(start: number): number {
    const { source } = this.slots[0];
    const [, fraction = ""] = /\.(\d+)$/.exec(String(source instanceof Literal ? source : start)) ?? [];
    return Math.min(Math.max(fraction.replace(/0+$/, "").length, fraction ? 1 : 0), MOST_DECIMALS);
  }
}
