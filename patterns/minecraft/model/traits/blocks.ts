import type { Constant } from "../data/constant-set.js";
import { biomes } from "../data/registries.js";
import type { EntityData } from "../values/entity-data.js";
import { LootTable } from "../values/loot-table.js";
import { Entity } from "../world/entity.js";
import { type ByTag, flag, optional, Trait } from "../world/holder.js";
import type { Location } from "../world/location.js";
import type { Block } from "../world/world.js";
import type { Snapshot } from "./snapshot.js";
import { environment } from "./worlds.js";

export const signLines = new Trait<readonly string[], Block>("sign lines", ["", "", "", ""]);

export const anvilText = optional<string>("anvil text");

export type Layers = readonly (readonly [type: string, dye: string])[];

export const hiveOccupants = new Trait<readonly Snapshot[], Block>("stored entities", []);
export const hiveCapacity = new Trait<number, Block>("capacity", 3);
export const bannerLayers = new Trait<Layers, Block>("patterns", []);
export const lootTable = new Trait<LootTable | undefined, Entity | Block>("loot table", (holder) =>
  holder instanceof Entity && holder.is("mob") ? new LootTable(`entities/${holder.species.id}`) : undefined,
);
export const lootSeed = new Trait<number, Entity | Block>("loot seed", 0);
export const targetFlower = optional<Location, Block>("flower");
export const spawnerType = optional<EntityData, Block>("spawned");
export const blockCommand = optional<string, Entity | Block>("command");
export const isLidOpen = flag<Block>("lid open");
export const hasGlowingText = flag<Block>("glowing text");
export const biome = new Trait<Constant, Block>("biome", ({ world }) =>
  biomes.get({ nether: "nether_wastes", the_end: "the_end" }[environment.get(world).id] ?? "plains"),
);
export const brewingFuel = new Trait<number, Block>("fuel", 0);
export const brewingTime = new Trait<number, Block>("brewing time", 0);
/** Without one, it follows from the beacon's tier. */
export const beaconRange = optional<number, Block>("range");
/** A player's uuid. */
export const skullOwner = optional<string, Block>("skull owner");
/** When a bell was last rung, and whether raiders were near. */
export const lastRing = optional<{ readonly at: number; readonly resonates: boolean }, Block>("last ring");
/** An animal has an age as a crop has. It is below 0 for a baby. */
export const ageTicks = new Trait<number, Entity>("age", 0);
export const repairCost = new Trait("repair cost", 0);
export const maxRepairCost = new Trait("max repair cost", 40);

export const furnaceTimes: ByTag<number, Block> = {
  cook: new Trait(" time", 0),
  total: new Trait("total time", 0),
  fuel: new Trait("fuel time", 0),
};
export const beaconEffects: ByTag<Constant | undefined, Block> = {
  primary: optional("primary"),
  secondary: optional("secondary"),
};
