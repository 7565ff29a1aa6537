import { type Context, Effect, SimpleExpression } from "skriptkit";
import { serverOf } from "skriptkit/minecraft";
import { BAR_PROPERTIES, BossBar } from "../boss-bars.js";
import { type Access, changedNumber, NUMBER_CHANGES, property } from "../builders/properties.js";

// Skellett's words for the same bars, which servers often have beside SkBee.

/**
 * A new boss bar, or one in a variable, as Skellett writes them.
 * @example
 * set {_bar} to skellett new bossbar
 * add {_player} to bossbar {_bar}
 */
export class ExprSkellettBar extends SimpleExpression.of("bossbar", [
  "[skellett] [create] [a] new boss[ ]bar",
  "[the] [skellett] boss[ ]bar %~bossbar%",
]) {
  protected get(context: Context): BossBar[] {
    return this.slots[0]?.getArray(context) ?? [new BossBar(serverOf(context))];
  }
}

const fraction: Access<BossBar> = {
  returns: "number",
  changes: NUMBER_CHANGES,
  get: ({ progress }) => progress / 100,
  change: (bar, delta, mode) =>
    Object.assign(bar, { progress: 100 * (changedNumber(bar.progress / 100, delta, mode) ?? 1) }),
};

/**
 * How a boss bar looks, as Skellett writes it. Its progress is from 0 to 1.
 * @example
 * set the progress of bossbar {_bar} to 0.5
 */
export class ExprSkellettBarProperty extends property(
  "object",
  "[skellett] (title:(title|name|header)|color:colo[u]r|:style|:progress|:visibility) of %bossbars%",
  (element) => (element.hasTag("progress") ? fraction : BAR_PROPERTIES[element.tags[0]]),
) {
  /** The word `bossbar` must be there, or it would take any variable. */
  override init(): boolean {
    return this.slots[0]?.source instanceof ExprSkellettBar;
  }
}

/**
 * Shows a boss bar to its players or hides it, as Skellett writes it.
 * @example
 * hide bossbar {_bar}
 */
export class EffSkellettShowBar extends Effect.of("[skellett] (:show|hide) boss[ ]bar %bossbars%") {
  execute(context: Context): void {
    for (const bar of this.slots[0].getArray(context)) bar.isVisible = this.hasTag("show");
  }
}
