import { damageCauses, respawnReasons, teleportCauses } from "../model/data/constants.js";
import {
  collideEvent,
  combustEvent,
  type Death,
  damageEvent,
  deathEvent,
  explodeEvent,
  explosionPrimeEvent,
  projectileHitEvent,
  resurrectEvent,
} from "../model/events/combat.js";
import { respawnEvent } from "../model/events/players.js";
import { BY_FIRE, CERTAIN, finalDamageOf } from "../model/mechanics/defence.js";
import { dropExperience, dropItem } from "../model/mechanics/drops.js";
import { changeEffects, tierOf } from "../model/mechanics/effects.js";
import {
  burning,
  experiencePoints,
  isIncendiary,
  isInvulnerable,
  lastHarm,
  shooter,
} from "../model/traits/entities.js";
import { bed, deathLocation, foodLevel } from "../model/traits/players.js";
import { ruleOf, spawnPoint } from "../model/traits/worlds.js";
import { BlockData } from "../model/values/block-data.js";
import { Item } from "../model/values/item.js";
import { FACES } from "../model/world/direction.js";
import { type Entity, gameMode, health, Player } from "../model/world/entity.js";
import type { Location } from "../model/world/location.js";
import type { Blast, Harm } from "../model/world/server.js";
import { blocksInRadius } from "../model/world/shapes.js";
import { Block } from "../model/world/world.js";
import { hatch, split } from "./creatures.js";
import { giveDoses } from "./meals.js";
import { announce } from "./sessions.js";
import type { Simulation } from "./simulation.js";

function isImmune(victim: Entity, { attacker, cause }: Harm): boolean {
  if (BY_FIRE.test(cause.id) && tierOf(victim, "fire_resistance") > 0) return true;
  if (!(victim instanceof Player)) return isInvulnerable.get(victim);
  const { world } = victim.location;
  const isPeace = attacker instanceof Player && world !== undefined && !ruleOf(world, "pvp");
  return isPeace || isInvulnerable.get(victim) || /creative|spectator/.test(gameMode.get(victim).id);
}

export function damage(server: Simulation, victim: Entity, harm: Harm): void {
  if (!victim.isAlive || !victim.is("living") || isImmune(victim, harm)) return;
  const { isCancelled, data } = server.host.fire(damageEvent, { ...harm, entity: victim });
  if (isCancelled) return;
  lastHarm.set(victim, { ...harm, hearts: data.hearts });
  const left = health.get(victim) - Math.max(0, finalDamageOf(victim, data));
  if (left > 0 || CERTAIN.test(harm.cause.id) || !resurrect(victim)) setHealth(server, victim, left, harm);
}

/** Uses up a totem in either hand, and says whether one saved its holder. */
function resurrect(entity: Entity): boolean {
  const slot = ["hand", "off_hand"].map((id) => entity.equipment(id)).find((it) => it?.item.id === "totem_of_undying");
  if (!slot || !entity.isAlive || !entity.server.allows(resurrectEvent, { entity, slot })) return false;
  slot.take(Item.of("totem_of_undying"), 1);
  health.set(entity, 0.5);
  changeEffects(entity, [], "delete", "removal_by_resurrection");
  giveDoses(
    entity,
    [
      ["regeneration", 2, 45],
      ["absorption", 2, 5],
      ["fire_resistance", 1, 40],
    ],
    "removal_by_resurrection",
  );
  return true;
}

/** Sets an entity on fire, unless it will burn for longer anyway. */
export function combust(entity: Entity, seconds: number): void {
  if (burning.get(entity) < seconds * 1000 && entity.server.allows(combustEvent, { entity }))
    burning.set(entity, seconds * 1000);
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
    player !== undefined && location.world !== undefined && ruleOf(location.world, "keep_inventory") === true;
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
  split(server, entity);
  server.remove(entity);
  for (const item of death.drops) dropItem(server, item, location);
  dropExperience(server, death.experience, location);
  if (!player) return;
  server.open(player, undefined, "death");
  changeEffects(player, [], "delete", "death");
  burning.set(player, undefined);
  deathLocation.set(player, location);
  if (!death.keepsItems) player.inventory.clear();
  if (!death.keepsLevel) experiencePoints.set(player, undefined);
  announce(server, death.message);
}

