import { isMaterial, materialIds, materialOf } from "../data/game.js";
import { familyOf } from "../data/groups.js";
import { lazy, memoised } from "../data/lazy.js";
import { singularsOf, spaced, toId } from "../data/spellings.js";
import type { ItemKind } from "../values/item.js";

/** What a name meant before Skript 2.10, when items were named by a pack of aliases. */
export interface OldItem {
  readonly kinds: readonly ItemKind[];
  /** How it is written today. A category has no such name. */
  readonly name?: string;
}

const COLOR =
  "(?:white|orange|magenta|light blue|yellow|lime|pink|(?:light )?gray|cyan|purple|blue|brown|green|red|black)";
const WOOD = "(?:oak|spruce|birch|jungle|acacia|mangrove|cherry|bamboo)";
const GEAR = "(?:sword|axe|pickaxe|shovel|hoe|helmet|chestplate|leggings|boots|horse armor|apple|carrot)";

/** Each row is `old = new`, with a regex for some whole words on the left. They are applied in turn, until a name is an id. */
const RENAMINGS = `grey = gray; armour = armor; light green = lime; ^dark (gray|green) = $1; cobble = cobblestone;
  ^moss = mossy; stonebrick = stone brick; endstone = end stone; ^block of (.+) = $1 block; ^bucket of (.+) = $1 bucket;
  nether quartz = quartz; ^quartz ore = nether quartz ore; lapis lazuli (ore|block) = lapis $1; ^lapis$ = lapis lazuli;
  (?<=\\w )cap$ = helmet; (?<=\\w )(tunic|chestpiece)$ = chestplate; (?<=\\w )pants$ = leggings; barding = horse armor;
  spade = shovel; (?<=\\w )pick$ = pickaxe; ^chain(?= ) = chainmail; ^gold (${GEAR})$ = golden $1;
  ^wood (${GEAR})$ = wooden $1; ^golden (ingot|nugget) = gold $1; turtle shell helmet = turtle helmet;
  ^netherite (armor )?(upgrade )?smithing = netherite upgrade smithing; armor smithing = armor trim smithing;
  (${WOOD}) wood(?:en)?(?= ) = $1; bark$ = wood; ^(${COLOR}) glass = $1 stained glass;
  (stained |undyed |unstained )?hard(ened)? clay = terracotta; ^(${COLOR}) (stained )?(clay|terracotta)$ = $1 terracotta;
  (?<!fence )gate$ = fence gate; (?<=\\w )leaf$ = leaves; (?<=\\w )(floor|standing) (sign|banner)$ = $2;
  wall-mounted = wall; ^(zombie|player|creeper|dragon|piglin)( wall)? skull = $1$2 head; skeleton( wall)? head = skeleton$1 skull;
  ^ender ?dragon (head|skull) = dragon head; ^silverfish(?= ) = infested; ^flower pot with (an? )?(.+) = potted $2;
  ^(music )?(disc|record)(?= ) = music disc; ^(disc|record|music disc)( 5)? fragment = disc fragment 5;
  ^spawn (.+) = $1 spawn egg; (?<=\\w )(?<!spawn )egg$ = spawn egg; ^mushroom cow = mooshroom; ^dog = wolf;
  ^zombie pig(man)? = zombified piglin; ^skeletal = skeleton; charge banner = banner; ^smooth (?=granite|diorite|andesite)(\\w+) = polished $1;
  ^ender (rod|crystal|portal|gateway) = end $1; (?<=\\w )fillet$ =; ^(raw |cooked )?fish$ = $1cod; pork = porkchop;
  (?<=mushroom |rabbit )soup = stew; beetroot stew = beetroot soup; berry$ = berries; ^redstone (repeater|comparator|lever|observer) = $1;
  ^(raw|plain|normal|regular|empty|unstained|huge|impulse|placed|unbroken|living|stationary|stable|non-sticky) (.+) = $2;
  (exposed|weathered|oxidized) copper (slab|stair) = $1 cut copper $2`;

