import { describe, expect, test } from "vitest";
import { javaRegex } from "../../src/pattern/java-regex.js";
import { pack, unpack } from "../../src/pattern/packing.js";
import { parsePattern } from "../../src/pattern/parse.js";
import { parseSlotSpec } from "../../src/pattern/slot-spec.js";

/** A tree in a short form: texts in quotes, tags with `#`. */
const show = (nodes) =>
  nodes
    .map((node) => {
      if (node.kind === "choice") return `${node.isOptional ? "maybe" : "one"}(${node.branches.map(show).join(" | ")})`;
      return { text: `'${node.text}'`, tag: `#${node.name}`, slot: `slot(${node.spec})`, regex: `/${node.source}/` }[
        node.kind
      ];
    })
    .join(" ");

test.each([
  ["heal [me]", "'heal ' maybe('me')"],
  ["a|b", "one('a' | 'b')"],
  ["(a|)[b|c]", "one('a' | ) maybe('b' | 'c')"],
  ["(1¦up|-1:down)", "one(#1 'up' | #-1 'down')"],
  ["[no-save:without saving]", "maybe(#no-save 'without saving')"],
  ["[:very well] %-number@1%", "maybe(#very well 'very well') ' ' slot(-number@1)"],
  ["go 2:far [two words:x|a :b]", "'go ' #2 'far ' maybe(#two words 'x' | 'a ' #b 'b')"],
  [":(on|off)", "one(#on 'on' | #off 'off')"],
  ["arg-<\\d+|x>", "'arg-' /\\d+|x/"],
  ["50\\% \\(or\\: so\\)", "'50% (or: so)'"],
])("%s", (pattern, tree) => {
  expect(show(parsePattern(pattern))).toBe(tree);
  expect(unpack(pack(parsePattern(pattern)))).toEqual(parsePattern(pattern));
});

test.each([
  ["jump [high", 5, "this `[` is never closed"],
  ["jump (high]", 10, "this `]` closes nothing"],
  ["jump high)", 9, "this `)` closes nothing"],
  ["50% off", 2, "this `%` is never closed"],
  ["give %a+b%", 5, "this is not a slot"],
  ["a <b", 2, "this `<` is never closed"],
  ["a <(b>", 2, "this is not a regular expression"],
  ["end\\", 3, "this `\\` escapes nothing"],
])("%s is refused with a caret", (pattern, offset, problem) => {
  expect(() => parsePattern(pattern)).toThrow(problem);
  expect(() => parsePattern(pattern)).toThrow(`\n  ${pattern}\n  ${" ".repeat(offset)}^\n`);
});

test.each([
  ["strings/numbers", { names: ["strings", "numbers"], accepts: "anything", mayBeAbsent: false, time: 0 }],
  ["-*number", { accepts: "literal", mayBeAbsent: true }],
  ["~object@-1", { accepts: "no-literal", time: -1 }],
  ["^objects", { accepts: "variable" }],
  ["=boolean", { accepts: "condition" }],
])("the slot %s", (spec, expected) => {
  expect(parseSlotSpec(spec)).toMatchObject(expected);
});

describe("Java's regular expressions", () => {
  test.each([
    ["^\\p{Alpha}+\\p{Digit}$", "ab1", "é1"],
    ["^\\Qa.b\\E$", "a.b", "axb"],
    ["(?i)^abc$", "ABC", "abd"],
    ["\\Aa++\\z", "aaa", "aab"],
    ["^[\\w-.]+$", "a-b.c", "a,b"],
    ["^[a[0-9]]\\-\\#}$", "7-#}", "b-#}"],
    ["^\\p{IsGreek}\\p{L}$", "αé", "aé"],
  ])("%s", (source, yes, no) => {
    expect([javaRegex(source).test(yes), javaRegex(source).test(no)]).toEqual([true, false]);
  });

  test("a malformed one throws", () => {
    expect(() => javaRegex("a{b}")).toThrow(SyntaxError);
  });
});
