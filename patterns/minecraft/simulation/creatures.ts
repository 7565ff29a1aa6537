import { spawnReasons, transformReasons } from "../model/data/constants.js";
import { eggEvent } from "../model/events/combat.js";
import { creeperPowerEvent, pigZapEvent, slimeSplitEvent } from "../model/events/mobs.js";
import type { DataOf } from "../model/events/schema.js";
import { vehicleDamageEvent, vehicleDestroyEvent } from "../model/events/vehicles.js";
import { dataOfSpecies } from "../model/names/entities.js";
import { isBaby, isPowered, mobSize } from "../model/traits/mobs.js";
import type { Entity } from "../model/world/entity.js";
import { Player } from "../model/world/entity.js";
import type { Harm } from "../model/world/server.js";
import type { Simulation } from "./simulation.js";

// What happens to some kinds of entity alone.

/** Whether it is a boat or a minecart. */
export const isCraft = (entity: Entity): boolean => entity.is("boat", "any_minecart");

/** A boat or a minecart soon recovers, so it breaks only from one blow of more than two hearts. */
export function damageCraft(vehicle: Entity, { attacker, hearts }: Harm): void {
  const { server } = vehicle;
  const data = { vehicle, attacker, hearts };
  if (!vehicle.isAlive || !server.allows(vehicleDamageEvent, data)) return;
  const breaks = data.hearts > 2 || (attacker instanceof Player && attacker.isCreative);
  if (breaks && server.allows(vehicleDestroyEvent, { vehicle, attacker })) server.remove(vehicle);
}

/** What lightning does to a creeper or a pig. It says whether that takes the place of its damage. */
export function electrify(server: Simulation, entity: Entity): boolean {
  if (entity.is("creeper") && server.allows(creeperPowerEvent, { entity })) isPowered.set(entity, true);
  if (!entity.is("pig") || !entity.isAlive) return false;
  const results = [server.create("zombified_piglin", entity.location)];
  const isZapped = server.allows(pigZapEvent, { entity, results, reason: transformReasons.get("lightning") });
  server.setPresent(results[0], isZapped && results[0].isAlive);
  if (isZapped) server.remove(entity);
  return isZapped;
}

/** A dead slime that is not of the smallest size leaves two smaller ones. */
export function split(server: Simulation, entity: Entity): void {
  const size = mobSize.get(entity);
  if (!entity.is("slime") || size <= 1 || !server.allows(slimeSplitEvent, { entity })) return;
  const shrink = (child: Entity): void => mobSize.set(child, Math.floor(size / 2));
  for (const _ of [1, 2]) server.spawn(entity.species.id, entity.location, shrink, spawnReasons.get("slime_split"));
}

/** No thrown egg hatches by chance, but a trigger can make it. */
export function hatch(server: Simulation, player: Player, egg: Entity): void {
  const data: DataOf<typeof eggEvent> = { player, egg, hatches: false, number: 0, hatchling: dataOfSpecies("chicken") };
  server.allows(eggEvent, data);
  const id = data.hatchling?.species[0].id;
  for (let count = 0; id && id !== "player" && data.hatches && count < data.number; count++)
    server.spawn(
      id,
      egg.location,
      (young) => young.is("breedable") && isBaby.set(young, true),
      spawnReasons.get("egg"),
    );
}