/** Single names, as `old|older = id`. */
const NAMES = `bottle|empty bottle = glass_bottle; dragon's breath = dragon_breath; rabbit's foot|rabbit's feet|rabbit feet = rabbit_foot;
  glistering melon|gold melon|golden melon|gold melon slice|golden melon slice = glistering_melon_slice; book shelf = bookshelf;
  hay|hay bale = hay_block; lit pumpkin|jack-o-lantern|jack-o'-lantern|jack o' lantern = jack_o_lantern; magma = magma_block;
  red brick block|brick block = bricks; grass path|grass path block = dirt_path; workbench = crafting_table; soil = farmland;
  enchantment table = enchanting_table; dead grass = dead_bush; long grass|double tall grass = tall_grass; long fern = large_fern;
  red flower = poppy; yellow flower = dandelion; web = cobweb; water lily|waterlily = lily_pad; snow layer = snow;
  stone cutter = stonecutter; chorus stem = chorus_plant; pickle = sea_pickle; torch flower = torchflower; steak = cooked_beef;
  notch apple = enchanted_golden_apple; clownfish = tropical_fish; loaf of bread = bread; piece of paper = paper; clay brick = brick;
  slimeball = slime_ball; eye of ender = ender_eye; book and quill = writable_book; firework charge = firework_star;
  seed = wheat_seeds; milk = milk_bucket; rose red = red_dye; cactus green = green_dye; dandelion yellow = yellow_dye;
  bonemeal = bone_meal; scute|turtle shell scute = turtle_scute; portal|portal block = nether_portal; totem = totem_of_undying;
  mob spawner|monster spawner = spawner; redstone dust = redstone; gold pressure plate|golden pressure plate = light_weighted_pressure_plate;
  iron pressure plate = heavy_weighted_pressure_plate; daylight sensor = daylight_detector; shrieker = sculk_shrieker;
  mangrove sapling = mangrove_propagule; thing banner pattern = mojang_banner_pattern; snout banner pattern = piglin_banner_pattern;
  lighter|flint and tinder = flint_and_steel; fishing pole = fishing_rod; watch = clock; leash = lead; nametag = name_tag;
  enderpearl = ender_pearl; enderchest = ender_chest; noteblock = note_block; exp bottle|bottle of enchanting = experience_bottle;
  storage minecart = chest_minecart; powered minecart = furnace_minecart; booster rail = powered_rail; sulphur|sulfur = gunpowder;
  ink sack = ink_sac; sugarcane = sugar_cane; netherwart = nether_wart; soulsand = soul_sand; snow ball = snowball;
  watermelon = melon; fireball item = fire_charge; wheat plant = wheat; carrot plant = carrots; potato plant = potatoes;
  beet plant|beetroot plant = beetroots; nether wart plant = nether_wart; cocoa plant = cocoa; bamboo plant = bamboo;
  weeping vine plant = weeping_vines_plant; twisting vine plant = twisting_vines_plant;
  sweet berry bush plant = sweet_berry_bush; melon plant = melon_stem; pumpkin plant = pumpkin_stem`;

