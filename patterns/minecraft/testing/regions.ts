import type { Context } from "skriptkit";
import { Effect, ScriptError, SimpleExpression } from "skriptkit";
import { regionPlayers, regions } from "../model/traits/regions.js";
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

/**
 * Makes players members or owners of regions, as the commands of a plugin would.
 * @example
 * make {_alex} a simulated owner of region "spawn"
 */
export class EffSimulateMembership extends Effect.of(
  "make %offlineplayers% [a] simulated (:member|:owner)[s] of [[the] region[s]] %regions%",
) {
  execute(context: Context): void {
    const [players, role] = [this.slots[0].getArray(context), regionPlayers[this.tags[0]]];
    for (const region of this.slots[1].getArray(context))
      role.set(region, [...new Set([...role.get(region), ...players])]);
  }
}
