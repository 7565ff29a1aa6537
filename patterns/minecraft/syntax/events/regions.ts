import type { Context, Expression } from "skriptkit";
import {
  Condition,
  defineComparator,
  defineConverter,
  defineType,
  EventValueExpression,
  instanceOf,
  SimpleExpression,
} from "skriptkit";
import { regionEvent } from "../../model/events/worlds.js";
import { regionPlayers, regions } from "../../model/traits/regions.js";
import type { Stateful } from "../../model/world/current.js";
import { serverOf } from "../../model/world/current.js";
import type { Player } from "../../model/world/entity.js";
import { isOp } from "../../model/world/entity.js";
import type { Location } from "../../model/world/location.js";
import { Region } from "../../model/world/region.js";
import { blocksWithin } from "../../model/world/shapes.js";
import type { Block } from "../../model/world/world.js";
import { listener } from "../builders/listener.js";
import { placesOf } from "../places/locations.js";

declare module "skriptkit" {
  interface Types {
    region: Region;
  }
}

const regionsOf = (environment: Stateful): readonly Region[] => regions.get(serverOf(environment).settings);
const isCalled = (region: Region, name: string): boolean => region.name.toLowerCase() === name.toLowerCase();
const regionNamed = (name: string, environment: Stateful): Region | undefined =>
  regionsOf(environment).find((region) => isCalled(region, name));

/**
 * A protected area. On a real server that needs a plugin such as WorldGuard. Here a test makes them, each as a box.
 * @example
 * set {_areas::*} to the regions at {_player}
 */
export const regionType = defineType({
  name: "region",
  is: instanceOf(Region),
  parseInput: regionNamed,
  default: "event-region",
});

export const regionConverter = defineConverter("string", "region", regionNamed, { chains: false });
export const regionComparators = [
  defineComparator("region", "region", (a, b) => a.isSameAs(b)),
  defineComparator("region", "string", isCalled),
];

const CROSSING = "(in:enter[ing]|leav(e|ing)|exit[ing])";
const REGIONS = "[[the] region[s]] %regions%";

/**
 * A player is about to walk or be teleported into a region, or out of one.
 * @example
 * on entering of region "spawn":
 *   send "You are safe in %event-region%."
 */
export class EvtRegionBorder extends listener(
  regionEvent,
  [`${CROSSING} [of] ([a] region|[[the] region] %-strings%)`, `region ${CROSSING}`],
  (element) => ({ region: element.slots[0], isEntering: element.hasTag("in") }),
) {}

/**
 * The region that a player enters or leaves.
 * @example
 * on region enter:
 *   send "Welcome to %the region%."
 */
export class ExprRegion extends EventValueExpression.of("region", "[the] region") {}

/**
 * The regions that a place is in.
 * @example
 * set {_areas::*} to the regions at {_player}
 */
export class ExprRegionsAt extends SimpleExpression.of("regions", "[the] region[s] %direction% %locations%") {
  protected get(context: Context): Region[] {
    const places = placesOf(context, this.slots[0], this.slots[1]);
    return regionsOf(context).filter((region) => places.some((place) => region.contains(place)));
  }
}

/**
 * All the blocks of regions.
 * @example
 * set the blocks in region "arena" to air
 */
export class ExprBlocksInRegion extends SimpleExpression.of(
  "blocks",
  "[all|the] blocks (in|of) [the] region[s] %regions%",
) {
  protected get(context: Context): Block[] {
    return this.slots[0].getArray(context).flatMap(({ corners: [a, b] }) => {
      context.reserveList((Math.abs(a.x - b.x) + 1) * (Math.abs(a.y - b.y) + 1) * (Math.abs(a.z - b.z) + 1), "entries");
      return [...blocksWithin(a.location, b.location)];
    });
  }
}

/**
 * The members or the owners of regions.
 * @example
 * send "Intruder!" to the members of region "spawn"
 */
export class ExprMembersOfRegion extends SimpleExpression.of(
  "offlineplayers",
  [`[all|the] (members|owner:owner[s]) of ${REGIONS}`, "[the] region[s] %regions%'[s] (members|owner:owner[s])"],
  { priority: "matches-everything" },
) {
  private readonly trait = regionPlayers[this.tags.length > 0 ? "owner" : "member"];

  protected get(context: Context): Player[] {
    return this.slots[0].getArray(context).flatMap((region) => this.trait.get(region));
  }
}

const belongs = (player: Player, region: Region, roles = ["owner", "member"]): boolean =>
  roles.some((role) => regionPlayers[role].get(region).includes(player));

/**
 * Whether players own a region or, with `member`, own it or belong to it.
 * @example
 * {_player} is a member of region "spawn"
 */
export class CondIsMember extends Condition.of(
  `%offlineplayers% (is|are)[not:(n't| not)] [a|an|the] (member|:owner) of ${REGIONS}`,
) {
  check(context: Context): boolean {
    const [players, areas] = this.slots;
    const roles = this.hasTag("owner") ? ["owner"] : undefined;
    return players.check(
      context,
      (player) => areas.check(context, (area) => belongs(player, area, roles)),
      this.hasTag("not"),
    );
  }
}

/**
 * Whether players may build at a place: they are operators, or belong to every region there.
 * @example
 * {_player} can build at {_place}
 */
export class CondCanBuild extends Condition.of(
  "%players% (can[not:('t|not)]|(is|are)[not:(n't| not)] allowed to) build %directions% %locations%",
) {
  check(context: Context): boolean {
    const places = placesOf(context, this.slots[1], this.slots[2]);
    const there = regionsOf(context).filter((region) => places.some((place) => region.contains(place)));
    const mayBuild = (player: Player): boolean => isOp.get(player) || there.every((region) => belongs(player, region));
    return this.slots[0].check(context, mayBuild, this.hasTag("not"));
  }
}

/**
 * Whether places are in regions.
 * @example
 * {_player} is in the region "spawn"
 */
export class CondRegionContains extends Condition.of([
  "[the] region[s] %regions% [not:(do|does)(n't| not)] contain[s] %locations%",
  "%locations% (is|are)[not:(n't| not)] ([contained] in|part of) [the] region[s] %regions%",
]) {
  check(context: Context): boolean {
    const areas = this.slots[this.patternIndex] as Expression<Region>;
    const places = this.slots[1 - this.patternIndex] as Expression<Location>;
    return places.check(context, (place) => areas.check(context, (area) => area.contains(place)), this.hasTag("not"));
  }
}
