import type { Inventory } from "../world/inventory.js";
import { Slot } from "../world/inventory.js";
import { LootContext } from "../world/loot-context.js";
import { Block } from "../world/world.js";
import { blockEvent, playerEvent } from "./parents.js";
import type { DataOf } from "./schema.js";
import { event, notice } from "./schema.js";

// Blocks that work on items.

const inFurnace = { block: "furnace", source: "raw_iron" };
export const smeltEvent = event("smelt", {
  parents: [blockEvent],
  fields: { source: "itemstack" },
  changeable: { result: "itemstack" },
  usual: { ...inFurnace, result: "iron_ingot" },
});
export type Smelting = DataOf<typeof smeltEvent>;
export const startSmeltEvent = notice("start smelt", {
  parents: [blockEvent],
  fields: { source: "itemstack" },
  usual: inFurnace,
});
export const fuelBurnEvent = event("fuel burn", {
  parents: [blockEvent],
  fields: { fuel: "itemstack" },
  usual: { block: "furnace", fuel: "coal" },
});
export const furnaceExtractEvent = notice("furnace extract", {
  parents: [blockEvent, playerEvent],
  fields: { item: "itemstack" },
  values: { itemstacks: "item" },
  usual: { block: "furnace", item: "iron_ingot" },
});

const inStand = { block: "brewing_stand" };
export const brewingStartEvent = notice("brewing start", { parents: [blockEvent], usual: inStand });
export const brewEvent = event("brewing complete", {
  parents: [blockEvent],
  changeable: { results: "itemstack[]" },
  usual: { ...inStand, results: "potion" },
});
export const brewingFuelEvent = event("brewing fuel", {
  parents: [blockEvent],
  fields: { fuel: "itemstack" },
  changeable: { isConsumed: "boolean" },
  values: { itemstack: "fuel" },
  usual: { ...inStand, fuel: "blaze_powder", isConsumed: true },
});

export const dispenseEvent = event("dispense", {
  parents: [blockEvent],
  fields: { item: "itemstack" },
  values: { itemstack: "item" },
  usual: { block: "dispenser", item: "arrow" },
});
export const vaultDisplayEvent = event("vault display item", {
  parents: [blockEvent],
  changeable: { item: "itemstack" },
  values: { itemstack: "item" },
  usual: { block: "vault", item: "emerald" },
});

const inBeacon = { block: "beacon" };
export const beaconToggleEvent = notice("beacon toggle", {
  parents: [blockEvent],
  fields: { isActive: "boolean" },
  usual: inBeacon,
});
export const beaconEffectEvent = event("beacon effect", {
  parents: [blockEvent, playerEvent],
  fields: { effect: "potioneffecttype", isPrimary: "boolean" },
  usual: { ...inBeacon, effect: "speed", isPrimary: true },
});
export const beaconChangeEvent = event("beacon change effect", { parents: [playerEvent, blockEvent], usual: inBeacon });

const blockOf = ({ owner }: Inventory): Block | undefined => (owner instanceof Block ? owner : undefined);
/** A hopper or a dropper moves an item. The `initiator` is the inventory of the one that does. */
export const itemMoveEvent = event("inventory item move", {
  fields: { source: "inventory", destination: "inventory", initiator: "inventory", item: "itemstack" },
  values: {
    inventory: "source",
    "future inventory": "destination",
    block: (it) => blockOf(it.source),
    "future block": (it) => blockOf(it.destination),
    itemstack: "item",
  },
  usual: { source: "hopper", destination: "chest", initiator: ({ source }) => source, item: "stone" },
});
export const inventoryPickupEvent = event("inventory pickup", {
  fields: { inventory: "inventory", dropped: "itementity" },
  values: { inventory: "inventory", itementity: "dropped", itemstack: (it) => new Slot(it.dropped, "item").item },
  usual: { inventory: "hopper" },
});
export const lootEvent = event("loot generate", {
  fields: { location: "location", entity: "entity?", table: "loottable", context: "lootcontext" },
  changeable: { loot: "itemstack[]" },
  values: {
    location: "location",
    world: (it) => it.location.world,
    entity: "entity",
    loottable: "table",
    lootcontext: "context",
  },
  usual: { table: "chests/simple_dungeon", context: ({ location }) => new LootContext(location) },
});
