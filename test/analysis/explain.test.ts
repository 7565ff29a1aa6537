import { createSkript } from "skriptkit";
import extras from "skriptkit/extras";
import { expect, test } from "vitest";
import { eventsOfHeader, explainLine } from "../../src/analysis/explain-line.js";

const skript = createSkript({ addons: [extras] });

test("a statement is a tree of elements, patterns and types", () => {
  expect(explainLine(skript, "print length of {_a} + 1 # two").tree).toMatchObject({
    kind: "effect",
    element: "EffPrint",
    addon: "extras",
    parts: [
      {
        kind: "calculation with +",
        parts: [
          { pattern: "[the] length of %strings%", type: "integer", parts: [{ kind: "variable", convertedTo: "text" }] },
          { text: "1", kind: "literal", parts: [] },
        ],
      },
    ],
  });
});

test.each([
  ["if 1 < 2:", "section"],
  ["1 < 2", "condition"],
  ["on load:", "structure"],
  ["function f(a: text):", "structure"],
  ['"a" or "b"', "or-list"],
])("%s is a %s", (line, kind) => expect(explainLine(skript, line).tree?.kind).toBe(kind));

test.each([
  ['print "a" too console', 10, "`to`"],
  ['print "a" to the', 16, "`console`"],
  ['wait "a"', 5, "a time span"],
])("the nearest pattern of %s stops at %i", (line, at, expected) => {
  const { tree, diagnostics, nearest } = explainLine(skript, line);
  expect([tree, diagnostics.length]).toEqual([undefined, 1]);
  expect(nearest[0]).toMatchObject({ at, expected: expect.arrayContaining([expected]) });
});

test("a line has any event value, unless its event is named", () => {
  expect(explainLine(skript, "print event-number").tree).toBeDefined();
  const { diagnostics } = explainLine(skript, "print event-number", eventsOfHeader(skript, "on load"));
  expect(diagnostics).toMatchObject([{ code: "not-in-this-event" }]);
  expect(explainLine(skript, "event-number", []).diagnostics).toMatchObject([{ code: "not-in-this-event" }]);
  expect(eventsOfHeader(skript, "on nothing")).toBeUndefined();
});

test("a line past the limits gets its error", () => {
  expect(explainLine(skript, `print ${"(".repeat(500)}1${")".repeat(500)}`)).toMatchObject({
    diagnostics: [{}],
    nearest: [],
  });
});
