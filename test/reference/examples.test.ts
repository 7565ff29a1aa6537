import { Effect } from "skriptkit";
import extras from "skriptkit/extras";
import { describe, expect, test } from "vitest";
import { readComment } from "../../src/reference/comments.js";
import { ExampleChecker, gapsIn } from "../../src/reference/examples.js";

const place = { file: "addon.ts", line: 10, column: 1 };
const commentOf = (...lines) => readComment(["/**", ...lines.map((line) => ` * ${line}`), " */"].join("\r\n"), place);

describe("a comment", () => {
  test("may be on one line", () => {
    expect(readComment("/** Rings. */", place).summary).toBe("Rings.");
  });

  test("has tags only at the start of a line, and not in a fence", () => {
    const { summary, tags, examples } = commentOf(
      "Mail me @home.",
      "@since 1",
      "@example",
      "```",
      "  a",
      "  @b",
      "```",
    );
    expect([summary, tags.get("since"), tags.has("b")]).toEqual(["Mail me @home.", ["1"], false]);
    expect(examples).toMatchObject([[{ text: "a", line: 15, column: 6 }, { text: "@b" }]]);
  });
});

describe("an example", () => {
  class EffRing extends Effect.of("ring %number%") {
    execute() {}
  }
  const addon = {
    name: "bell",
    syntax: [EffRing],
    functions: [{ name: "peal", parameters: {}, returns: "number", call: () => 1 }],
  };
  const checker = new ExampleChecker([extras, addon]);
  const ring = { kind: "effect", name: "EffRing", value: EffRing };
  const check = (subject, ...lines) =>
    checker.check({ ...subject, declaration: { comment: commentOf("@example", ...lines) } }).diagnostics;

  test.each([
    ["loose statements", ["if event-number > 1:", "    ring 2"]],
    ["a structure", ["on load:", "\tring 2"]],
    ["both", ["ring twice()", "function twice() :: number:", "  return 2", "", "ring 1"]],
  ])("may be %s", (_, lines) => expect(check(ring, ...lines)).toEqual([]));

  test("has its errors placed in the addon's file", () => {
    expect(check(ring, "ring 1", "if 1 is 1:", '  ring "a"')).toMatchObject([
      { file: "addon.ts", line: 14, column: 11, endColumn: 14, code: "wrong-type" },
    ]);
  });

  test("with a misspelt event is not taken for a statement", () => {
    expect(check(ring, "on lood:", "  ring 1")).toMatchObject([{ line: 12, code: "unknown-event" }]);
  });

  test.each([
    [ring, 'print "ring 1"'],
    [ring, "# ring 1"],
    [{ kind: "function", name: "peal", value: addon.functions[0] }, 'print "peal()"'],
    [{ kind: "type", name: "timespan", value: {} }, "ring 1"],
  ])("must use its subject (%#)", (subject, line) => {
    expect(check(subject, line)).toMatchObject([{ line: 12, code: "example-misses-its-element" }]);
  });

  test("is required only when strict", () => {
    const gaps = (isStrict) => gapsIn(ring, place, isStrict).map(({ severity, code }) => `${severity} ${code}`);
    expect(gaps(false)).toEqual(["warning missing-description"]);
    expect(gaps(true)).toEqual(["error missing-description", "error missing-example"]);
  });
});
