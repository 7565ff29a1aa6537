import { inventoryTypes } from "../../model/data/constants.js";
import { prepareCraftEvent } from "../../model/events/inventories.js";
import { catchEvent, consumeEvent, craftEvent, dropEvent, pickUpEvent } from "../../model/events/items.js";
import { experienceEvent } from "../../model/events/players.js";
import { dropItem, itemSlotOf } from "../../model/mechanics/drops.js";
import { addExperience } from "../../model/mechanics/experience.js";
import { experiencePoints } from "../../model/traits/entities.js";
import { Item } from "../../model/values/item.js";
import type { Entity } from "../../model/world/entity.js";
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
    const points = experiencePoints.get(dropped);
    server.allows(experienceEvent, { player, points });
    addExperience(player, points);
    server.remove(dropped);
    return;
  }
  const slot = itemSlotOf(dropped);
  if (!dropped.is("item") || !server.allows(pickUpEvent, { player, dropped, item: slot.item }) || !dropped.isAlive)
    return;
  slot.item.setAmount(player.inventory.add(slot.item));
  if (slot.item.isEmpty) server.remove(dropped);
}

export function consume(actor: Actor, item: Item): void {
  const { player, server } = actor;
  if (!server.allows(consumeEvent, { player, item })) return;
  const [meal, vessel] = [item.copy(), vesselOf(item)];
  useUp(actor, meal);
  if (vessel && !player.isCreative) putBack(actor, Item.of(vessel, 1));
  digest(player, meal);
}

/** Gets the result of a recipe. The simulation knows no recipes, so it costs nothing. */
export function craft({ player, server }: Actor, item: Item): void {
  const inventory = new Inventory(new Holder(server), inventoryTypes.get("workbench"));
  const result = inventory.slot(0);
  result.item = item;
  server.allows(prepareCraftEvent, { player, inventory });
  if (!result.item.isEmpty && server.allows(craftEvent, { player, item: result.item }))
    player.inventory.add(result.item);
}

export function catchItem({ player, server }: Actor, item: Item): void {
  if (server.allows(catchEvent, { player, item })) player.inventory.add(item.toStack());
}
