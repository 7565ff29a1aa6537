import { type Context, Effect } from "skriptkit";
import { brewingFuel, brewingTime, furnaceTimes } from "../../model/traits/blocks.js";
import type { Slot } from "../../model/world/inventory.js";
import type { Block } from "../../model/world/world.js";
import { MAX_INTEGER } from "../builders/editors.js";
import { type Field, ofBlocks } from "../builders/fields.js";
import { durationProperty, numberProperty, valueProperty } from "../builders/properties.js";
import { growTree } from "./trees.js";

const FURNACE = /furnace$|^smoker$/;
const slotOf = (ids: RegExp, index: number): Field<Block, Slot> =>
  ofBlocks(ids, { get: ({ inventory }) => inventory?.slot(index) });

/**
 * The slots of a furnace, a smoker or a blast furnace.
 * @example
 * set the fuel slot of {_furnace} to 8 coal
 */
export class ExprFurnaceSlot extends valueProperty(
  "slot",
  "(0:(ore|input)|1:fuel|2:(result|output)) slot[s] [of %blocks%]",
  ({ mark }) => slotOf(FURNACE, mark),
) {}

/**
 * How long a furnace has cooked its item, how long that takes in all, or how long its fuel lasts. The simulation lets
 * no time pass in it.
 * @example
 * set the total cook time of {_furnace} to 1 second
 */
export class ExprFurnaceTime extends durationProperty(
  "[furnace] ([:total] cook[ing]|fuel:fuel burn[ing]) time [of %blocks%]",
  ({ tags }) => ofBlocks(FURNACE, furnaceTimes[tags[0] ?? "cook"]),
) {}

/**
 * The slots of a brewing stand.
 * @example
 * set the brewing ingredient slot of {_stand} to nether wart
 */
export class ExprBrewingSlot extends valueProperty(
  "slot",
  "([brewing stand['s]] (0:(first|1st)|1:(second|2nd)|2:(third|3rd)) bottle|brewing [stand] (3:ingredient|4:fuel)) slot[s] [of %blocks%]",
  ({ mark }) => slotOf(/^brewing_stand$/, mark),
) {}

/**
 * How many brews a brewing stand has fuel for.
 * @example
 * set the brewing fuel level of {_stand} to 20
 */
export class ExprBrewingFuelLevel extends numberProperty(
  "brewing [stand] fuel (level|amount) [of %blocks%]",
  ofBlocks(/^brewing_stand$/, brewingFuel),
  { isWhole: true, max: MAX_INTEGER },
) {}

/**
 * How long a brewing stand still has to brew.
 * @example
 * set the brewing time of {_stand} to 1 second
 */
export class ExprBrewingTime extends durationProperty(
  "[current|remaining] brewing time [of %blocks%]",
  ofBlocks(/^brewing_stand$/, brewingTime),
) {}

function feedSapling(sapling: Block, doses: number): void {
  let stage = Number(sapling.data.state("stage"));
  for (let dose = 1; dose <= doses && stage < 2; dose++) if (sapling.server.random() < 0.45) stage++;
  if (stage === 2) growTree(sapling, sapling.id);
  else sapling.data = sapling.data.with("stage", String(stage));
}

/**
 * Makes crops grow by two to five stages for each bone meal, and saplings by one stage in 45 cases of 100. A sapling
 * becomes a tree with its second stage. Other blocks stay as they are.
 * @example
 * apply 2 bone meal to {_wheat}
 */
export class EffApplyBoneMeal extends Effect.of("apply [%-number%] bone[ ]meal[s] [to %blocks%]", { order: 0 }) {
  execute(context: Context): void {
    const doses = this.slots[0] ? (this.slots[0].getSingle(context) ?? 0) : 1;
    for (const block of this.slots[1].getArray(context)) {
      if (block.id.endsWith("_sapling")) feedSapling(block, doses);
      if (!/^(wheat|carrots|potatoes|beetroots|(melon|pumpkin)_stem)$/.test(block.id)) continue;
      const ripe = (block.data.material.states.get("age")?.length ?? 1) - 1;
      let age = Number(block.data.state("age"));
      for (let dose = 1; dose <= doses && age < ripe; dose++) age += 2 + Math.floor(block.server.random() * 4);
      block.data = block.data.with("age", String(Math.min(age, ripe)));
    }
  }
}
