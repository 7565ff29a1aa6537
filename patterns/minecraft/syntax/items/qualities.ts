import { isFlammableBlock, isFuel, isInteractable } from "../../model/data/groups.js";
import type { Item } from "../../model/values/item.js";
import { flagCondition, numberProperty, valueProperty } from "../builders/properties.js";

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
export class ExprHardness extends numberProperty("[block] hardness of %itemtypes%", {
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
