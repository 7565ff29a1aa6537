import { expect, test } from "vitest";
import { readSnapshot } from "../../src/catalog/snapshot.js";
import { checkerFor, under } from "./support.js";

const element = (id, patterns, more = {}) => ({
  elementClass: `demo.${id}`,
  addon: { name: "Skript" },
  patterns,
  ...more,
});
const coded = (...ids) => ids.map((id) => element(id, ["<.+>"]));
const type = (codeName, originalClass, more = {}) => ({ codeName, originalClass, ...more });
const event = (name, eventClass) =>
  element("SimpleEvent", [name], { name: `On ${name}`, referenceEvents: [eventClass] });
const one = (returnType, acceptedChangers) => ({ returnType, acceptedChangers, returnTypeMultiplicity: "SINGLE" });

const files = {
  "Types.json": [
    type("object", "java.lang.Object"),
    type("string", "String"),
    type("number", "Number"),
    type("player", "Player"),
    type("javatype", "JavaType"),
    type("itemtype", "demo.aliases.ItemType"),
    type("vessel", "Vessel", { userInputPatterns: ["vessels?"], defaultExpressionClass: "demo.EventValueExpression" }),
    type("kettle", "Kettle", {
      assignableTo: ["vessel"],
      userInputPatterns: ["(tea ?)?kettles?"],
      usage: ["copper", "steel"],
    }),
    type("steam", "Steam", { usage: ["wisp"], hasParser: false }),
  ],
  "ClassHierarchy.json": [
    { name: "TinKettle", superClass: "Kettle" },
    { name: "Kettle", interfaces: ["Vessel"] },
    { name: "WhistleEvent", superClass: "BoilEvent", interfaces: ["org.bukkit.event.Cancellable"] },
  ],
  "Aliases.json": { aliases: { "moon rock": 0 } },
  "Converters.json": [{ from: "Kettle", to: "Steam", flags: 0 }],
  "Comparators.json": [{ firstType: "Steam", secondType: "Number" }],
  "Operations.json": { "*": [{ operatorSign: "*", left: "Steam", right: "Number", returnType: "Steam" }] },
  "EventValues.json": [
    { eventClass: "BoilEvent", valueClass: "TinKettle", time: 0 },
    {
      eventClass: "BoilEvent",
      valueClass: "Number",
      time: 0,
      patterns: ["degrees"],
      acceptedChangers: { SET: ["Number"] },
    },
    { eventClass: "BoilEvent", valueClass: "Player", time: 0, excludes: ["WhistleEvent"] },
  ],
  "Events.json": [event("boil", "BoilEvent"), event("whistle", "WhistleEvent"), event("dusk", "DuskEvent")],
  "Conditions.json": coded("CondCompare"),
  "Effects.json": [
    ...coded("EffChange", "EffCancelEvent"),
    element("EffRinse", ["rinse [%vessels%]"]),
    element("EffVent", ["vent %steam%"]),
    element("EffStir", ["stir"], { supportedEvents: ["BoilEvent"] }),
    element("EffExpressionStatement", ["[1:await] <.+>"], { addon: { name: "skript-reflect" } }),
  ],
  "Expressions.json": [
    ...coded("ExprLoopValue"),
    element("ExprPantry", ["pantry"], { returnType: "Vessel", returnTypeMultiplicity: "MULTIPLE" }),
    element("ExprLidOn", ["%object% on top"], one("Steam", {})),
    element("ExprHeat", ["heat of %object%"], one("Number", { SET: ["Number"] })),
    element("ExprVintage", ["age of %vessels%", "%vessels%'[s] age"], {
      superClass: "demo.PropertyExpression",
      ...one("Number", {}),
    }),
    element("ExprLid", ["lid"], one("TinKettle", {})),
  ],
  "Sections.json": [
    ...coded("SecLoop", "SecConditional"),
    element("SecWhileRunnable", ["while <.+> simmering"], { addon: { name: "SkBee" } }),
    element("SecMenu", ["make a menu"]),
  ],
  "Structures.json": [
    element("StructImport", ["import"], { addon: { name: "skript-reflect" } }),
    element("StructOven", ["oven %string%"], {
      nodeType: "SECTION",
      entryValidator: {
        entryData: [{ key: "size" }, { key: "notes", kind: "unknown" }, { key: "bake", kind: "section" }],
      },
    }),
  ],
  "Functions.json": [
    { name: "fill", returnType: "Kettle", parameters: [{ name: "ns", type: "Number[]", single: false }] },
  ],
};

const snapshotOf = (table) => readSnapshot("server", (name) => table[name] && JSON.stringify(table[name]));
const check = checkerFor(snapshotOf(files));

test.each([
  under("on boil", "rinse\nrinse event-tea kettle\nrinse lid"),
  under("on boil", "set event-degrees to 90\nset {_who} to player"),
  under("on whistle", "stir\ncancel event"),
  under("on dusk", "vent copper\nvent steel kettle\nvent fill(1, 2, 3)"),
  under("on dusk", "lid on top * 2 is 5"),
  under("on dusk", "set {_item} to moon rock"),
  under("on dusk", "loop pantry:\n\trinse loop-vessel"),
  under("on dusk", "set heat of lid on top to 5"),
  under("on dusk", "while {_n} is 1 simmering:\n\tstir"),
  under("on dusk", 'make a menu:\n\ttitle: "Tea"\n\tdishes:\n\t\tstir\n\tif {_n} is 1:\n\t\tstir\n\telse:\n\t\tstir'),
  under('oven "big"', "size: 5\nnotes:\n\tany words\nbake:\n\tstir"),
  `import:\n\tjava.time.Instant\n${under("on dusk", "Instant.now()")}`,
])("accepts %j", (text) => {
  expect(check(text)).toEqual([]);
});

test.each([
  [under("on dusk", "rinse"), "not-in-this-event"],
  [under("on dusk", "stir"), "not-in-this-event"],
  [under("on whistle", "set {_who} to event-player"), "not-in-this-event"],
  [under("on boil", "cancel event"), "not-cancellable"],
  [under("on dusk", "vent wisp"), "unknown-expression"],
  [under("on dusk", "set {_one} to pantry"), "several-values"],
  [under("on dusk", "set lid's age to 5"), "cannot-change"],
  [under("on dusk", "set lid to copper"), "cannot-change"],
  [under("on dusk", 'set heat of lid to "hot"'), "wrong-type"],
  [under("on dusk", "while nonsense simmering:\n\tstir"), "unknown-condition"],
  [under("on dusk", "any words at all"), "unknown-effect"],
  [under("on dusk", "make a menu:\n\tdishes:\n\t\tstir\n\t\tsitr"), "unknown-effect"],
  [under('oven "big"', "bake:\n\tsitr"), "unknown-effect"],
  [under("on dusk", "Instant.now()"), "unknown-expression"],
])("reports %j", (text, code) => {
  expect(check(text)).toMatchObject([{ code }]);
});

test("an element that is only for some events names them", () => {
  expect(check(under("on dusk", "stir"))[0].message).toBe("`stir` can be used only in a boil or whistle event");
});

test("a folder that lacks a list is refused", () => {
  expect(() => snapshotOf({ ...files, "Effects.json": undefined })).toThrow("it has no Effects.json");
});
