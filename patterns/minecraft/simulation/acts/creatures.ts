import { healReasons } from "../../model/data/constants.js";
import { healEvent } from "../../model/events/combat.js";
import { tameEvent } from "../../model/events/entities.js";
import { isTamed, owner } from "../../model/traits/mobs.js";
import { type Entity, health } from "../../model/world/entity.js";
import type { Actor } from "./actor.js";

export function tame({ player, server }: Actor, entity: Entity): void {
  if (!server.allows(tameEvent, { player, entity })) return;
  isTamed.set(entity, true);
  owner.set(entity, player);
}

export function regenerate({ player, server }: Actor, hearts: number): void {
  const data = { entity: player, hearts, reason: healReasons.get("satiated") };
  if (server.allows(healEvent, data)) server.setHealth(player, health.get(player) + data.hearts);
}
