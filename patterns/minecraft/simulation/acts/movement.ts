import type { EventType } from "skriptkit";
import type { Constant } from "../../model/data/constant-set.js";
import { moveEvent } from "../../model/events/entities.js";
import type { OfEntity, OfPlayer } from "../../model/events/parents.js";
import { inputEvent, keysDown } from "../../model/events/players.js";
import { keysHeld } from "../../model/traits/client.js";
import type { Entity } from "../../model/world/entity.js";
import type { Trait } from "../../model/world/holder.js";
import type { Location } from "../../model/world/location.js";
import { mayCrossRegions } from "../reactions.js";
import { stepInto } from "../surroundings.js";
import type { Actor } from "./actor.js";

export function moveTo({ player, server }: Actor, to: Location): void {
  const from = player.location;
  if (!server.allows(moveEvent, { entity: player, from, to }) || !mayCrossRegions(player, to)) return;
  server.move(player, to);
  if (to.block && to.block.address !== from.block?.address) stepInto(server, player, to.block);
}

/** During the event the player is still in the old state, as in the game. */
export function toggle(
  { player, server }: Actor,
  event: EventType<OfPlayer> | EventType<OfEntity> | undefined,
  trait: Trait<boolean, Entity>,
  isOn: boolean,
): void {
  if (trait.get(player) === isOn) return;
  if (!event || server.allows(event as EventType, { player, entity: player })) trait.set(player, isOn);
}

export function press({ player, server }: Actor, key: Constant, isPressed: boolean): void {
  const held = keysHeld.get(player);
  if (held.includes(key) === isPressed) return;
  const data = { player, key, isPressed, others: held.filter((other) => other !== key) };
  server.allows(inputEvent, data);
  keysHeld.set(player, keysDown(data, false));
}
