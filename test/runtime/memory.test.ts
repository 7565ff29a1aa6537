import { spawnSync } from "node:child_process";
import { join } from "node:path";
import extras from "skriptkit/extras";
import { createHarness } from "skriptkit/harness";
import standard from "skriptkit/standard";
import testing from "skriptkit/testing";
import { expect, test } from "vitest";
import { createProject, root } from "../project.js";
import { CODES, RUNAWAYS, testsOf } from "./runaways.js";

const MEGABYTE = 2 ** 20;
const addons = [standard, extras, testing];
const LATER = ["loop 300 times:", '\tset {x::%loop-value%} to "a%loop-value%"', "assert size of {x::*} is 300"];

test.each(Object.entries(RUNAWAYS))("`maxMemory` stops %s at a line, and the next test runs", async (name, body) => {
  const harness = await createHarness({ addons, maxMemory: 8 * MEGABYTE }).load(
    testsOf({ [name]: body, later: LATER }),
  );
  expect(harness.diagnostics).toEqual([]);
  const [runaway, later] = await harness.runTests();
  expect(CODES).toContain(runaway.failure?.code);
  expect(runaway.failure.line).toBeGreaterThan(1);
  expect(later).toMatchObject({ status: "passed" });
});

test("under a small heap, the command reports each runaway and runs the tests after it", () => {
  const bodies = {
    // Each piece keeps alive the text that it was cut from, which only the heap shows.
    pieces: [
      "while {_done} is not set:",
      "\tadd 1 to {_n}",
      '\tadd (first 20 characters of ("%{_n}%x" repeated 100000 times)) to {_l::*}',
    ],
    doubling: RUNAWAYS["a list that doubles"],
    output: RUNAWAYS.output,
    globals: RUNAWAYS["global variables"],
    later: LATER,
  };
  const project = createProject({ "a.sk": testsOf(bodies) }, false);
  const command = ["--max-old-space-size=64", join(root, "dist/skript.cjs"), "test", "--format", "json"];
  const { stdout } = spawnSync(process.execPath, [...command, "--timeout", "60", join(project.folder, "a.sk")]);
  project.remove();
  const codes = JSON.parse(String(stdout)).tests.map(({ status, failure }) => failure?.code ?? status);
  expect(codes).toEqual(["out-of-memory", "out-of-memory", "too-much-output", "out-of-memory", "passed"]);
});

test("what is let go of does not count, however much of it there was", async () => {
  const harness = await createHarness({ addons, maxMemory: MEGABYTE }).load(`
    function fill():
      set {_l::*} to integers from 1 to 5000
    on load:
      loop 100 times:
        fill()
        set {g::*} to integers from 1 to 5000
        set {text} to "%loop-value%" repeated 20000 times
        wait 1 tick
      print "done"`);
  harness.clock.advance(60_000);
  expect(harness).toMatchObject({ output: ["done"], diagnostics: [] });
});

test("scripts that try again and again get a quarter more at most, and deleting makes room", async () => {
  const harness = createHarness({ addons, maxMemory: MEGABYTE });
  const fill = 'while {_done} is not set:\n  add ("x" repeated 500 times) to {l::*}';
  for (let round = 0; round < 40; round++) await harness.run(fill);
  expect(new Set(harness.diagnostics.map(({ code }) => code))).toEqual(new Set(["out-of-memory"]));
  // Each text is 1,000 bytes.
  const held = 1000 * harness.skript.variables.list("l").size;
  expect(held).toBeGreaterThan(0.9 * MEGABYTE);
  expect(held).toBeLessThan(1.25 * MEGABYTE);
  await harness.run("delete {l::*}\nset {m::*} to 1000 times\nprint size of {m::*}");
  expect(harness.output).toEqual(["1000"]);
});

test("the host's own changes are never refused, and count against the scripts", async () => {
  const harness = createHarness({ addons, maxMemory: MEGABYTE });
  harness.skript.variables.set("big", "x".repeat(2 * MEGABYTE));
  expect(harness.skript.variables.get("big")).toHaveLength(2 * MEGABYTE);
  expect((await harness.run("set {a} to 1")).diagnostics).toMatchObject([{ code: "out-of-memory", line: 2 }]);
});

test("two engines do not count each other's memory", async () => {
  const [full, other] = [0, 1].map(() => createHarness({ addons, maxMemory: MEGABYTE }));
  await full.run("while {_done} is not set:\n  add 1 to {l::*}");
  await other.run("set {l::*} to 10000 times");
  expect([full.diagnostics.length, other.diagnostics.length]).toEqual([1, 0]);
});

test("garbage in the heap stops no script, and what is alive there does", async () => {
  let alive = 10;
  const heap = { limit: 100 * MEGABYTE, estimate: () => 200 * MEGABYTE, measure: () => alive * MEGABYTE };
  const harness = createHarness({ addons, heap });
  const busy = 'loop 10000 times:\n  add 1 to {_n}\nprint "done"';
  expect(await harness.run(busy)).toMatchObject({ output: ["done"], diagnostics: [] });
  alive = 120;
  await harness.run(busy.replace("10000", "1000000"));
  expect(harness).toMatchObject({ output: ["done"], diagnostics: [{ code: "out-of-memory" }] });
});
