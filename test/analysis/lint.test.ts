import { createSkript, defineEvent, Effect, SimpleExpression, SkriptEvent } from "skriptkit";
import { expect, test } from "vitest";
import { lint } from "../../src/analysis/lint.js";
import { BUNDLED_ADDONS, loadAddon } from "../../src/host/addons.js";

const expression = (pattern, options?) =>
  class extends SimpleExpression.of("number", pattern, options) {
    get = () => [1];
  };
const effect = (pattern, options?) =>
  class extends Effect.of(pattern, options) {
    execute() {}
  };

const world = { name: "world", is: () => false };
const dawn = defineEvent({ name: "dawn" });
const base = {
  name: "base",
  types: [world],
  syntax: [expression("size of %objects%"), effect("open %objects%"), class extends SkriptEvent.of(dawn, "dawn") {}],
};

function findingsOf(...syntax) {
  const addon = { name: "new", syntax };
  return lint(createSkript({ addons: [base, addon] }), [addon]).findings;
}

test("a narrower slot that captures variables is named with the line and the winner", () => {
  expect(findingsOf(expression("size of %worlds%"))).toMatchObject([
    {
      severity: "error",
      code: "wrong-winner",
      input: "size of {_a::*}",
      winner: { addon: "new", pattern: "size of %worlds%" },
      subject: { addon: "base", pattern: "size of %objects%" },
    },
  ]);
});

test.each([
  ["a single slot that captures single variables", [expression("size of %world%")], ["error wrong-winner"]],
  ["a clash in a later branch", [expression("[the] (area|size) of %worlds%")], ["error wrong-winner"]],
  ["words of its own", [expression("border size of %worlds%")], []],
  ["a slot that takes no variable", [expression("size of %*number%")], ["note overlap"]],
  ["a later priority", [expression("(size|area) of %worlds%", { priority: "property" })], ["note overlap"]],
  ["a clash in its own event", [expression("size of %worlds%", { events: [dawn] })], ["note overlap"]],
  ["a fuller spelling that wins", [expression("door"), effect("open door")], ["note overlap"]],
  [
    "a fuller spelling that loses",
    [expression("door"), effect("(open|shut) door", { priority: "property" })],
    ["error wrong-winner"],
  ],
  ["unrelated types", [expression("span of %worlds%"), expression("span of %strings%")], ["warning ambiguous"]],
  ["a copy", [effect("wave"), effect("wave")], ["warning ambiguous", "error never-matches"]],
  ["a pattern hidden by its own class", [effect(["wave [hard]", "wave hard"])], ["error never-matches"]],
  ["a last colon", [effect("wave\\:")], ["error never-matches"]],
  ["a comment sign", [effect("wave #%number%")], ["error never-matches"]],
  ["a literal that cannot be written", [effect("visit %*world%")], ["error never-matches"]],
  ["an expression that reads as a number", [expression("7")], ["error never-matches"]],
  ["no required word", [expression("[the] %world% [area]")], ["warning matches-everything"]],
  ["a declared catch-all", [effect("<.+>", { order: 9 })], ["note overlap", "note matches-everything"]],
])("%s", (_, syntax, expected) => {
  expect(findingsOf(...syntax).map(({ severity, code }) => `${severity} ${code}`)).toEqual(expected);
});

test("a pattern that an addon built on its own takes over is replaced, and no error", () => {
  const wider = { name: "wider", requires: [base], syntax: [effect("(open|unlock) %objects%", { order: 0 })] };
  const { findings } = lint(createSkript({ addons: [wider] }), [base]);
  expect(findings.map(({ code }) => code)).toEqual(["ambiguous", "replaced"]);
});

test("no clash among the bundled addons is resolved the wrong way, and each pattern can match", async () => {
  const addons = await Promise.all(BUNDLED_ADDONS.map(loadAddon));
  const { findings, patterns, untried } = lint(createSkript({ addons }), addons);
  expect(findings.filter(({ severity }) => severity === "error")).toEqual([]);
  expect(untried.length).toBeLessThan(patterns / 3);
});
