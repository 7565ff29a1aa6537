import { createSkript, nearestWord } from "skriptkit";
import minecraft from "skriptkit/minecraft";
import { expect, test } from "vitest";

const skript = createSkript({ addons: [minecraft] });

function explain(line) {
  const { diagnostics } = skript.parse([
    { name: "a.sk", text: `on join:\n\t${line}${line.endsWith(":") ? "\n\t\tstop" : ""}` },
  ]);
  return diagnostics.map(({ column, endColumn, message, hint }) => [
    line.slice(column - 2, endColumn - 2),
    hint ? `${message}; ${hint}` : message,
  ]);
}

test.each([
  ['sned "hi" to player', "sned", "did you mean `send`? It is written: send %objects% to"],
  ['essage "hi"', "essage", "did you mean `message`?"],
  ["give 2 diamond swrods to player", "swrods", "did you mean `swords`?"],
  ["wait 5 secnds", "secnds", "did you mean `seconds`?"],
  ["set {_mode} to creatve", "creatve", "did you mean `creative`?"],
  ['send "hi %playr%"', "playr", "did you mean `player`?"],
  ["set {_kills::%playr%} to 1", "playr", "did you mean `player`?"],
  ['send "a text is not a mistaek" to playr', "playr", "did you mean `player`?"],
  ["summon a hologram", "summon|hologram", "is not a word of any loaded addon"],
  ["send welcome back", "welcome", 'if it is a text, write `"welcome back"`'],
  ["send 'hi'", "'hi'", "double quotes"],
  ["set total to 5", "total", "`{_total}`"],
  ['send "hi";', ";", "does not end in `;`"],
  ["if 1 == 2:", "==", "a single `=`"],
  ["if {_a} is set and {_b} is set:", "and", "cannot join two conditions"],
  ["if {_a} is set && {_b} is set:", "&&", "cannot join two conditions"],
  ["set {_a} = 5", "=", "write `set … to …`"],
  ["{_a}++", "++", "write `add 1 to …`"],
  ["{_a} -= 2", "-= 2", "write `remove 1 from …`"],
  ["if {_a} is 5 then:", " then", "the colon alone"],
  ["set {_a::*} to [1, 2]", "[1, 2]", "no square brackets"],
  ["// a note", "// a note", "starts with `#`"],
  ["execute command /spawn", "/spawn", "double quotes"],
  ["player has permission shop.use", "shop", 'write `"shop.use"`'],
  ["set {_a} to the size of the moon", "the moon", "cannot be read as a value"],
  ["send player’s name", "’", "curly quote"],
  ['send "hi', '"', "is never closed"],
  ['send "100% sure"', "%", "write `%%`"],
  ['wait "long"', '"long"', "is a text, but this needs a time span"],
  ["set {_one} to 1 and 2", "1 and 2", "only one fits here"],
  ["replace player", "replace player", "the nearest pattern is: replace"],
])("%s", (line, underlined, explanation) => {
  const found = explain(line);
  expect(found).toEqual([[expect.any(String), expect.stringContaining(explanation)]]);
  expect(underlined.split("|")).toContain(found[0][0]);
});

test.each([
  ["on join:\n\tif player is op\n\t\tstop\n\telse:\n\t\tstop", ["2 missing-colon"]],
  ["on join:\n\tloop 3 times\n\t\tsend loop-value\n\t\tsned 1\n\tsend 1", ["2 missing-colon", "4 unknown-effect"]],
  ['on join\n\tsend "hi"', ["1 missing-colon"]],
  ["on join:\n\tif {_n} is 2:\n\t\tstop\n\telif {_n} is 1:\n\t\tstop\n\telse:\n\t\tstop", ["4 foreign-habit"]],
  ['on join:\n\tsend "a"\n\t\tsend "b"', ["3 bad-indentation"]],
])("one mistake in a block gives one error: %j", (text, expected) => {
  const { diagnostics } = skript.parse([{ name: "a.sk", text }]);
  expect(diagnostics.map(({ line, code }) => `${line} ${code}`)).toEqual(expected);
});

test("a near word that does not fit the place is not offered", () => {
  expect(explain("wait 5 stoen")).toEqual([["stoen", "`stoen` is not a word of any loaded addon"]]);
});

test("two letters that changed places are one slip", () => {
  expect(nearestWord("sned", ["sand", "send"])).toBe("send");
  expect(nearestWord("far", ["near"])).toBeUndefined();
});
