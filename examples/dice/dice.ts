/**
 * Dice, as in `roll of 2d6`.
 * @module
 */
import { type Context, defineAddon, defineType, SimpleExpression } from "skriptkit";

export class Dice {
  constructor(
    readonly count: number,
    readonly sides: number,
  ) {}
}

declare module "skriptkit" {
  interface Types {
    dice: Dice;
  }
}

/**
 * Some dice of one kind: `2d6` is two dice with six sides.
 * @example
 * set {_damage} to 2d6
 */
export const diceType = defineType({
  name: "dice",
  plural: "dicesets",
  is: (value) => value instanceof Dice,
  parse(text) {
    const match = /^([1-9]\d{0,2})d([1-9]\d{0,2})$/i.exec(text);
    return match ? new Dice(Number(match[1]), Number(match[2])) : undefined;
  },
  toText: ({ count, sides }) => `${count}d${sides}`,
});

/**
 * The sum of a throw of some dice, or the most or the least that it can be.
 * @example
 * print "You rolled %a roll of 2d6% out of %the best roll of 2d6%."
 */
export class ExprRoll extends SimpleExpression.of("integer", "[a|the] [:best|:worst] roll of %dice%") {
  protected get(context: Context): number[] {
    const rollOne = (sides: number): number =>
      this.hasTag("best") ? sides : this.hasTag("worst") ? 1 : 1 + Math.floor(context.engine.random() * sides);
    return this.slots[0]
      .getArray(context)
      .map(({ count, sides }) => Array.from({ length: count }, () => rollOne(sides)).reduce((a, b) => a + b));
  }
}

export default defineAddon({ name: "dice", types: [diceType], syntax: [ExprRoll] });
