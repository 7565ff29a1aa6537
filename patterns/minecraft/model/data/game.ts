import table from "./game.table.json" with { type: "json" };
import { lazy } from "./lazy.js";

/** The version of Minecraft that the tables describe and the simulation plays. */
export const GAME_VERSION: string = table.version;

/** What the game knows about a kind of item or block. */
export interface Material {
  readonly id: string;
  readonly isItem: boolean;
  readonly isBlock: boolean;
  readonly isSolid: boolean;
  readonly isTransparent: boolean;
  readonly isOccluding: boolean;
  readonly stackSize: number;
  readonly durability: number;
  readonly foodPoints: number | undefined;
  readonly hardness: number;
  readonly light: number;
  /** The values that each state of the block can take, its default first. */
  readonly states: ReadonlyMap<string, readonly string[]>;
  /** The tools without which it drops nothing. Empty if a bare hand will do. */
  readonly harvestTools: readonly string[];
  readonly drop: { readonly id: string; readonly amount: number } | undefined;
  readonly yieldsToSilkTouch: boolean;
}

type Rows = ReadonlyMap<string, readonly string[]>;

const cells = (text: string | undefined, separator: string): string[] => (text ? text.split(separator) : []);

function rowsOf(text: string): () => Rows {
  return lazy(() => new Map(text.split("\n").map((row) => [row.split("|", 1)[0], row.split("|").slice(1)])));
}

/** Width, height, groups, drops. */
export const entityRows = rowsOf(table.entities);
/** The highest level. */
export const enchantmentRows = rowsOf(table.enchantments);
/** `good` or `bad`. */
export const effectRows = rowsOf(table.effects);
/** Temperature. */
export const biomeRows = rowsOf(table.biomes);
export const particleRows = rowsOf(table.particles);
/** The default value. */
export const attributeRows = rowsOf(table.attributes);

const sharedCells = lazy(() => table.shared.split("\n"));
/** A row stays text until it is asked for. */
const materials = lazy(() => {
  const rows = new Map<string, string | Material>();
  for (const row of table.materials.split("\n")) rows.set(row.slice(0, row.indexOf("|")), row);
  return rows;
});

export const materialIds = lazy((): readonly string[] => [...materials().keys()]);

/** Whether the game has an item or a block with this id. */
export function isMaterial(id: string): boolean {
  return materials().has(id);
}

/** @throws if the game has no such item or block */
export function materialOf(id: string): Material {
  const row = materials().get(id);
  if (row === undefined) throw new Error(`Minecraft ${GAME_VERSION} has no item or block \`${id}\``);
  if (typeof row !== "string") return row;
  const material = readMaterial(row);
  materials().set(id, material);
  return material;
}

function readMaterial(row: string): Material {
  const [id, flags, stackSize, durability, food, hardness, states, tools, drop, dropped, light] = row.split("|");
  const shared = (index: string | undefined): string => sharedCells()[Number(index ?? 0)];
  const stateEntries = cells(shared(states), ";").map((state) => state.split("="));
  return {
    id,
    isItem: flags.includes("i"),
    isBlock: flags.includes("b"),
    isSolid: flags.includes("s"),
    isTransparent: flags.includes("t"),
    isOccluding: flags.includes("o"),
    yieldsToSilkTouch: flags.includes("k"),
    stackSize: Number(stackSize || 64),
    durability: Number(durability || 0),
    foodPoints: food ? Number(food) : undefined,
    hardness: Number(hardness || 0),
    light: Number(light || 0),
    states: new Map(stateEntries.map(([name, values]) => [name, values.split(",")])),
    harvestTools: cells(shared(tools), ","),
    drop: drop === "-" ? undefined : { id: drop || id, amount: Number(dropped || 1) },
  };
}

/** Below, at or above zero as version `a` is older than, the same as or newer than `b`. */
export function compareVersions(a: string, b: string): number {
  const [left, right] = [a, b].map((version) => version.split(".").map((part) => Number.parseInt(part, 10)));
  return [0, 1, 2].map((index) => (left[index] ?? 0) - (right[index] ?? 0)).find((step) => step !== 0) ?? 0;
}
