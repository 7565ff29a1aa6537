import { type ChangeMode, Condition, type Context, PropertyExpression, SimpleExpression } from "skriptkit";
import { signChangeEvent } from "../../model/events/blocks.js";
import { readEntityData } from "../../model/names/entities.js";
import { TextComponent } from "../../model/text/component.js";
import { packText, unpackText } from "../../model/text/packing.js";
import * as blockTraits from "../../model/traits/blocks.js";
import { ageTicks, signLines } from "../../model/traits/blocks.js";
import { isBaby } from "../../model/traits/mobs.js";
import { BlockData } from "../../model/values/block-data.js";
import type { EntityData } from "../../model/values/entity-data.js";
import type { Item } from "../../model/values/item.js";
import { Entity } from "../../model/world/entity.js";
import { Slot } from "../../model/world/inventory.js";
import { Block } from "../../model/world/world.js";
import { MAX_INTEGER } from "../builders/editors.js";
import { type Field, metaField, ofBlocks, ofSpecies, when } from "../builders/fields.js";
import { flagCondition, flagEffect, numberProperty, valueProperty } from "../builders/properties.js";

const dataOf = (holder: Block | BlockData): BlockData => (holder instanceof Block ? holder.data : holder);

function setState(holder: Block | BlockData, name: string, value: string): void {
  if (holder instanceof Block) holder.data = holder.data.with(name, value);
  else holder.states = holder.with(name, value).states;
}

/** A block state that is a number, which keeps to its range. With the tag `max` or `min`, it is an end of that range. */
const numberState =
  (name: string) =>
  (element: { hasTag(tag: string): boolean }): Field<Block | BlockData, number> => {
    const range = (holder: Block | BlockData): number[] => dataOf(holder).material.states.get(name)?.map(Number) ?? [];
    const bound = element.hasTag("max") ? Math.max : element.hasTag("min") ? Math.min : undefined;
    const own: Field<Block | BlockData, number> = {
      get: (holder) => Number(dataOf(holder).state(name)),
      set: (holder, value = 0) =>
        setState(
          holder,
          name,
          String(Math.max(Math.min(...range(holder)), Math.min(value, Math.max(...range(holder))))),
        ),
    };
    return when((holder) => range(holder).length > 0, bound ? { get: (holder) => bound(...range(holder)) } : own);
  };

const WHOLE = { isWhole: true };
const MAX = "[max:max[imum]|min:min[imum]]";

const entityAge: Field<Entity, number> = ofSpecies("breedable zombie piglin zoglin", {
  get(mob) {
    const ticks = ageTicks.get(mob);
    // Only animals grow up. Other effects switch between baby and adult, which then outweighs an age that was set.
    if (!mob.is("breedable")) return isBaby.get(mob) ? -1 : 0;
    return isBaby.get(mob) === ticks < 0 ? ticks : isBaby.get(mob) ? -24_000 : 0;
  },
  set(mob, ticks = 0) {
    ageTicks.set(mob, ticks);
    isBaby.set(mob, ticks < 0);
  },
});

/**
 * How far a crop has grown, or can grow. A baby animal's age is below 0, by the ticks until it is grown up.
 * @example
 * set the age of {_wheat} to the max age of {_wheat}
 */
export class ExprAge extends numberProperty(
  `${MAX} age of %blocks/blockdatas/entities%`,
  (element) => {
    const ofCrop = numberState("age")(element);
    return {
      get: (it) => (it instanceof Entity ? (element.tags.length > 0 ? undefined : entityAge.get(it)) : ofCrop.get(it)),
      set: ofCrop.set && ((it, age) => (it instanceof Entity ? entityAge.set?.(it, age) : ofCrop.set?.(it, age))),
    };
  },
  { ...WHOLE, min: -MAX_INTEGER, max: MAX_INTEGER },
) {}

/**
 * How much honey a hive holds, or can hold.
 * @example
 * add 1 to the honey level of {_hive}
 */
