import { createHarness } from "skriptkit/harness";
import { Block, Chunk, Constant, Player, World } from "skriptkit/minecraft";
import { openSqliteStore } from "skriptkit/storage";
import { expect, test } from "vitest";
import { BUNDLED_ADDONS } from "../../src/host/addons.js";
import { folderWith } from "./support.js";

/** Expressions for each storable type. A type that can list its `values` is also tested on all of those. */
const SAMPLES = {
  string: ['""', '"say ""hi"" 100%%"'],
  boolean: ["true", "false"],
  number: ["-0", "0.1 + 0.2", "1e300", "NaN value", "infinity value"],
  long: ["-9223372036854775807"],
  classinfo: ["vector"],
  queue: ['a new queue of 1, "a", vector(1, 2, 3) and (a new queue of 2 seconds)'],
  textcomponent: ['formatted "<cmd:/spawn><ttp:Go>&aSpawn"'],
  textcomp: ['mini message from "<red>Stop"'],
  nbtcompound: ['nbt from "{a:[1b],b:{c:""d""}}"'],
  team: ['team with id "red"'],
  uuid: ["random uuid"],
  timespan: ["1 day and 1 millisecond", "forever"],
  date: ["now", "date(1901, 2, 3)"],
  time: ["7:23 pm"],
  timeperiod: ["dusk"],
  vector: ["vector(-0, NaN value, infinity value)"],
  quaternion: ["quaternion(0.5, -0, NaN value, 4)"],
  color: ["rgb(1, 2, 3, 4)"],
  potioneffect: ["speed 2"],
  particle: ["10 smoke particles"],
  player: ['a new simulated player named "Ann"'],
  offlineplayer: ['"Bob" parsed as offline player'],
  entitydata: ["baby zombie", "charged creeper", "red sheep", "falling sand", "dropped diamond"],
  entitytype: ["3 baby villagers"],
  experience: ["10 xp"],
  itemtype: ["2 of any sword"],
  itemstack: ['3 bows of power 2 named "&aLongshot" with lore "one" and "two"'],
  enchantmenttype: ["sharpness 5"],
  world: ['world("world")'],
  location: ['location(1.5, -0, 3, world("world"), 90, -45)', "location(NaN value, 0, 0)"],
  block: ['block at location(1, 2, 3, world("world"))'],
  blockdata: ["oak_stairs[facing=east;half=top]"],
  chunk: ['chunk at location(-20, 0, 40, world("world"))'],
  direction: ["2 blocks north", "in front of"],
  loottable: ['loot table "minecraft:chests/simple_dungeon"'],
  conversationmessage: ['"Who are you?" parsed as conversation message'],
  realmgroup: ["the realm default group"],
  realmlanguage: ['realm language of (a new simulated player named "Cy")'],
  realmworld: ["first element of all realm worlds"],
};

/** A value with all its fields. What belongs to a server is the same in another one if it has the same name. */
function plain(value) {
  if (value instanceof World) return `world ${value.name}`;
  if (value instanceof Player) return `player ${value.name} ${value.uuid}`;
  if (value instanceof Block || value instanceof Chunk) return [plain(value.world), value.x, value.y, value.z];
  if (typeof value !== "object" || value === null || value instanceof Date || value instanceof Constant) return value;
  if (value.definition) return `type ${value.name}`;
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return { class: value.constructor.name, ...Object.fromEntries(fields.map(([key, field]) => [key, plain(field)])) };
}

test("every storable type of the bundled addons survives a round trip", async () => {
  const addons = await Promise.all(
    BUNDLED_ADDONS.map(async (name) => (await import(`../../patterns/${name}/index.ts`)).default),
  );
  const folder = folderWith();
  const open = async () => createHarness({ addons, store: await openSqliteStore(folder) });
  const names = Object.entries(SAMPLES).flatMap(([type, samples]) =>
    samples.map((sample, index) => [`${type}::sample-${index}`, sample]),
  );
  const first = await open();
  await first.load(
    ["using queues", "on load:", ...names.map(([name, sample]) => `\tset {${name}} to ${sample}`)].join("\n"),
  );
  const { types, variables } = first.skript;
  const storable = types.all.filter(({ definition }) => definition.serializer);
  for (const { name, definition } of storable) {
    for (const value of definition.values?.(types.environment) ?? []) variables.append(name, value);
  }
  await first.skript.close();
  expect(first.diagnostics).toEqual([]);
  expect(names.filter(([name]) => variables.get(name) === undefined)).toEqual([]);

  const writtenAs = (value) => types.typeOf(value).lineage.find((type) => storable.includes(type));
  const isUntested = (type) => !variables.entries(type.name).some(({ value }) => writtenAs(value) === type);
  expect(storable.filter(isUntested).map(({ name }) => name)).toEqual([]);

  const second = await open();
  await second.skript.close();
  expect(second.diagnostics).toEqual([]);
  const contents = ({ skript }) => skript.variables.entries().map(({ key, value }) => [key, plain(value)]);
  const restored = new Map(contents(second));
  for (const [name, value] of contents(first)) expect(restored.get(name), name).toEqual(value);
});
