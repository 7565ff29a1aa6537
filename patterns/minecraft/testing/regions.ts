import type { Context } from "skriptkit";
import { ScriptError, SimpleExpression } from "skriptkit";
import { regions } from "../model/traits/regions.js";
import { Region } from "../model/world/region.js";
import { simulationOf } from "./act.js";

/**
 * Makes a region in the shape of a box, as a plugin such as WorldGuard would have it.
 * @example
 * set {_spawn} to a new simulated region named "spawn" between {_corner} and {_other}
 */
export class ExprSimulatedRegion extends SimpleExpression.of(
  "region",
  "[a] [new] simulated region named %string% (between|from) %location% (and|to) %location%",
) {
  override readonly hasEffects = true;

  protected get(context: Context): Region[] {
    const name = this.slots[0].getSingle(context);
    const [a, b] = [this.slots[1].getSingle(context)?.block, this.slots[2].getSingle(context)?.block];
    if (name === undefined || !a || a.world !== b?.world)
      throw new ScriptError("this needs a name, and two places in one world", this);
    const [region, { settings }] = [new Region(name, [a, b]), simulationOf(context, this)];
    regions.set(settings, [...regions.get(settings).filter((other) => !other.isSameAs(region)), region]);
    return [region];
  }
}
