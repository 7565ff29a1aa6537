import { isMaterial } from "../data/game.js";
import { experienceSpawnEvent } from "../events/entities.js";
import { experiencePoints } from "../traits/entities.js";
import { Item } from "../values/item.js";
import type { Entity } from "../world/entity.js";
import { Slot } from "../world/inventory.js";
import type { Location } from "../world/location.js";
import type { Server } from "../world/server.js";

/** Until it is given another, a snowball or an arrow is the item of its own name. */
class ProjectileSlot extends Slot {
  protected override read(): Item | undefined {
    const { id } = (this.holder as Entity).species;
    const own = /^(small_)?fireball$/.test(id) ? "fire_charge" : id;
    return super.read() ?? (isMaterial(own) ? Item.of(own, 1) : undefined);
  }
}

/** The item that a dropped item, an item frame or an item display holds. */
export const itemSlotOf = (entity: Entity): Slot =>
  new (entity.is("projectile") ? ProjectileSlot : Slot)(entity, "item");

/** Air drops nothing. */
export function dropItem(server: Server, item: Item, location: Location): Entity | undefined {
  if (item.isEmpty) return undefined;
  return server.spawn("item", location, (entity) => {
    itemSlotOf(entity).item = item;
  });
}

export function dropExperience(
  server: Server,
  points: number,
  location: Location,
  prepare?: (orb: Entity) => void,
): Entity | undefined {
  const data = { location, experience: points };
  if (points <= 0 || !server.allows(experienceSpawnEvent, data) || data.experience <= 0) return undefined;
  return server.spawn("experience_orb", location, (orb) => {
    experiencePoints.set(orb, data.experience);
    prepare?.(orb);
  });
}
