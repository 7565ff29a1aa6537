import fc from "fast-check";
import { createHarness } from "skriptkit/harness";
import skbee from "skriptkit/skbee";
import testing from "skriptkit/testing";
import { expect, test } from "vitest";
import { parseTag, SnbtError, writeTag } from "../../../patterns/skbee/nbt/snbt.js";
import { compoundTag, isSameTag, listTag, numberTag, stringTag } from "../../../patterns/skbee/nbt/tags.js";

test.each([
  ["{ a : 1 , }", "{a:1}"],
  ['[1b, "1b", 128b, 3000000000, 1.5, 1e3, 2F, true]', '[1b,"1b","128b","3000000000",1.5d,1000.0d,2.0f,1b]'],
  ["[L; 9223372036854775807L]", "[L;9223372036854775807L]"],
  ["{'a b':'\\u00e9\"'}", '{"a b":\'é"\'}'],
  ['[0:"a",1:"b"]', '["a","b"]'],
])("%s is read as %s", (text, written) => {
  expect(writeTag(parseTag(text))).toBe(written);
});

test.each(["", "{a}", "{a:1", '{a:"b}', "{a:1}}", '[I;"a"]', "[".repeat(100_000)])(
  "a text that is no SNBT %#",
  (text) => {
    expect(() => parseTag(text)).toThrow(SnbtError);
  },
);

test("any tag comes back from its text", () => {
  const { tag } = fc.letrec((tie) => ({
    tag: fc.oneof(
      { maxDepth: 3 },
      fc.string({ unit: "grapheme" }).map(stringTag),
      fc
        .tuple(
          fc.constantFrom("byte", "short", "int", "long", "float", "double"),
          fc.double({ min: -1e30, max: 1e30, noNaN: true }),
        )
        .map(([type, number]) => numberTag(type, number)),
      fc.array(tie("tag")).map(listTag),
      fc.array(fc.tuple(fc.string(), tie("tag"))).map((entries) => compoundTag(new Map(entries))),
    ),
  }));
  fc.assert(fc.property(tag, (value) => isSameTag(parseTag(writeTag(value)), value)));
});

test.each(["", "wait 1 tick"])("`after` runs when `test` has failed: %s", async (wait) => {
  const script = `test "t":\n\tbefore:\n\t\tset {_a} to 1\n\ttest:\n\t\t${wait}\n\t\tassert {_a} is 2 with "no"\n\tafter:\n\t\tbroadcast "tidied %{_a}%"`;
  const { runTests, output } = await createHarness({ addons: [skbee, testing] }).load(script);
  expect(await runTests()).toMatchObject([{ status: "failed", message: expect.stringContaining("no") }]);
  expect(output).toEqual(["tidied 1"]);
});

test("on an older server an item's own tags stand at the top", async () => {
  const harness = createHarness({ addons: [skbee], settings: { skbee: { legacyItemNbt: true } } });
  const { output, diagnostics } = await harness.run(
    'set {_i} to a stick with damage 2\nset int tag "level" of nbt of {_i} to 3\nbroadcast "%full nbt of {_i}%"',
  );
  expect([output, diagnostics]).toEqual([['{Count:1b,id:"minecraft:stick",tag:{Damage:2,level:3}}'], []]);
});
