// Namespace variables last from run to run as one global variable of the engine, which its store keeps. Lists and a
// user's values can be shared and can hold each other, so each is written once, in a table, and named by its row.
import { type Engine, type Json, ScriptError } from "skriptkit";
import { Block, Item, Location, Player, type Server, serverOf } from "skriptkit/minecraft";
import { Instance, type Value } from "../values/types.js";

const VARIABLE = "msc::variables";

/** A string, a Boolean or null stands for itself. */
type Saved = string | boolean | null | readonly [kind: string, ...parts: Json[]];
type Row = { list: Saved[] } | { fields: [string, Saved][] };

/** JSON has no NaN, no infinity and no -0. */
const exact = (value: number): string => (Object.is(value, -0) ? "-0" : String(value));

export function save(engine: Engine, values: ReadonlyMap<string, Value>): void {
  const rows = new Map<object, number>([[values, 0]]);
  const write = (value: Value): Saved => {
    if (typeof value === "number") return ["number", exact(value)];
    if (typeof value === "bigint") return ["long", String(value)];
    if (typeof value !== "object" || value === null) return value;
    if (!Array.isArray(value) && !(value instanceof Instance)) return writeOfWorld(value);
    if (!rows.has(value)) rows.set(value, rows.size);
    return ["row", rows.get(value) ?? 0];
  };
  const table: Row[] = [];
  for (const holder of rows.keys()) {
    const fields = holder instanceof Instance ? holder.fields : values;
    table.push(
      Array.isArray(holder)
        ? { list: holder.map(write) }
        : { fields: [...fields].map(([key, it]) => [key, write(it)]) },
    );
  }
  engine.variables.set(VARIABLE, JSON.stringify(table));
}

/** Entities and their pools do not outlast the simulated server, and so come back as null. */
function writeOfWorld(value: object): Saved {
  if (value instanceof Player) return ["player", value.name, value.uuid];
  if (value instanceof Item) return ["item", value.kinds as Json, value.amount];
  if (value instanceof Block) return ["block", value.world.name, value.x, value.y, value.z];
  if (!(value instanceof Location)) return null;
  return ["location", value.world?.name ?? "", ...[value.x, value.y, value.z, value.yaw, value.pitch].map(exact)];
}

export function restore(engine: Engine): Map<string, Value> {
  const text = engine.variables.get(VARIABLE);
  if (text === undefined) return new Map();
  try {
    const table: Row[] = JSON.parse(String(text));
    const holders = table.map((row) => ("list" in row ? ([] as Value[]) : new Instance()));
    const read = (saved: Saved): Value => {
      if (typeof saved !== "object" || saved === null) return saved;
      const [kind, first] = saved;
      if (kind === "row") return holders[Number(first)];
      return kind === "number"
        ? Number(first)
        : kind === "long"
          ? BigInt(String(first))
          : readOfWorld(saved, serverOf(engine));
    };
    table.forEach((row, index) => {
      if ("list" in row) for (const item of row.list) (holders[index] as Value[]).push(read(item));
      else for (const [key, item] of row.fields) (holders[index] as Instance).fields.set(key, read(item));
    });
    return (holders[0] as Instance).fields;
  } catch {
    throw new ScriptError({
      code: "bad-saved-variables",
      message: `{${VARIABLE}} does not hold saved variables`,
      hint: "delete it to start again with the first values",
    });
  }
}

function readOfWorld([kind, first, ...rest]: readonly Json[], server: Server): Value {
  const [x, y, z, yaw, pitch] = rest.map(Number);
  if (kind === "player") return server.player({ name: String(first), uuid: String(rest[0]) });
  if (kind === "item") return new Item(first as Item["kinds"], { count: x });
  const world = server.world(String(first));
  return kind === "block" ? new Block(world, x, y, z) : new Location(world, x, y, z, yaw, pitch);
}
