import type { CatalogFacts } from "skriptkit";

type TypeFacts = Pick<CatalogFacts, "typeNames" | "types" | "converters" | "comparators">;

type Table = Readonly<Record<string, string>>;

const lists = (table: Table): Record<string, string[]> =>
  Object.fromEntries(Object.entries(table).map(([name, others]) => [name, others.split(" ")]));

const SUPERTYPES: Table = {
  entity: "nameable",
  commandsender: "named",
  offlineplayer: "named",
  world: "named",
  block: "named",
  inventory: "named containing",
  itemtype: "named numbered",
  slot: "named numbered",
  equippablecomponent: "itemcomponent",
  merchantinventory: "inventory",
  blockstate: "metadataholder",
  team: "audience",
};

/** A snapshot lists the constants of Java's enums, which SkBee may write in another way. */
const LITERALS: Table = {
  blockface: "* face",
  bukkittreetype: "* tree",
  timespanperiod: "*s",
  nbttype:
    "(boolean|byte|short|int|long|float|double|string|uuid|compound) [list] [tag]|(byte|int|long) array [tag]|end tag",
};

/** What is ever set, added or taken away where an expression has this type. */
const TAKES: Table = {
  number: "number/experience/timespan",
  integer: "number/experience/timespan",
  boolean: "boolean",
  timespan: "timespan/number",
  gamemode: "gamemode",
  location: "location/block/vector",
  block: "itemtype/blockdata/inventory",
  slot: "itemtype/slot/number",
  inventory: "itemtype/inventory",
};

/** Of the types that only catalogs have, those that no text can be parsed as. */
const UNREADABLE = `bukkitparticle cachedservericon containing enchantmentoffer executable gamerulevalue itemcomponent
  material nameable named numbered valued`.split(/\s+/);

export function typeFacts(): TypeFacts {
  return {
    typeNames: {
      // Skript's documentation has one name for both.
      "entity type": "entitydata/entitytype",
      skriptpotioneffect: "potioneffect",
      entitypotioncause: "potioncause",
    },
    types: Object.fromEntries(
      [...Object.keys({ ...SUPERTYPES, ...LITERALS, ...TAKES }), ...UNREADABLE, "world"].map((name) => [
        name,
        {
          supertypes: SUPERTYPES[name]?.split(" "),
          literals: LITERALS[name] ? [LITERALS[name]] : [],
          literalForm: name === "world" ? /^((the )?world )?"[^"%]+"$/i : undefined,
          takes: TAKES[name],
          isUnreadable: UNREADABLE.includes(name),
        },
      ]),
    ),
    converters: lists({
      offlineplayer: "inventory player",
      block: "inventoryholder",
      entity: "inventoryholder",
      inventoryholder: "location",
      vector: "direction",
      enchantmentoffer: "enchantmenttype",
      entitysnapshot: "entitydata",
      experience: "entitydata",
      itemtype: "blockdata equippablecomponent recipechoice",
      minecrafttag: "recipechoice",
      string: "region",
    }),
    comparators: lists({
      gamerulevalue: "number boolean",
      enchantmentoffer: "enchantmenttype experience",
      enchantmenttype: "enchantment",
      world: "weathertype",
      offlineplayer: "uuid",
      potioneffecttype: "potioneffecttypecategory",
      namespacedkey: "string",
      advancement: "string",
      minecrafttag: "itemtype blockdata entitydata",
      money: "number",
    }),
  };
}