export class ExprBeehiveHoneyLevel extends numberProperty(
  `${MAX} honey level [of %blocks/blockdatas%]`,
  numberState("honey_level"),
  WHOLE,
) {}

/**
 * How far suspicious sand or gravel has been brushed, or can be.
 * @example
 * reset the dusted stage of {_sand}
 */
export class ExprDustedStage extends numberProperty(
  `${MAX} (dust|brush)[ed|ing] (value|stage|progress[ion]) of %blocks/blockdatas%`,
  numberState("dusted"),
  WHOLE,
) {}

/**
 * How many sea pickles stand in a block, or can. With none, only the water or the air is left.
 * @example
 * set the pickle count of {_block} to 4
 */
export class ExprSeaPickles extends numberProperty(
  `${MAX} [sea] pickle(s| (count|amount)) of %blocks/blockdatas%`,
  (element) => {
    const { get, set } = numberState("pickles")(element);
    const change = (holder: Block | BlockData, count = 0): void => {
      if (count > 0 || !(holder instanceof Block) || get(holder) === undefined) set?.(holder, count);
      else holder.data = new BlockData(holder.data.state("waterlogged") === "true" ? "water" : "air");
    };
    return { get, set: set && change };
  },
  WHOLE,
) {}

/**
 * How many charges a respawn anchor has, or can have.
 * @example
 * set the charges of {_anchor} to 4
 */
export class ExprCharges extends numberProperty(
  `${MAX} charge[s] of %blocks/blockdatas%`,
  numberState("charges"),
  WHOLE,
) {}

/**
 * The flower that a hive's bees fly to.
 * @example
 * set the target flower of {_hive} to {_poppy}
 */
export class ExprBeehiveFlower extends valueProperty(
  "location",
  "target flower [of %blocks%]",
  ofBlocks(/^bee(hive|_nest)$/, blockTraits.targetFlower),
) {}

/**
 * The item that is hidden in suspicious sand or gravel.
 * @example
 * set the buried item of {_sand} to an emerald
 */
export class ExprBuriedItem extends valueProperty(
  "slot",
  "(brushable|buried) item of %blocks%",
  ofBlocks(/^suspicious_/, { get: (block) => new Slot(block, "item") }),
) {}

/**
 * What a spawner spawns. Resetting it gives a pig.
 * @example
 * set the spawner type of {_spawner} to a blaze
 */
export class ExprSpawnerType extends PropertyExpression.of(
  "entitydata",
  "(spawner|entity|creature) type[s] of %blocks%",
) {
  override readonly changes = { set: "entitydata", delete: "object", reset: "object" };

  protected read(block: Block): EntityData | undefined {
    return blockTraits.spawnerType.get(block);
  }

  override change(context: Context, [kind]: readonly unknown[], mode: ChangeMode): void {
    const spawners = this.holders.getArray(context).filter(({ id }) => id.endsWith("spawner"));
    for (const block of spawners)
      blockTraits.spawnerType.set(block, mode === "reset" ? readEntityData("pig") : (kind as EntityData | undefined));
  }
}

/**
 * The command in a command block.
 * @example
 * set the command block command of {_block} to "say hello"
 */
export class ExprCommandBlockCommand extends valueProperty(
  "string",
  "[command[ ]block] command of %blocks/entities%",
  when((holder: Block | Entity) => /command_block/.test(holder instanceof Block ? holder.id : holder.species.id), {
    get: (holder) => blockTraits.blockCommand.get(holder) || undefined,
    set: (holder, command) => blockTraits.blockCommand.set(holder, command),
  }),
) {}

const isConditional = ofBlocks<boolean>(/command_block$/, {
  get: ({ data }) => data.state("conditional") === "true",
  set: (block, isOn) => setState(block, "conditional", String(isOn)),
});
const isLidOpen = ofBlocks(/chest$|barrel$|shulker_box$/, blockTraits.isLidOpen);
const itemGlows = metaField<boolean>("glowingText", false);
const glows = when<Block | Item, boolean>(({ id }) => id.endsWith("_sign"), {
  get: (sign) => (sign instanceof Block ? blockTraits.hasGlowingText.get(sign) : itemGlows.get(sign)),
  set: (sign, isOn) =>
    sign instanceof Block ? blockTraits.hasGlowingText.set(sign, isOn) : itemGlows.set?.(sign, isOn),
});

