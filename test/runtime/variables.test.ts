import fc from "fast-check";
import { expect, test } from "vitest";
import { sortKeys } from "../../src/runtime/key-order.js";
import { Variables } from "../../src/runtime/variables.js";

test.each([
  "-2 -1.5 -1 0 1 1.10 1.5 1.50 1a 01 2 10 _x a a-2 a-1 a2 a10 b",
  "!x -10 -9.25 -9.2 -9 <player> a",
  "9007199254740992 9007199254740993 09007199254740993 100000000000000000000",
  "1.2.10 1.2.9 1x9 1x10",
])("keys are sorted by character, and the numbers in them by value: %s", (keys) => {
  const sorted = keys.split(" ");
  expect(sortKeys(sorted.toReversed())).toEqual(sorted);
  expect(sortKeys(sorted.toSorted())).toEqual(sorted);
});

test("a list behaves as a sorted map that appends at its first free position", () => {
  const key = fc.oneof(fc.integer({ min: 1, max: 7 }).map(String), fc.constantFrom("0", "01", "a"));
  const step = fc.tuple(fc.constantFrom("set", "delete", "append", "append", "nest", "unnest"), key);
  const property = fc.property(fc.array(step, { maxLength: 40, size: "max" }), (steps) => {
    const [variables, values, nested] = [new Variables(), new Map(), new Set()];
    steps.forEach(([action, key], value) => {
      let free = 1;
      while (values.has(`${free}`) || nested.has(`${free}`)) free++;
      ({
        set: () => [variables.set(`l::${key}`, value), values.set(key, value)],
        delete: () => [variables.set(`l::${key}`, undefined), values.delete(key)],
        append: () => [variables.append("l", value), values.set(`${free}`, value)],
        nest: () => [variables.set(`l::${key}::x`, value), nested.add(key)],
        unnest: () => [variables.deleteList(`l::${key}`), nested.delete(key)],
      })[action]();
      const list = variables.list("l");
      expect(list?.keys() ?? []).toEqual(sortKeys(values.keys()));
      expect(list?.values() ?? []).toEqual(sortKeys(values.keys()).map((key) => values.get(key)));
      expect(list?.allKeys() ?? []).toEqual(sortKeys(new Set([...values.keys(), ...nested])));
      expect(list?.size ?? 0).toBe(values.size);
    });
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
});

test("a watcher hears of each value that a deleted list held", () => {
  const [variables, heard] = [new Variables(), []];
  variables.set("A::b::c", 1);
  variables.set("a", 2);
  variables.watch((path, value) => heard.push([path.join("::"), value]));
  variables.append("a", 3);
  variables.deleteList("a");
  expect(heard).toEqual([
    ["a::1", 3],
    ["a::1", undefined],
    ["a::b::c", undefined],
  ]);
  expect(variables.entries()).toEqual([{ key: "a", value: 2 }]);
});
