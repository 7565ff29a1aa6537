import { defineAddon, Effect } from "skriptkit";
import extras from "skriptkit/extras";
import testing from "skriptkit/testing";
import { expect, test } from "vitest";
import { toJUnit } from "../../src/cli/junit.js";
import { Bench } from "../../src/harness/bench.js";
import { testProject } from "../../src/harness/test-project.js";

class EffFetch extends Effect.of("fetch") {
  async execute({ engine }) {
    await new Promise((resolve) => setTimeout(resolve, 20));
    engine.variables.set("fetched", true);
  }
}
class EffHang extends Effect.of("hang") {
  execute() {
    return new Promise<void>(() => undefined);
  }
}
const addons = [extras, testing, defineAddon({ name: "io", syntax: [EffFetch, EffHang] })];

function run(files: Record<string, string[]>, timeout = 20_000) {
  const sources = Object.entries(files).map(([name, lines]) => ({ name, text: lines.join("\n") }));
  return testProject(sources, () => new Bench({ addons, maxSteps: 10_000 }), { timeout });
}
const statuses = ({ tests }) => tests.map(({ status }) => status);

test("files share functions, and only the tests of one file share variables", async () => {
  const report = await run({
    "lib.sk": ["on load:", " set {n} to 10", "function bump():", " add 1 to {n}"],
    "a.sk": ["test:", " bump()", " assert {n} > 10", "test:", " assert {n} is 11"],
    "b.sk": ["test:", " assert {n} is 10"],
  });
  expect([statuses(report), report.diagnostics]).toEqual([["passed", "passed", "passed"], []]);
});

test("a failure has its line, the expected value and the actual one", async () => {
  const { tests, diagnostics } = await run({
    "a.sk": [
      'test "sum":',
      ' print "working"',
      " set {_x} to 0.125",
      ' assert {_x} is 1 + 1 with "off"',
      ' print "no"',
    ],
  });
  expect(diagnostics).toEqual([]);
  expect(tests).toMatchObject([
    {
      line: 1,
      name: "sum",
      status: "failed",
      message: "a.sk:4: off\nexpected: 2\n  actual: 0.125",
      output: ["working"],
    },
  ]);
});

test("an assertion fails the test from a function, also after that has waited", async () => {
  const report = await run({
    "a.sk": [
      ...["function now():", " assert 1 is 2", "function later():", " wait 1 second", " assert 1 is 2"],
      ...["test:", " now()", "test:", " later()", " wait 1 hour", "test:", " later()"],
    ],
  });
  expect(statuses(report)).toEqual(["failed", "failed", "passed"]);
  expect(report.diagnostics).toMatchObject([
    { line: 5, code: "assertion-failed" },
    { line: 11, code: "no-assertion" },
  ]);
});

test("a load error fails its test alone, and a skipped test is not read", async () => {
  const report = await run({
    "a.sk": [
      "test:",
      " frob",
      'test "b" when frob:',
      " stop",
      'test "c" when 1 is 2:',
      " frob",
      "test:",
      " assert 1 is 1",
    ],
  });
  expect(statuses(report)).toEqual(["failed", "failed", "skipped", "passed"]);
  expect(report.diagnostics.map(({ line }) => line)).toEqual([2, 3]);
});

test("real work is awaited, while the clock does not run away", async () => {
  const report = await run({
    "a.sk": [
      ...["every 1 hour:", " set {late} to true", "function background():", " fetch"],
      ...[
        "test:",
        " background()",
        " wait 1 minute",
        " assert {fetched} is true",
        " fetch",
        " assert {late} is not set",
      ],
    ],
  });
  expect(statuses(report)).toEqual(["passed"]);
});

test.each([
  ["endless-run", [" while 1 is 1:", "  add 1 to {n}"]],
  ["endless-test", [" while 1 is 1:", "  add 1 to {n}", "  wait 1 tick"]],
  ["endless-test", [" hang"]],
])("a test that never ends is stopped as %s, and does not disturb the next", async (code, body) => {
  const next = ["test:", " set {n} to 0", " wait 1 second", " assert {n} is 0"];
  const { tests } = await run({ "a.sk": ["every tick:", " stop", "test:", ...body, ...next] }, 500);
  expect(tests).toMatchObject([{ status: "failed", failure: { code } }, { status: "passed" }]);
});

test("JUnit escapes texts, and shows errors outside the tests", async () => {
  const xml = toJUnit(
    await run({ "a.sk": ['test "<a> & ""b""":', ' assert 1 is 2 with "\u0007"', "on load:", " frob"] }),
  );
  expect(xml).toContain('tests="2" failures="1" errors="1" skipped="0"');
  expect(xml).toContain('name="&#60;a&#62; &#38; &#34;b&#34;"');
  expect(xml).not.toContain("\u0007");
});
