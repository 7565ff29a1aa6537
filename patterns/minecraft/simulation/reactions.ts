import { Timespan } from "skriptkit/standard";
import { equipmentSlots, unleashReasons } from "../model/data/constants.js";
import { armorChangeEvent, slotChangeEvent } from "../model/events/inventories.js";
import { unleashEvent } from "../model/events/mobs.js";
import { languageEvent, spectateEvent } from "../model/events/players.js";
import type { DataOf } from "../model/events/schema.js";
import {
  borderCenterEvent,
  borderResizedEvent,
  borderResizeEvent,
  regionEvent,
  spawnChangeEvent,
} from "../model/events/worlds.js";
import { dropItem } from "../model/mechanics/drops.js";
import { leashHolder } from "../model/traits/entities.js";
import { language, spectatorTarget } from "../model/traits/players.js";
import { regions } from "../model/traits/regions.js";
import { spawnPoint } from "../model/traits/worlds.js";
import { Item, isSame } from "../model/values/item.js";
import { centre, size, WIDEST, WorldBorder } from "../model/world/border.js";
import { Entity, Player } from "../model/world/entity.js";
import type { Holder } from "../model/world/holder.js";
import { Location } from "../model/world/location.js";
import { World } from "../model/world/world.js";

// Some events are caused by a change of one trait, whichever element makes it.

const SLOT = "player slot ";
const ARMOR = ["feet", "legs", "chest", "head"];

/** Fires the event that comes before such a change, and says whether no script cancelled it. */
export function mayChange(holder: Holder, trait: string, before: unknown, after: unknown): boolean {
  const { server } = holder;
  if (before === after) return true;
  if (trait === spectatorTarget.name && holder instanceof Player)
    return server.allows(spectateEvent, { player: holder, from: before as Entity, to: after as Entity });
  if (trait === leashHolder.name && holder instanceof Entity && !after) return mayUnleash(holder);
  if (!(holder instanceof WorldBorder && holder.world)) return true;
  const { world } = holder;
  if (trait === size.name) return server.allows(borderResizeEvent, resizing(world, before, after));
  if (trait !== centre.name) return true;
  const [from, to] = [before, after].map((point = {}) => Object.assign(new Location(world, 0, 0, 0), point));
  return server.allows(borderCenterEvent, { world, from, to });
}

/** Fires the event that follows such a change. */
export function announceChange(holder: Holder, trait: string, before: unknown, after: unknown): void {
  const { server } = holder;
  if (holder instanceof Player) {
    if (!holder.isOnline) return;
    if (trait === language.name && before !== after) server.allows(languageEvent, { player: holder });
    if (!trait.startsWith(SLOT) || isSame(before, after)) return;
    const index = Number(trait.slice(SLOT.length));
    const data = { player: holder, slot: holder.inventory.slot(index), before: (before as Item) ?? Item.of("air", 0) };
    const part = ARMOR[index - 36];
    if (part) server.allows(armorChangeEvent, { ...data, part: equipmentSlots.get(part) });
    else server.allows(slotChangeEvent, data);
  } else if (holder instanceof World && trait === spawnPoint.name) {
    server.allows(spawnChangeEvent, { world: holder, before: (before as Location) ?? new Location(holder, 0, -60, 0) });
  } else if (holder instanceof WorldBorder && holder.world && trait === size.name && before !== after) {
    server.allows(borderResizedEvent, resizing(holder.world, before, after));
  }
}

/** A border takes no time to move. */
const resizing = (
  world: World,
  before: unknown = WIDEST,
  after: unknown = WIDEST,
): DataOf<typeof borderResizeEvent> => ({
  world,
  before: before as number,
  size: after as number,
  duration: new Timespan(0),
});

/** A lead that a script takes off does not drop, unless a trigger says so. */
function mayUnleash(entity: Entity): boolean {
  const data = { entity, reason: unleashReasons.get("unknown"), dropsLead: false };
  const isAllowed = entity.server.allows(unleashEvent, data);
  if (isAllowed && data.dropsLead) dropItem(entity.server, Item.of("lead", 1), entity.location);
  return isAllowed;
}

/** Fires the events of the regions that a player would leave and enter, and says whether no script cancelled one. */
export function mayCrossRegions(player: Player, to: Location): boolean {
  const { server, location } = player;
  const crossed = regions.get(server.settings).filter((region) => region.contains(location) !== region.contains(to));
  return [false, true].every((isEntering) =>
    crossed.every(
      (region) => region.contains(to) !== isEntering || server.allows(regionEvent, { player, region, isEntering }),
    ),
  );
}
