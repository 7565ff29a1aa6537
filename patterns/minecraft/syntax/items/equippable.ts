import {
  type Context,
  defineComparator,
  defineConverter,
  defineType,
  instanceOf,
  type Json,
  SimpleExpression,
} from "skriptkit";
import { equipmentSlots } from "../../model/data/constants.js";
import { slotWornIn } from "../../model/data/groups.js";
import { readEntityData } from "../../model/names/entities.js";
import type { EntityData } from "../../model/values/entity-data.js";
import { Item, isSame } from "../../model/values/item.js";
import { type Field, mapped } from "../builders/fields.js";
import { flagCondition, flagEffect, listProperty, valueProperty } from "../builders/properties.js";
import { maker } from "../builders/sections.js";

declare module "skriptkit" {
  interface Types {
    equippablecomponent: Equippable;
  }
}

type Settings = Readonly<Record<string, Json | undefined>>;

/** How an item is worn. It is a view of that item, and a component of no item is a view of a stand-in. */
class Equippable {
  constructor(readonly item: Item = Item.of("stick")) {}

  get settings(): Settings {
    return (this.item.meta.equippable as Settings | undefined) ?? {};
  }

  toString(): string {
    return "equippable component";
  }
}

function setting<T extends Json>(key: string, initial?: T | ((item: Item) => T)): Field<Equippable, T> {
  return {
    get: ({ settings, item }) =>
      (settings[key] as T | undefined) ?? (typeof initial === "function" ? initial(item) : initial),
    set({ settings, item }, value) {
      const entries = Object.entries({ ...settings, [key]: value }).filter(([, each]) => each !== undefined);
      item.update({ equippable: Object.fromEntries(entries) as Json });
    },
  };
}

/**
 * The part of an item that says how it is worn. Any item stands for its own.
 * @example
 * using equippable components
 *
 * on load:
 *   set {_rules} to the equippable component of {_helmet}
 */
export const equippableType = defineType({
  name: "equippablecomponent",
  nouns: ["equippable component", "item component"],
  default: "event-equippable component",
  is: instanceOf(Equippable),
});

/** Its settings, with the slot that its item has by default. */
const settled = (component: Equippable): Settings => ({ ...component.settings, slot: slot.get(component) });

export const equippableTypes = [equippableType];
export const equippableConverters = [
  defineConverter("itemtype", "equippablecomponent", (item) => new Equippable(item), { chains: false }),
  defineConverter("slot", "equippablecomponent", ({ item }) => new Equippable(item), { chains: false }),
];
export const equippableComparators = [
  defineComparator("equippablecomponent", "equippablecomponent", (a, b) => isSame(settled(a), settled(b))),
];

/**
 * How an item is worn. Changes to the result reach the item.
 * @example
 * using equippable components
 *
 * on load:
 *   set the equippable component of {_pumpkin} to {_rules}
 */
export class ExprEquippableComponent extends valueProperty(
  "equippablecomponent",
  "equippable component[s] of %itemtypes%",
  {
    get: (item) => new Equippable(item),
    set: (item, component) => item.update({ equippable: component && (settled(component) as Json) }),
  },
) {}

/**
 * Makes an equippable component that belongs to no item. Lines under it can set it up.
 * @example
 * using equippable components
 *
 * on load:
 *   set {_rules} to a blank equippable component:
 *     set the equipment slot to chest slot
 */
export class ExprSecBlankEquipComp extends maker("equippablecomponent", "a (blank|empty) equippable component", () => [
  new Equippable(),
]) {}

/**
 * Copies of components, whose changes reach no item.
 * @example
 * using equippable components
 *
 * on load:
 *   set {_rules} to a component copy of the equippable component of {_helmet}
 */
export class ExprItemCompCopy extends SimpleExpression.of(
  "equippablecomponent",
  "[the|a[n]] [item] component cop(y|ies) of %equippablecomponents%",
) {
  protected get(context: Context): Equippable[] {
    return this.slots[0].getArray(context).map(({ item }) => new Equippable(item.copy()));
  }
}