/**
 * Has command blocks run only if the one before them succeeded, or always.
 * @example
 * make command block {_block} conditional
 */
export class EffCommandBlockConditional extends flagEffect(
  "make [command block[s]] %blocks% [not:(un|not )]conditional",
  isConditional,
) {}

/**
 * Whether command blocks run only if the one before them succeeded.
 * @example
 * {_block} is conditional
 */
export class CondIsCommandBlockConditional extends flagCondition(
  "%blocks% are (conditional|not:unconditional)",
  isConditional,
) {}

/**
 * Opens or closes the lids of chests, barrels and shulker boxes.
 * @example
 * open the lid of {_chest}
 */
export class EffLidState extends flagEffect(
  ["(open|not:close) [the] lid[s] (of|for) %blocks%", "(open|not:close) %blocks%'[s] lid[s]"],
  isLidOpen,
) {}

/**
 * Whether lids are open.
 * @example
 * the lid of {_chest} is open
 */
export class CondLidState extends Condition.of([
  "[the] lid[s] of %blocks% (is|are)[not:(n't| not)] (open[ed]|shut:close[d])",
  "%blocks%'[s] lid[s] (is|are)[not:(n't| not)] (open[ed]|shut:close[d])",
]) {
  check(context: Context): boolean {
    return this.slots[0].check(context, (block) => isLidOpen.get(block) === !this.hasTag("shut"), this.hasTag("not"));
  }
}

/**
 * Makes the text of signs glow, or not.
 * @example
 * make {_sign} have glowing text
 */
export class EffGlowingText extends flagEffect(
  "make %blocks/itemtypes% have (glowing|not:(normal|non[-| ]glowing)) text",
  glows,
) {}

/**
 * Whether the text of signs glows.
 * @example
 * {_sign} has glowing text
 */
export class CondGlowingText extends flagCondition("%blocks/itemtypes% have glowing text", glows) {}

/**
 * A line of a sign, from 1 to 4. While a sign is being changed, it is the line that the player wrote.
 * @example
 * set line 1 of {_sign} to "[Shop]"
 */
export class ExprSignText extends SimpleExpression.of(
  "textcomponent",
  "[the] (line %-integer%|(1:(1st|first)|2:(2nd|second)|3:(3rd|third)|4:(4th|fourth)) line) [of %block%]",
  { priority: "property", order: 2 },
) {
  override readonly changes = { set: "textcomponent", delete: "object" };

  protected get(context: Context): (TextComponent | undefined)[] {
    const [lines, index] = this.find(context) ?? [];
    return [lines && unpackText(lines[index ?? 0])];
  }

  override change(context: Context, [text = TextComponent.empty]: readonly unknown[]): void {
    const [lines, index = 0, write] = this.find(context) ?? [];
    if (lines) write?.(lines.with(index, packText(text as TextComponent)));
  }

  private find(context: Context): [readonly string[], number, (lines: string[]) => void] | undefined {
    const number = this.slots[0] ? this.slots[0].getSingle(context) : this.mark;
    if (number === undefined) return undefined;
    if (number < 1 || number > 4) {
      context.error(this, `there is no line ${number}: a sign has the lines 1 to 4`);
      return undefined;
    }
    const [block, change] = [this.slots[1].getSingle(context), context.eventData(signChangeEvent)];
    if (block && change?.block.isSameAs(block))
      return [change.lines, number - 1, (lines) => Object.assign(change, { lines })];
    return block?.id.endsWith("_sign")
      ? [signLines.get(block), number - 1, (lines) => signLines.set(block, lines)]
      : undefined;
  }
}
