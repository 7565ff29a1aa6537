import { describe, expect, test } from "vitest";
import { readDocumentation } from "../../src/catalog/documentation.js";
import { checkerFor, docs, under } from "./support.js";

const expression = (id, returns, ...patterns) => ({ id, patterns, returns: returns && { id: returns } });
const event = (id, ...values) => ({
  id,
  name: id,
  cancellable: true,
  patterns: [id],
  eventValues: values.map((value) => ({ id: value, name: value })),
});

/** Elements with Skript's ids and patterns of their own, as another version may have them. */
const skript = (version) =>
  readDocumentation(
    "skript.json",
    JSON.stringify({
      ...docs,
      source: { name: "Skript", version },
      effects: [...docs.effects, { id: "EffMessage", patterns: ["tell %objects% [to %audiences%]"] }],
      expressions: [
        ...docs.expressions,
        { id: "ExprParse", patterns: ["<.+>"] },
        expression("ExprAge", "number", "[max] years of %blocks%"),
        expression("ExprLore", "string", "blurb of %item type%", "line %number% of blurb of %item type%"),
        expression("ExprHealth", "number", "hearts of %living entities%"),
        expression("ExprJoinMessage", "string", "greeting"),
        expression("ExprTool", undefined, "gear of %living entities%"),
      ],
      events: [...docs.events, event("death", "entity", "commandsender"), event("periodical", "world")],
    }),
  );

const codesOf = (check, text) => check(text).map(({ code }) => code);

describe("a catalog's elements are held to the constraints of their ids", () => {
  const check = checkerFor(skript("2.15.4"));

  test.each([
    ["on join", "add 1 to years of {_b}", []],
    ["on join", "add 1 to max years of {_b}", ["cannot-change"]],
    ["on join", 'set hearts of player to "a"', ["wrong-type"]],
    ["on join", "set {_a} to line 1 of blurb of {_i}", []],
    ["on join", "set {_a} to blurb of {_i}", ["several-values"]],
    ["on join", "set {_a} to hearts of {_all::*}", ["several-values"]],
    ["on join", "loop hearts of player:\n\ttell 1", ["invalid-section"]],
    ["on join", "set {_a} to past hearts of player", ["no-time-state"]],
    ["on join", 'set greeting to "a"\nwait 1 tick\ntell greeting\nset greeting to "b"', ["too-late"]],
    ["on join", "set gear of player to stone", []],
    ["on join", "set {_a} to {_t} parsed as location", ["invalid-expression"]],
    ["on join", "set {_a} to {_t} parsed as hot drink", []],
    ["on death", "tell greeting to {_p}", ["not-in-this-event"]],
    ["on death", "tell 1", ["not-in-this-event"]],
    ["on death", 'tell "%player%" to attacker', ["not-in-this-event"]],
    ["on periodical", "set {_a} to event-world", ["not-in-this-event"]],
    ["on join", "1 is 2", ["constant-condition"]],
  ])("%s: %j", (header, code, expected) => {
    expect(codesOf(check, under(header, code))).toEqual(expected);
  });

  test("but only in the versions that have them", () => {
    const old = checkerFor(skript("2.6.1"));
    expect(codesOf(old, under("on death", 'tell "%player%"\n1 is 2'))).toEqual([]);
  });
});

describe("syntax that a script defines with skript-reflect", () => {
  const structures = ["[local] effect <.+>", "%*classinfos% property <.+>", "event %string%"];
  const reflect = { structures: structures.map((pattern, index) => ({ id: `Define${index}`, patterns: [pattern] })) };
  const check = checkerFor(skript("2.15.4"), readDocumentation("skript-reflect.json", JSON.stringify(reflect)));
  const definitions = [
    under("effect cheer %-players% [up]", under("trigger", "tell 1 to {_p}")),
    under("players property mood", "return type: text"),
    under('event "sale"', "pattern: big sale"),
  ].join("\n");

  test.each([
    [under("on big sale", "cheer player up\nset player's mood to mood of player\ncancel event"), []],
    [under("on join", "cheer player down"), [expect.stringMatching(/^unknown-/)]],
    [under("on join", "cheer 5 up"), [expect.stringMatching(/^(wrong-type|unknown-)/)]],
    [under("on small sale", "tell 1"), ["unknown-event"]],
  ])("%j", (use, expected) => {
    expect(codesOf(check, `${use}\n${definitions}`)).toEqual(expected);
  });
});
