import { type Context, SimpleExpression } from "skriptkit";
import { fadeEvent, formEvent, igniteEvent, pistonEvent, spreadEvent } from "../../model/events/blocks.js";
import { combustEvent, resurrectEvent } from "../../model/events/combat.js";
import { breedEvent, experienceSpawnEvent } from "../../model/events/entities.js";
import { smeltEvent } from "../../model/events/inventories.js";
import { despawnEvent, mergeEvent } from "../../model/events/items.js";
import type { Entity } from "../../model/world/entity.js";
import { BlockState } from "../../model/world/world.js";
import { valueEditor } from "../builders/editors.js";
import { listener } from "../builders/listener.js";
import { eventProperty } from "../builders/properties.js";

/**
 * A block is about to catch fire, from a player's flint and steel or from another fire.
 * @example
 * on ignite:
 *   cancel the event
 */
export class EvtIgnite extends listener(igniteEvent, "[block] ignit(e|ion)") {}

/**
 * An entity is about to catch fire, by stepping into it or from a blow with fire aspect.
 * @example
 * on combust:
 *   cancel the event
 */
export class EvtCombust extends listener(combustEvent, "combust[ing]") {}

/**
 * A block is about to melt, dry out or die. `future event-block` is what it will be.
 * @example
 * on fade of ice:
 *   cancel the event
 */
export class EvtFade extends listener(
  fadeEvent,
  "[block] fad(e|ing) [[of] %-*itemtypes/blockdatas%]",
  ({ block }, passes) => passes(0, block),
) {}

/**
 * A block is about to come about by itself. `event-block` is the new one.
 * @example
 * on form of cobblestone:
 *   chance of 10%
 *   cancel the event
 *   set event-block to iron ore
 */
export class EvtForm extends listener(
  formEvent,
  "[block] form[ing] [[of] %-*itemtypes/blockdatas%]",
  ({ block, next }, passes) => passes(0, new BlockState(block, next)),
) {}

/**
 * Fire, grass or the like is about to take over a block.
 * @example
 * on spread:
 *   cancel the event
 */
export class EvtSpread extends listener(spreadEvent, "spread[ing]") {}

/**
 * The block that spreads.
 * @example
 * on spread:
 *   the source block is fire
 *   cancel the event
 */
export class ExprSourceBlock extends eventProperty("block", "[the] source block", [spreadEvent], "source") {}

/**
 * A piston is about to push, or to draw back.
 * @example
 * on piston extend:
 *   cancel the event
 */
export class EvtPiston extends listener(
  pistonEvent,
  "piston (:extend|retract)[ing]",
  ({ isExtending }, _, element) => isExtending === element.hasTag("extend"),
) {}

/**
 * The blocks that a piston is about to move.
 * @example
 * on piston extend:
 *   the moved blocks contain a hay block
 *   cancel the event
 */
export class ExprMovedBlocks extends eventProperty("blocks", "[the] moved blocks", [pistonEvent], "moved") {}

/**
 * A dropped item is about to vanish.
 * @example
 * on item despawn of diamond:
 *   cancel the event
 */
export class EvtDespawn extends listener(
  despawnEvent,
  ["[item[ ][stack]] despawn[ing] [[of] %-*itemtypes%]", "[item] %*itemtypes% despawn[ing]"],
  ({ item }, passes) => passes(0, item),
) {}

/**
 * A dropped item is about to join the stack of another, which is `future event-dropped item`.
 * @example
 * on item merge of gold ingot:
 *   cancel the event
 */
export class EvtMerge extends listener(
  mergeEvent,
  ["item[ ][stack] merg(e|ing) [[of] %-*itemtypes%]", "[item] %*itemtypes% merg(e|ing)"],
  ({ item }, passes) => passes(0, item),
) {}

/**
 * A furnace has finished an item. The items named are those that went in.
 * @example
 * on smelt of raw iron:
 *   broadcast "A furnace is done."
 */
export class EvtSmelt extends listener(
  smeltEvent,
  ["[furnace] smelt[ed|ing] of ore", "[furnace] [ore] smelt[ed|ing] [of %-*itemtypes%]"],
  ({ source }, passes) => passes(0, source),
) {}

/**
 * What a furnace has made.
 * @example
 * on smelt of raw iron:
 *   set the smelted item to 2 iron ingots
 */
export class ExprSmeltedItem extends eventProperty(
  "itemtype",
  "[the] (smelted item|result item)",
  [smeltEvent],
  "result",
  valueEditor("itemtype"),
) {}

/**
 * Two animals are about to have young.
 * @example
 * on breeding of cows:
 *   set the dropped experience to 10
 */
export class EvtBreed extends listener(breedEvent, "[entity] breed[ing] [of %-*entitydatas%]", ({ entity }, passes) =>
  passes(0, entity),
) {}

/**
 * The parents, their young, or the player who fed them.
 * @example
 * on breed:
 *   send "It is a %the offspring%!" to the breeder
 */
export class ExprBreedingFamily extends SimpleExpression.of(
  "livingentity",
  "[the] (breeding (:mother|:father)|entity:([bred] (offspring|child))|:breeder)",
  { events: [breedEvent] },
) {
  protected get(context: Context): (Entity | undefined)[] {
    return [context.eventData(breedEvent)?.[this.tags[0] as "mother" | "father" | "entity" | "breeder"]];
  }
}

/**
 * An orb of experience is about to appear.
 * @example
 * on experience spawn:
 *   add 5 to the spawned experience
 */
export class EvtExperienceSpawn extends listener(experienceSpawnEvent, [
  "[e]xp[erience] [orb] spawn",
  "spawn of [a[n]] [e]xp[erience] [orb]",
]) {}

/**
 * A totem of undying is about to save the entity that holds it.
 * @example
 * on resurrect:
 *   cancel the event
 */
export class EvtResurrect extends listener(resurrectEvent, "[entity] resurrect[ion] [attempt]") {}
