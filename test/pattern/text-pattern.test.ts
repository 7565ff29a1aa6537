import { PatternError, TextPattern } from "skriptkit";
import { expect, test } from "vitest";

const words = (_slot, text) => text;

test("a slot can end inside a word, and quotes and brackets mean nothing", () => {
  expect(new TextPattern("%a%x%b%").match('("1X2', words)).toEqual(['("1', "2"]);
});

test("a slot grows until its words are accepted", () => {
  const read = (slot, text) => (slot === 0 || /^\d+$/.test(text) ? text : undefined);
  expect(new TextPattern("%name% %age%").match("Mary Ann 31", read)).toEqual(["Mary Ann", "31"]);
  expect(new TextPattern("%name% %age%").match("Mary Ann", read)).toBeUndefined();
});

test("a slot that is left out has no value, and the others keep their places", () => {
  const pattern = new TextPattern("go [by %a%] to %b%");
  expect(pattern.slots).toEqual(["a", "b"]);
  expect([...(pattern.match("go to town", words) ?? [])]).toEqual([undefined, "town"]);
});

test("a text with too many readings is given up on", () => {
  expect(new TextPattern(`${"%a% ".repeat(12)}!`).match("x ".repeat(500), words)).toBeUndefined();
});

test("a malformed pattern is refused", () => {
  expect(() => new TextPattern("(go")).toThrow(PatternError);
});