/** Names for any of several items, with a regex for their ids. */
const CATEGORIES = `helmet|cap = _helmet$; chestplate|chestpiece = _chestplate$; leggings|pants = _leggings$; boots = _boots$;
  gate = _fence_gate$; stair = _stairs$; plank|wood plank|wooden plank = _planks$; leaf = _leaves$; wood|bark = _wood$;
  wood slab = ^(dark_)?${WOOD}_slab$; wood door = ^(dark_)?${WOOD}_door$; wood stair = ^(dark_)?${WOOD}_stairs$;
  wood button = ^(dark_)?${WOOD}_button$; wood trapdoor = ^(dark_)?${WOOD}_trapdoor$; stripped log = ^stripped_.*_log$;
  wood pressure plate = ^(dark_)?${WOOD}_pressure_plate$; stone ore = ^(?!deepslate|nether).*_ore$; nether ore = ^nether_.*_ore$;
  deepslate ore = ^deepslate_.*_ore$; raw ore = ^raw_[a-z]+$; tulip = _tulip$; wall sign = _wall_sign$; wall banner = _wall_banner$;
  leather armor = ^leather_(?!horse); iron armor = ^iron_(helmet|chestplate|leggings|boots); chainmail armor|chain armor = ^chainmail_;
  gold armor|golden armor = ^golden_(helmet|chestplate|leggings|boots); diamond armor = ^diamond_(helmet|chestplate|leggings|boots);
  netherite armor = ^netherite_(helmet|chestplate|leggings|boots); armor = _(helmet|chestplate|leggings|boots)$;
  weapon = _sword$|^(bow|crossbow|trident)$; head|skull = (?<!piston)_(head|skull)$; disc|record = ^music_disc_; froglight = _froglight$;
  smithing template = _smithing_template$; nylium = _nylium$; amethyst bud = _amethyst_bud$; soup|stew = _(soup|stew)$;
  stained clay = ^[a-z]+(_blue|_gray)?_terracotta$; raw meat = ^(beef|chicken|mutton|porkchop|rabbit)$; cooked meat = ^cooked_(?!cod|salmon);
  meat = ^(cooked_)?(beef|chicken|mutton|porkchop|rabbit)$; banner pattern = _banner_pattern$; fish bucket = ^(cod|salmon|\\w+fish)_bucket$;
  fruit = ^(apple|melon_slice|chorus_fruit|\\w+_berries)$; tall flower|large flower = ^(sunflower|lilac|peony|rose_bush)$; potted plant = ^potted_`;

const NUMBERS = ["one", "two", "three", "four", "five", "six", "seven", "eight"];

type States = Record<string, string>;

/** Words before a block's name that stood for one of its states. Each gives the states that it may mean. */
const STATES: readonly (readonly [RegExp, (word: string, id: string) => States[]])[] = [
  [/^(ripe|fully grown) /, (_, id) => [{ age: materialOf(id).states.get("age")?.at(-1) ?? "" }]],
  [/^(freshly planted) /, () => [{ age: "0" }]],
  [/^stage (\d|[a-z]+) /, (word) => [{ age: String((NUMBERS.indexOf(word) + 1 || Number(word)) - 1) }]],
  [/^(north|south|east|west|up|down)(?:ward(?: facing)?| facing) /, (facing) => [{ facing }]],
  [/^(top|upper|upside[ -]down)(?:-half)? /, (): States[] => [{ type: "top" }, { half: "top" }, { half: "upper" }]],
  [/^(bottom|lower)(?:-half)? /, (): States[] => [{ type: "bottom" }, { half: "bottom" }, { half: "lower" }]],
  [/^(double) /, (type) => [{ type }]],
  [/^(?:un)?(lit|powered) /, (state) => [{ [state]: "true" }]],
  [/^(waterlogged|open|snowy|persistent|extended|inverted|conditional|hanging) /, (state) => [{ [state]: "true" }]],
  [/^(closed) /, () => [{ open: "false" }]],
  [/^(dry) /, () => [{ waterlogged: "false" }]],
  [/^(wet|moist|hydrated) /, () => [{ moisture: "7" }]],
  [/^(vertical|east-west|north-south) /, (word) => [{ axis: { v: "y", e: "x" }[word[0]] ?? "z" }]],
];

const rowsOf = (table: string): string[][] => table.split(/;\s*/).map((row) => row.split(/ =(?: |$)/));

const byEachName = (table: string): Map<string, string> =>
  new Map(rowsOf(table).flatMap(([names, value]) => names.split("|").map((name) => [name, value])));

const tables = lazy(() => ({
  renamings: rowsOf(RENAMINGS).map(([old, name]) => [new RegExp(`\\b(?:${old})\\b`), name] as const),
  names: byEachName(NAMES),
  categories: byEachName(CATEGORIES),
}));

