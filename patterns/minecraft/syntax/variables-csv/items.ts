// The two kinds of item in a variables.csv. A stack is Bukkit's YAML, in an older form with a `meta` or a newer one with
// `components`. An item type is Skript's own object, with such a `meta` for each of its kinds.
import type { Json } from "skriptkit";
import { parse, stringify } from "yaml";
import { isMaterial } from "../../model/data/game.js";
import type { ItemKind, ItemOptions } from "../../model/values/item.js";
import { COMPONENTS, type Fields, META, readData, writeData } from "./item-data.js";
import { fieldOf, type JavaObject, type JavaValue, numberIn, object, primitive, primitiveIn, textIn } from "./java.js";

type StoredItem = ItemOptions & { readonly kinds: readonly ItemKind[] };

const STACK = "org.bukkit.inventory.ItemStack";
/** That of Minecraft 1.21. A server refuses an item from a later version than its own, and upgrades an earlier one. */
const DATA_VERSION = 3953;
const NO_META = { "==": "ItemMeta", "meta-type": "UNSPECIFIC" };

/** A file has few different items, many times each, and YAML is slow. */
function remembering<T>(work: (key: string) => T): (key: string) => T {
  const results = new Map<string, T>();
  return (key) => {
    if (results.size > 1000) results.clear();
    if (!results.has(key)) results.set(key, work(key));
    return results.get(key) as T;
  };
}

/** Nothing comes of YAML that cannot be read here. A server may still read it, so it is no sign of damage. */
const fromYaml = remembering((text): Fields | undefined => {
  try {
    return parse(text, { logLevel: "error", uniqueKeys: false })?.value ?? undefined;
  } catch {
    return undefined;
  }
});
const yamlOfJson = remembering((json) =>
  stringify({ value: JSON.parse(json) }, { version: "1.1", lineWidth: 0, indentSeq: false }),
);
const toYaml = (fields: object): string => yamlOfJson(JSON.stringify(fields));

function materialNamed(name: Json | undefined): string | undefined {
  const id = String(name)
    .toLowerCase()
    .replace(/^minecraft:/, "");
  return isMaterial(id) ? id : undefined;
}

export function readItemStack(content: JavaObject): StoredItem | undefined {
  const {
    id,
    type = id,
    count = 1,
    amount = count,
    components,
    meta,
    v,
    DataVersion,
  } = fromYaml(textIn(content, "value")) ?? {};
  const material = materialNamed(type);
  // With no version it is from before 1.13, when one name stood for many of today's items.
  if (!material || typeof amount !== "number" || (v ?? DataVersion) === undefined) return undefined;
  const data = id ? readData(COMPONENTS, components, DataVersion) : readData(META, meta, v);
  return { kinds: [{ id: material, meta: data }], count: amount };
}

export function writeItemStack({
  kinds: [{ id, meta, states }],
  count = 1,
  isAll,
}: StoredItem): JavaObject["fields"] | undefined {
  if (states || isAll) return undefined;
  const { form, version = DATA_VERSION, fields } = writeData(meta);
  const stack =
    form === COMPONENTS
      ? { DataVersion: version, id: `minecraft:${id}`, count, components: fields, schema_version: 1 }
      : {
          v: version,
          type: id.toUpperCase(),
          amount: count === 1 ? undefined : count,
          meta: fields && { ...NO_META, ...fields },
        };
  return { value: toYaml({ "==": STACK, ...stack }) };
}

export function readItemType(content: JavaObject): StoredItem | undefined {
  const list = fieldOf(fieldOf(content, "types"), "values");
  const elements = typeof list === "object" && list?.kind === "array" ? list.elements : [];
  const kinds = elements.flatMap((element) => readKind(element, fieldOf(content, "globalMeta")) ?? []);
  if (kinds.length === 0 || kinds.length < elements.length) return undefined;
  const amount = numberIn(content, "amount");
  return {
    kinds,
    ...(amount !== -1 && { count: Math.abs(amount) }),
    ...(primitiveIn(content, "all") === true && { isAll: true }),
  };
}

/** Before Skript 2.11 there is no `key`, but a position in one server's list of materials, which says nothing here. */
function readKind(element: JavaValue, sharedMeta: JavaValue | undefined): ItemKind | undefined {
  const [key, yaml] = [fieldOf(element, "key"), fieldOf(sharedMeta ?? fieldOf(element, "meta"), "value")];
  const id = typeof key === "string" && primitiveIn(element, "isAnything") === false && materialNamed(key);
  const meta = typeof yaml === "string" ? fromYaml(yaml) : {};
  if (!id || !meta) return undefined;
  const block = fieldOf(element, "blockValues");
  const pairs =
    block && primitiveIn(block, "isDefault") === false ? [...textIn(block, "data").matchAll(/(\w+)=(\w+)/g)] : [];
  const states = pairs.length > 0 && { states: Object.fromEntries(pairs.map(([, name, value]) => [name, value])) };
  return { id, meta: readData(META, meta, undefined), ...states };
}

export function writeItemType({ kinds, count, isAll = false, isPlain = false }: StoredItem): JavaObject["fields"] {
  const elements = kinds.map(({ id, meta, states }) => {
    const { form, fields } = writeData(meta);
    if (form !== META) throw new Error("its components can be written only for a single stack");
    const blockData = `minecraft:${id}[${Object.entries(states ?? {}).map((state) => state.join("="))}]`;
    return object("NewItemData", {
      key: `minecraft:${id}`,
      meta: object("ConfigurationSerializable_ItemMeta", { value: toYaml({ ...NO_META, ...fields }) }),
      blockValues: states
        ? object("NewBlockValues", { data: blockData, isDefault: primitive("boolean", false) })
        : null,
      isAnything: primitive("boolean", false),
      itemForm: primitive("boolean", false),
      isAlias: primitive("boolean", !fields),
      plain: primitive("boolean", isPlain),
      itemFlags: primitive("int", (meta.damage ? 1 : 0) | (fields ? 2 : 0)),
    });
  });
  return {
    amount: primitive("int", count ?? -1),
    all: primitive("boolean", isAll),
    item: null,
    block: null,
    globalMeta: null,
    types: object("ArrayList", { values: { kind: "array", elements } }),
  };
}
