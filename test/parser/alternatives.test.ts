import { defineAddon, Effect, SimpleExpression } from "skriptkit";
import { createHarness } from "skriptkit/harness";
import standard from "skriptkit/standard";
import { expect, test } from "vitest";

const MEANINGS = ["bird", "machine", "stretch", "surname"];

const homonyms = MEANINGS.map(
  (meaning, order) =>
    class extends SimpleExpression.of("string", "the crane", { order, isTentative: true }) {
      meaning = meaning;
      get = () => [meaning];
    },
);

test.each(MEANINGS)("an element that refuses a tentative reading is given the others: %s", async (wanted) => {
  const taken = [];
  class EffPick extends Effect.of("pick %object%") {
    init() {
      return this.slots[0].source.meaning === wanted || "not that one";
    }
    execute(context) {
      taken.push(this.slots[0].getSingle(context));
    }
  }
  const addon = defineAddon({ name: "cranes", syntax: [EffPick, ...homonyms] });
  const { diagnostics } = await createHarness({ addons: [standard, addon] }).run("pick the crane");
  expect([diagnostics, taken]).toEqual([[], [wanted]]);
});
