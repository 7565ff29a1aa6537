/** Rarer ways to write part of an entity's name, each with the usual way. They are applied in this order. */
const RESPELLINGS: readonly (readonly [rare: RegExp, usual: string])[] = [
  [/\b(zombie|undead|skeleton) foal/, "baby $1 horse"],
  [/^(.*)m[ou]o?shroom cal(?:f|ve(s))$/, "baby $1mooshroom$2"],
  [/^(.+) (?:kid|child|cria)(s?)$/, "baby $1$2"],
  [/^(.+) children$/, "baby $1s"],
  [/\b(?:wolf )?pup(py|pies)?\b/, "puppy"],
  [/\bzombie pigletboy/, "baby zombified piglin"],
  [/\bhappy ghastling/, "ghastling"],
  [/\b(tnt|item|display|interaction) entit(?:y|ie(s))/, "$1$2"],
  [/\bwither skull projectile/, "wither skull"],
  [/\bcart(?=s?\b)/, "minecart"],
  [/\b(?:monster|mob) spawner/, "spawner"],
  [/\bminecart(s?) with (chest|furnace|hopper|tnt|spawner|command block)s?$/, "$2 minecart$1"],
  [/\bcherry blossom/, "cherry"],
  [/\b(?:thrown )?bottle(s?) o[f'] enchanting/, "xp bottle$1"],
  [/\be?xperience[- ](orb|bottle)/, "experience $1"],
  [/^(?:baby|adult) (piglin brute|bat)/, "$1"],
  [/\bfire ball/, "fireball"],
  [/\bbig fireball/, "fireball"],
  [/\bblaze fireball/, "small fireball"],
  [/\b(fish|end|ender|cave|snow|item|spectral)(hook|crystal|spider|golem|frame|arrow)/, "$1 $2"],
  [/\bsnow m[ae]n/, "snowman"],
  [/\bmooshroom cow/, "mooshroom"],
  [/\bzombified nautilus/, "zombie nautilus"],
  [/\bnormal guardian/, "guardian"],
  [/\b(?:jobless|normal) (?=(zombie )?villager)/, "unemployed "],
  [/\barmourer/, "armorer"],
  [/\btool ?(?:smith|maker)/, "toolsmith"],
  [/\bweapon smith/, "weaponsmith"],
  [/^(.+) (baby|young|adult|grown[- ]up) (rabbits?)$/, "$2 $1 $3"],
  [/\b(black|salt) (white|pepper) rabbit/, "$1 and $2 rabbit"],
  [/\buncharged /, "unpowered "],
  [/\bunaggressive /, "peaceful "],
  [/ with no nectar/, " without nectar"],
  [/\bfully ((?:light )?[a-z]+) /, "$1-$1 "],
  [/^(.*rabbit) (baby|young|adult|grown[- ]up)(s?)$/, "$2 $1$3"],
  [/\b(zombie|undead|skeleton) (baby|young|adult|grown[- ]up) horse/, "$2 $1 horse"],
  [/\bgrown up\b/, "grown-up"],
  [/^(?!any )(.+) ((?:block|item) displays?)$/, "$2 of $1"],
];

const ANY_RARE = new RegExp(RESPELLINGS.map(([rare]) => rare.source).join("|"));

/** A name in its usual spelling, if it has a rare one. */
export function respelt(name: string): string | undefined {
  return ANY_RARE.test(name) ? RESPELLINGS.reduce((text, [rare, usual]) => text.replace(rare, usual), name) : undefined;
}
