// The expected values are SnakeYAML's.
import { expect, test } from "vitest";
import { parse } from "../../../patterns/yaml/format.js";

const open = (text) => parse(Buffer.from(text), "a.yml");
const textOf = (file) => Buffer.from(file.serialize()).toString();

test.each([
  ["1_000_000", 1_000_000],
  ["-010", -8],
  ["089", "089"],
  ["0o17", "0o17"],
  ["0b1_01", 5],
  ["-0x1F", -31],
  ["1:30:05", 5405],
  ["1:30.5", 90.5],
  ["1_0.2_5", 10.25],
  ["1e3", 1000],
  ["Off", false],
  ["oFF", "oFF"],
  ["y", "y"],
  ["2031-05-07", new Date("2031-05-07T00:00:00Z")],
  ["2031-5-7 9:00:00.25 -2:30", new Date("2031-05-07T11:30:00.250Z")],
  ["!!int '7'", 7],
  ["!!str 7", "7"],
  ["'tight'#comment", "tight"],
  ['"one\ntwo\n\nthree"', "one two\nthree"],
  ["[1,\n'a ]\nb', it's\n]", [1, "a ] b", "it's"]],
  ["\n  - 'one\ntwo'\n  - |\n    'tis\n    so\n  - 'a\nb'", ["one two", "'tis\nso\n", "a b"]],
])("%j is read as %j", (written, value) => {
  for (const start of ["", "---\n"]) expect(open(`${start}k: ${written}\nlast: 1\n`).document.get("k")).toEqual(value);
});

test.each([
  ["<<", '"<<"'],
  ["=", '"="'],
  ["0b101", '"0b101"'],
  ["0o17", '"0o17"'],
  ["2024-01-05 10:00:00", '"2024-01-05 10:00:00"'],
  ["a\u2028b\x85", '"a\\U00002028b\\U00000085"'],
  ["plain words", "plain words"],
])("the text %j is written as %s", (text, written) => {
  const file = open("");
  file.document.set(text, text);
  expect(textOf(file)).toBe(`${written}: ${written}\n`);
  expect(open(textOf(file)).document.get(text)).toBe(text);
});

test("a question mark is quoted between brackets", () => {
  const file = open("k: [a]\n");
  file.document.set("k", ["a", "why?"]);
  expect(textOf(file)).toBe('k: [a, "why?"]\n');
});

test("the later of two equal keys holds, and deleting the key takes both", () => {
  const file = open("s:\n  a: 1\n  b: 2\n  a: 3\n");
  expect([file.document.get("s.a"), [...file.document.get("s")].join(" ")]).toEqual([3, "a,3 b,2"]);
  file.document.delete("s.a");
  expect(textOf(file)).toBe("s:\n  b: 2\n");
});

test("a section of many keys and aliases is read, and a bomb of aliases is not", () => {
  const lines = Array.from({ length: 10_000 }, (_, index) => `  p${index}: *start`);
  expect(open(`start: &start 5\nall:\n${lines.join("\n")}`).document.get("all").size).toBe(10_000);
  const bomb = Array.from({ length: 40 }, (_, level) => `l${level + 1}: &l${level + 1} [*l${level}, *l${level}]`);
  expect(() => open(`l0: &l0 x\n${bomb.join("\n")}`)).toThrow("aliases copy more than");
});
