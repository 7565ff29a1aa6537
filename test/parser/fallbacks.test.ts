import { Condition, defineAddon, Effect, SimpleExpression } from "skriptkit";
import { createHarness } from "skriptkit/harness";
import standard from "skriptkit/standard";
import { expect, test } from "vitest";
import { EffPrint } from "../../patterns/extras/print.js";

class ExprGreedy extends SimpleExpression.of("string", ["1 + 1", "gibberish %number%"], { priority: "plain" }) {
  get = () => ["fallback"];
}
class CondAnything extends Condition.of("%booleans%") {
  check = () => true;
}
class EffTwice extends Effect.of("twice <.+>") {
  init(parser) {
    this.effect = parser.effect(this.regexes[0]);
    return this.effect !== undefined;
  }
  execute(context) {
    for (const _ of [1, 2]) this.effect.execute(context);
  }
}
const fallbacks = [ExprGreedy, CondAnything];
const addon = defineAddon({ name: "loose", syntax: [EffPrint, EffTwice, ...fallbacks], fallbacks });
const run = (text) => createHarness({ addons: [standard, addon] }).run(text);

test("a fallback is used only in a line that needs one, at any depth", async () => {
  const { output } = await run('print 1 + 1\nprint "%gibberish 1%"\ntwice print gibberish 2');
  expect(output).toEqual(["2", "fallback", "fallback", "fallback"]);
});

test("a fallback explains an error only if it has words of its own", async () => {
  const { diagnostics } = await run('print gibberish "a"\ntrue and frobnicate');
  expect(diagnostics.map(({ code }) => code)).toEqual(["wrong-type", "unknown-effect"]);
});
