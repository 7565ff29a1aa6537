import { isFlammableBlock, isFuel, isInteractable } from "../../model/data/groups.js";
import { ruleTable } from "../../model/data/rule-table.js";
import type { Item } from "../../model/values/item.js";
import { durationProperty, flagCondition, numberProperty, valueProperty } from "../builders/properties.js";

const QUALITIES: Readonly<Record<string, (item: Item) => boolean>> = {
  block: ({ material }) => material.isBlock,
  solid: ({ material }) => material.isSolid,
  transparent: ({ material }) => material.isTransparent,
  occluding: ({ material }) => material.isOccluding,
  passable: ({ material }) => material.isBlock && !material.isSolid,
  flammable: ({ id, material }) => material.isBlock && isFlammableBlock(id),
  interactable: ({ id, material }) => material.isBlock && isInteractable(id),
  edible: ({ material }) => material.foodPoints !== undefined,
  fuel: ({ id }) => isFuel(id),
  stackable: (item) => item.maxStackSize > 1,
};

/**
 * What kind of item or block something is: one that can be placed, stood on, seen through, burnt, eaten and so on.
 * @example
 * {_player}'s tool is edible
 * {_block} is solid
 */
export class CondItemQuality extends flagCondition(
  "%itemtypes% are (block:([a] block|blocks)|:solid|:transparent|:occluding|:passable|:flammable|:interactable|:edible|fuel:[furnace] fuel|:stackable)",
  (item, element) => QUALITIES[element.tags[0]](item),
) {}

/**
 * How long a block takes to break, compared with others.
 * @example
 * the hardness of {_block} is greater than 10
 */
export class ExprBlockHardness extends numberProperty("[block] hardness of %itemtypes%", {
  get: ({ material }) => (material.isBlock ? material.hardness : undefined),
}) {}

/**
 * The game's own id of an item.
 * @example
 * broadcast the raw name of {_player}'s tool
 */
export class ExprRawName extends valueProperty(
  "string",
  "(raw|minecraft|vanilla) name[s] of %itemtypes%",
  {
    get: ({ id }) => `minecraft:${id}`,
  },
  { priority: "plain" },
) {}

const useTicks = ruleTable(`72000: ^(bow|shield|trident)$ _spear$; 1200: ^spyglass$; 200: ^(brush)$; 140: ^goat_horn$;
  40: ^honey_bottle$; 16: ^dried_kelp$; 32: ^(potion|milk_bucket|ominous_bottle)$`);

export function useTicksOf({ id, material, meta }: Item): number {
  if (id === "crossbow") return Math.max(0, 28 - 5 * (meta.enchantments?.quick_charge ?? 0));
  return Number(useTicks(id) ?? (material.foodPoints === undefined ? 0 : 32));
}

/**
 * How long it takes to eat, drink or load an item. It is an hour for one that can be held ready without end.
 * @example
 * the max item use time of {_player}'s tool is less than 2 seconds
 */
export class ExprMaxItemUseTime extends durationProperty("max[imum] [item] us(e|age) (time|duration) of %itemtypes%", {
  get: (item) => useTicksOf(item) * 50,
}) {}
