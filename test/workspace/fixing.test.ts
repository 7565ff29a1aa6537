import minecraft from "skriptkit/minecraft";
import { createWorkspace } from "skriptkit/workspace";
import { expect, test } from "vitest";
import { withCatalogs } from "../../src/catalog/addons.js";
import { readDocumentation } from "../../src/catalog/documentation.js";
import { diffOf } from "../../src/cli/diff.js";
import { applySafeFixes } from "../../src/workspace/fixing.js";
import { docsOf } from "../catalog/support.js";

const bundled = createWorkspace({ addons: [minecraft] });

function diagnose(text, workspace = bundled) {
  workspace.set("a.sk", text);
  return workspace.diagnostics().filter(({ severity }) => severity === "error");
}

function fix(text, workspace = bundled) {
  workspace.set("a.sk", text);
  return applySafeFixes(workspace, new Map([["a.sk", text]])).changed.get("a.sk") ?? text;
}

const inJoin = (code) => `on join:\n\t${code}\n`;

test.each([
  ["give player 2 gold swords", "give player 2 golden swords"],
  ["give player Raw Beef, hay bale and nether quartz # gold axe", "give player beef, hay block and quartz # gold axe"],
  ['give player red glass pane named "gold axe"', 'give player red stained glass pane named "gold axe"'],
  ["give player seeds", "give player wheat seeds"],
  ["give player light grey stained clay", "give player light gray terracotta"],
  ["give player vex armour smithing template", "give player vex armor trim smithing template"],
  ["give player cow egg and leather pants", "give player cow spawn egg and leather leggings"],
  ["set block at player to ripe wheat plant", "set block at player to wheat[age=7]"],
  ["set block at player to stage two potato plant", "set block at player to potatoes[age=1]"],
  ["set player's boots to gold boots with all flags hidden", "set player's boots to golden boots with all item flags"],
  ["give player stone with hidden enchant flag", "give player stone with item flag hide enchants"],
  ["show player's inventory to player", "open player's inventory to player"],
  ["send “it’s a gold sword” to player’s vehicle", `send "it’s a gold sword" to player's vehicle`],
  ['send "%name of world(""a"")% ""b"""', 'send "%name of world("a")% ""b"""'],
  ["if player is op # why\n\t\tstop", "if player is op: # why\n\t\tstop"],
  [
    "loop 2 times\n\t\tif 1 is 1\n\t\t\tgive player steak",
    "loop 2 times:\n\t\tif 1 is 1:\n\t\t\tgive player cooked beef",
  ],
])("%j is fixed", (before, after) => {
  expect(fix(inJoin(before))).toBe(inJoin(after));
  expect(diagnose(inJoin(after))).toEqual([]);
});

test.each([
  ["a guess at spelling", inJoin("telport player to {spawn}")],
  ["a category", inJoin("player's tool is a helmet")],
  ["a line with another fault too", inJoin("give playr gold sword")],
  ["a colon with no block under it", inJoin("if player is op\n\tstop")],
  ["the words of an option", `options:\n\tprize: gold sword\n${inJoin("give player {@prize}")}`],
  ["a header whose block would then have errors", "on break of hay bale:\n\tsend attacker\n"],
])("%s is left as it is", (_, text) => {
  expect(diagnose(text)).toHaveLength(1);
  expect(fix(text)).toBe(text);
});

test("a guess at spelling is offered, and has no cause", () => {
  const [error] = diagnose(inJoin("give player gold swrd"));
  expect(error.cause).toBeUndefined();
  expect(diagnose(inJoin("telport player to {spawn}"))[0].fixes).toEqual([
    {
      title: "Write `teleport`",
      isSafe: false,
      edits: [{ line: 2, column: 2, endLine: 2, endColumn: 9, text: "teleport" }],
    },
  ]);
});

test("`player` in a death is its victim, where it is a value", () => {
  const death = (who) =>
    `on death:\n\tif attacker is a player:\n\t\tadd 1 to {deaths::%${who}'s uuid%}\n\tgive ${who}'s tool to ${who}`;
  expect(diagnose(death("player"))).toMatchObject(
    [3, 4].map((line) => ({ line, cause: { removedIn: "Skript 2.6.2" } })),
  );
  expect(fix(death("player"))).toBe(death("victim"));
});

