import { type Context, type Parser, SimpleExpression, type Type, type Verdict } from "skriptkit";
import { spawnPoint } from "../model/traits/worlds.js";
import { serverOf } from "../model/world/current.js";
import type { Player } from "../model/world/entity.js";
import type { Location } from "../model/world/location.js";
import type { Block, World } from "../model/world/world.js";

/**
 * Places for a test to work in: the main world, a location just above its spawn, and a block ten to the east of that.
 * In a test, the event's world, location and block are the main world, that location and the block there.
 * @example
 * spawn a pig at test-location
 * set test-block to a chest
 */
export class ExprTestPlace extends SimpleExpression.of("location/block/world", [
  "[the] test(-| )(:location|:block|:world)",
  "[the] [event-](:location|:block|:world)",
]) {
  override init({ events, enclosing }: Parser): Verdict {
    return this.patternIndex === 0 || (events.length === 0 && enclosing.some((element) => "test" in element));
  }

  protected get(context: Context): (Location | Block | World | undefined)[] {
    const [world] = serverOf(context).worlds();
    const location = spawnPoint
      .get(world)
      .plus({ x: this.hasTag("block") && this.patternIndex === 0 ? 10 : 0, y: 1, z: 0 });
    return [this.hasTag("world") ? world : this.hasTag("block") ? location.block : location];
  }

  override get possibleTypes(): readonly Type[] {
    return [this.types.get(this.tags[0])];
  }
}

/**
 * A player who has never joined, for tests to use.
 * @example
 * add test-offline-player to the whitelist
 */
export class ExprTestOfflinePlayer extends SimpleExpression.of("offlineplayer", "[the] test(-| )offline[-| ]player") {
  protected get(context: Context): Player[] {
    return [serverOf(context).player({ name: "Tester" })];
  }
}
