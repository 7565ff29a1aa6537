import { boundedList, Condition, type Context, type Expression, Literal, SimpleExpression, type Type } from "skriptkit";
import { ceiling, floor } from "./rounding.js";

/** Whether the amount in `3 random …` is known to be one. */
export function isOneDraw(amount: Expression | undefined): boolean {
  return !amount || (amount.source instanceof Literal && amount.source.value === 1);
}

/** @param draw makes a value of a number from 0 up to 1 */
export function drawMany<T>(
  amount: Expression<number> | undefined,
  context: Context,
  draw: (chance: number) => T,
): T[] {
  const { random } = context.engine;
  return amount ? boundedList(amount.getSingle(context) ?? 0, () => draw(random()), context) : [draw(random())];
}

/**
 * One or more numbers, each drawn from those between two others, in either order. An integer can be either end.
 * @example
 * set {_roll} to a random integer from 1 to 6
 * set {_noise::*} to 10 random numbers between -1 and 1
 */
export class ExprRandomNumber extends SimpleExpression.of(
  "number",
  "[a|%-integer%] random (:integer|number)[s] (from|between) %number% (to|and) %number%",
) {
  protected get(context: Context): number[] {
    const [amount, from, to] = this.slots;
    const ends = [from.getSingle(context) ?? Number.NaN, to.getSingle(context) ?? Number.NaN];
    if (!ends.every(Number.isFinite)) return [];
    const [low, high] = [Math.min(...ends), Math.max(...ends)];
    if (!this.hasTag("integer")) return drawMany(amount, context, (chance) => low + chance * (high - low));
    const count = floor(high) - ceiling(low) + 1;
    return count < 1 ? [] : drawMany(amount, context, (chance) => ceiling(low) + Math.floor(chance * count));
  }

  override get isSingle(): boolean {
    return isOneDraw(this.slots[0]);
  }

  override get possibleTypes(): readonly Type[] {
    return this.types.get(this.hasTag("integer") ? "integer" : "number").alone;
  }
}

/**
 * Holds by luck. The chance is from 0% to 100%, or without the percent sign from 0 to 1.
 * @example
 * if chance of 25%:
 *   add 1 to {_rare-finds}
 */
export class CondChance extends Condition.of("chance of %number%[percent:\\%] [fail:(fails|failed)]") {
  check(context: Context): boolean {
    const chance = this.slots[0].getSingle(context);
    if (chance === undefined) return false;
    const isLucky = context.engine.random() < (this.hasTag("percent") ? chance / 100 : chance);
    return isLucky !== this.hasTag("fail");
  }
}
