import { damageCauses } from "../../model/data/constants.js";
import { allSpecies } from "../../model/data/entities.js";
import { hangingBreakEvent } from "../../model/events/blocks.js";
import { attemptAttackEvent, readyArrowEvent, shootBowEvent, shootEvent } from "../../model/events/combat.js";
import { strengthOf } from "../../model/mechanics/strength.js";
import { lastBlow, lastClicks, lastHarm, shooter } from "../../model/traits/entities.js";
import { Item } from "../../model/values/item.js";
import type { Entity } from "../../model/world/entity.js";
import { combust } from "../combat.js";
import { wearTool } from "../surroundings.js";
import type { Actor } from "./actor.js";

export function attack({ player, server }: Actor, victim: Entity): void {
  if (!server.allows(attemptAttackEvent, { player, victim })) return;
  if (victim.is("hanging") && server.allows(hangingBreakEvent, { entity: victim, remover: player }))
    server.remove(victim);
  lastClicks.put(victim, "attack", { player, at: server.now() });
  const before = lastHarm.get(victim);
  server.damage(victim, {
    hearts: strengthOf(player),
    cause: damageCauses.get("entity_attack"),
    attacker: player,
  });
  lastBlow.set(player, server.now());
  if (victim.is("living") && lastHarm.get(victim) === before) return;
  const flames = player.hand.item.meta.enchantments?.fire_aspect;
  if (flames && victim.isAlive) combust(victim, 4 * flames);
  wearTool(server, player);
}

/** Nothing, if the species is no projectile. What a script cancels is given back removed. */
export function shoot({ player, server }: Actor, species: string): Entity | undefined {
  if (!allSpecies().get(species)?.kinds.has("projectile")) return undefined;
  return server.spawn(species, player.eyes, (projectile) => {
    shooter.set(projectile, player);
    const isLoosed = !projectile.is("any_arrow") || drawBow({ player, server }, projectile);
    if (!isLoosed || !server.allows(shootEvent, { entity: projectile })) server.remove(projectile);
  });
}

/** It says whether the arrow flies. One that a trigger has replaced does not. */
function drawBow({ player, server }: Actor, projectile: Entity): boolean {
  const [bow, arrow] = [player.hand.item, Item.of(projectile.species.id, 1)];
  const shot = { entity: player, projectile, item: bow, consumed: arrow, force: 1 };
  return (
    server.allows(readyArrowEvent, { player, bow, arrow }) &&
    server.allows(shootBowEvent, shot) &&
    shot.projectile === projectile
  );
}
