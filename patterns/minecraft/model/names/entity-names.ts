import { expandPattern } from "skriptkit";
import type { Species } from "../data/entities.js";
import { entityRows } from "../data/game.js";
import { lazy } from "../data/lazy.js";
import { spaced } from "../data/spellings.js";
import { EntityData, type EntityState } from "../values/entity-data.js";

/** `kind [state=value]: spellings`, for names that are not simply a species' id. The first spelling is shown. */
const NAMES = `entity: entity; living: living entity|damageable [mob]; mob: mob|creature; monster: monster; enemy: enemy;
  animal: animal; projectile: projectile; human: human; ageable: ageable [mob]; tameable: tameable [creature];
  water_mob: water mob|water animal; fish: fish; golem: golem; illager: illager; spellcaster: spellcaster;
  raider: raider; hanging: hanging; display: display; any_horse: any horse; chested_horse: chested horse;
  boat: boat|any boat; chest_boat: chest boat|boat with chest; any_minecart: minecart; any_fireball: any fireball;
  minecart: regular minecart; chest_minecart: storage minecart|minecart with [a] chest; vehicle: vehicle;
  furnace_minecart: powered minecart|minecart with [a] furnace; hopper_minecart: minecart with [a] hopper;
  tnt_minecart: explosive minecart|minecart with tnt; spawner_minecart: minecart with [mob] spawner;
  command_block_minecart: command minecart|minecart with [a] command block; item: dropped item|item entity;
  tnt: primed tnt|tnt; firework_rocket: firework|firework rocket; fireball: [large|ghast] fireball;
  experience_orb: experience orb|[e]xp[-| ]orb; experience_bottle: bottle (of|o') enchanting|[thrown] [e]xp bottle;
  ender_pearl: ender pearl|enderpearl; end_crystal: end crystal|ender crystal; eye_of_ender: eye of ender|ender eye;
  fishing_bobber: fish hook|fishing hook|bobber; leash_knot: leash hitch; lightning_bolt: lightning [bolt];
  pufferfish: puffer fish; mooshroom: mooshroom|mushroom cow; snow_golem: snow golem|snowman; ender_dragon: ender[ ]dragon;
  zombified_piglin: zombified piglin|zombie pig[ ]man|pig zombie; magma_cube: magma cube|magma slime; tadpole: tadpole;
  armor_stand: armor stand|armour stand; thrown_potion: thrown potion; trident: trident|thrown trident;
  zombie_horse: zombie horse|undead horse; evoker_fangs: evoker fangs|evoker fang; arrow: arrow|tipped arrow;
  bamboo_raft: bamboo raft|bamboo boat; bamboo_chest_raft: bamboo chest raft|bamboo chest boat;
  player op=true: op|operator; player op=false: non-op; rabbit variant=killer: killer (rabbit|bunny);
  chicken baby=true: chick; cow baby=true: calf; any_nautilus: any nautilus; pig baby=true: piglet; sheep baby=true: lamb; wolf baby=true: puppy;
  cat baby=true: kitten; cat tamed=true: tamed ocelot; any_horse baby=true: foal|colt; happy_ghast baby=true: ghastling; goat baby=true: kid;
  wolf tamed=true: dog; villager baby=true: villager kid`;

export const PROFESSIONS = `armorer butcher cartographer cleric farmer fisherman fletcher leatherworker librarian mason
  nitwit shepherd toolsmith weaponsmith`;

const FISH_PATTERNS = "kob sunstreak snooper dasher brinely spotty flopper stripey glitter blockfish betty clayfish";

const toState = (text: string): EntityState => (text === "true" ? true : text === "false" ? false : text);

