import { type Context, defineComparator, defineType, Effect, instanceOf, SimpleExpression } from "skriptkit";
import type { Color } from "skriptkit/standard";
import type { Constant } from "../../model/data/constant-set.js";
import { serverOf } from "../../model/world/current.js";
import { rememberLatest } from "../builders/latest.js";
import { notifyNear } from "./playing.js";

declare module "skriptkit" {
  interface Types {
    fireworkeffect: FireworkEffect;
  }
}

export class FireworkEffect {
  constructor(
    readonly shape: Constant,
    public colors: readonly Color[],
    readonly fades: readonly Color[],
    /** `flickering`, `trailing`, both or neither. */
    readonly manners: readonly string[],
  ) {}

  toString(): string {
    return [
      ...this.manners,
      this.shape,
      "colored",
      this.colors.join(", "),
      ...(this.fades.length > 0 ? ["fading to", this.fades.join(", ")] : []),
    ].join(" ");
  }
}

/**
 * The shape and the colours of one burst of a firework.
 * @example
 * set {_burst} to a star colored red and yellow
 */
export const fireworkEffectType = defineType({
  name: "fireworkeffect",
  nouns: ["firework effect"],
  is: instanceOf(FireworkEffect),
});

export const fireworkTypes = [fireworkEffectType];
export const fireworkComparators = [
  defineComparator("fireworkeffect", "fireworkeffect", (a, b) => String(a) === String(b)),
];

/**
 * Makes a burst for a firework.
 * @example
 * set {_burst} to a flickering large ball colored blue fading to white
 */
export class ExprFireworkEffect extends SimpleExpression.of(
  "fireworkeffect",
  "[a] [:flickering] [:trailing] [:flickering] %fireworktype% [firework [effect]] colo[u]red %colors% [fad(e|ing) [to] %-colors%]",
  { isSingle: true, order: 2 },
) {
  protected get(context: Context): FireworkEffect[] {
    const [shapes, colors, fades] = this.slots;
    return shapes
      .getArray(context)
      .map(
        (shape) =>
          new FireworkEffect(shape, colors.getArray(context), fades?.getArray(context) ?? [], this.tags.toSorted()),
      );
  }
}

/**
 * Sends up a firework. Players who are near receive its bursts as effects.
 * @example
 * launch a ball colored red at {_player} with duration 1
 */
export class EffFireworkLaunch extends Effect.of(
  "(launch|deploy) [[a] firework [with effect[s]]] %fireworkeffects% at %locations% [([with] (duration|power)|timed) %-number%]",
) {
  execute(context: Context): void {
    const details = { duration: this.slots[2]?.getSingle(context) ?? 1 };
    for (const location of this.slots[1].getArray(context)) {
      rememberLatest(context, "launched", serverOf(context).spawn("firework_rocket", location));
      for (const burst of this.slots[0].getArray(context))
        notifyNear(location, { channel: "effect", text: String(burst), details }, 64);
    }
  }
}
