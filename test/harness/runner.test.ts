import { readFileSync } from "node:fs";
import { join } from "node:path";
import extras from "skriptkit/extras";
import minecraft from "skriptkit/minecraft";
import testing from "skriptkit/testing";
import { expect, test } from "vitest";
import { Bench } from "../../src/harness/bench.js";
import { Coverage } from "../../src/harness/coverage.js";
import { SeededRandom } from "../../src/harness/random.js";
import { testProject } from "../../src/harness/test-project.js";

function run(lines: string[], { addons = [extras, testing], seed = 1, coverage = undefined, ...options } = {}) {
  return testProject([{ name: "a.sk", text: lines.join("\n") }], () => new Bench({ addons, seed, coverage }), options);
}
const statuses = ({ tests }) => tests.map(({ status }) => status);
const COUNTING = ["test:", " add 1 to {n}", " assert {n} is 1"];

test("isolated tests share nothing", async () => {
  expect(statuses(await run([...COUNTING, ...COUNTING]))).toEqual(["passed", "failed"]);
  expect(statuses(await run([...COUNTING, ...COUNTING], { isolates: true }))).toEqual(["passed", "passed"]);
});

test("a test that is passed over neither runs nor is reported", async () => {
  const report = await run([...COUNTING, "test:", " frob", ...COUNTING], { selects: (name) => name === "line 6" });
  expect(report).toMatchObject({ tests: [{ line: 6, status: "passed" }], diagnostics: [] });
});

test("a test's random values depend on the seed, and not on the other tests", async () => {
  const lines = ["a", "b"].flatMap((name) => [`test "${name}":`, " print random integer between 1 and 1000000000"]);
  const printed = async (options) => (await run(lines, options)).tests.flatMap(({ output }) => output);
  const [a, b] = await printed({ seed: 7 });
  expect(a).not.toBe(b);
  expect(await printed({ seed: 7, selects: (name) => name === "b" })).toEqual([b]);
  expect(await printed({ seed: 8 })).not.toContain(b);
});

test("seeded numbers are spread evenly", () => {
  const random = new SeededRandom(0);
  const tenths = Array(10).fill(0);
  for (let round = 0; round < 50_000; round++) tenths[Math.floor(random.next() * 10)]++;
  expect(tenths).toHaveLength(10);
  for (const count of tenths) expect(Math.abs(count - 5000)).toBeLessThan(300);
});

test("failed set-up fails its tests, and tear-down still runs", async () => {
  const after = ["after each test:", ' print "down"'];
  const { tests } = await run(["before each test:", " assert 1 is 2", ...after, "test:", ' print "body"']);
  expect(tests).toMatchObject([{ status: "failed", failure: { line: 2 }, output: ["down"] }]);
  const broken = await run(["before all tests:", " frob", ...COUNTING, ...COUNTING]);
  expect(broken.tests.map(({ failure }) => failure.line)).toEqual([2, 2]);
});

test("a failure in tear-down fails its test, or after all tests is an error", async () => {
  const report = await run(["after each test:", " assert 1 is 2", "after all tests:", " assert 2 is 3", ...COUNTING]);
  expect(report).toMatchObject({ tests: [{ failure: { line: 2 } }], diagnostics: [{ severity: "error", line: 4 }] });
});

test("a test that reaches no assertion passes with a warning", async () => {
  const report = await run(["test:", " loop {none::*}:", "  assert 1 is 2", ...COUNTING, "test:", " compiles 1 + 1"]);
  expect(statuses(report)).toEqual(["passed", "passed", "passed"]);
  expect(report.diagnostics).toMatchObject([{ severity: "warning", code: "no-assertion", line: 1 }]);
});

test("coverage counts the lines that ran, over all engines and restarts, and none of a test", async () => {
  const coverage = new Coverage();
  const sign = [
    "function sign(n: number):",
    " if {_n} > 0:",
    "  stop",
    " else if {_n} < 0:",
    "  stop",
    " else:",
    "  stop",
  ];
  const loops = ["on load:", " loop 1500 times:", "  loop-value is 1", "  add 1 to {n}"];
  const tests = ["test:", " sign(1)", "test:", " simulate a restart", " sign(1)", " sign(0)"];
  await run([...sign, ...loops, ...tests], { coverage, isolates: true });
  const counts = Object.fromEntries(coverage.report[0].lines.map(({ line, count }) => [line, count]));
  expect(counts).toEqual({ 2: 3, 3: 2, 4: 1, 5: 0, 7: 1, 9: 3, 10: 4500, 11: 3 });
});

test.each([
  ["{_p} is not op", "expected: not op\n  actual: Alex is op"],
  ["{_p} is op to fail", "expected: anything but op\n  actual: Alex is op"],
  ["{_p} has a diamond", "actual: Alex does not have diamond\nthe inventory of Alex held:\n  slot 0: 3 emeralds\n"],
  ["{_p}'s inventory is empty", "the inventory of Alex held:\n  slot 0: 3 emeralds\n"],
  ["1 is 2", "actual: 1\nAlex was told:\n  Too poor.\n  [action bar] Sorry"],
])("the failure of `%s` shows its cause", async (condition, cause) => {
  const earlier = ["test:", ' set {p} to a new simulated player named "Alex"', ' send "Earlier" to {p}'];
  const acts = [
    " op {_p}",
    " give 3 emeralds to {_p}",
    ' send "&cToo poor." to {_p}',
    ' send action bar "Sorry" to {_p}',
  ];
  const lines = [...earlier, "test:", " set {_p} to {p}", ...acts, ` assert ${condition}`];
  const { tests } = await run(lines, { addons: [testing, minecraft] });
  expect(tests[1].message).toContain(cause);
  expect(tests[1].message).not.toContain("Earlier");
});

test("the scripts of docs/testing.md pass", async () => {
  const page = readFileSync(join(import.meta.dirname, "../../docs/testing.md"), "utf8");
  const scripts = Array.from(page.matchAll(/^```skript\n(.*?)^```$/gms), ([, code]) => code);
  expect(scripts.length).toBeGreaterThan(2);
  for (const script of scripts) {
    const report = await run([script], { addons: [testing, minecraft] });
    expect([statuses(report), report.diagnostics], script).toEqual([["passed"], []]);
  }
});
