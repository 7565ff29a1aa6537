import { damageCauses, respawnReasons } from "../data/constants.js";
import { dropExperience, dropItem } from "../server/drops.js";
import { type Entity, gameMode, health, Player } from "../server/entity.js";
import { type Death, damageEvent, deathEvent, explodeEvent, respawnEvent } from "../server/events.js";
import type { Blast, Harm } from "../server/server.js";
import { blocksInRadius } from "../server/shapes.js";
import * as traits from "../server/traits.js";
import { BlockData } from "../values/block-data.js";
import { Item } from "../values/item.js";
import type { Location } from "../values/location.js";
import { announce } from "./sessions.js";
import type { Simulation } from "./simulation.js";

function isImmune(victim: Entity, { attacker }: Harm): boolean {
  if (!(victim instanceof Player)) return traits.isInvulnerable.get(victim);
  const { world } = victim.location;
  const isPeace = attacker instanceof Player && world !== undefined && !traits.ruleOf(world, "pvp");
  return isPeace || traits.isInvulnerable.get(victim) || /creative|spectator/.test(gameMode.get(victim).id);
}

export function damage(server: Simulation, victim: Entity, harm: Harm): void {
  if (!victim.isAlive || !victim.is("living") || isImmune(victim, harm)) return;
  const { isCancelled, data } = server.host.fire(damageEvent, { ...harm, entity: victim });
  if (isCancelled) return;
  traits.lastHarm.set(victim, { ...harm, hearts: data.hearts });
  setHealth(server, victim, health.get(victim) - Math.max(0, data.hearts), harm);
}

export function setHealth(server: Simulation, entity: Entity, hearts: number, harm?: Harm): void {
  const wasAlive = entity.isAlive;
  if (!wasAlive && health.get(entity) === 0) return;
  health.set(entity, Math.max(0, Math.min(hearts, entity.maxHealth)));
  if (wasAlive && hearts <= 0) die(server, entity, harm);
}

function die(server: Simulation, entity: Entity, harm: Harm | undefined): void {
  const { location } = entity;
  const player = entity instanceof Player ? entity : undefined;
  const keeps =
    player !== undefined && location.world !== undefined && traits.ruleOf(location.world, "keep_inventory") === true;
  const carried = player?.inventory.slots.map(({ item }) => item.copy()).filter((item) => !item.isEmpty);
  const death: Death = {
    ...harm,
    entity,
    cause: harm?.cause ?? damageCauses.get("kill"),
    drops: keeps ? [] : (carried ?? entity.species.drops.map((id) => Item.of(id, 1))),
    experience: harm?.attacker instanceof Player && entity.is("enemy") ? 5 : 0,
    message: player && (harm?.attacker ? `${player} was slain by ${harm.attacker}` : `${player} died`),
    keepsItems: keeps,
    keepsLevel: keeps,
  };
  if (server.host.fire(deathEvent, death).isCancelled) {
    health.set(entity, undefined);
    return;
  }
  server.remove(entity);
  for (const item of death.drops) dropItem(server, item, location);
  dropExperience(server, death.experience, location);
  if (!player) return;
  server.open(player, undefined, "death");
  traits.deathLocation.set(player, location);
  if (!death.keepsItems) player.inventory.clear();
  if (!death.keepsLevel) traits.experiencePoints.set(player, undefined);
  announce(server, death.message);
}

export function respawn(server: Simulation, player: Player): void {
  if (health.get(player) > 0) return;
  const location = (traits.bed.get(player) ?? traits.spawnPoint.get(server.worlds()[0])).copy();
  health.set(player, undefined);
  traits.foodLevel.set(player, undefined);
  const { data } = server.host.fire(respawnEvent, { player, location, reason: respawnReasons.get("death") });
  server.move(player, data.location);
}

/** A ball as wide as the power is cleared, and all within twice that are hurt, the nearest most. */
export function explode(server: Simulation, centre: Location, { power, source, breaksBlocks = true }: Blast): void {
  const isBreakable = ({ isAir, material }: BlockData): boolean =>
    !isAir && material.hardness >= 0 && material.hardness < 20;
  const inReach = [...(breaksBlocks ? blocksInRadius(centre, Math.min(power, 32)) : [])].filter(({ data }) =>
    isBreakable(data),
  );
  const occurrence = source && server.host.fire(explodeEvent, { entity: source, blocks: inReach });
  if (occurrence?.isCancelled) return;
  for (const block of occurrence?.data.blocks ?? inReach) block.data = new BlockData("air");
  const cause = damageCauses.get(source ? "entity_explosion" : "block_explosion");
  for (const entity of server.entities()) {
    const impact = 1 - entity.location.distanceTo(centre) / (2 * power);
    const hearts = (7 * power * (impact * impact + impact) + 1) / 2;
    if (impact > 0 && entity !== source) damage(server, entity, { hearts, cause, attacker: source });
  }
}
