// Writes scripts such as servers have, in which hardly two lines are the same. `$name` stands for one of a list.
const FILLINGS = {
  player: ["player", "the player", "{_target}", "{_owner$n}"],
  item: ["diamond", "iron sword", "oak log", "golden apple", "stone", "ender pearl", "red wool", "bread"],
  mob: ["zombie", "skeleton", "cow", "creeper", "villager"],
  word: ["balance", "kills", "home", "rank", "streak", "level", "quest", "crate", "tag", "warp"],
  text: ['"&a$word $n"', '"&7Your $word is %$variable%."', '"&c%player% has $n $word"', '"$word"'],
  variable: ["{_$word$n}", "{$word::%player's uuid%}", "{$word::%player%::$word}", "{-$word$n}"],
  number: ["$n", "$n.5", "$variable", "$variable + $n", "player's health", "a random integer between 1 and $n"],
  place: ["player's location", "{_spot$n}", 'location($n, 64, $n, world "world")', "spawn of player's world"],
  span: ["$n ticks", "$n seconds", "$n minutes"],
  statement: [
    "set $variable to $number",
    "set $variable to $text",
    "add $number to $variable",
    "remove $n from $variable",
    "add $player to {$word::*}",
    "delete $variable",
    "send $text to $player",
    "send $text",
    "broadcast $text",
    "send title $text with subtitle $text to $player for $span",
    "send action bar $text to $player",
    "give $n of $item to $player",
    "remove $n of $item from player's inventory",
    "set slot $n of {_menu$n} to $item named $text",
    "set {_menu$n} to chest inventory with 3 rows named $text",
    "open {_menu$n} to $player",
    "teleport $player to $place",
    'play sound "ui.button.click" with volume 0.$n to $player',
    "spawn a $mob at $place",
    'execute console command "eco give %player% $n"',
    "set player's gamemode to creative",
    "apply speed 2 to $player for $span",
    "set {_since$n} to difference between now and $variable",
  ],
  condition: [
    "$variable is set",
    "$variable is not set",
    "$variable >= $number",
    'player has permission "$word.$word"',
    "player's tool is $item",
    "name of player's tool is $text",
    "{$word::*} contains $player",
    "player has $n of $item",
    "distance between player and $place < $n",
  ],
  loop: ["all players", "$n times", "{$word::*}", "blocks in radius 3 around player"],
  event: ["join", "right click", "break of $item", "chat", "respawn", "inventory click"],
  misspelt: [
    "sett $variable to $number",
    "send $text to plyer",
    "brodcast $text",
    "give $n of diamnod to $player",
    "telport $player to $place",
    "set slot $n of {_menu$n} to $item nmaed $text",
    "add $number ot $variable",
  ],
  foreign: [
    "create a hologram with line $text at $place and store it in $variable",
    "format gui slot $n of $player with $item named $text to close",
    'set $variable to yaml value "$word.$word" from "config"',
    'reply with embed $text in channel with id "$n"',
    "make citizen $n say $text to $player",
    "set $variable to mythic level of $variable",
  ],
};

/** @param statement the kind of statement that fills the triggers: `statement`, `misspelt` or `foreign` */
export function serverScript(lines, statement) {
  let state = 1;
  const pick = (bound) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return (state >>> 8) % bound;
  };
  const names = new RegExp(`\\$(${Object.keys(FILLINGS).join("|")}|n)`, "g");
  const fill = (text) =>
    text.replace(names, (_, name) => (name === "n" ? 1 + pick(60) : fill(FILLINGS[name][pick(FILLINGS[name].length)])));
  const trigger = [
    "on $event:",
    "\t@",
    "\tif $condition:",
    "\t\t@",
    "\t\t@",
    "\telse:",
    "\t\t@",
    "\tloop $loop:",
    "\t\t@",
    "\t@",
  ];
  const template = `${trigger.join("\n").replaceAll("@", () => `$${statement}`)}\n`;
  return Array.from({ length: lines / trigger.length }, () => fill(template)).join("");
}
