import fc from "fast-check";
import { applyEdits, printLines, splitLines } from "skriptkit/workspace";
import { expect, test } from "vitest";

const PIECES = [
  "\n",
  "\r\n",
  "\r",
  "\t",
  " ",
  "\u00A0",
  "#",
  "##",
  "###",
  '"',
  "%",
  "{",
  "}",
  ":",
  "on load",
  "😀",
  "\uFEFF",
];

test("any text prints back unchanged", () => {
  const texts = fc.array(fc.oneof(fc.constantFrom(...PIECES), fc.string({ unit: "binary", maxLength: 3 })), {
    maxLength: 60,
  });
  fc.assert(
    fc.property(texts, fc.boolean(), (parts, hasComments) => {
      expect(printLines(splitLines(parts.join(""), hasComments))).toBe(parts.join(""));
    }),
    { seed: 13, numRuns: 2000 },
  );
});

test("a line is split into its indentation, code, comment and ending", () => {
  const parts = splitLines('on load: # why \r\n\tprint "#1 ## 2"\n  \n###\n\tset {a}\n###').map(
    ({ indent, code, comment, trailing, ending, isInCommentBlock }) => [
      indent,
      code,
      comment,
      trailing,
      ending,
      isInCommentBlock,
    ],
  );
  expect(parts).toEqual([
    ["", "on load:", " # why", " ", "\r\n", false],
    ["\t", 'print "#1 ## 2"', "", "", "\n", false],
    ["", "", "", "  ", "\n", false],
    ["", "", "###", "", "\n", true],
    ["\t", "", "set {a}", "", "\n", true],
    ["", "", "###", "", "", true],
  ]);
});

const edit = (line, column, endColumn, text) => ({ line, column, endLine: line, endColumn, text });

test("edits are placed in the text as it was, and new lines end as its own do", () => {
  expect(applyEdits("\uFEFFab\r\ncd\r\n", [edit(2, 2, 3, "x\ny"), edit(1, 1, 2, "long")])).toBe(
    "\uFEFFlongb\r\ncx\r\ny\r\n",
  );
  expect(() => applyEdits("abc", [edit(1, 1, 3, ""), edit(1, 2, 4, "")])).toThrow(/overlap/);
});
