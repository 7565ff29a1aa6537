// Derives patterns/minecraft/model/data/game.table.json from minecraft-data (PrismarineJS and contributors, MIT).
// That package is 520 MB, so it is no dependency: install it anywhere and pass its folder.
//
//   node scripts/minecraft-table.mjs /tmp/node_modules/minecraft-data [1.21.11]
//
// Each table is one string, a row a line and `|` between columns, so that importing it costs next to nothing.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";

const [folder, version = "1.21.11"] = process.argv.slice(2);
const require = createRequire(import.meta.url);
const game = folder && require(resolve(folder))(version);
if (!game) {
  console.error("usage: minecraft-table.mjs FOLDER_OF_MINECRAFT_DATA [A_VERSION_THAT_IT_KNOWS]");
  process.exit(2);
}

const table = (rows) => rows.map((row) => row.join("|").replace(/\|+$/, "")).join("\n");

/** Cells that many blocks have in common are kept once, and named by their number. */
const shared = [""];
const share = (cell) => (shared.includes(cell) ? shared.indexOf(cell) : shared.push(cell) - 1) || "";

/** `facing=north,south;lit=false,true`, each with its default first. State ids count up from the last property. */
function statesOf(block) {
  let rest = block.defaultState - block.minStateId;
  const states = block.states.toReversed().map(({ name, values = ["true", "false"] }) => {
    const initial = values[rest % values.length];
    rest = Math.floor(rest / values.length);
    return `${name}=${[initial, ...values.filter((value) => value !== initial)]}`;
  });
  return states.reverse().join(";");
}

function blockColumns(block) {
  const loot = game.blockLoot[block.name]?.drops ?? [];
  const drop = game.items[block.drops[0]]?.name ?? "-";
  const count = loot.find(({ item, silkTouch }) => item === drop && !silkTouch)?.stackSizeRange[0];
  const tools = Object.keys(block.harvestTools ?? {}).map((id) => game.items[id].name);
  return [
    block.hardness,
    share(statesOf(block)),
    share(tools.join()),
    drop === block.name ? "" : drop,
    count > 1 ? count : "",
    block.emitLight || "",
  ];
}

function materialRow(name) {
  const [item, block] = [game.itemsByName[name], game.blocksByName[name]];
  const flags = Object.entries({
    i: item,
    b: block,
    s: block?.boundingBox === "block",
    t: block?.transparent,
    o: block?.boundingBox === "block" && block.filterLight === 15,
    k: game.blockLoot[name]?.drops.some(({ silkTouch }) => silkTouch),
  });
  return [
    name,
    flags.map(([letter, isSet]) => (isSet ? letter : "")).join(""),
    item && item.stackSize !== 64 ? item.stackSize : "",
    item?.maxDurability ?? "",
    game.foodsByName[name]?.foodPoints ?? "",
    ...(block ? blockColumns(block) : []),
  ];
}

function entityRow({ name, type, category, width, height, metadataKeys }) {
  const drops = (game.entityLoot[name]?.drops ?? []).filter(({ dropChance }) => dropChance === 1);
  const groups = Object.entries({
    living: metadataKeys.includes("health"),
    mob: metadataKeys.includes("mob_flags"),
    ageable: metadataKeys.includes("baby"),
    monster: type === "hostile",
    enemy: category === "Hostile mobs" && metadataKeys.includes("health") && name !== "strider",
    animal: type === "animal",
    projectile: type === "projectile",
  });
  const names = groups.filter(([, isMember]) => isMember).map(([group]) => group);
  return [name, width, height, names.join(), drops.map(({ item }) => item).join()];
}

const materials = new Set([...game.itemsArray, ...game.blocksArray].map(({ name }) => name));
const effectId = (name) => (name === "BadLuck" ? "unluck" : name.replace(/\B[A-Z]/g, "_$&").toLowerCase());
const output = {
  source: `minecraft-data ${require(join(resolve(folder), "package.json")).version}, by PrismarineJS and contributors, MIT`,
  version: game.version.minecraftVersion,
  materials: table([...materials].map(materialRow)),
  shared: shared.join("\n"),
  entities: table(game.entitiesArray.map(entityRow)),
  enchantments: table(game.enchantmentsArray.map(({ name, maxLevel }) => [name, maxLevel])),
  effects: table(game.effectsArray.map(({ name, type }) => [effectId(name), type])),
  biomes: table(game.biomesArray.map(({ name, temperature }) => [name, temperature])),
  particles: table(game.particlesArray.map(({ name }) => [name])),
  attributes: table(game.attributesArray.map((row) => [row.resource.replace("minecraft:", ""), row.default])),
};
const target = new URL("../patterns/minecraft/model/data/game.table.json", import.meta.url);
writeFileSync(target, `${JSON.stringify(output, undefined, 2)}\n`);
