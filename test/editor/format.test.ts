import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatScript } from "../../src/editor/format.js";
import { encode } from "../../src/source/decode.js";
import { splitLines } from "../../src/source/lossless.js";
import { readLines } from "../../src/source/reader.js";
import { createProject } from "../project.js";

test.each([
  ["trailing spaces go, and a last line break comes", 'on load:  \n\tprint "a  "\t', 'on load:\n\tprint "a  "\n'],
  ["blank lines stand singly", "\n\non load:\n\tstop\n \n\n\tstop\n\n\n", "on load:\n\tstop\n\n\tstop\n"],
  [
    "a structure is set apart with its comment",
    "on load:\n\tstop\n# b\non unload:\n\tstop\n",
    "on load:\n\tstop\n\n# b\non unload:\n\tstop\n",
  ],
  ["the commonest unit counts", "a:\n  b\n  c\n\nd:\n\te:\n\t\tf\n", "a:\n  b\n  c\n\nd:\n  e:\n    f\n"],
  ["uneven levels become even", "a:\n    b:\n     c\n    d\n", "a:\n    b:\n        c\n    d\n"],
  [
    "comments keep to their blocks",
    "a:\n\tb:\n\t\tc\n\t\t# c\n#off\n   # d\n\td # e\n",
    "a:\n\tb:\n\t\tc\n\t\t# c\n#off\n\t# d\n\td # e\n",
  ],
  ["a comment block stays as it is", "###\n  a \n\n\n###\n", "###\n  a \n\n\n###\n"],
  ["line ends and the mark stay", "\uFEFFa: \r\n\tb\r\nc:\r\n\td", "\uFEFFa:\r\n\tb\r\n\r\nc:\r\n\td\r\n"],
])("%s", (_, text, expected) => {
  expect(formatScript(text)).toBe(expected);
});

test.each([
  ["tabs beside spaces", "a:\n\tb\n    c", 3],
  ["a step back to no block", "a:\n    b:\n        c\n      d", 4],
  ["a step in with no colon", "a:\n\tb\n\t\tc", 3],
  ["an indented first line", " a:\n\tb", 1],
])("%s is ambiguous", (_, text, line) => {
  expect(formatScript(text)).toMatchObject({ code: "ambiguous-indentation", line });
});

test("it settles in one run, and keeps the structure, the code and the comments", () => {
  const line = fc.tuple(
    fc.constantFrom("", "", "  ", "  ", "    ", "\t"),
    fc.constantFrom("a:", "a:", "a: # b", 'c "#  "', "# d", "# d", "", "", "###"),
    fc.constantFrom("\n", " \n"),
  );
  const treeOf = (lines) => lines.map(({ text, children }) => [text, children && treeOf(children)]);
  const read = (text) => [
    treeOf(readLines({ name: "a.sk", text }, () => undefined)),
    splitLines(text).flatMap(({ code, comment }) => code + comment || []),
  ];
  let formatted = 0;
  fc.assert(
    fc.property(fc.array(line, { maxLength: 7 }), (lines) => {
      const text = `a:\n${lines.flat().join("")}`;
      const result = formatScript(text);
      if (typeof result !== "string") return;
      formatted++;
      expect(formatScript(result)).toBe(result);
      expect(read(result)).toEqual(read(text));
    }),
    { seed: 16, numRuns: 4000 },
  );
  expect(formatted).toBeGreaterThan(1500);
});

describe("skript format", () => {
  test("rewrites files in their own encoding, leaves an ambiguous one alone, and with --check only tells", () => {
    const wide = (text) => Buffer.from(encode(`\uFEFF${text}`, "utf-16le"));
    const files = { "a.sk": wide('on load: \r\n  print "é"'), "b.sk": "a:\n\tb \n  c\n", "c.sk": "a:\n\tb\n" };
    const project = createProject(files, false);
    const bytes = () => readFileSync(join(project.folder, "a.sk"));

    expect(project.npx("skript", "format", "a.sk", "c.sk", "--check")).toMatchObject({
      status: 1,
      stdout: "would format a.sk\n2 files: 1 to format\n",
    });
    expect(bytes()).toEqual(files["a.sk"]);

    const { status, stdout } = project.npx("skript", "format", ".", "--indent", "tab");
    expect([status, stdout]).toEqual([1, expect.stringMatching(/b\.sk:3:1.*3 files: 1 formatted, 1 left alone/s)]);
    expect(bytes()).toEqual(wide('on load:\r\n\tprint "é"\r\n'));
    expect(project.read("b.sk")).toBe(files["b.sk"]);
    project.remove();
  });
});