export function respawn(server: Simulation, player: Player): void {
  if (health.get(player) > 0) return;
  const point = bed.get(player) ? (bed.get(player)?.block?.id === "respawn_anchor" ? "anchor" : "bed") : "spawn";
  const location = (bed.get(player) ?? spawnPoint.get(server.worlds()[0])).copy();
  health.set(player, undefined);
  foodLevel.set(player, undefined);
  const { data } = server.host.fire(respawnEvent, { player, location, point, reason: respawnReasons.get("death") });
  server.move(player, data.location);
}

/** A ball as wide as the power is cleared, and all within twice that are hurt, the nearest most. */
export function explode(server: Simulation, centre: Location, blast: Blast): void {
  const { source, breaksBlocks = true } = blast;
  const primed = source && { entity: source, radius: blast.power, isIncendiary: isIncendiary.get(source) };
  if (primed && !server.allows(explosionPrimeEvent, primed)) return;
  const power = primed?.radius ?? blast.power;
  const isBreakable = ({ isAir, material }: BlockData): boolean =>
    !isAir && material.hardness >= 0 && material.hardness < 20;
  const inReach = [...(breaksBlocks ? blocksInRadius(centre, Math.min(power, 32)) : [])].filter(({ data }) =>
    isBreakable(data),
  );
  const data = { blocks: inReach, yield: source?.is("tnt", "tnt_minecart") ? 1 : source ? 1 / Math.max(power, 1) : 0 };
  if (source && !server.allows(explodeEvent, Object.assign(data, { entity: source }))) return;
  for (const block of data.blocks) {
    const drops = data.yield > 0 && server.random() < data.yield ? block.drops() : [];
    block.data = new BlockData("air");
    for (const item of drops) dropItem(server, item, block.location);
  }
  for (const block of primed?.isIncendiary ? data.blocks : [])
    if (!block.plus(FACES.down).data.isAir && block.plus(FACES.down).id !== "fire") block.data = new BlockData("fire");
  const cause = damageCauses.get(source ? "entity_explosion" : "block_explosion");
  for (const entity of server.entities()) {
    const impact = 1 - entity.location.distanceTo(centre) / (2 * power);
    const hearts = (7 * power * (impact * impact + impact) + 1) / 2;
    if (impact > 0 && entity !== source) damage(server, entity, { hearts, cause, attacker: source });
  }
}

/** Ends a projectile's flight. An arrow or a trident hurts the entity that it hits, and a pearl fetches its thrower. */
export function land(server: Simulation, projectile: Entity, target: Block | Entity): void {
  const [block, victim] = target instanceof Block ? [target, undefined] : [undefined, target];
  server.move(projectile, target.location);
  if (victim && !server.allows(collideEvent, { entity: projectile, victim })) return;
  if (server.host.fire(projectileHitEvent, { entity: projectile, block, victim }).isCancelled) return;
  const harm = { cause: damageCauses.get("projectile"), attacker: shooter.get(projectile), projectile };
  if (victim) server.damage(victim, { ...harm, hearts: projectile.is("any_arrow") ? 3 : 0 });
  if (projectile.is("ender_pearl") && harm.attacker?.isAlive) {
    const { attacker: thrower } = harm;
    const { yaw, pitch } = thrower.location;
    const to = Object.assign(target.location.plus({ x: 0, y: block ? 0.5 : 0, z: 0 }), { yaw, pitch });
    server.teleport(thrower, to, teleportCauses.get("ender_pearl"));
    if (thrower.location.distanceTo(to) === 0) server.damage(thrower, { hearts: 2.5, cause: damageCauses.get("fall") });
  }
  if (projectile.is("egg") && harm.attacker instanceof Player) hatch(server, harm.attacker, projectile);
  if (victim || !projectile.is("any_arrow")) server.remove(projectile);
}
