import { type Context, Effect } from "skriptkit";
import { spawnReasons } from "../model/data/constants.js";
import * as client from "../model/traits/client.js";
import { itemInUse } from "../model/traits/entities.js";
import type { Entity } from "../model/world/entity.js";
import { rememberLatest } from "../syntax/builders/latest.js";
import { flagEffect, holderEffect } from "../syntax/builders/properties.js";
import { doing } from "../syntax/entities/activities.js";
import { giveStates } from "../syntax/entities/spawning.js";
import { act, simulationOf } from "./act.js";

/**
 * Starts or stops something that only a mob's own mind, or a player's hands, could cause.
 * @example
 * simulate {_camel} starting to dash
 * simulate {_ghast} ceasing to charge a fireball
 */
export class EffSimulateActivity extends flagEffect(
  "simulate %livingentities% (starting|not:ceasing) to (dashing:dash|jumping:jump|riptiding:riptide|charging:charge a fireball|stared at:be stared at)",
  doing,
) {}

/**
 * Starts to eat, draw or hold up the item in a hand. It goes on until the use is cancelled.
 * @example
 * simulate {_alex} raising the off hand
 */
export class EffSimulateRaise extends holderEffect(
  "simulate %livingentities% raising [the|their] ([main] hand|off:off[ ]hand)",
  (entity, element) =>
    itemInUse.set(entity, { hand: element.hasTag("off") ? "off_hand" : "hand", since: entity.server.now() }),
) {}

/**
 * Changes a setting of the player's own game.
 * @example
 * simulate {_alex} choosing to see only commands
 * simulate {_alex} choosing a view distance of 4
 * simulate {_alex} choosing chat colors off
 */
export class EffSimulateSetting extends act(
  "choosing (to see (all:all messages|commands:only commands|none:no messages)|chat (colors:colo[u]rs|:filtering) (on|:off)|[a|the] (view distance|:protocol version) [of] %-integer%)",
  (_, [number], element, player) => {
    const shown = (["all", "commands", "none"] as const).find((tag) => element.hasTag(tag));
    if (shown) client.chatVisibility.set(player, shown);
    else if (number === undefined)
      (element.hasTag("colors") ? client.seesChatColors : client.filtersChat).set(player, !element.hasTag("off"));
    else (element.hasTag("protocol version") ? client.protocolVersion : client.clientViewDistance).set(player, number);
  },
) {}

/**
 * Has a spawner block put out a mob, which is then the `last spawned entity`.
 * @example
 * simulate a spawner spawning a zombie at {_dungeon}
 */
export class EffSimulateSpawner extends Effect.of("simulate a [mob] spawner spawning %entitydata% at %location%") {
  execute(context: Context): void {
    const [data, location] = [this.slots[0].getSingle(context), this.slots[1].getSingle(context)];
    if (!data || !location) return;
    const prepare = (entity: Entity): void => {
      giveStates(entity, data);
      rememberLatest(context, "spawned", entity);
    };
    simulationOf(context, this).spawn(data.species[0].id, location, prepare, spawnReasons.get("spawner"));
  }
}
