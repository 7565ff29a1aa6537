import { createHarness } from "skriptkit/harness";
import minecraft, { Item, Location, serverOf } from "skriptkit/minecraft";
import { expect, test } from "vitest";

const { skript } = createHarness({ addons: [minecraft] });
const { types } = skript;
const read = (type, text) => types.parseInput(text, types.get(type));

test.each([
  ["itemtype", "A Diamond", "diamond"],
  ["itemtype", "3 of torches", "3 torches"],
  ["itemtype", "2 totems of undying", "2 totems of undying"],
  ["itemtype", "minecraft:oak_door", "oak door"],
  ["itemtype", "gold ore block", "gold ore"],
  ["itemtype", "bow of power 5, flame and infinity", "bow of power 5 and flame and infinity"],
  ["itemtype", "extended swiftness splash potion", "splash potion of long swiftness"],
  ["itemtype", "minecart with hopper", "hopper minecart"],
  ["itemtype", "any iron ore", "iron ore or deepslate iron ore"],
  [
    "blockdata",
    "campfire[lit=false]",
    "minecraft:campfire[facing=north;lit=false;signal_fire=false;waterlogged=false]",
  ],
  ["entitydata", "an angry baby wolf", "angry baby wolf"],
  ["entitydata", "endermen", "enderman"],
  ["entitytype", "3 calves", "3 calves"],
  ["entitydata", "falling red sand", "falling red sand"],
  ["enchantmenttype", "curse of binding 1", "binding curse 1"],
  ["potioneffecttype", "minecraft:jump_boost", "jump boost"],
  ["biome", "mesa", "badlands"],
  ["particle", "5 cobweb item particles", "5 item cobweb particles"],
  ["clicktype", "shift+rmb", "right mouse button with shift"],
  ["damagecause", "a lightning strike", "lightning"],
])("the %s `%s` is %s", (type, text, shown) => {
  expect(types.toText(read(type, text))).toBe(shown);
});

test.each([
  ["itemtype", "diamnd sword"],
  ["itemtype", "diamond sword of sharpnes 1"],
  ["itemtype", "apple block"],
  ["itemtype", "minecraft:diamonds"],
  ["itemtype", "constructor"],
  ["blockdata", "campfire[lit=maybe]"],
  ["blockdata", "apple[]"],
  ["entitydata", "baby creeper"],
  ["entitydata", "baby adult cow"],
  ["entitydata", "falling apple"],
  ["gamemode", "creativ"],
])("there is no %s `%s`", (type, text) => {
  expect(read(type, text)).toBeUndefined();
});

test.each([
  ["husk", "zombie", true],
  ["zombie", "husk", false],
  ["baby zombie", "monster", true],
  ["zombie", "baby zombie", false],
  ["cow", "living entity", true],
  ["arrow", "living entity", false],
  ["snowball", "projectile", true],
])("a %s counting as a %s is %s", (one, other, expected) => {
  expect(types.compare(read("entitydata", one), read("entitydata", other)) === 0).toBe(expected);
});

test("every value comes back from its stored form", () => {
  const server = serverOf(skript);
  const place = new Location(server.world("not loaded yet"), 1.5, -2, 3, 90, 10);
  const values = [
    ...[place, place.world, place.block, place.block.chunk, server.player({ name: "Alex" })],
    ...[read("itemtype", "3 logs"), Item.of("bow", 1, { name: "Twig", lore: ["a"], enchantments: { power: 2 } })],
    ...[read("blockdata", "chest[facing=east]"), read("entitydata", "baby cold pig"), read("entitytype", "2 cows")],
    ...[read("potioneffect", "haste 3"), read("particle", "2 ash particles"), read("experience", "5 xp")],
    ...[read("enchantmenttype", "smite 2"), read("direction", "at")],
    ...types.all
      .filter(({ definition }) => definition.serializer)
      .flatMap((type) => type.definition.values?.(types.environment) ?? []),
  ];
  const changed = values.filter((value) => {
    const { write, read: restore } = types.typeOf(value).inherited("serializer");
    const back = restore(JSON.parse(JSON.stringify(write(value, types.environment))), types.environment);
    return types.compare(back, value) !== 0 || types.toText(back) !== types.toText(value);
  });
  expect(changed.map((value) => types.toText(value))).toEqual([]);
  expect(values.length).toBeGreaterThan(2000);
});
