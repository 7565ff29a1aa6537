import { Item } from "skriptkit/minecraft";
import { expect, test } from "vitest";
import { hasAi, isGlowing, scoreboardTags } from "../../../patterns/minecraft/model/traits/entities.js";
import { open, run } from "./project.js";

test("writing just past the end of a list appends, and further is out of range", async () => {
  const main = "@define Int[] xs = Int[]\n@var xs[0] = 4\n@var xs[1] = 5\n@player {{xs}}\n@var xs[3] = 6";
  expect(await run(main)).toEqual(["[4, 5]", expect.stringMatching(/^main.msc:5:\d+ out-of-range/)]);
  expect(await run("@define Int[] xs = Int[]\n@var xs[0] += 4")).toEqual([expect.stringContaining("out-of-range")]);
});

test("a book's text ends with its pages, whose line breaks are escapes", async () => {
  const project = await open({});
  project.player.hand.item = Item.of("written_book", 1, { pages: ["a\nb", "c"] });
  expect(await run("@player {{player.getItemInMainHand()}}", project)).toEqual([
    "ItemStack{WRITTEN_BOOK x 1, META:{pages=[a\\nb, c]}}",
  ]);
});

test.each([
  [["Sam", "Steve"], ["Sam true null"]],
  ["Sam", [expect.stringContaining("bad-setting")]],
])("the setting `players` is %j", async (players, told) => {
  const project = await open({}, { settings: { msc: { players } } });
  expect(await run('@player {{Player("sam")}} {{Player("Sam").isOnline()}} {{Player("Kim")}}', project)).toEqual(told);
});

async function merged(nbt) {
  const project = await open({});
  const pig = project.server.spawn("pig", project.player.location);
  const main = `@define Entity e = Entity("${pig.uuid}")\n@bypass /data merge entity {{e.getUniqueId()}} ${nbt}`;
  return { pig, told: await run(`${main}\n@player {{e.getName()}} {{e.getHealth()}}`, project) };
}

test.each([
  '{CustomName:"Sir Oink",Health:4.0f}',
  `{CustomName: '{"text":"Sir Oink","color":"gold"}', "Health": 4}`,
  '{Health:4s, UUID:[I;1,2,3,4], CustomName:{text:"Sir Oink", bold:true} }',
])("/data merge obeys %s", async (nbt) => {
  expect((await merged(nbt)).told).toEqual(["Sir Oink 4.0"]);
});

test("/data merge sets flags and tags, and changes nothing if it is malformed", async () => {
  const { pig } = await merged("{NoAI:1b,Glowing:true,Tags:[a,'b c']}");
  expect([hasAi.get(pig), isGlowing.get(pig), scoreboardTags.get(pig)]).toEqual([false, true, ["a", "b c"]]);
  const broken = await merged("{Glowing:1b,Tags:[a}");
  expect([isGlowing.get(broken.pig), broken.told[0]]).toEqual([false, expect.stringContaining("Usage: /data merge")]);
});
