import { createHarness } from "skriptkit/harness";
import minecraft from "skriptkit/minecraft";
import { expect, test } from "vitest";

const FILE = `
paints:
	{painted}:
		{default} = minecraft:white_-
		(red|scarlet) = minecraft:red_-
		mauve = minecraft:mauve_-
	{turned}:
		{default} = -
		east[ward] = -[facing=east]
	{brewed}:
		dull = - {"Potion": "minecraft:mundane"}
	{painted} rug¦s = -carpet
	{turned} {painted} cot¦s = -bed
	{brewed} flask = minecraft:potion
	loa¦f¦ves = minecraft:bread
	[light] snack¦s = loaf, minecraft:apple
	dummy = minecraft:armor_stand[relatedEntity=armor stand]
	worn axe = minecraft:iron_axe {Damage:7}

by version:
	minecraft version = 1.12.2 or older
	relic = minecraft:gone_long_ago
	minecraft version = 1.13 to 99
	relic = minecraft:clock
`;

async function run(body, file = FILE) {
  const harness = await createHarness({ addons: [minecraft] }).load(file, "aliases.sk");
  const { output, diagnostics } = await harness.load(body, "main.sk");
  return [...diagnostics.map(({ line, code }) => `${line} ${code}`), ...output];
}

test.each([
  ["a rug", "white carpet"],
  ["2 scarlet rugs", "2 red carpets"],
  ["3 loaves", "3 bread"],
  ["light snacks", "bread or apple"],
  ["dull flask", "potion of mundane"],
  ["damage of a worn axe", "7"],
  ["relic", "clock"],
])("`%s` is %s", async (words, shown) => {
  expect(await run(`on load:\n\tbroadcast ${words}`)).toEqual([shown]);
});

test("block states are placed, and related entities compared", async () => {
  const script = `
    on load:
      set test-block to an eastward red cot
      broadcast whether test-block is red_bed[facing=east]
      spawn an armor stand at test-location
      broadcast whether the last spawned entity is a dummy`;
  expect(await run(script)).toEqual(["true", "true"]);
});

test("a variation that makes no real id is no item", async () => {
  expect(await run("on load:\n\tbroadcast a mauve rug")).toEqual([expect.stringMatching(/^2 /)]);
});

test("a script's own aliases build on the files', and stay its own", async () => {
  const harness = await createHarness({ addons: [minecraft] }).load(FILE, "aliases.sk");
  await harness.load("aliases:\n\tpicnic = red rug, snack\non load:\n\tbroadcast picnic", "a.sk");
  await harness.load("on load:\n\tbroadcast picnic", "b.sk");
  expect(harness.output).toEqual(["red carpet or bread or apple"]);
  expect(harness.diagnostics).toMatchObject([{ file: "b.sk", line: 2 }]);
});

test("each bad line is reported, and the next is still read", async () => {
  const script = `
    aliases:
      no equals sign
      (open = stone
      {missing} thing = stone
      typo = stoen
      half = minecraft:chest[facing]
      minecraft version = soon
      minecraft version = 1.8 or newer
      fine = stone
    on load:
      broadcast fine`;
  const codes = ["2 bad-alias", "3 bad-alias", "4 bad-alias", "5 unknown-item", "6 bad-alias", "7 bad-alias"];
  expect(await run(script, "")).toEqual([...codes, "stone"]);
});

test("a misspelt event whose lines compare things is not taken for aliases", async () => {
  expect(await run("joine:\n\t{_x} = 1", "")).toEqual([expect.stringMatching(/^1 /)]);
});
