import { type Block, type Entity, Holder, Item, Location } from "skriptkit/minecraft";
import { showReal } from "./numbers.js";
import { elementOf, type Type, type Value } from "./types.js";

/** A value as `{{…}}` prints it. A value of a user's type is told by that type's name. */
export function show(value: Value, type: Type): string {
  if (typeof value === "number" && type !== "Int") return showReal(value, type);
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map((item) => show(item, elementOf(type) ?? type)).join(", ")}]`;
  if (value instanceof Item) return showItem(value);
  if (value instanceof Location) {
    const { x, y, z, yaw, pitch, world } = value;
    const view = type === "Position" ? [yaw, pitch].map((angle) => showReal(Math.fround(angle), "Float")) : [];
    return [...[x, y, z].map((axis) => showReal(axis, "Double")), ...view, world].join(" ");
  }
  if (type === "Block") return (["x", "y", "z", "world"] as const).map((key) => (value as Block)[key]).join(" ");
  return type === "Player" ? (value as Entity).name : type === "Entity" ? (value as Entity).uuid : type;
}

/** In Bukkit's layout, with a book's pages last, because scripts cut them out of this text. */
function showItem({ id, amount, meta: { pages, ...rest } }: Item): string {
  const entries = Object.entries({ ...rest, pages }).flatMap(([key, part]) => {
    if (Array.isArray(part)) return `${key}=[${part.join(", ").replaceAll("\n", "\\n")}]`;
    return part === undefined ? [] : `${key}=${typeof part === "object" ? JSON.stringify(part) : part}`;
  });
  return `ItemStack{${id.toUpperCase()} x ${amount}${entries.length > 0 ? `, META:{${entries.join(", ")}}` : ""}}`;
}

/** Of two values of one type. Lists, places and items are equal by what they hold, and a user's values only to themselves. */
export function equals(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, at) => equals(item, b[at]));
  if (a instanceof Location && b instanceof Location) return a.equals(b);
  if (a instanceof Item && b instanceof Item) return a.stacksWith(b) && a.amount === b.amount;
  return a instanceof Holder && b instanceof Holder && a.isSameAs(b);
}