/** Every name of a species or a group, in the singular and without adjectives. */
export const entityNames = lazy((): ReadonlyMap<string, EntityData> => {
  const names = new Map<string, EntityData>();
  for (const entry of NAMES.split(";")) {
    const [head, pattern] = entry.split(":");
    const [kind, name, value] = head.trim().split(/[ =]/);
    const spellings = expandPattern(pattern);
    const data = new EntityData(
      kind,
      kind === "fireball" ? kind : spellings[0],
      name ? { [name]: toState(value) } : {},
    );
    for (const spelling of spellings) names.set(spelling, data);
  }
  for (const id of entityRows().keys()) {
    // `item` is an expression and a type, so the entity is only ever a `dropped item`.
    if (id !== "item" && !names.has(spaced(id))) names.set(spaced(id), new EntityData(id, spaced(id)));
  }
  for (const profession of PROFESSIONS.split(/\s+/)) {
    names.set(profession, new EntityData("villager", profession, { profession }));
    names.set(`zombie ${profession}`, new EntityData("zombie_villager", `zombie ${profession}`, { profession }));
  }
  for (const pattern of FISH_PATTERNS.split(" "))
    names.set(pattern, new EntityData("tropical_fish", pattern, { pattern }));
  return names;
});

export const DYES =
  "white|orange|magenta|light blue|yellow|lime|pink|gray|light gray|cyan|purple|blue|brown|green|red|black";

/** `kinds state: adjectives`. An adjective is its own value unless one follows it after `=`. */
const ADJECTIVES = `ageable baby: baby=true|child=true|young=true|adult=false|grown-up=false;
  tameable,ocelot tamed: tamed=true|untamed=false|wild=false; creeper powered: powered=true|charged=true|unpowered=false;
  saddleable saddled: saddled=true|unsaddled=false; sheep sheared: sheared=true|shorn=true|unsheared=false|unshorn=false;
  wolf,bee angry: angry=true|aggressive=true|peaceful=false|neutral=false|happy=false; sheep color: ${DYES}|grey=gray;
  goat screaming: screaming=true|quiet=false; strider shivering: shivering=true|cold=true|warm=false;
  pig,cow,chicken,frog,zombie_nautilus variant: temperate|warm|cold; mooshroom variant: red|brown; fox variant: red|snow;
  cat variant: tabby|all black|black|british shorthair|calico|jellie|persian|ragdoll|red|siamese|white;
  wolf variant: pale|ashen|black|chestnut|rusty|snowy|spotted|striped|woods; llama variant: creamy|white|brown|gray;
  salmon variant: medium|small|large; parrot variant: red|blue|green|cyan|gray; axolotl variant: lucy|wild|gold|cyan|blue;
  rabbit variant: brown|white|black|black and white|gold|salt and pepper; tropical_fish color: ${DYES};
  panda gene: normal|lazy|worried|playful|brown|weak|aggressive; villager,zombie_villager profession: unemployed=none`;

export interface Adjective {
  readonly words: string;
  readonly kinds: readonly string[];
  readonly state: string;
  readonly value: EntityState;
}

const allAdjectives = lazy((): readonly Adjective[] =>
  ADJECTIVES.split(";").flatMap((entry) => {
    const [head, list] = entry.split(":");
    const [kinds, state] = head.trim().split(" ");
    return list.split("|").map((item) => {
      const [words, value = words] = item.trim().split("=");
      return { words, kinds: kinds.split(","), state, value: toState(value) };
    });
  }),
);

/** Longest first, so that `all black` is tried before `black`. */
export const adjectives = lazy(() => allAdjectives().toSorted((a, b) => b.words.length - a.words.length));

/** What an entity that was never given a state has: the first that an adjective names. The game would pick by chance. */
export function usualState(species: Species, state: string): EntityState | undefined {
  if (state === "color" && (species.kinds.has("wolf") || species.kinds.has("cat"))) return "red";
  if (state === "hidden gene") return "normal";
  return allAdjectives().find(
    (it) => it.state === state && typeof it.value === "string" && it.kinds.some((kind) => species.kinds.has(kind)),
  )?.value;
}
