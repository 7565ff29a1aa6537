import { defineAddon, defineState, defineType, Effect, SimpleExpression, Structure } from "skriptkit";
import { createHarness } from "skriptkit/harness";
import standard from "skriptkit/standard";
import { expect, test } from "vitest";
import { EffPrint } from "../../patterns/extras/print.js";
import { Candidates } from "../../src/parser/candidates.js";
import { Scan } from "../../src/parser/scan.js";

class ExprShout extends SimpleExpression.of("string", "%string% shouted aloud") {
  get = (context) => [this.slots[0].getSingle(context).toUpperCase()];
}
class ExprMotto extends SimpleExpression.of("string", ['motto "always %number% ready"', "motto {braced}"]) {
  get = (context) => [`motto ${this.slots[0]?.getSingle(context) ?? "in braces"}`];
}
class EffQuoted extends Effect.of('obey <".+">') {
  init(parser) {
    const { line, start, end } = this.regexes[0];
    this.effect = parser.effect(line.slice(start + 1, end - 1));
    return this.effect !== undefined;
  }
  execute = (context) => this.effect.execute(context);
}
const addon = defineAddon({ name: "words", syntax: [EffPrint, ExprShout, ExprMotto, EffQuoted] });
const harness = () => createHarness({ addons: [standard, addon] });

test.each([
  ['print "a" shouted aloud', "A"],
  ['print "<%"a" shouted aloud%>"', "<A>"],
  ['set {_l::A} to 1\nprint {_l::%"a" shouted aloud%}', "1"],
  ['print "a" shouted aloud, "b" and "c" shouted aloud', "A\nb\nC"],
  ['print motto "always 2 ready"', "motto 2"],
  ["print motto {braced}", "motto in braces"],
  ['obey "print length of {_none} ? 7"', "7"],
])("a pattern is found wherever it can match: %j", async (script, printed) => {
  const { output, diagnostics } = await harness().run(script);
  expect([output.join("\n"), diagnostics]).toEqual([printed, []]);
});

test("only the words of code call up a rule, and only for the stretches that have them all", () => {
  const placesIn = (text, start = 0, end = text.length) =>
    new Candidates(harness().skript.registry, new Scan(text), false, [])
      .around(start, end)
      .expressions.filter(({ item }) => item.syntax === ExprShout)
      .map(({ latestStart, earliestEnd }) => [latestStart, earliestEnd]);
  expect(placesIn("x shouted aloud and y")).toEqual([[2, 11]]);
  expect(placesIn('"shouted aloud" {shouted} aloud')).toEqual([]);
  expect(placesIn('"%x shouted aloud%"')).toEqual([]);
  expect(placesIn('"%x shouted aloud%"', 2, 17)).toEqual([[4, 13]]);
});

test("a text that is no literal is not offered again, unless the script or the phase is another", () => {
  const names = defineState(() => new Set());
  const offered = [];
  const pet = defineType({
    name: "pet",
    is: (value) => value?.pet !== undefined,
    parse(text, { script }) {
      offered.push(text);
      return script.state(names).has(text) ? { pet: text } : undefined;
    },
  });
  class StructPet extends Structure.of("pet <\\w+>", { body: "none" }) {
    declare(parser) {
      const [name] = this.regexes;
      parser.collect(() => parser.expression(name, "pet"));
      parser.script.state(names).add(name.text);
    }
  }
  class EffFeed extends Effect.of("feed %*pet%") {
    execute() {}
  }
  const { skript } = createHarness({
    addons: [standard, defineAddon({ name: "pets", types: [pet], syntax: [StructPet, EffFeed] })],
  });
  const { diagnostics } = skript.parse([
    { name: "a.sk", text: `on load:\n${"\tfeed rex\n".repeat(20)}` },
    { name: "b.sk", text: "pet rex\non load:\n\tfeed rex" },
  ]);
  expect(diagnostics.map(({ file }) => file)).toEqual(Array(20).fill("a.sk"));
  expect(offered.filter((text) => text === "rex").length).toBeLessThan(10);
});
