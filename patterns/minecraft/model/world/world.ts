import { inventoryTypes } from "../data/constants.js";
import type { BlockData } from "../values/block-data.js";
import { Item } from "../values/item.js";
import { Holder } from "./holder.js";
import { Inventory } from "./inventory.js";
import { Location, type Point } from "./location.js";
import type { Server } from "./server.js";

export const BOTTOM = -64;
export const TOP = 319;

/** A handle on one of the server's worlds. */
export class World extends Holder {
  constructor(
    server: Server,
    readonly name: string,
    readonly uuid: string,
  ) {
    super(server);
  }

  get isLoaded(): boolean {
    return this.server.worlds().includes(this);
  }

  override toString(): string {
    return this.name;
  }
}

/** A column of 16 by 16 blocks. */
export class Chunk extends Holder {
  constructor(
    readonly world: World,
    readonly x: number,
    readonly z: number,
  ) {
    super(world.server, `${world.name} ${x} ${z}`);
  }

  override toString(): string {
    return `chunk (${this.x},${this.z}) of ${this.world}`;
  }
}

/** The type of inventory of each block that has one. */
export function inventoryTypeOf(id: string): string | undefined {
  if (id.endsWith("chest")) return id === "ender_chest" ? undefined : "chest";
  if (id.endsWith("shulker_box")) return "shulker_box";
  if (id.endsWith("_shelf")) return "shelf";
  if (id === "brewing_stand") return "brewing";
  const named = /^(barrel|dispenser|dropper|(blast_)?furnace|smoker|hopper|lectern|jukebox|crafter|decorated_pot)$/;
  return named.test(id) || id === "chiseled_bookshelf" ? id : undefined;
}

/** The least that a ripe crop gives. */
const CROPS: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  wheat: { wheat: 1, wheat_seeds: 1 },
  carrots: { carrot: 2 },
  potatoes: { potato: 2 },
  beetroots: { beetroot: 1, beetroot_seeds: 1 },
  nether_wart: { nether_wart: 2 },
  cocoa: { cocoa_beans: 3 },
};
const EXPERIENCE: Readonly<Record<string, number>> = {
  redstone_ore: 1,
  lapis_ore: 2,
  nether_quartz_ore: 2,
  diamond_ore: 3,
  emerald_ore: 3,
  sculk: 1,
  spawner: 15,
};

/** A place in a world's grid, whatever stands there. */
export class Block extends Holder implements Point {
  constructor(
    readonly world: World,
    readonly x: number,
    readonly y: number,
    readonly z: number,
  ) {
    super(world.server, `${world.name} ${x} ${y} ${z}`);
  }

  get data(): BlockData {
    return this.server.blockAt(this);
  }

  set data(data: BlockData) {
    this.server.setBlock(this, data);
  }

  get id(): string {
    return this.data.id;
  }

  /** Its centre. */
  get location(): Location {
    return new Location(this.world, this.x + 0.5, this.y + 0.5, this.z + 0.5);
  }

  get chunk(): Chunk {
    return new Chunk(this.world, this.x >> 4, this.z >> 4);
  }

  get inventory(): Inventory | undefined {
    const type = inventoryTypeOf(this.id);
    return type === undefined ? undefined : new Inventory(this, inventoryTypes.get(type));
  }

  plus({ x, y, z }: Point): Block {
    return new Block(this.world, this.x + x, this.y + y, this.z + z);
  }

  /** Whether it is of a kind that an item stands for. */
  is(wanted: Item): boolean {
    return wanted.kinds.some((kind) => this.data.matches(kind));
  }

  /** What breaking it with a tool gives, leaving out what is a matter of chance. */
  drops(tool?: Item): Item[] {
    const { material } = this.data;
    if (tool && !isPreferredTool(tool, this.data)) return [];
    if (material.yieldsToSilkTouch && material.isItem && tool?.meta.enchantments?.silk_touch)
      return [Item.of(this.id, 1)];
    const crop = CROPS[this.id];
    if (crop && this.data.state("age") === material.states.get("age")?.at(-1))
      return Object.entries(crop).map(([id, count]) => Item.of(id, count));
    return material.drop && !this.id.endsWith("_leaves") ? [Item.of(material.drop.id, material.drop.amount)] : [];
  }

  /** The least experience that mining it with a tool gives. */
  experience(tool: Item): number {
    if (!isPreferredTool(tool, this.data) || (tool.meta.enchantments?.silk_touch && this.id !== "spawner")) return 0;
    return EXPERIENCE[this.id.replace(/^deepslate_/, "")] ?? 0;
  }

  override toString(): string {
    return `'${this.id.replaceAll("_", " ")}' at ${this.x}, ${this.y}, ${this.z} in '${this.world}'`;
  }
}

export function isPreferredTool(tool: Item, { material }: BlockData): boolean {
  return material.harvestTools.length === 0 || material.harvestTools.includes(tool.id);
}

/** A block as it was before an event, or as it will be after it. To change it is to change the block itself. */
export class BlockState extends Block {
  constructor(
    { world, x, y, z }: Block,
    private readonly state: BlockData,
  ) {
    super(world, x, y, z);
  }

  override get data(): BlockData {
    return this.state;
  }

  override set data(data: BlockData) {
    super.data = data;
  }
}
