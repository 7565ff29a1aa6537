import { entityRows } from "./game.js";
import { lazy, memoised } from "./lazy.js";

/** What the game knows about a species of entity. */
export interface Species {
  readonly id: string;
  readonly width: number;
  readonly height: number;
  /** Its own id, and that of every group that it belongs to. */
  readonly kinds: ReadonlySet<string>;
  readonly drops: readonly string[];
  /** In half hearts, like `attackDamage`. */
  readonly maxHealth: number;
  readonly attackDamage: number;
}

/** Groups that the table does not give. A species' id here takes in the species that the game derives from it. */
const GROUPS: Readonly<Record<string, RegExp>> = {
  zombie: /^(husk|drowned|zombie_villager|zombified_piglin)$/,
  spider: /^cave_spider$/,
  slime: /^magma_cube$/,
  llama: /^trader_llama$/,
  squid: /^glow_squid$/,
  guardian: /^elder_guardian$/,
  item_frame: /^glow_item_frame$/,
  human: /^player$/,
  any_horse: /^(\w*horse|donkey|mule|\w*llama|camel\w*)$/,
  chested_horse: /^(donkey|mule|\w*llama)$/,
  tameable: /^(\w*horse|donkey|mule|\w*llama|camel\w*|wolf|cat|parrot|\w*nautilus)$/,
  saddleable: /^(\w*horse|donkey|mule|\w*llama|camel\w*|pig|strider|\w*nautilus)$/,
  armored: /^(horse|\w*llama|wolf|happy_ghast|\w*nautilus)$/,
  breedable: /^(villager|wandering_trader)$/,
  any_skeleton: /^(skeleton|wither_skeleton|stray|bogged|parched)$/,
  undead: /skeleton|zombi|^(stray|bogged|parched|husk|drowned|wither|phantom|zoglin)$/,
  fish: /^(cod|salmon|pufferfish|tropical_fish|tadpole)$/,
  water_mob: /^(cod|salmon|pufferfish|tropical_fish|tadpole|dolphin|\w*squid)$/,
  any_nautilus: /nautilus$/,
  golem: /_golem$|^shulker$/,
  illager: /^(evoker|illusioner|pillager|vindicator)$/,
  spellcaster: /^(evoker|illusioner)$/,
  raider: /^(evoker|illusioner|pillager|vindicator|ravager|witch)$/,
  boat: /_(boat|raft)$/,
  chest_boat: /_chest_(boat|raft)$/,
  any_minecart: /minecart$/,
  vehicle: /(minecart|_boat|_raft|horse|llama)$|^(donkey|mule|camel|pig|strider|happy_ghast)$/,
  display: /_display$/,
  hanging: /^(\w*item_frame|painting|leash_knot)$/,
  any_fireball: /fireball$|wind_charge$|^wither_skull$/,
  explosive: /fireball$|wind_charge$|^(wither_skull|tnt|tnt_minecart)$/,
  any_arrow: /arrow$|^trident$/,
  thrown_potion: /_potion$/,
};

const HEALTH = `3 cod salmon pufferfish tropical_fish rabbit; 4 chicken snow_golem; 6 bat parrot tadpole;
  8 sheep wolf silverfish endermite; 10 cow mooshroom pig cat ocelot fox bee frog goat dolphin squid glow_squid ghast;
  12 cave_spider armadillo copper_golem; 14 axolotl sniffer vex; 15 skeleton_horse nautilus; 16 spider piglin bogged;
  24 evoker pillager vindicator; 26 witch; 30 guardian polar_bear shulker turtle breeze; 32 camel illusioner;
  40 enderman hoglin zoglin; 50 piglin_brute; 80 elder_guardian; 100 iron_golem ravager giant; 200 ender_dragon;
  300 wither; 500 warden`;

const ATTACK = `1 player silverfish; 3 zombie husk drowned zombie_villager; 4 wolf vex; 5 piglin zombified_piglin
  vindicator; 6 blaze guardian hoglin zoglin polar_bear; 7 enderman piglin_brute; 12 ravager; 15 iron_golem; 30 warden`;

function amounts(text: string): Map<string, number> {
  const rows = text.split(";").map((row) => row.trim().split(/\s+/));
  return new Map(rows.flatMap(([amount, ...ids]) => ids.map((id) => [id, Number(amount)] as const)));
}

export const allSpecies = lazy((): ReadonlyMap<string, Species> => {
  const [health, attack] = [amounts(HEALTH), amounts(ATTACK)];
  const entries = [...entityRows()].map(([id, [width, height, listed = "", drops]]): [string, Species] => {
    const groups = Object.keys(GROUPS).filter((group) => GROUPS[group].test(id));
    const kinds = new Set([id, "entity", ...listed.split(","), ...groups]);
    if (kinds.has("animal")) kinds.add("breedable");
    const [maxHealth, attackDamage] = [health.get(id) ?? 20, attack.get(id) ?? 2];
    const size = { width: Number(width), height: Number(height) };
    return [id, { id, ...size, kinds, drops: drops?.split(",") ?? [], maxHealth, attackDamage }];
  });
  return new Map(entries);
});

/** The species of a kind: first the one that it names, if it names one. */
export const speciesOfKind = memoised((kind): readonly Species[] => {
  const own = allSpecies().get(kind);
  const others = [...allSpecies().values()].filter((species) => species !== own && species.kinds.has(kind));
  return own ? [own, ...others] : others;
});

/** Whether the game has a kind of entity with this id. */
export const isSpecies = (id: string): boolean => allSpecies().has(id);