test("an alias of the script is no old name", () => {
  const aliases = "aliases:\n\tsteak = apple\n";
  expect(fix(aliases + inJoin("give player steak and gold axe"))).toBe(
    aliases + inJoin("give player steak and golden axe"),
  );
});

test("the colon of an entry is added", () => {
  expect(diagnose('command /a:\n\ttrigger\n\t\tsend "a"\n')).toHaveLength(1);
  expect(fix('command /a\n\ttrigger\n\t\tsend "a"\n')).toBe('command /a:\n\ttrigger:\n\t\tsend "a"\n');
});

test("a potion with no particles becomes a block, in the script's own indentation and line ends", () => {
  const catalog = docsOf(
    "2.15.0",
    { id: "EffApply", patterns: ["apply %potion effects% to %living entities% [for %time span%]"] },
    { id: "EffHide", patterns: ["hide the (particles|icon)"] },
  );
  const potion = { id: "ExprSecPotion", patterns: ["potion effect of %potion effect type% [[of tier] %number%]"] };
  catalog.expressions = [...catalog.expressions, potion];
  const workspace = createWorkspace(withCatalogs([minecraft], [readDocumentation("a", JSON.stringify(catalog))]));
  const before = "on join:\r\n  apply speed 2 without any particles to player for 1 second # fast\r\n  whisper {_x}";
  const after = fix(before, workspace);
  expect(after).toBe(
    "on join:\r\n  apply potion effect of speed 2 to player for 1 second: # fast\r\n    hide the particles\r\n  whisper {_x}",
  );
  expect(diffOf("a.sk", before, after).split(/\r?\n/)).toEqual([
    "--- a.sk",
    "+++ a.sk",
    "@@ -2,1 +2,2 @@",
    "-  apply speed 2 without any particles to player for 1 second # fast",
    "+  apply potion effect of speed 2 to player for 1 second: # fast",
    "+    hide the particles",
    "",
  ]);
});

test.each([
  ["\tsned 1 # skript-ignore\n\tsned 2", [3]],
  ["\t# skript-ignore unknown-effect -- a plugin of our own\n\n\tsned 1\n\tsned 2", [5]],
  ["\tsned 1 # skript-ignore wrong-type", [2]],
  ['\tsned "# skript-ignore"', [2]],
  ["\tsned 1\n\twait true\n# skript-ignore-file unknown-effect", [3]],
])("the ignore comments in %j leave the errors of lines %j", (code, lines) => {
  expect(diagnose(`on join:\n${code}`).map(({ line }) => line)).toEqual(lines);
});

test.each([
  [
    "a bad header of a function",
    "function f(x: nmber) :: number:\n\treturn 1\non join:\n\tset {_x} to f(1) + f(2)\n\tf(3)",
  ],
  [
    "a section with entries",
    'on join:\n\tmake an embed:\n\t\ttitle: "a"\n\t\tcolor: red\n\t\tfooter:\n\t\t\ttext: "b"',
  ],
  ["an `if` in a loop", "on join:\n\tloop all players:\n\t\tif loop-player is wibbly:\n\t\t\tgive loop-player stone"],
  ["a section with no code", "imports:\n\tjava.util.List\n\tjava.util.Map"],
  ["a file of YAML", "shop:\n  price: 1\n  items:\n    - a\nname: b\nsize: 3\nopen: yes\nlist:\n- c"],
])("%s gives one error", (_, text) => {
  expect(diagnose(text)).toHaveLength(1);
});

test.each([
  ["set {_x} to player's water level pitch", "`player's water level pitch` cannot be read as a value"],
  ["set {_x} to speed night of player", "`speed night of player` cannot be read as a value"],
])("in %j, no pattern is blamed that fits by accident", (code, message) => {
  const [error] = diagnose(inJoin(code));
  expect(error.message).toContain(message);
  expect(error.message).not.toMatch(/number|equipment/);
});
