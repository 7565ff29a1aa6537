import { type Context, SimpleExpression } from "skriptkit";
import {
  bedEnterEvent,
  blockDamageEvent,
  bucketEvent,
  portalEvent,
  pressurePlateEvent,
} from "../../model/events/blocks.js";
import { shootBowEvent } from "../../model/events/combat.js";
import { glideToggleEvent, swimToggleEvent, tameEvent } from "../../model/events/entities.js";
import { inventoryClickEvent, inventoryDragEvent, slotChangeEvent } from "../../model/events/inventories.js";
import { catchEvent, consumeEvent, itemDamageEvent, toolBreakEvent } from "../../model/events/items.js";
import { armSwingEvent, experienceEvent } from "../../model/events/players.js";
import type { Item } from "../../model/values/item.js";
import { listener } from "../builders/listener.js";
import { eventProperty } from "../builders/properties.js";

/**
 * A player swings their arm, as they do to hit or to dig.
 * @example
 * on arm swing:
 *   add 1 to {swings::%player%}
 */
export class EvtArmSwing extends listener(armSwingEvent, "[player] arm swing") {}

/**
 * A player's tool is about to lose a use.
 * @example
 * on item damage:
 *   cancel the event
 */
export class EvtItemDamage extends listener(itemDamageEvent, "item damag(e|ing)") {}

/**
 * A player's tool has lost its last use.
 * @example
 * on tool break:
 *   send "Your %event-item% broke."
 */
export class EvtToolBreak extends listener(toolBreakEvent, "[player] (tool break[ing]|break[ing] [a|the] tool)") {}

/**
 * A player fills a bucket at a block, or empties one there.
 * @example
 * on bucket empty:
 *   event-item is a lava bucket
 *   cancel the event
 */
export class EvtBucket extends listener(
  bucketEvent,
  "(bucket (:fill|empty)[ing]|[player] (:fill|empty)[ing] [a] bucket)",
  ({ item }, _, element) => (item.id === "bucket") === element.hasTag("fill"),
) {}

/**
 * A player is about to lie down in a bed.
 * @example
 * on bed enter:
 *   send "Sleep well."
 */
export class EvtBedEnter extends listener(bedEnterEvent, "(bed enter[ing]|[player] enter[ing] [a] bed)") {}

/**
 * A player steps onto a pressure plate.
 * @example
 * on pressure plate:
 *   push the player upwards
 */
export class EvtPressurePlate extends listener(pressurePlateEvent, "[step[ping] on] [a] [pressure] plate") {}

/**
 * A player steps into a portal to the nether or the end.
 * @example
 * on portal:
 *   cancel the event
 */
export class EvtPortal extends listener(portalEvent, "[player] portal") {}

/**
 * What a player wears has changed.
 * @example
 * on armor change:
 *   send "Now wearing %event-item%."
 */
export class EvtArmorChange extends listener(
  slotChangeEvent,
  "[player] armo[u]r change[d]",
  ({ slot: { index = 0 } }) => index >= 36 && index < 40,
) {}

/**
 * A slot of a player's inventory has changed.
 * @example
 * on inventory slot change:
 *   event-item is bedrock
 *   clear event-slot
 */
export class EvtSlotChange extends listener(slotChangeEvent, "[player] inventory slot chang(e|ing)") {}

/**
 * A player spreads the item on their cursor over some slots.
 * @example
 * on inventory drag:
 *   name of event-inventory is "Shop"
 *   cancel the event
 */
export class EvtInventoryDrag extends listener(inventoryDragEvent, "inventory drag[ging]") {}

/**
 * A player tames an animal.
 * @example
 * on tame:
 *   set the name of the entity to "%player%'s pet"
 */
export class EvtTame extends listener(tameEvent, "[entity] tam(e|ing)") {}

/**
 * A player pulls something out of the water.
 * @example
 * on fish caught:
 *   add 1 to {catches::%player%}
 */
export class EvtFishCaught extends listener(catchEvent, "fish (caught|catch)") {}

/**
 * What a player wore in a slot before an armour change, or wears there now.
 * @example
 * on armor change:
 *   send "Off with %old armor item%, on with %new armor item%."
 */
export class ExprArmorChangeItem extends SimpleExpression.of(
  "itemstack",
  "[the] (old:(old|unequipped)|new|equipped) armo[u]r item",
  { events: [slotChangeEvent] },
) {
  protected get(context: Context): (Item | undefined)[] {
    const change = context.eventData(slotChangeEvent);
    return [this.hasTag("old") ? change?.before : change?.slot.item];
  }
}

/**
 * What a player is eating or drinking.
 * @example
 * on consume:
 *   send "You had %consumed item%."
 */
export class ExprConsumedItem extends eventProperty("itemstack", "[the] consumed item", [consumeEvent], "item") {}

/**
 * The slot of the hotbar, from 0 to 8, whose number key was pressed over a slot. For any other click it is -1.
 * @example
 * on inventory click:
 *   hotbar button is 8
 *   cancel the event
 */
export class ExprHotbarButton extends eventProperty(
  "integer",
  "[the] hotbar button",
  [inventoryClickEvent],
  "button",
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
 * An entity is about to let an arrow fly.
 * @example
 * on player shoot bow:
 *   set metadata "bow" of the projectile to event-item
 */
export class EvtShootBow extends listener(
  shootBowEvent,
  "%*entitydatas% shoot[ing] (bow|projectile)",
  ({ entity }, passes) => passes(0, entity),
) {}

/**
 * An entity starts or stops swimming.
 * @example
 * on swim toggle:
 *   cancel the event
 */
export class EvtSwimToggle extends listener(swimToggleEvent, "[entity] (toggl(e|ing) swim|swim toggl(e|ing))") {}

/**
 * An entity starts or stops gliding with an elytra.
 * @example
 * on toggling gliding:
 *   cancel the event
 */
export class EvtGlideToggle extends listener(glideToggleEvent, "(gliding state change|toggl(e|ing) gliding)") {}

/**
 * A player is about to gain experience from an orb.
 * @example
 * on experience change:
 *   send action bar "+%event-experience%"
 */
export class EvtExperience extends listener(
  experienceEvent,
  "[player] (level progress|[e]xp|experience) (change|update|increase)",
) {}
