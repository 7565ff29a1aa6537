import extras from "skriptkit/extras";
import { createHarness } from "skriptkit/harness";
import { expect, test } from "vitest";

test("`when` runs on each tick on which its condition holds, until its script is unloaded", async () => {
  const { skript, clock, output, diagnostics } = await createHarness({ addons: [extras] }).load(`
    when {fuel} < least():
      add 1 to {fuel}
      print {fuel}
    function least() :: number:
      return 3
    on load:
      set {fuel} to 0`);
  clock.advance(100);
  expect(output).toEqual(["1", "2"]);
  clock.advance(1000);
  skript.variables.set("fuel", 2);
  clock.advance(1000);
  expect({ output, diagnostics }).toEqual({ output: ["1", "2", "3", "3"], diagnostics: [] });
  skript.unload();
  expect(skript.isIdle).toBe(true);
});

test("`when` needs a condition", async () => {
  const { diagnostics } = await createHarness({ addons: [extras] }).load("when pigs fly:\n\tprint 1");
  expect(diagnostics).toMatchObject([{ severity: "error", line: 1 }]);
});
