import { Timespan } from "skriptkit/standard";
import { clickTypes, fishingStates, inventoryActions, inventoryTypes } from "../../model/data/constants.js";
import type { Fishing } from "../../model/events/fishing.js";
import { fishingEvent, NEW_HOOK } from "../../model/events/fishing.js";
import { craftEvent, prepareCraftEvent } from "../../model/events/inventories.js";
import { arrowPickUpEvent, consumeEvent, dropEvent, mendEvent, pickUpEvent } from "../../model/events/items.js";
import { experienceEvent } from "../../model/events/players.js";
import { dropExperience, dropItem, itemSlotOf } from "../../model/mechanics/drops.js";
import { addExperience } from "../../model/mechanics/experience.js";
import { experiencePoints } from "../../model/traits/entities.js";
import { Item } from "../../model/values/item.js";
import type { Entity, Player } from "../../model/world/entity.js";
import { Holder } from "../../model/world/holder.js";
import { Inventory } from "../../model/world/inventory.js";
import { digest, vesselOf } from "../meals.js";
import type { Actor } from "./actor.js";
import { putBack, takeOut, useUp } from "./hands.js";

/** Drops an item. During the event it is out of the inventory, if it was there, as in the game. */
export function drop(actor: Actor, item: Item): Entity | undefined {
  const { player, server } = actor;
  const dropped = dropItem(server, item.toStack(), player.location);
  if (!dropped) return undefined;
  const stack = item.copy();
  const had = player.inventory.count(stack);
  takeOut(actor, stack);
  const taken = had - player.inventory.count(stack);
  if (server.allows(dropEvent, { player, dropped, item: itemSlotOf(dropped).item })) return dropped;
  server.remove(dropped);
  if (taken > 0) putBack(actor, stack.copy({ count: taken }));
  return dropped;
}

export function pickUp({ player, server }: Actor, dropped: Entity): void {
  if (dropped.is("experience_orb")) {
    const gain = { player, experience: mend(player, dropped) };
    if (gain.experience > 0) server.allows(experienceEvent, gain);
    addExperience(player, gain.experience);
    server.remove(dropped);
    return;
  }
  if (dropped.is("any_arrow")) {
    const item = Item.of(dropped.species.id, 1);
    if (server.allows(arrowPickUpEvent, { player, arrow: dropped, item }) && player.inventory.add(item) === 0)
      server.remove(dropped);
    return;
  }
  const slot = itemSlotOf(dropped);
  if (!dropped.is("item") || !server.allows(pickUpEvent, { player, dropped, item: slot.item }) || !dropped.isAlive)
    return;
  slot.item.setAmount(player.inventory.add(slot.item));
  if (slot.item.isEmpty) server.remove(dropped);
}

/** Repairs what the player holds, by two uses for each point, if it has mending. The result is the points that are left. */
function mend(player: Player, orb: Entity): number {
  const [{ item }, points] = [player.hand, experiencePoints.get(orb)];
  const { damage = 0, enchantments } = item.meta;
  const data = { player, item, orb, amount: Math.min(damage, 2 * points) };
  if (!enchantments?.mending || damage === 0 || !player.server.allows(mendEvent, data)) return points;
  item.update({ damage: Math.max(0, damage - data.amount) || undefined });
  return Math.max(0, points - Math.floor(data.amount / 2));
}

/** A trigger may put another item in its place, which then has its effect. */
export function consume(actor: Actor, item: Item): void {
  const { player, server } = actor;
  const data = { player, item };
  if (!server.allows(consumeEvent, data)) return;
  const [meal, vessel] = [data.item.copy(), vesselOf(data.item)];
  useUp(actor, item.copy());
  if (vessel && !player.isCreative) putBack(actor, Item.of(vessel, 1));
  digest(player, meal);
}

/** Gets the result of a recipe. The simulation knows no recipes, so it costs nothing. */
export function craft({ player, server }: Actor, item: Item): void {
  const inventory = new Inventory(new Holder(server), inventoryTypes.get("workbench"));
  const result = inventory.slot(0);
  result.item = item;
  server.allows(prepareCraftEvent, { player, inventory, slot: result });
  const taking = { click: clickTypes.get("left"), action: inventoryActions.get("pickup_all"), button: -1 };
  if (!result.item.isEmpty && server.allows(craftEvent, { player, inventory, slot: result, ...taking }))
    player.inventory.add(result.item);
}

export function catchItem({ player, server }: Actor, item: Item): void {
  const [hook, fish] = [server.create("fishing_bobber", player.location), server.create("item", player.location)];
  const slot = itemSlotOf(fish);
  slot.item = item;
  const data: Fishing = {
    ...NEW_HOOK,
    minWait: new Timespan(NEW_HOOK.minWait),
    maxWait: new Timespan(NEW_HOOK.maxWait),
    biteTime: new Timespan(0),
    player,
    hook,
    state: fishingStates.get("caught_fish"),
    caught: fish,
    item: slot.item,
    experience: 1,
  };
  if (server.allows(fishingEvent, data)) {
    if (data.caught?.is("item") && data.caught.isAlive) player.inventory.add(itemSlotOf(data.caught).item);
    dropExperience(server, data.experience, player.location);
  }
  for (const entity of [hook, fish]) server.remove(entity);
}
