import {
  defineComparator,
  defineConverter,
  defineType,
  type Environment,
  formatNumber,
  instanceOf,
  type Json,
} from "skriptkit";
import { materialIds, materialOf } from "../../model/data/game.js";
import { asName } from "../../model/data/spellings.js";
import { unpackInto } from "../../model/mechanics/block-items.js";
import { BlockData } from "../../model/values/block-data.js";
import { Item } from "../../model/values/item.js";
import { type Stateful, serverOf } from "../../model/world/current.js";
import { Direction } from "../../model/world/direction.js";
import { Location, type Point } from "../../model/world/location.js";
import { Block, Chunk, World } from "../../model/world/world.js";
import { LITERAL_ORDER } from "./constants.js";
import { changeItems, ITEM_CHANGES } from "./items.js";

export function loadedWorld(name: string, environment: Stateful): World | undefined {
  return serverOf(environment)
    .worlds()
    .find((world) => world.name.toLowerCase() === name.toLowerCase());
}

/** Stored places keep their world's name, so they come back even if that world is not loaded yet. */
const worldNamed = (name: Json, environment: Environment): World => serverOf(environment).world(String(name));

/**
 * A world, which is written as its name in quotes: `"world_nether"`.
 * @example
 * send "You are in %player's world%."
 */
export const worldType = defineType({
  name: "world",
  supertypes: ["metadataholder", "audience"],
  is: instanceOf(World),
  parseInput: loadedWorld,
  default: "event-world",
  serializer: { write: ({ name }) => name, read: worldNamed },
});

/**
 * A place in a world, with a yaw and a pitch. Entities and blocks stand for their locations.
 * @example
 * teleport player to location(0, 64, 0, world "world")
 */
export const locationType = defineType({
  name: "location",
  is: instanceOf(Location),
  toText({ world, x, y, z, yaw, pitch }) {
    const parts = Object.entries({ x, y, z, yaw, pitch }).map(([name, value]) => `${name}: ${formatNumber(value, 2)}`);
    return parts.join(", ") + (world ? ` in '${world}'` : "");
  },
  toKey: ({ world, x, y, z }) => `${world ?? "<none>"}:${x},${y},${z}`,
  default: "event-location",
  copy: (location) => location.copy(),
  serializer: {
    write: ({ world, x, y, z, yaw, pitch }) => [
      world?.name ?? null,
      ...[x, y, z, yaw, pitch].map((n) => (Number.isFinite(n) ? n : String(n))),
    ],
    read(json, environment) {
      const [name, ...numbers] = json as Json[];
      const [x, y, z, yaw, pitch] = numbers.map(Number);
      return new Location(name === null ? undefined : worldNamed(name, environment), x, y, z, yaw, pitch);
    },
  },
});

export const toBlockData = (value: unknown): BlockData | undefined =>
  value instanceof Item ? value.toBlockData() : value instanceof BlockData ? value : undefined;

/**
 * A place in a world's grid. Set it to an item or to block data to change what stands there.
 * @example
 * set the block below player to glass
 */
export const blockType = defineType({
  name: "block",
  supertypes: ["metadataholder"],
  is: instanceOf(Block),
  toKey: ({ world, x, y, z }) => `${world}:${x},${y},${z}`,
  default: "event-block",
  changer: {
    accepts: { ...ITEM_CHANGES, set: "blockdata/itemtype", delete: "object" },
    change(blocks, delta, mode) {
      for (const block of blocks) {
        const { inventory } = block;
        if (mode === "set") {
          block.data = toBlockData(delta[0]) ?? block.data;
          if (delta[0] instanceof Item && block.is(delta[0])) unpackInto(block, delta[0]);
        } else if (mode === "delete") block.data = new BlockData("air");
        else if (inventory) changeItems(inventory, delta, mode);
      }
    },
  },
  serializer: {
    write: ({ world, x, y, z }) => [world.name, x, y, z],
    read(json, environment) {
      const [name, x, y, z] = json as [string, number, number, number];
      return new Block(worldNamed(name, environment), x, y, z);
    },
  },
});

/**
 * A kind of block with some of its states: `oak_stairs[facing=east;half=top]`.
 * @example
 * set the block at player to oak_stairs[facing=north]
 */
export const blockDataType = defineType({
  name: "blockdata",
  nouns: ["block data"],
  literalOrder: LITERAL_ORDER.blockData,
  is: instanceOf(BlockData),
  parse: (text) => (text.endsWith("]") ? BlockData.parse(asName(text) ?? "") : undefined),
  parseInput: (text) => BlockData.parse(`${text.toLowerCase()}${text.endsWith("]") ? "" : "[]"}`),
  spellings: () => materialIds().filter((id) => materialOf(id).isBlock),
  copy: ({ id, states }) => new BlockData(id, states),
  serializer: {
    write: ({ id, states }) => `${id}[${Object.entries(states).map((state) => state.join("="))}]`,
    read: (text) => BlockData.parse(String(text)),
  },
});

/**
 * A column of a world, 16 blocks by 16.
 * @example
 * set {claims::%chunk at player%} to player
 */
export const chunkType = defineType({
  name: "chunk",
  is: instanceOf(Chunk),
  toKey: ({ world, x, z }) => `${world}:${x},${z}`,
  serializer: {
    write: ({ world, x, z }) => [world.name, x, z],
    read(json, environment) {
      const [name, x, z] = json as [string, number, number];
      return new Chunk(worldNamed(name, environment), x, z);
    },
  },
});

/**
 * A way to go from a location: `2 blocks north`, `above`, `in front of`. `at` goes nowhere.
 * @example
 * teleport player 3 meters above player
 */
export const directionType = defineType({
  name: "direction",
  is: instanceOf(Direction),
  parse: (text) => (text.length === 2 && text.toLowerCase() === "at" ? new Direction() : undefined),
  default: "at",
  serializer: {
    write: ({ absolute, relative, level }) => [absolute, relative, level].map(({ x, y, z }) => ({ x, y, z })),
    read: (json) => new Direction(...(json as unknown as Point[])),
  },
});

export const placeTypes = [worldType, locationType, blockType, blockDataType, chunkType, directionType];

export const blockItem = ({ id, states }: BlockData): Item => new Item([{ id, meta: {}, states }]);

export const placeConverters = [
  defineConverter("string", "world", loadedWorld, { chains: false }),
  defineConverter("block", "location", (block) => block.location),
  defineConverter("entity", "location", (entity) => entity.location),
  defineConverter("offlineplayer", "location", (player) => (player.isOnline ? player.location : undefined), {
    chains: false,
  }),
  defineConverter("block", "itemtype", (block) => blockItem(block.data), { chains: false }),
];

export const placeComparators = [
  defineComparator("location", "location", (a, b) => a.equals(b)),
  defineComparator("world", "string", (world, name) => world.name.toLowerCase() === name.toLowerCase()),
  defineComparator("block", "block", (a, b) => a.isSameAs(b)),
  defineComparator("block", "itemtype", (block, item) => block.is(item)),
  defineComparator("block", "blockdata", (block, data) => block.data.matches(data)),
  defineComparator("blockdata", "blockdata", (a, b) => a.matches(b)),
  defineComparator("blockdata", "itemtype", (data, item) => item.kinds.some((kind) => data.matches(kind))),
  defineComparator("chunk", "chunk", (a, b) => a.isSameAs(b)),
  defineComparator("direction", "direction", (a, b) => String(a) === String(b)),
];
