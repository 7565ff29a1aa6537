import { type Cancel, defineEvent, SkriptEvent, type Trigger } from "skriptkit";
import * as events from "../server/events.js";
import { listener } from "./listener.js";

/**
 * The server starts or stops. For a script, that is when it is loaded or unloaded.
 * @example
 * on skript start:
 *   delete {temporary::*}
 */
export class EvtServer extends SkriptEvent.of(
  defineEvent({ name: "server start or stop" }),
  "(server|skript) (start|load|enable|end:(stop|unload|disable))",
) {
  override get loadingPriority(): number {
    return -110;
  }

  protected override subscribe(trigger: Trigger): Cancel {
    if (this.hasTag("end")) return () => trigger.run();
    trigger.run();
    return () => undefined;
  }
}

/**
 * Leaves are about to decay.
 * @example
 * on leaves decay:
 *   cancel the event
 */
export class EvtDecay extends listener(events.decayEvent, "leaves decay[ing]") {}

/**
 * Fire is about to destroy a block.
 * @example
 * on burn of any planks:
 *   cancel the event
 */
export class EvtBurn extends listener(
  events.burnEvent,
  "[block] burn[ing] [[of] %-*itemtypes/blockdatas%]",
  ({ block }, passes) => passes(0, block),
) {}

/**
 * A crop is about to grow by one stage.
 * @example
 * on crop growth of wheat:
 *   cancel the event
 */
export class EvtGrow extends listener(
  events.growEvent,
  "([(plant|crop|block) ]grow[th|ing]) [[of] %-*itemtypes/blockdatas%]",
  ({ block }, passes) => passes(0, block),
) {}

/**
 * A mob is about to go after an entity, or to give that up.
 * @example
 * on target:
 *   cancel the event
 */
export class EvtTarget extends listener(
  events.targetEvent,
  "[entity] (target|lost:un[-]target)",
  ({ target }, _, element) => (target === undefined) === element.hasTag("lost"),
) {}

/**
 * An entity is about to get a status effect, or to have it taken away.
 * @example
 * on entity potion effect of poison:
 *   cancel the event
 */
export class EvtPotionEffect extends listener(
  events.potionEffectEvent,
  "[entity] potion effect [modif[y|ication]] [[of] %-*potioneffecttypes%] [%-*potionactions%]",
  ({ effect, action }, passes) => passes(0, effect.type) && passes(1, action),
) {}

/**
 * An entity is about to get into a boat, a minecart or the like, or out of one.
 * @example
 * on vehicle exit:
 *   delete event-vehicle
 */
export class EvtVehicle extends listener(
  [events.mountEvent, events.dismountEvent],
  "(vehicle (enter|:exit)|(enter|:exit)[ing] [a] vehicle)",
  ({ mount, isMounting }, _, element) => mount.is("vehicle") && isMounting !== element.hasTag("exit"),
) {}

/**
 * A player swings their arm, as they do to hit or to dig.
 * @example
 * on arm swing:
 *   add 1 to {swings::%player%}
 */
export class EvtArmSwing extends listener(events.armSwingEvent, "[player] arm swing") {}

/**
 * A player's tool is about to lose a use.
 * @example
 * on item damage:
 *   cancel the event
 */
export class EvtItemDamage extends listener(events.itemDamageEvent, "item damag(e|ing)") {}

/**
 * A player's tool has lost its last use.
 * @example
 * on tool break:
 *   send "Your %event-item% broke."
 */
export class EvtToolBreak extends listener(
  events.toolBreakEvent,
  "[player] (tool break[ing]|break[ing] [a|the] tool)",
) {}

/**
 * A player fills a bucket at a block, or empties one there.
 * @example
 * on bucket empty:
 *   event-item is a lava bucket
 *   cancel the event
 */
export class EvtBucket extends listener(
  events.bucketEvent,
  "(bucket (:fill|empty)[ing]|[player] (:fill|empty)[ing] [a] bucket)",
  ({ item }, _, element) => (item.id === "bucket") === element.hasTag("fill"),
) {}

/**
 * A player is about to lie down in a bed.
 * @example
 * on bed enter:
 *   send "Sleep well."
 */
export class EvtBedEnter extends listener(events.bedEnterEvent, "(bed enter[ing]|[player] enter[ing] [a] bed)") {}

/**
 * A player steps onto a pressure plate.
 * @example
 * on pressure plate:
 *   push the player upwards
 */
export class EvtPressurePlate extends listener(events.pressurePlateEvent, "[step[ping] on] [a] [pressure] plate") {}

/**
 * A player steps into a portal to the nether or the end.
 * @example
 * on portal:
 *   cancel the event
 */
export class EvtPortal extends listener(events.portalEvent, "[player] portal") {}

/**
 * What a player wears has changed.
 * @example
 * on armor change:
 *   send "Now wearing %event-item%."
 */
export class EvtArmorChange extends listener(
  events.slotChangeEvent,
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
export class EvtSlotChange extends listener(events.slotChangeEvent, "[player] inventory slot chang(e|ing)") {}

/**
 * A player spreads the item on their cursor over some slots.
 * @example
 * on inventory drag:
 *   name of event-inventory is "Shop"
 *   cancel the event
 */
export class EvtInventoryDrag extends listener(events.inventoryDragEvent, "inventory drag[ging]") {}

/**
 * A player tames an animal.
 * @example
 * on tame:
 *   set the name of the entity to "%player%'s pet"
 */
export class EvtTame extends listener(events.tameEvent, "[entity] tam(e|ing)") {}

/**
 * A player pulls something out of the water.
 * @example
 * on fish caught:
 *   add 1 to {catches::%player%}
 */
export class EvtFishCaught extends listener(events.catchEvent, "fish (caught|catch)") {}
