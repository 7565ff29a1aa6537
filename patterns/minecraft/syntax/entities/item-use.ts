import { Condition, type Context } from "skriptkit";
import { isBlocking, itemInUse } from "../../model/traits/entities.js";
import type { Item } from "../../model/values/item.js";
import type { Entity } from "../../model/world/entity.js";
import { durationProperty, holderEffect, valueProperty } from "../builders/properties.js";
import { useTicksOf } from "../items/qualities.js";

function activeItemOf(entity: Entity): Item | undefined {
  const use = itemInUse.get(entity);
  const item = use && entity.equipment(use.hand)?.item;
  return item?.isEmpty === false ? item.copy() : undefined;
}

/**
 * The item that an entity is eating, drawing or holding up.
 * @example
 * the active item of {_player} is a bow
 */
export class ExprActiveItem extends valueProperty(
  "itemstack",
  "(raised|active) (tool|item|weapon) of %livingentities%",
  {
    get: activeItemOf,
  },
) {}

/**
 * How long an entity has been using an item, or still needs. It is 0 if it uses none.
 * @example
 * the remaining item use time of {_player} is less than 1 second
 */
export class ExprEntityItemUseTime extends durationProperty(
  "[elapsed|:remaining] (item|tool) us[ag]e time of %livingentities%",
  (element) => ({
    get(entity) {
      const item = activeItemOf(entity);
      if (!item) return 0;
      const elapsed = entity.server.now() - (itemInUse.get(entity)?.since ?? 0);
      return element.hasTag("remaining") ? Math.max(0, useTicksOf(item) * 50 - elapsed) : elapsed;
    },
  }),
) {}

/**
 * Makes entities stop using an item, so that they lower a shield or a bow.
 * @example
 * interrupt the usage of {_player}'s active item
 */
export class EffCancelItemUse extends holderEffect(
  "(cancel|interrupt) [the] us[ag]e of %livingentities%'[s] [active|current] item",
  (entity) => {
    itemInUse.set(entity, undefined);
    isBlocking.set(entity, false);
  },
) {}

const HAND = "([hand:main] hand[s]|off_hand:off[ |-]hand[s])";

/**
 * Whether entities are using the item in a hand.
 * @example
 * {_player}'s main hand is raised
 */
export class CondIsHandRaised extends Condition.of([
  `%livingentities%'[s] ${HAND} (is|are)[not:(n't| not)] raised`,
  `${HAND} of %livingentities% (is|are)[not:(n't| not)] raised`,
]) {
  check(context: Context): boolean {
    const wanted = this.tags.find((tag) => tag !== "not");
    const isRaised = (entity: Entity): boolean =>
      activeItemOf(entity) !== undefined && (!wanted || wanted === itemInUse.get(entity)?.hand);
    return this.slots[0].check(context, isRaised, this.hasTag("not"));
  }
}
