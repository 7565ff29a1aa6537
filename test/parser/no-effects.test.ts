import { Condition, createSkript, defineAddon } from "skriptkit";
import extras from "skriptkit/extras";
import minecraft, { serverOf } from "skriptkit/minecraft";
import testing from "skriptkit/testing";
import { expect, test } from "vitest";

/** It does not say that it has an effect. */
class CondMarked extends Condition.of("the mark is made") {
  check({ engine }) {
    engine.variables.set("touched", true);
    return true;
  }
}

const LIBRARY = `using script reflection
using queues
function touch() :: number:
	set {touched} to true
	print "ran"
	return 1
on load:
	set {waiting} to a new queue of 1
`;

test.each([
  "on load:\n\tparse if touch() is 1:\n\t\tnonsense",
  "on load:\n\tparse if all:\n\t\t1 is 1\n\t\ttouch() is 1\n\tthen:\n\t\tnonsense",
  'on load:\n\tparse if "%touch()%" is "1":\n\t\tnonsense',
  'using script reflection\non load:\n\tparse if result of function "touch" is 1:\n\t\tnonsense',
  "using queues\non load:\n\tparse if first element of {waiting} is 1:\n\t\tnonsense",
  'on load:\n\tparse if a new simulated player named "Alex" is set:\n\t\tnonsense',
  "on load:\n\tparse if the mark is made:\n\t\tnonsense",
  'test "a" when touch() is 1:\n\tnonsense',
])("parsing has no effect, and warns that it cannot tell: %j", async (text) => {
  const printed = [];
  const addons = [minecraft, extras, testing, defineAddon({ name: "marks", syntax: [CondMarked] })];
  const skript = createSkript({ addons, print: (line) => printed.push(line) });
  expect((await skript.load([{ name: "library.sk", text: LIBRARY }])).diagnostics).toEqual([]);
  const state = () => [skript.types.toText(skript.variables.get("waiting")), serverOf(skript).players.length];
  const before = state();

  const { diagnostics } = skript.parse([{ name: "a.sk", text }]);
  expect(diagnostics.filter(({ code }) => code !== "constant-condition")).toMatchObject([
    { severity: "warning", code: "not-while-parsing" },
  ]);
  expect([printed, skript.variables.get("touched"), state()]).toEqual([[], undefined, before]);
});
