import { ConstantSet } from "../data/constant-set.js";
import { isMaterial } from "../data/game.js";
import { toId } from "../data/spellings.js";
import type { ItemKind, ItemMeta } from "../values/item.js";

const potions = new ConstantSet({
  entries: `water; mundane; thick; awkward; night vision; invisibility; leaping|jumping; fire resistance; strength; luck;
    swiftness|speed; slowness|slow; turtle master; water breathing; healing|[instant] (healing|health); weaving; oozing;
    harming|[instant] (harming|damage); poison|poisoning; regeneration|regen; weakness|weakening; infested;
    slow falling|slow fall; wind charged`,
});

/** A crop is one word for both the item and the planted block. */
const CROPS = new Map([
  ["carrot", "carrots"],
  ["potato", "potatoes"],
  ["beetroot", "beetroots"],
]);

const VESSEL = "potion|splash potion|lingering potion|tipped arrow";
const NUMBER = "[0-4]|zero|one|two|three|four|immediate|short|medium|long";
const WORD_VALUES = ["zero immediate unleveled", "one short", "two medium", "three long", "four complete completed"];
const toNumber = (word: string): number =>
  /\d/.test(word) ? Number(word) : WORD_VALUES.findIndex((words) => words.split(" ").includes(word));

const one = (id: string, meta: ItemMeta = {}): ItemKind[] | undefined => (isMaterial(id) ? [{ id, meta }] : undefined);

function potion(vessel: string, contents: string): ItemKind[] | undefined {
  const [prefix, long, strong] = /^(?:(long|extended) |(strong|upgraded|level 2) )?/.exec(contents) ?? [""];
  const id = potions.parse(contents.slice(prefix.length))?.id;
  return id ? one(toId(vessel), { potion: (long ? "long_" : strong ? "strong_" : "") + id }) : undefined;
}

/** Names that are not simply an id with spaces. */
const RULES: readonly [RegExp, (...groups: string[]) => ItemKind[] | undefined][] = [
  [/^(?:water bottle|bottle of water)$/, () => one("potion", { potion: "water" })],
  [new RegExp(`^(${VESSEL}) of (.+)$`), potion],
  [new RegExp(`^(.+?) (${VESSEL})$`), (contents, vessel) => potion(vessel, contents)],
  [/^(?:xp bottle|bottles? o' enchanting)$/, () => one("experience_bottle")],
  [/^(admire|call|dream|feel|ponder|seek|sing|yearn) goat horn$/, (instrument) => one("goat_horn", { instrument })],
  [/^bamboo (chest )?boat$/, (chest) => one(chest ? "bamboo_chest_raft" : "bamboo_raft")],
  [/^(.+) (?:boat|raft) with chest$/, (wood) => one(`${toId(wood)}_chest_${wood === "bamboo" ? "raft" : "boat"}`)],
  [/^minecart with (hopper|tnt|chest|furnace|command block)$/, (load) => one(`${toId(load)}_minecart`)],
  [/^normal minecart$/, () => one("minecart")],
  [/^firework$/, () => one("firework_rocket")],
  [
    new RegExp(`^(?:flight duration|flight|duration) (${NUMBER}) firework(?: rocket)?$`),
    (flight) => one("firework_rocket", toNumber(flight) === 1 ? {} : { flight: toNumber(flight) }),
  ],
  [
    new RegExp(`^(?:level (${NUMBER})|(unleveled|completed?)) beacon$`),
    (level, word) => one("beacon", { levels: toNumber(level ?? word) }),
  ],
];

export function specialItem(name: string, isAny: boolean): ItemKind[] | undefined {
  const planted = CROPS.get(name);
  if (planted) return [name, planted].map((id) => ({ id, meta: {} }));
  if (isAny && name === "potion") return VESSEL.split("|", 3).map((vessel) => ({ id: toId(vessel), meta: {} }));
  if (!/potion|arrow|bottle|horn|boat|raft|minecart|firework|beacon/.test(name)) return undefined;
  for (const [pattern, build] of RULES) {
    const found = pattern.exec(name);
    const kinds = found && build(...found.slice(1));
    if (kinds) return kinds;
  }
  return undefined;
}
