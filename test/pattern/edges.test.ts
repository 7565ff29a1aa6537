import { expect, test } from "vitest";
import { bitOf } from "../../src/pattern/edges.js";
import { Pattern } from "../../src/pattern/pattern.js";

test.each([
  ["[the] [un]tame[d] ", "the tame", true],
  ["[the] [un]tame[d] ", "untamed", true],
  ["[the] [un]tame[d] ", "name", false],
  ["[the] [un]tame[d] ", "tames", false],
  ["(a|1¦) (Go|2nd)", "go", true],
  ["(a|1¦) (Go|2nd)", "2nd", true],
  ["[a] %number% time[s]", "5 times", true],
  ["[a] %number% time[s]", "5 ticks!", false],
  ["all <[a-z]+s>", "all colors", true],
  ["all <[a-z]+s>", "all red", false],
  ["all <red|[a-z]+s>", "all red", true],
  ["all <\\w\\s\\w>", "all a b", true],
  ["<-?\\d+(_\\d+)*> up", "-1_000 up", true],
  ["level <\\d+>", "level 12", true],
  ["level <\\d+>", "level up", false],
  ["level <\\d+\\w>", "level 2b", true],
])("%s may match %s: %s", (source, text, expected) => {
  const [first, last] = [0, text.length - 1].map((at) => bitOf(text.charCodeAt(at)));
  expect(new Pattern(source).mayMatch(first, last)).toBe(expected);
});
