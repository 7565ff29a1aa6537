import extras from "skriptkit/extras";
import { createHarness } from "skriptkit/harness";
import { expect, test } from "vitest";

const harness = () => createHarness({ addons: [extras] });
const version = (n) => `function version() :: number:\n\treturn ${n}\non unload:\n\tprint "bye ${n}"`;
const CALLER = "on load:\n\tprint version()\nevery 1 second:\n\tprint version()";

test("parsing runs nothing, and leaves nothing declared", () => {
  const { skript, output } = harness();
  const { triggers, diagnostics } = skript.parse([
    { name: "a.sk", text: CALLER },
    { name: "b.sk", text: version(1) },
  ]);
  expect([triggers.length, diagnostics, output]).toEqual([3, [], []]);
  expect(skript.parse([{ name: "a.sk", text: CALLER }]).diagnostics).toMatchObject([{ code: "unknown-function" }, {}]);
});

test("a reload replaces a function for its callers, and a failed one changes nothing", async () => {
  const { skript, clock, output, diagnostics, load } = harness();
  await skript.load([
    { name: "a.sk", text: CALLER },
    { name: "b.sk", text: version(1) },
  ]);
  await load(version(2), "b.sk");
  clock.advance(1000);
  await load(version("oops"), "b.sk");
  clock.advance(1000);
  skript.unload(["b.sk"]);
  clock.advance(1000);
  expect(output).toEqual(["1", "bye 1", "2", "2", "bye 2"]);
  expect(diagnostics).toMatchObject([
    { file: "b.sk", line: 2 },
    { file: "a.sk", line: 4, code: "unknown-function" },
  ]);
});

test("unloading ends a script's waits", async () => {
  const { skript, clock, output } = await harness().load('on load:\n\twait 1 second\n\tprint "late"');
  expect(skript.isIdle).toBe(false);
  skript.unload();
  expect([skript.isIdle, clock.runNext(), output]).toEqual([true, false, []]);
});

test("a thousand reloads leave one timer and one trigger", async () => {
  const { skript, clock, output, load } = harness();
  for (let round = 0; round < 1000; round++) await load(`every 1 second:\n\tprint ${round}\non load:\n\twait 1 hour`);
  clock.advance(1000);
  expect([output, skript.scripts.length]).toEqual([["999"], 1]);
  await skript.close();
  expect(clock.runNext()).toBe(false);
});

test("two engines share nothing", async () => {
  await harness().load(`${version(1)}\non load:\n\tset {shared} to 1`);
  const other = await harness().run("print {shared}");
  await other.run("print version()");
  expect([other.output, other.diagnostics.length]).toEqual([["<none>"], 1]);
});
