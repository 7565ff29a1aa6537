import { createSkript, defineAddon, defineType, instanceOf } from "skriptkit";
import { expect, test, vi } from "vitest";

class Animal {
  isTame = false;
}
class Wolf extends Animal {}
class Stone {}

const isTame = vi.fn((animal) => animal.isTame);
const types = [
  defineType({ name: "animal", is: instanceOf(Animal) }),
  defineType({ name: "pet", supertypes: ["animal"], is: instanceOf(Animal, isTame) }),
  defineType({ name: "gem", supertypes: ["stone"], is: (value) => value?.carats > 0 }),
  defineType({ name: "stone", is: instanceOf(Stone) }),
];
const engine = createSkript({ addons: [defineAddon({ name: "own", types })] });
const nameOf = (value) => engine.types.typeOf(value).name;

test("a value's type follows its state, though its class is remembered", () => {
  const wolf = new Wolf();
  expect(nameOf(wolf)).toBe("animal");
  wolf.isTame = true;
  expect([nameOf(wolf), nameOf(new Wolf())]).toEqual(["pet", "animal"]);
});

test("a test is tried only on its own class, and a plain one on all", () => {
  isTame.mockClear();
  expect([new Stone(), Object.assign(new Stone(), { carats: 1 })].map(nameOf)).toEqual(["stone", "gem"]);
  expect(isTame).not.toHaveBeenCalled();
});

test("what has no class has a type too", () => {
  const values = [true, 2n ** 60n, undefined, null, Object.create(null), { constructor: "text" }];
  expect(values.map(nameOf)).toEqual(["boolean", "long", "object", "object", "object", "object"]);
});
