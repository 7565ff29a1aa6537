import { healReasons } from "../../model/data/constants.js";
import { isMaterial } from "../../model/data/game.js";
import { healEvent } from "../../model/events/combat.js";
import { bucketCatchEvent, leashEvent, tameEvent } from "../../model/events/mobs.js";
import { leashHolder } from "../../model/traits/entities.js";
import { isTamed, owner } from "../../model/traits/mobs.js";
import { Item } from "../../model/values/item.js";
import { type Entity, health } from "../../model/world/entity.js";
import type { Actor } from "./actor.js";
import { useUp } from "./hands.js";

export function tame({ player, server }: Actor, entity: Entity): void {
  if (!server.allows(tameEvent, { player, entity })) return;
  isTamed.set(entity, true);
  owner.set(entity, player);
}

export function regenerate({ player, server }: Actor, hearts: number): void {
  const data = { entity: player, hearts, reason: healReasons.get("satiated") };
  if (server.allows(healEvent, data)) server.setHealth(player, health.get(player) + data.hearts);
}

/** What a right click on a mob does with a lead, or on a fish with a bucket of water. */
export function useOnEntity(actor: Actor, entity: Entity): void {
  const { player, server } = actor;
  const [{ item }, bucket] = [player.hand, `${entity.species.id}_bucket`];
  if (
    item.id === "lead" &&
    entity.is("mob") &&
    !leashHolder.get(entity) &&
    server.allows(leashEvent, { player, entity })
  ) {
    leashHolder.set(entity, player);
    useUp(actor, item);
  } else if (item.id === "water_bucket" && isMaterial(bucket)) {
    const filled = Item.of(bucket, 1);
    if (!server.allows(bucketCatchEvent, { player, entity, item, filled })) return;
    player.hand.item = filled;
    server.remove(entity);
  }
}
