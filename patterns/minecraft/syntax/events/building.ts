import type { Context, Type } from "skriptkit";
import { SimpleExpression } from "skriptkit";
import { isMaterial } from "../../model/data/game.js";
import type { Break } from "../../model/events/blocks.js";
import {
  blockDamageEvent,
  blockDropEvent,
  breakEvent,
  bucketEmptyEvent,
  bucketFillEvent,
  canBuildEvent,
  hangingBreakEvent,
  hangingPlaceEvent,
  harvestEvent,
  placeEvent,
  signChangeEvent,
} from "../../model/events/blocks.js";
import { pickItemEvent } from "../../model/events/inventories.js";
import { clickEvent } from "../../model/events/players.js";
import { Item } from "../../model/values/item.js";
import type { Entity } from "../../model/world/entity.js";
import type { Block } from "../../model/world/world.js";
import { eventProperty } from "../builders/event-fields.js";
import { by, listener } from "../builders/listener.js";

const CLICK = "[(:right|:left)[ |-]][mouse[ |-]]click[ing]";
const [TARGET, HELD] = ["on %-*entitydatas/itemtypes/blockdatas%", "(with|using|holding) %-*itemtypes%"];

/**
 * A player clicks a block, an entity or the air.
 * @example
 * on right click on chest holding a stick:
 *   send "That is %the clicked block%."
 */
export class EvtClick extends listener(
  clickEvent,
  [`${CLICK} [${TARGET}] [${HELD}]`, `${CLICK} ${HELD} ${TARGET}`],
  ({ slots, tags, patternIndex }) => ({
    button: tags[0],
    "block|entity": slots[patternIndex],
    item: slots[1 - patternIndex],
  }),
) {}

/**
 * A player starts to break a block.
 * @example
 * on block damage:
 *   event-block is a spawner
 *   cancel the event
 */
export class EvtBlockDamage extends listener(blockDamageEvent, "block damag(e|ing)") {}

/**
 * A player breaks a block, takes down a painting or the like, or scoops up a liquid. With `mine`, it counts only for a
 * block that their tool gets something out of.
 * @example
 * on mine of diamond ore:
 *   add 1 to {diamonds::%player%}
 */
export class EvtBreak extends listener(
  { mine: breakEvent, otherwise: [breakEvent, bucketFillEvent, hangingBreakEvent] },
  "[block] (break[ing]|mine:min(e|ing)) [[of] %-*itemtypes/blockdatas%]",
  by("block|entity"),
  (data, element) =>
    !element.hasTag("mine") || (data as Break).block.drops((data as Break).player.hand.item).length > 0,
) {}

/**
 * A player places a block, hangs up a painting or the like, or pours out a liquid.
 * @example
 * on place of tnt:
 *   cancel the event
 */
export class EvtPlace extends listener(
  [placeEvent, bucketEmptyEvent, hangingPlaceEvent],
  "[block] (plac(e|ing)|build[ing]) [[of] %-*itemtypes/blockdatas%]",
  by("block|next|entity"),
) {}

/**
 * The painting or item frame that is hung up or taken down, or the entity that takes it down.
 * @example
 * on break of item frame:
 *   the hanging remover is not op
 *   cancel the event
 */
export class ExprHanging extends eventProperty(
  "entity",
  "[the] hanging (:entity|:remover)",
  [hangingBreakEvent, hangingPlaceEvent],
  ({ tags }) => tags[0] as "entity" | "remover",
) {}

/**
 * The server works out whether a block can go where a player wants it. Cancel it to say no.
 * @example
 * on can build check:
 *   event-block is tnt
 *   cancel the event
 */
export class EvtCanBuild extends listener(canBuildEvent, "[block] can build check") {}

/**
 * A block that a player broke has left its items.
 * @example
 * on block drop of oak log:
 *   teleport event-entities to the player
 */
export class EvtBlockDrop extends listener(
  blockDropEvent,
  "block drop[ping] [[of] %-*itemtypes/blockdatas%]",
  by("broken"),
) {}

/**
 * A player picks the fruit of a plant that stays, such as a sweet berry bush.
 * @example
 * on harvest of sweet berry bush:
 *   add an apple to the drops
 */
export class EvtHarvestBlock extends listener(
  harvestEvent,
  "[player] [block|crop] harvest[ing] [of %-*itemtypes/blockdatas%]",
  by("block"),
) {}

/**
 * A player fills a bucket at a block, or empties one there.
 * @example
 * on bucket empty:
 *   event-item is a lava bucket
 *   cancel the event
 */
export class EvtBucket extends listener(
  { fill: bucketFillEvent, otherwise: bucketEmptyEvent },
  "(bucket (:fill|empty)[ing]|[player] (:fill|empty)[ing] [a] bucket)",
) {}

/**
 * A player has written on a sign.
 * @example
 * on sign change:
 *   line 1 is "[shop]"
 *   set line 1 to "<green>[Shop]"
 */
export class EvtSignChange extends listener(signChangeEvent, [
  "sign (chang[e]|edit)[ing]",
  "[player] (chang[e]|edit)[ing] [a] sign",
]) {}

/**
 * A player middle-clicks a block or an entity to hold its item, which goes from `past event-slot` to `event-slot`.
 * @example
 * on player picking a spawner:
 *   cancel the event
 */
export class EvtPlayerPickItem extends listener(
  pickItemEvent,
  "[player] pick[ing] [of] ([an|any] item|[a|any] :block|[an|any] :entity|%-*entitydata/itemtype/blockdata%)",
  ({ slots, tags: [kind] }) => (kind ? { [kind]: true } : { "block|entity": slots[0] }),
) {}

/**
 * The block or the entity that a player has middle-clicked, or its item.
 * @example
 * on player pick item:
 *   send "That is %the picked item%."
 */
export class ExprPickedItem extends SimpleExpression.of(
  "itemtype/block/entity",
  "[the] picked (itemtype:item|:block|:entity)",
  { events: [pickItemEvent] },
) {
  protected get(context: Context): (Item | Block | Entity | undefined)[] {
    const { block, entity } = context.eventData(pickItemEvent) ?? {};
    if (!this.hasTag("itemtype")) return [this.hasTag("block") ? block : entity];
    const id = [block?.id, entity?.species.id, `${entity?.species.id}_spawn_egg`].find((id) => id && isMaterial(id));
    return id ? [Item.of(id, 1)] : [];
  }

  override get possibleTypes(): readonly Type[] {
    return [this.types.get(this.tags[0])];
  }
}
