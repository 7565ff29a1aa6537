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
])("%s may match %s: %s", (source, text, expected) => {
  const [first, last] = [0, text.length - 1].map((at) => bitOf(text.charCodeAt(at)));
  expect(new Pattern(source).mayMatch(first, last)).toBe(expected);
});