/** The words that the regexes above spell in parts. */
const INFLECTED = `unlit unpowered item food hardened wooden pigman enderdragon northward southward eastward westward upward downward`;

const words = lazy(() => {
  const states = STATES.map(([{ source }]) => source);
  const all = [RENAMINGS, NAMES, CATEGORIES, ...states, ...NUMBERS, ...materialIds(), INFLECTED];
  return new Set(all.join(" ").match(/[a-z]+/g));
});

/** Whether a word can be part of an old name. Few can, so this spares most stretches the search. */
export const isOldItemWord = memoised((word): boolean => {
  const known = words();
  return (
    /^\d{1,2}$/.test(word) ||
    word.split(/['-]/).every((part) => [part, `${part}s`, ...singularsOf(part)].some((form) => known.has(form)))
  );
});

/** Many ids are plural where the old name was not: `stone brick`, `oak stair`. */
function idOf(name: string): string | undefined {
  const id = toId(name);
  return [tables().names.get(name), id, `${id}s`].find((form) => form !== undefined && isMaterial(form));
}

function renamed(old: string): string | undefined {
  let name = old;
  let id = idOf(name);
  for (const [pattern, replacement] of tables().renamings) {
    if (id) break;
    if (!pattern.test(name)) continue;
    name = name.replace(pattern, replacement).trim();
    id = idOf(name);
  }
  return id ?? (/. (block|item)$/.test(name) ? idOf(name.replace(/ \w+$/, "")) : undefined);
}

function withStates(name: string): ItemKind | undefined {
  const id = singularsOf(name).map(renamed).find(Boolean);
  if (id) return { id, meta: {} };
  for (const [pattern, statesFor] of STATES) {
    const found = pattern.exec(name);
    const kind = found && withStates(name.slice(found[0].length));
    if (!kind) continue;
    const options = statesFor(found[1], kind.id).map((states) => (name.startsWith("un") ? negated(states) : states));
    const { states } = materialOf(kind.id);
    const fitting = options.find((option) =>
      Object.entries(option).every(([key, value]) => states.get(key)?.includes(value)),
    );
    if (fitting) return { ...kind, states: { ...fitting, ...kind.states } };
  }
  return undefined;
}

const negated = (states: States): States => Object.fromEntries(Object.keys(states).map((key) => [key, "false"]));

function category(name: string): string[] | undefined {
  if (/^foods?$/.test(name)) return materialIds().filter((id) => materialOf(id).foodPoints !== undefined);
  const forms = singularsOf(name.replace("armour", "armor"));
  const rule = forms.map((form) => tables().categories.get(form)).find(Boolean);
  const pattern = rule && new RegExp(rule);
  return pattern ? materialIds().filter((id) => pattern.test(id)) : undefined;
}

/**
 * @param name in lower case, with no amount and no article
 * @returns nothing for a name that never was one, and for an id or a family as they are spelt today
 */
export const readOldItem = memoised((name): OldItem | undefined => {
  if (!name.split(" ").every(isOldItemWord) || singularsOf(name).some((form) => isMaterial(toId(form))))
    return undefined;
  const ids = category(name);
  if (ids) return { kinds: ids.map((id) => ({ id, meta: {} })) };
  const kind =
    name !== "seeds" && singularsOf(name).some((form) => familyOf(toId(form))) ? undefined : withStates(name);
  if (!kind) return undefined;
  const states = Object.entries(kind.states ?? {}).map(([key, value]) => `${key}=${value}`);
  const id = spaced(kind.id);
  if (states.length > 0) return { kinds: [kind], name: `${id}[${states.join(";")}]` };
  // `2 gold swords` stays a plural.
  return { kinds: [kind], name: name.endsWith(`${id.slice(id.lastIndexOf(" ") + 1)}s`) ? `${id}s` : id };
});
