import extras from "skriptkit/extras";
import { createHarness } from "skriptkit/harness";
import minecraft from "skriptkit/minecraft";
import { expect, test } from "vitest";

const onLoad = (line) => `on load:\n\t${line}`;
const nestedIfs = (depth) =>
  Array.from({ length: depth }, (_, level) => `${" ".repeat(level + 1)}if {_n} is not 1:\n`).join("");

test.each([
  ["a file of 64 MB", "#".repeat(64 * 1024 * 1024 + 1), "file-too-large"],
  ["a line of 100,000 characters", onLoad(`print "${"x".repeat(100_000)}"`), "line-too-long"],
  ["that length by options", `options:\n\ta: ${"x".repeat(999)}\n\tb: ${"{@a}".repeat(101)}`, "line-too-long"],
  ["brackets 200 deep", onLoad(`print ${"(".repeat(201)}1${")".repeat(201)}`), "nested-too-deeply"],
  ["variables 200 deep", onLoad(`print ${"{a%".repeat(300)}1${"%}".repeat(300)}`), "nested-too-deeply"],
  ["blocks 200 deep", `on load:\n${nestedIfs(210)}`, "nested-too-deeply"],
  ["a budget of work", onLoad(`print ${"join {_a} with {_b} and ".repeat(3000)}oops`), "line-too-complex"],
])("past %s, there is one error", async (_, text, code) => {
  const { diagnostics } = createHarness({ addons: [extras] }).skript.parse([{ name: "a.sk", text }]);
  expect(diagnostics).toMatchObject([{ code, message: expect.stringContaining("limit") }]);
});

test.each([
  ["brackets", onLoad(`print ${"(".repeat(200)}1${" + 1)".repeat(200)}`), "201"],
  ["blocks", `on load:\n${nestedIfs(199)}${" ".repeat(200)}print 1`, "1"],
  ["a list", onLoad(`print length of join ${Array(5000).fill('"a"').join(" and ")}`), "5000"],
  ["a sum", onLoad(`print ${Array(2000).fill("1").join("+")}`), "2000"],
])("up to the limit, %s run", async (_, text, expected) => {
  expect(await createHarness({ addons: [extras] }).load(text)).toMatchObject({ diagnostics: [], output: [expected] });
});

test.each([
  ['set {_a} to "ab"\nloop 60 times:\n\tset {_a} to "%{_a}%%{_a}%"', "text-too-long"],
  ['set {_a::*} to blocks in radius 5000 around location(0, 0, 0, "world")', "too-many-values"],
])("a value too large for memory is an error: %j", async (code, expected) => {
  expect((await createHarness({ addons: [minecraft] }).run(code)).diagnostics).toMatchObject([{ code: expected }]);
});

test.each([
  "print (1e12 times) reduced with [reduced value + input]",
  "print (integers from 1 to 1e12) transformed using [input + 1]",
  "print values within (1e12 times) reduced with [reduced value]",
  "take((keyed {_a::*}, 1e12 times))",
])("what a loop may count through is not collected past the limit: %s", async (line) => {
  const text = `function take(values: objects):\n\tprint size of {_values::*}\n${onLoad(line)}`;
  expect((await createHarness({ addons: [extras] }).load(text)).diagnostics).toMatchObject([
    { code: "too-many-values" },
  ]);
});