const slot = setting<string>("slot", ({ id }) => slotWornIn(id) ?? "head");

/**
 * Where an item is worn.
 * @example
 * using equippable components
 *
 * on load:
 *   set the equipment slot of {_cape} to chest slot
 */
export class ExprEquipCompSlot extends valueProperty(
  "equipmentslot",
  "equipment slot [of %equippablecomponents%]",
  mapped(
    slot,
    (id) => equipmentSlots.get(id),
    ({ id }) => id,
  ),
) {}

const DEFAULT_SOUNDS: Readonly<Record<string, string>> = {
  sound: "minecraft:item.armor.equip_generic",
  shear: "minecraft:item.shears.snip",
};

/**
 * The sounds, the model and the overlay of an item that is worn, as keys of a resource pack.
 * @example
 * using equippable components
 *
 * on load:
 *   set the camera overlay of {_goggles} to "minecraft:misc/pumpkinblur"
 */
export class ExprEquipmentLooks extends valueProperty(
  "string",
  "(sound:equip sound|shear:shear[ed [off]] sound|model:equipped (model|asset) (key|id)|overlay:camera overlay) [of %equippablecomponents%]",
  ({ tags: [key] }) =>
    mapped(
      setting<string>(key, DEFAULT_SOUNDS[key]),
      (name) => name,
      (name) => (name.includes(":") ? name : `minecraft:${name}`).toLowerCase(),
    ),
) {}

/**
 * The kinds of entity that can wear an item. With none, all can.
 * @example
 * using equippable components
 *
 * on load:
 *   set the allowed entities of {_cape} to a player
 */
export class ExprEquipCompEntities extends listProperty(
  "entitydatas",
  "allowed entities [of %equippablecomponents%]",
  mapped(
    setting<readonly string[]>("wearers"),
    (names): readonly EntityData[] => names.flatMap((name) => readEntityData(name) ?? []),
    (kinds) => kinds.map(String),
  ),
) {}

const HURT = "(on [wearer['s]] injury|when [[the] wearer [is]] (hurt|injured|damaged))";
const CLICKED = "[on right click|when right clicked]";
const DOES = `(swaps:swap equipment ${CLICKED}|dispensed:be dispensed|sheared:be sheared off [of entities]|handed:be (equipped|put) on[to] entities|wears:(lose durability|be damaged) ${HURT})`;
const DOING = `(swaps:swapping equipment ${CLICKED}|dispensed:being dispensed|sheared:being sheared off [of entities]|handed:being equipped on[to] entities|wears:(los(e|ing) durability|being damaged) ${HURT})`;

const ability = ({ tags }: { readonly tags: readonly string[] }): Field<Equippable, boolean> => {
  const [key] = tags.filter((tag) => tag !== "not");
  return setting<boolean>(key, key !== "sheared" && key !== "handed");
};

/**
 * Says what can happen to an item that is worn: whether it is swapped by a click, dispensed, sheared off, put on others
 * or worn down.
 * @example
 * using equippable components
 *
 * on load:
 *   prevent {_crown} from swapping equipment
 */
export class EffEquipmentAbility extends flagEffect(
  [
    `(allow|force) %equippablecomponents% to ${DOES}`,
    `(make|let) %equippablecomponents% [:not] (${DOES}|dispensed:dispensable|handed:equippable on[to] entities)`,
    `not:(block|prevent|disallow) %equippablecomponents% from ${DOING}`,
  ],
  ability,
) {}

/**
 * What can happen to an item that is worn.
 * @example
 * using equippable components
 *
 * on load:
 *   {_crown} can be dispensed
 */
export class CondEquipmentAbility extends flagCondition(
  [
    `%equippablecomponents% can ${DOES}`,
    `%equippablecomponents% will ${DOES}`,
    "%equippablecomponents% are dispensed:(able to be dispensed|dispensable)",
  ],
  (component, element) => ability(element).get(component),
) {}
