import { isArmor } from "../../model/data/groups.js";
import { armSwingEvent, clickEvent } from "../../model/events/players.js";
import { slotFor } from "../../model/mechanics/equipping.js";
import { isSneaking, lastClicks } from "../../model/traits/entities.js";
import type { Item } from "../../model/values/item.js";
import { Direction, FACES } from "../../model/world/direction.js";
import type { Entity } from "../../model/world/entity.js";
import { Block } from "../../model/world/world.js";
import { swap } from "../inventory-clicks.js";
import { operate, useOn } from "../surroundings.js";
import type { Actor } from "./actor.js";
import { useOnEntity } from "./creatures.js";
import { attack, shoot } from "./fighting.js";
import { useUp } from "./hands.js";

/**
 * Clicks a block, an entity or the air. A left click hits an entity, and a right click uses the block or the item.
 * @returns what was thrown
 */
export function click(actor: Actor, button: "left" | "right", target?: Block | Entity): Entity | undefined {
  const { player, server } = actor;
  const [block, entity] = target instanceof Block ? [target, undefined] : [undefined, target];
  const isAttack = button === "left" && entity;
  const { item } = player.hand;
  if (!mayClick(actor, button, item, block, isAttack ? undefined : entity)) return undefined;
  if (isAttack) attack(actor, entity);
  else if (entity) {
    lastClicks.put(entity, "use", { player, at: server.now() });
    useOnEntity(actor, entity);
  }
  if (button === "left" || entity || (block && !isSneaking.get(player) && operate(server, player, block)))
    return undefined;
  if (block) useOn(server, player, block);
  return useItem(actor);
}

export function mayClick(
  { player, server }: Actor,
  button: "left" | "right",
  item: Item,
  block?: Block,
  entity?: Entity,
): boolean {
  if (button === "left") server.allows(armSwingEvent, { player });
  return server.allows(clickEvent, {
    player,
    button,
    item,
    block,
    entity,
    face: block && new Direction(FACES.up),
  });
}

/** Puts on the armour that the player holds, or throws what can be thrown. */
function useItem(actor: Actor): Entity | undefined {
  const { player } = actor;
  const { hand } = player;
  const { item } = hand;
  const worn = (isArmor(item.id) || item.id === "elytra") && player.equipment(slotFor(item));
  if (worn) swap(hand, worn);
  const thrown = /^(ender_pearl|snowball|egg)$/.test(item.id) ? shoot(actor, item.id) : undefined;
  if (thrown?.isAlive) useUp(actor, item);
  return thrown;
}
