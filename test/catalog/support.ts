import { createSkript } from "skriptkit";
import minecraft from "skriptkit/minecraft";
import testing from "skriptkit/testing";
import { withCatalogs } from "../../src/catalog/addons.js";

const named = (...ids) => ids.map((id) => ({ id, patterns: ["<.+>"] }));

/** A small catalog in the newer layout of docs.json. Those with `<.+>` are the ones that the project implements. */
export const docs = {
  version: { major: 2, minor: 0 },
  source: { name: "Skript", version: "9.0" },
  structures: named("StructFunction", "StructCommand", "StructOptions"),
  sections: [
    ...named("SecConditional", "SecLoop"),
    { id: "EffSecSummon", patterns: ["summon %entity types% [at %location%]"] },
  ],
  conditions: [...named("CondCompare"), { id: "CondTidy", patterns: ["%players% (is|are) tidy"] }],
  effects: [
    ...named("EffChange", "EffCancelEvent", "Delay"),
    { id: "EffWhisper", patterns: ["whisper %texts% [to %players%]"] },
    { id: "EffFlag", patterns: ["flag %living entities% as %booleans (yes/no)%"] },
    { id: "EffServe", patterns: ["serve %Hot Drink% [with %gadgets%]"] },
  ],
  expressions: [
    ...named("ExprLoopValue", "ExprArgument", "ExprTimeState"),
    { id: "ExprEntity", patterns: ["[the] [event-]<.+>"], returns: { id: "entity" } },
    { id: "ExprAnything", patterns: ["[the] <.+>"], returns: { id: "object" } },
    { id: "ExprAttacker", patterns: ["[the] attacker"], returns: { id: "entity" } },
    { id: "ExprFriends", patterns: ["[the] friends of %players%", "%players%'[s] friends"], returns: { id: "player" } },
    { id: "ExprBag", patterns: ["%objects%'[s] bag"], returns: { id: "inventory" } },
    { id: "ExprIn", patterns: ["drinks in %objects%", "%objects%'[s] drinks"], returns: { id: "drink" } },
    { id: "ExprBed", patterns: ["[the] bed of %players%"], returns: { id: "location" } },
    { id: "ExprSecOrder", patterns: ["a new order"], returns: { id: "drink" } },
  ],
  events: [
    {
      id: "join",
      name: "On Join",
      cancellable: false,
      patterns: ["join"],
      eventValues: [{ id: "player", name: "player" }],
    },
    {
      id: "damage",
      name: "On Damage",
      cancellable: true,
      patterns: ["damage [of %entity type%]"],
      eventValues: [
        { id: "location", name: "past location" },
        { id: "drink", name: "hot drinks" },
      ],
    },
    { id: "mystery", name: "On Mystery", patterns: ["mystery"] },
  ],
  types: [
    { id: "drink", name: "Hot Drink", patterns: ["green_tea, cocoa/hot chocolate, and coffee"] },
    { id: "gamemode", name: "Game Mode", patterns: ["survival, tourist"] },
  ],
  functions: [
    { id: "floor", patterns: ["floor(n: number)"], returns: { id: "number" } },
    {
      id: "brew",
      patterns: ["brew(cups: integer between 1 and 9, sweet: optional boolean (yes/no))"],
      returns: { id: "drink" },
    },
  ],
};

/** An addon's list in SkriptHub's layout. */
export const hub = {
  metadata: { version: "1.0" },
  types: [{ id: "KettleImpl", name: "Kitchen - Kettle", patterns: ["tea[ ]kettle[s]"], usage: "copper, steel" }],
  expressions: [
    { id: "ExprHeat", patterns: ["heat of %teakettle%"], "return type": "Number", changers: ["set"] },
    { id: "ExprKettle", patterns: ["[the] nearest kettle"], "return type": "Kitchen - Kettle" },
  ],
  events: [{ id: "boil", name: "On Boil", patterns: ["[on] boil"], "event values": ["event-tea kettle"] }],
  sections: [
    {
      id: "SecRecipe",
      patterns: ["register a recipe"],
      entries: [
        { name: "result", isSection: false },
        { name: "steps", isSection: true },
      ],
    },
  ],
};

/** Gives a function from a script to its diagnostics. */
export function checkerFor(...catalogs) {
  const skript = createSkript({ addons: withCatalogs([minecraft, testing], catalogs).addons });
  return (text) => skript.parse([{ name: "a.sk", text }]).diagnostics;
}

export const under = (header, code) => `${header}:\n${code.replace(/^/gm, "\t")}`;

/** The small catalog as one of a version, with more effects. */
export const docsOf = (version, ...effects) => ({
  ...docs,
  source: { name: "Skript", version },
  effects: [...docs.effects, ...effects],
});

const listed = (plugin, kind, pattern, more = {}) => ({
  title: pattern,
  syntax_pattern: pattern,
  syntax_type: kind,
  addon: { name: plugin },
  return_type: null,
  ...more,
});

/** A list of all addons, in SkriptHub's layout. */
export const directory = [
  listed("Kitchen", "type", "kettle[s]", { type_usage: "copper, steel" }),
  listed("Kitchen", "type", "flame[ ]style[s]"),
  listed("Kitchen", "effect", "descale %kettles%\r\nlight %kettle% with %flamestyle%"),
  listed("Kitchen", "effect", "on the whistle of %kettle% run"),
  listed("Kitchen", "effect", "polish %kettle%", { mark_as_removed: true, removed_since: "2.0" }),
  listed("Kitchen", "effect", "broken (pattern"),
  listed("Kitchen", "expression", "[the] nearest kettle", { return_type: "Kettle" }),
  listed("Kitchen", "event", "[on] boil", { event_values: "event-player, event-kettle" }),
  listed("Kitchen", "function", "steep(minutes: number)", { return_type: "Number" }),
  listed("Garden", "effect", "weed the lawn"),
  listed("Garden", "effect", "whisper %objects% to %objects%"),
  listed("Garden", "effect", ""),
  listed("Skript", "effect", "juggle %players%", { compatible_addon_version: "9.2, 9.4 (balls)" }),
  { title: "with no addon" },
];
