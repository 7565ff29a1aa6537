import { expect, test } from "vitest";
import { parsePattern } from "../../src/pattern/parse.js";
import { coveringSpellings, plainSpellings, textOf } from "../../src/pattern/spellings.js";

test.each([
  ["[the] score[s] of %-strings@1%", ["score of %strings%", "the scores of %strings%"]],
  ["%player%'[s] name", ["%player%'s name"]],
  ["expir[ation|y] [1:date]", ["expiration", "expiration date"]],
  ["[a] [b] <.+> [c]", ["…", "a b … c"]],
  ["[all]", ["all"]],
])("the plain spellings of %s", (pattern, expected) => {
  expect(plainSpellings(parsePattern(pattern)).map(textOf)).toEqual(expected);
});

test("covering spellings reach each branch, and do not multiply", () => {
  expect(coveringSpellings(parsePattern("a [b (c|d)]")).map(textOf)).toEqual(["a", "a b c", "a b d"]);
  expect(coveringSpellings(parsePattern("(a|b)".repeat(40)))).toHaveLength(41);
});
