import { createSkript, defineAddon, Effect, SimpleExpression } from "skriptkit";
import standard from "skriptkit/standard";
import { expect, test } from "vitest";
import { ServerReading } from "../../src/harness/stand-ins/server-reading.js";

class EffGreet extends Effect.of("greet %objects% as %objects%") {
  execute() {}
}
/** It gives way to an expression whose words are not in the script. */
class ExprGuest extends SimpleExpression.of("object", "the guest") {
  init(parser) {
    this.meaning = parser.expression("{guest}", "object");
  }
  get = () => [];
  simplify = () => this.meaning;
}
const skript = createSkript({ addons: [standard, defineAddon({ name: "door", syntax: [EffGreet, ExprGuest] })] });

test.each([
  ["are found by their words", "greet {_a} as {_b}", ["{_a}", "{_b}"]],
  ["leave out a literal", "greet 1 as {_b}", ["{_b}"]],
  ["leave out what was read from other words", "greet the guest as {_b}", ["{_b}"]],
])("the slots of a reading %s", (_, code, expected) => {
  const sources = [{ name: "a.sk", text: `on load:\n\t${code}` }];
  const elements = [];
  expect(skript.parse(sources, { onElement: (element) => elements.push(element) }).diagnostics).toEqual([]);
  const { origin } = elements.find((element) => element instanceof EffGreet);
  const { slots } = new ServerReading(skript, sources).find("effect", origin);
  expect(slots.map(([start, end]) => code.slice(start, end))).toEqual(expected);
});
