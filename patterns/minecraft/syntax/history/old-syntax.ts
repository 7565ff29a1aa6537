import { type FailedLine, type Parser, quote, type Repair } from "skriptkit";
import { itemRepairs } from "./item-names.js";
import { GAME_RULES } from "./unlisted.js";

/** Words that a version of a plugin dropped. */
interface Rewording {
  /** A global regex, for the line's code in lower case. Its first group is replaced, or else all that it matches. */
  readonly found: RegExp;
  /** `$2` stands for the second group. */
  readonly now: string;
  readonly removedIn: string;
  /** What to do where the new words may mean something else, or only stand in so that the rest can be checked. */
  readonly advice?: string;
}

const POTIONS = "Skript 2.14";
const IDS = "Skript 2.3";
const NAME_IT = "write the item's name in place of its number";
const DISPLAYS = "SkBee 3.13.0";

const FLAGS: Readonly<Record<string, string>> = {
  attribute: "attributes",
  enchant: "enchants",
  "potion effect": "additional tooltip",
  "potion effects": "additional tooltip",
};

const rewording = (found: RegExp, now: string, removedIn: string, advice?: string): Rewording => ({
  found: new RegExp(found, "dg"),
  now,
  removedIn,
  advice,
});

const REWORDINGS: readonly Rewording[] = [
  rewording(/\b(damage type)\b(?! of)/, "damage cause", "Skript 2.12"),
  rewording(/^(show) (?=.+ (?:to|for) )/, "open", "Skript 2.14.1"),
  rewording(/(?<=\b(?:has|have) )(potions? effects? |potions? )(?!of |active|effect)(?=\S)/, "", POTIONS),
  rewording(
    / replacing (?:the )?existing effect$/,
    "",
    POTIONS,
    "remove the old effect first, and leave these words out",
  ),
  rewording(
    /^(?:on )?((?:player )?fish(?:ing)?)$/,
    "fish caught",
    "Skript 2.10",
    "each state has an event of its own, such as `on fish caught` and `on fishing line cast`",
  ),
  rewording(
    /(?<=^(?:give|remove|drop|on) .*\d |\bha(?:s|ve) \d+ |(?:break|place|mine)(?: of)? )\d{1,4}(?::\d+)?(?= |$)/,
    "stone",
    IDS,
    NAME_IT,
  ),
  rewording(/(?<= )\d{1,3}:\d{1,2}(?= |$)/, "stone", IDS, NAME_IT),
  rewording(/(?<=[a-z]):\d{1,2}(?= |$)/, "", IDS, NAME_IT),
  rewording(/(?<='s )head\b(?! location)|\bhead(?= of )/, "skull", "Skript 2.12"),
  rewording(
    new RegExp(`(?<=\\bgame ?rule )(?:${GAME_RULES.toLowerCase()})\\b`),
    "pvp",
    "Minecraft 1.21.11",
    "game rules now have names such as `keep_inventory`",
  ),

  rewording(/\bwith (all flags hidden|all hidden flags|hidden all flags?)\b/, "all item flags", "SkBee 3.5.0"),
  rewording(/\bwith (nbt)(?= {2})/, "nbt from", "SkBee 1.17.2"),
  rewording(/\b(item[ -]nbt) of\b/, "custom nbt", "SkBee 2.5.0", "use a compound, such as `custom nbt of …`"),
  rewording(
    /(?<!(?:byte|short|int|long|float|double|string|uuid|compound|boolean|list|array|metadata|item|block|entity|name|scoreboard) )\b(tag)(?= {2,}of )/,
    "string tag",
    "SkBee 3.5.0",
    "name the tag's type, as in `string tag` or `int tag`",
  ),
  rewording(/\b(display item(?: ?type)?) of\b/, "item", DISPLAYS),
  rewording(/\b(display block ?data) of\b/, "block data", DISPLAYS),
  rewording(
    /\b(display (billboard|brightness|view range|text|shadow radius|shadow strength|text alignment|text opacity|line width|glow color override|item display transform)) of\b/,
    "$2",
    DISPLAYS,
  ),
  rewording(/\b(display (left rotation|right rotation|translation|scale)) of\b/, "$2 transformation", DISPLAYS),
  rewording(
    /\b((?:display )?interpolation (?:start|delay)) of\b/,
    "interpolation delay",
    DISPLAYS,
    "write `interpolation delay of`, which is a time span: `5 ticks`",
  ),
  rewording(
    /\b(display (interpolation duration|teleport(?:ation)? duration)) of\b/,
    "$2",
    DISPLAYS,
    "leave out `display`, and use a time span: `5 ticks`",
  ),
];

function repairOf(
  { text }: FailedLine,
  [start, end]: readonly [number, number],
  { now, removedIn, advice }: Omit<Rewording, "found">,
): Repair {
  const old = quote(text.slice(start, end).trim());
  const from = start + Number(text[start] === " ");
  const remedy = now ? `write ${quote(now)}` : "leave these words out";
  return {
    start: from,
    end,
    changes: [{ start, end, text: now }],
    problem: {
      code: "old-syntax",
      message: `${old} was removed in ${removedIn}`,
      hint: advice ?? remedy,
      cause: { removedIn },
    },
    fix: advice ? undefined : { title: now ? `Write ${quote(now)}` : `Remove ${old}`, isSafe: true },
  };
}

function rewordings(line: FailedLine): Repair[] {
  const repairs: Repair[] = [];
  for (const rule of REWORDINGS) {
    // `matchAll` copies its regex, which costs more than the search.
    if (line.code.search(rule.found) < 0) continue;
    for (const match of line.code.matchAll(rule.found)) {
      const place = match.indices?.[1] ?? [match.index, match.index + match[0].length];
      repairs.push(repairOf(line, place, { ...rule, now: rule.now.replace("$2", match[2]) }));
    }
  }
  return repairs;
}

/** `with hidden enchants flag`, `with enchants flag hidden` */
function hiddenFlags(line: FailedLine): Repair[] {
  if (!line.code.includes("hidden")) return [];
  const found = line.code.matchAll(
    /(?<=\bwith )(?:hidden (?!all)(\w+(?: \w+)?) flags?|(?!all)(\w+(?: \w+)?) flags? hidden)\b/g,
  );
  return Array.from(found, ({ 0: words, 1: before, 2: after, index }) => {
    const flag = before ?? after;
    const now = `item flag hide ${Object.hasOwn(FLAGS, flag) ? FLAGS[flag] : flag}`;
    return repairOf(line, [index, index + words.length], { now, removedIn: "SkBee 3.5.0" });
  });
}

const APPLY =
  /^apply (?<infinite>infinite )?(?<ambient>ambient )?(?<kind>potion of )?(?<type>.+?)(?<noun> potion)?(?<tier> (?:of )?tier)?(?<level> (?:[\d.]+|.+?(?<=tier .+)))?(?<particles> without (?:any )?particles)?(?<icon> (?:whilst hiding(?: the)?|without (?:the|a))(?: potion)? icon)? to /d;

/** `apply potion of speed of tier 2 without particles to …` */
function potions(line: FailedLine): Repair[] {
  const match = line.code.startsWith("apply ") ? APPLY.exec(line.code) : null;
  const places = match?.indices?.groups;
  if (!places) return [];
  const { infinite, ambient, kind, type, noun, tier, particles, icon } = places;
  const old = [particles, icon, kind, tier, noun, ambient].find(Boolean);
  if (!old) return [];
  const block = [...(particles ? ["hide the particles"] : []), ...(icon ? ["hide the icon"] : [])];
  // Only the long form takes a block, or a tier that is not written as a number.
  const isLong = block.length > 0 || infinite || ambient || !/^ [\d.]+$/.test(match.groups?.level ?? " 1");
  const change = (place: readonly number[] | undefined, text = ""): Repair["changes"] =>
    place ? [{ start: place[0], end: place[1], text }] : [];
  const changes = [
    ...change(kind ?? [type[0], type[0]], isLong ? "potion effect of " : ""),
    ...change(noun),
    ...change(tier, isLong ? " of tier" : ""),
    ...change(particles),
    ...change(icon),
  ];
  const hint =
    block.length > 0
      ? `write \`apply potion effect of … to …:\`, with ${quote(block[0])} in its block`
      : "write it as in `apply speed 2 to player`";
  const repair = repairOf(line, old, { now: "", removedIn: POTIONS, advice: hint });
  return [{ ...repair, changes, block, fix: { title: "Write the potion as Skript 2.14 does", isSafe: true } }];
}

/** The word as a value, and not as a type or a part of some other name. */
const PLAYER =
  /(?<![\w-])(?<!\b(?:an?|is|isn't|not|type|as|random|every|each|all|any|offline|nearest|target|targeted) )(?:event-)?player(?![\w-]| (?:head|skull|list|input|limit))/g;

/** A death has a victim and an attacker, and since 2.6.2 Skript does not choose between them. */
function playerInDeath(line: FailedLine, { events }: Parser): Repair[] {
  if (events.length === 0 || !events.every(({ name }) => name === "death")) return [];
  const changes = Array.from(line.code.matchAll(PLAYER), ({ 0: word, index }) => ({
    start: index,
    end: index + word.length,
    text: "victim",
  }));
  if (changes.length === 0) return [];
  const repair = repairOf(line, [changes[0].start, changes[0].end], { now: "victim", removedIn: "Skript 2.6.2" });
  const message = "a death event has had no `player` since Skript 2.6.2";
  const hint = "write `victim` for the one who died, or `attacker` for the killer";
  return [{ ...repair, changes, problem: { ...repair.problem, code: "not-in-this-event", message, hint } }];
}

/** `Bukkit.getServer()`. With skript-reflect on the server, the class is not imported, and without it the rest fails too. */
function javaClasses({ text, code }: FailedLine): Repair[] {
  const names = [...code.matchAll(/(?<![\w.-])[a-z]\w*(?=\.[a-z]\w*(?:[(.]| |$))|(?<=\bnew )[a-z]\w*(?=\()/g)];
  return names.flatMap(({ 0: { length }, index: start }) => {
    const [name, end] = [text.slice(start, start + length), start + length];
    if (!/^[A-Z]/.test(name)) return [];
    const problem = {
      code: "unknown-expression",
      message: `no Java class ${quote(name)} is imported`,
      hint: "add its full name under `import:`",
    };
    return [{ start, end, changes: [{ start, end, text: "{_class}" }], problem }];
  });
}

/** The old syntax that a failed line may have, each with what took its place. */
export function repairs(line: FailedLine, parser: Parser): Repair[] {
  return [rewordings, hiddenFlags, potions, playerInDeath, javaClasses, itemRepairs].flatMap((find) =>
    find(line, parser),
  );
}
