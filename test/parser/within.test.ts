import { defineAddon, Effect, SimpleExpression } from "skriptkit";
import { createHarness } from "skriptkit/harness";
import standard from "skriptkit/standard";
import { expect, test } from "vitest";

/** Reads the same words at each place, "in" an effect or "out" of it, and gives where each reading found itself. */
async function readingsOf(places) {
  const found = [];
  class ExprWhereabouts extends SimpleExpression.of("string", "my whereabouts") {
    init(parser) {
      this.isInside = parser.enclosing.some((element) => element instanceof EffSurvey);
    }
    get = () => [this.isInside ? "in" : "out"];
  }
  class EffSurvey extends Effect.of("survey <.+>") {
    init(parser) {
      const read = () => parser.expression(this.regexes[0], "string");
      this.readings = places.map((place) => (place === "in" ? parser.within(this, read) : read()));
    }
    execute(context) {
      found.push(...this.readings.map((reading) => reading.getSingle(context)));
    }
  }
  const addon = defineAddon({ name: "survey", syntax: [ExprWhereabouts, EffSurvey] });
  const { diagnostics } = await createHarness({ addons: [standard, addon] }).run("survey my whereabouts");
  expect(diagnostics).toEqual([]);
  return found;
}

test("words that were read outside an element are read anew within it", async () => {
  expect(await readingsOf(["out", "in"])).toEqual(["out", "in"]);
});

test("what words meant within an element is forgotten outside it", async () => {
  expect(await readingsOf(["in", "out"])).toEqual(["in", "out"]);
});
