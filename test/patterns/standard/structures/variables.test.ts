import { createHarness } from "skriptkit/harness";
import standard from "skriptkit/standard";
import { expect, test } from "vitest";

const declaring = (value) => `variables:\n\t{visits} = 0\n\t{coins::%number%} = ${value}`;
const names = ({ skript }) => skript.variables.entries().map(({ key }) => key);

test("a template serves every script that declares any default, and no other", async () => {
  const harness = createHarness({ addons: [standard] });
  await harness.load(declaring(5), "bank.sk");
  await harness.load("variables:\n\t{other} = 1\non load:\n\tset {seen} to {coins::%abs(1)%}", "shop.sk");
  await harness.load("on load:\n\tset {unseen} to {coins::%abs(1)%}", "plain.sk");
  expect(harness.diagnostics).toEqual([]);
  expect([harness.skript.variables.get("seen"), harness.skript.variables.get("unseen")]).toEqual([5, undefined]);
});

test("a template goes with the last script that declares it, and a plain default stays", async () => {
  const harness = createHarness({ addons: [standard] });
  await harness.load(declaring(5), "a.sk");
  await harness.load(declaring(6), "b.sk");
  expect(harness.skript.variables.get("coins::<number>")).toBe(5);
  harness.skript.unload(["a.sk"]);
  expect(names(harness)).toEqual(["coins::<number>", "visits"]);
  harness.skript.unload(["b.sk"]);
  expect(names(harness)).toEqual(["visits"]);
});

test("a template follows its script, whatever was left in the store", async () => {
  const harness = createHarness({ addons: [standard] });
  harness.skript.variables.set("coins::<number>", 1);
  await harness.load(declaring(5));
  expect(harness.skript.variables.get("coins::<number>")).toBe(5);
  await harness.load(declaring(7));
  expect(harness.skript.variables.get("coins::<number>")).toBe(7);
});
