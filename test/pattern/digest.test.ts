import { createSkript } from "skriptkit";
import extras from "skriptkit/extras";
import standard from "skriptkit/standard";
import { expect, onTestFinished, test } from "vitest";
import { precompiled } from "../../src/pattern/precompiled.js";
import { adoptDigest, classesOf, packDigest } from "../../src/registry/digest.js";

test("a registry made from digests offers the same rules, whichever line comes first", () => {
  const addons = [standard, extras];
  const { registry } = createSkript({ addons });
  const copies = addons.map((addon) => ({ ...addon, requires: [], syntax: classesOf(addon) }));
  for (const copy of copies) adoptDigest(copy, ...packDigest(copy.syntax.map((own) => registry.rulesOf(copy, own))));
  onTestFinished(() => {
    for (const { definition } of copies.flatMap(({ syntax }) => syntax)) precompiled.delete(definition);
  });
  const show = (rules) => rules.map(({ syntax, patternIndex, pattern }) => [syntax.name, patternIndex, pattern.source]);
  const lines = [
    "set {_a} to length of {_b}",
    "loop 5 times",
    "",
    "if {_a} is between 1 and 2",
    "print first 2 of {_a::*}",
  ];
  for (const order of [lines, lines.toReversed()]) {
    const lazy = createSkript({ addons: copies }).registry;
    for (const line of order) {
      for (const withFallbacks of [false, true])
        expect(show(lazy.candidates(line, withFallbacks))).toEqual(show(registry.candidates(line, withFallbacks)));
    }
    expect(show(lazy.rules)).toEqual(show(registry.rules));
  }
});
