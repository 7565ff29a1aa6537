import { type Context, defineComparator, defineFunction, SimpleExpression, type Type } from "skriptkit";
import { pointsForLevel } from "../../model/mechanics/experience.js";
import { serverOf } from "../../model/world/current.js";
import type { Entity } from "../../model/world/entity.js";
import { findOfflinePlayer, findOnlinePlayer } from "../../model/world/players.js";
import type { World } from "../../model/world/world.js";

/**
 * The player, the entity or the world that has a uuid.
 * @example
 * set {_owner} to the offline player from {_uuid}
 */
export class ExprFromUUID extends SimpleExpression.of(
  "offlineplayer/entity/world",
  "[the] (offlineplayer:offline[ ]player[s]|player:player[s]|entity:entit(y|ies)|world:world[s]) from %uuids%",
) {
  protected get(context: Context): (Entity | World | undefined)[] {
    const server = serverOf(context);
    const known = this.hasTag("world")
      ? server.worlds()
      : server.entities().filter((entity) => this.hasTag("entity") || entity.is("player"));
    return this.slots[0]
      .getArray(context)
      .map(({ text }) =>
        this.hasTag("offlineplayer") ? server.player({ uuid: text }) : known.find(({ uuid }) => uuid === text),
      );
  }

  override get possibleTypes(): readonly Type[] {
    return [this.types.get(this.tags[0])];
  }
}

/**
 * The online player with a name or a uuid. Unless `getExactPlayer` is true, the start of a name will do.
 * @example
 * set {_friend} to player("Alex")
 */
export const playerFunction = defineFunction({
  name: "player",
  parameters: { nameOrUUID: "string", getExactPlayer: "boolean = false" },
  returns: "player",
  call: ({ nameOrUUID, getExactPlayer }, context) => findOnlinePlayer(nameOrUUID, context, getExactPlayer),
});

/**
 * The player with a name or a uuid, online or not. With `allowLookups` false, only one whom the server knows is found.
 * @example
 * set {_friend} to offlineplayer("Alex")
 */
export const offlinePlayerFunction = defineFunction({
  name: "offlineplayer",
  parameters: { nameOrUUID: "string", allowLookups: "boolean = true" },
  returns: "offlineplayer",
  call({ nameOrUUID, allowLookups }, context) {
    if (allowLookups) return findOfflinePlayer(nameOrUUID, context);
    return serverOf(context)
      .players()
      .find((player) => context.types.compare(player, nameOrUUID) === 0);
  },
});

/**
 * The experience points that it takes to reach a level from nothing.
 * @example
 * set {_cost} to calcExperience(30)
 */
export const experienceFunction = defineFunction({
  name: "calcExperience",
  parameters: { level: "integer" },
  returns: "integer",
  call: ({ level }) => pointsForLevel(Math.max(0, level)),
});

export const lookupFunctions = [playerFunction, offlinePlayerFunction, experienceFunction];
export const lookupComparators = [defineComparator("offlineplayer", "uuid", ({ uuid }, { text }) => uuid === text)];
