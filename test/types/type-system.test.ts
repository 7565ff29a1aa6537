import { createSkript, defineAddon, defineComparator, defineConverter, defineType, formatNumber } from "skriptkit";
import { expect, test } from "vitest";

class Animal {
  constructor(readonly home) {}
}
class Dog extends Animal {}
class House {
  constructor(readonly street) {}
}
class Street {
  constructor(readonly name) {}
}
const typeOf = (name, of, more = {}) => defineType({ name, is: (value) => value instanceof of, ...more });
const { types } = createSkript({
  addons: [
    defineAddon({
      name: "town",
      types: [
        typeOf("dog", Dog, { supertypes: ["animal"] }),
        typeOf("animal", Animal, { toText: () => "an animal" }),
        typeOf("house", House),
        typeOf("street", Street, { nouns: ["alley"] }),
      ],
      converters: [
        defineConverter("animal", "house", (a) => a.home),
        defineConverter("house", "street", (h) => h.street),
      ],
      comparators: [defineComparator("street", "string", (street, name) => street.name === name)],
    }),
  ],
});
const street = new Street("Elm");
const dog = new Dog(new House(street));

test("a subtype has its supertype's text form", () => {
  expect([types.typeOf(dog).name, types.toText(dog)]).toEqual(["dog", "an animal"]);
});

test("converters chain, and stop at a missing link", () => {
  expect(types.convert(dog, "street")).toBe(street);
  expect(types.convert(new Dog(undefined), "street")).toBeUndefined();
  expect(types.convert(street, "dog")).toBeUndefined();
});

test("a comparator works mirrored and after conversion", () => {
  expect([types.compare("Elm", street), types.compare(dog, "Elm"), types.compare(dog, "Oak")]).toEqual([0, 0, NaN]);
});

test("a type is found by its nouns, singular or plural", () => {
  expect(types.byNoun("Alleys")).toEqual({ type: types.get("street"), isPlural: true });
});

test.each([
  [1.005, "1.01"],
  [-2.5, "-2.5"],
  [0.999, "1"],
  [-0.001, "0"],
  [1e21, "1000000000000000000000"],
  [1e-9, "0"],
])("%d is shown as %s", (value, text) => {
  expect(formatNumber(value, 2)).toBe(text);
});

test("typed input is read by the type's own reader, else as a literal", () => {
  const plots = defineType({ name: "plot", is: (value) => value instanceof Street, parseInput: (t) => new Street(t) });
  const system = createSkript({ addons: [defineAddon({ name: "plots", types: [plots] })] }).types;
  const read = (text, name) => system.parseInput(text, system.get(name));
  expect([read("Elm", "plot"), read("5", "integer"), read("2.5", "integer"), read("5", "string")]).toEqual([
    new Street("Elm"),
    5,
    undefined,
    "5",
  ]);
  expect([system.canParseInput(system.get("plot")), types.canParseInput(types.get("dog"))]).toEqual([true, false]);
});
