import { createSkript } from "skriptkit";
import minecraft from "skriptkit/minecraft";
import { describe, expect, test } from "vitest";
import { withCatalogs } from "../../src/catalog/addons.js";
import { readDocumentation } from "../../src/catalog/documentation.js";
import { checkerFor, docs, hub, under } from "./support.js";

const read = (json, name = "docs.json") => readDocumentation(name, JSON.stringify(json));
const codesOf = (diagnostics) => diagnostics.map(({ code }) => code);

describe("with Skript's catalog and an addon's", () => {
  const check = checkerFor(read(docs), read(hub, "kitchen-1.0.json"));

  test.each([
    ["on join", 'whisper "hi" to player'],
    ["on join", "flag player as true"],
    ["on join", "serve green tea\nserve minecraft:green_tea\nserve hot chocolate\nserve coffee with 5"],
    ["on join", "set {_mode} to tourist"],
    ["on join", "serve brew(2)\nserve brew(floor(2.5), true)"],
    ["on join", "set {_one} to player's friends\nloop player's friends:\n\tloop-player is tidy"],
    ["on join", "set bed of player to {_anything}"],
    ["on join", "summon 3 zombies\nsummon a pig at player:\n\tflag event-entity as true\n\tflag player as true"],
    ["on join", "set {_order} to a new order:\n\tserve event-hot drink"],
    ["on join", "set heat of the nearest kettle to 100\nset heat of copper to 5"],
    ["on join", "register a recipe:\n\tresult: anything at all\n\tsteps:\n\t\tserve coffee"],
    ["on damage of zombie", "flag attacker as true\nset {_old} to past event-location\ncancel event"],
    ["on damage", "set {_all::*} to event-hot drinks"],
    ["on join", "parse if {_p} is tidy:\n\tsyntax of a plugin that may be there"],
    ["on join", "loop drinks in player's bag:\n\tloop player's friends:\n\t\tserve loop-drink with loop-player"],
    ["on mystery", "flag event-entity as true\ncancel event"],
    ["on boil", "set heat of event-tea kettle to 0\nflag attacker as true"],
    ['test "the syntax for tests stays on"', "assert test-location is test-location"],
    ['test "so do simulated players"', 'simulate (a simulated player named "Alex") clicking slot 1'],
  ])("%s accepts %j", (header, code) => {
    expect(check(under(header, code))).toEqual([]);
  });

  test.each([
    ["on join", 'whsiper "hi"', "unknown-effect"],
    ["on join", "serve grene tea", "unknown-expression"],
    ["on join", "set {_x} to nonsense", "unknown-expression"],
    ["on join", "serve 5", "wrong-type"],
    ["on join", "flag attacker as true", "not-in-this-event"],
    ["on damage", "player is tidy", "not-in-this-event"],
    ["on join", 'set bed of player to "home"', "wrong-type"],
    ["on join", 'set heat of copper to "hot"', "wrong-type"],
    ["on join", 'give player "diamond"', "wrong-type"],
    ["on join", "set player to {_other}", "cannot-change"],
    ["on join", "cancel event", "not-cancellable"],
    ["on join", "serve brew()", "wrong-call"],
    ["on join", "delete heat of copper", "cannot-change"],
    ["on join", "summon a pig:\n\tserve nonsense", "unknown-expression"],
    ["on join", "register a recipe:\n\tsteps:\n\t\tserve nonsense", "unknown-expression"],
    ["on join", "register a recipe:\n\tresutl: 5", "unlisted-entry"],
    ["on join", 'broadcast "the project has this effect, and that version does not"', "unknown-effect"],
    ["on join", "set {_x} to sqrt(4)", "unknown-function"],
    ["on quit", 'whisper "nor this event"', "unknown-event"],
  ])("%s reports %j", (header, code, expected) => {
    expect(codesOf(check(under(header, code)))).toEqual([expected]);
  });
});

test("an addon's catalog alone adds to the bundled syntax", () => {
  const check = checkerFor(read(hub, "kitchen.json"));
  expect(check(under("on boil", 'broadcast "%heat of event-tea kettle%"'))).toEqual([]);
});

test("a damage event has no player, though its catalog lists an entity", () => {
  const events = [{ id: "damage", patterns: ["damage"], eventValues: [{ id: "entity", name: "entity" }] }];
  const check = checkerFor(read({ ...docs, events }));
  expect(codesOf(check(under("on damage", "player is tidy\nattacker is a player")))).toEqual(["not-in-this-event"]);
});

test("the older layout is read too", () => {
  const { source, version, types, ...lists } = docs;
  const functions = [{ id: "brew", patterns: ["brew(cups: number = 1)"], returnType: { id: "drink" } }];
  const check = checkerFor(read({ ...lists, skriptVersion: "2.11.0", classes: types, functions }));
  expect(codesOf(check(under("on join", 'serve brew()\nbroadcast "a"')))).toEqual(["unknown-effect"]);
});

test("a catalog's element does not run", async () => {
  const errors = [];
  const { addons } = withCatalogs([minecraft], [read({ effects: [{ id: "EffPour", patterns: ["pour"] }] })]);
  await createSkript({ addons, onDiagnostic: (item) => errors.push(item) }).load([
    { name: "a.sk", text: "on load:\n\tpour" },
  ]);
  expect(errors).toMatchObject([{ line: 2, code: "not-implemented" }]);
});

test("malformed entries are skipped with a warning", () => {
  const effects = [
    null,
    { id: "EffNone" },
    { id: "EffOdd", patterns: [5] },
    { id: "constructor", patterns: ["[open", "pour :)"] },
  ];
  const catalog = read({ effects, conditions: "none" });
  expect(withCatalogs([minecraft], [catalog]).warnings).toEqual([
    'docs.json, "conditions" is skipped: it is not a list',
    'docs.json, "effects": entry 1 is skipped: it is not an object',
    'docs.json, "effects": entry 2 (EffNone) is skipped: "patterns" is missing',
    'docs.json, "effects": entry 3 (EffOdd) is skipped: "patterns" is not a list of texts',
    "docs.json: a pattern of constructor is skipped: this `[` is never closed, in [open",
  ]);
  expect(checkerFor(catalog)(under("on load", "pour )"))).toEqual([]);
});

test.each([
  ["", "is empty"],
  ["<!doctype html>", "is a web page"],
  ["[]", "is not a catalog"],
  ['{"effects": [\n{},\n]}', "at line 2: a comma has nothing after it"],
  ['{"effects": [{"id": "a\nb"}]}', "at line 1: a text has a raw line break"],
  ['{"effects": ["\\%"]}', "`\\%` is not an escape"],
  ['{"effects": [{"id": "Eff', "it is cut off"],
  ['{"effects": [{}', "it is cut off"],
  ['{"skriptVersion": "2.9.5", "effects": [{} {}]}', "is not valid JSON at line 1"],
])("the file %j is refused: %s", (text, cause) => {
  expect(() => readDocumentation("docs.json", text)).toThrow(cause);
});

test.each([
  ["UTF-8 with a mark", (text) => Buffer.from(`\uFEFF${text}`)],
  ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["no-break spaces", (text) => text.replace("{", "{\u00a0")],
  ["Windows-1252", (text) => Buffer.from(text, "latin1")],
])("a catalog in %s is read", (_, encode) => {
  const { elements } = readDocumentation("docs.json", encode('{"effects": [{"patterns": ["(1¦pour|café)"]}]}\r\n'));
  expect(elements[0].patterns).toEqual(["(1¦pour|café)"]);
});
