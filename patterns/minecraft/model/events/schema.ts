import { defineEvent, type EventType, type EventValue } from "skriptkit";
import type { Item } from "../values/item.js";
import type { Entity, Player } from "../world/entity.js";
import type { Block, World } from "../world/world.js";

/** Event values, from each type's name to the field that holds it. `past` and `future` may stand before the name. */
export type Fields<Data> = Readonly<Record<string, keyof Data | ((data: Data) => unknown)>>;

export function event<Data>(
  name: string,
  parents: readonly EventType[],
  fields: Fields<Data> = {},
  isCancellable = true,
): EventType<Data> {
  const values = Object.entries(fields).map(([key, field]): EventValue<Data> => {
    const [type, time] = key.split(" ").reverse();
    const get = typeof field === "function" ? field : (data: Data) => data[field];
    return { type, get, time: time === "past" ? -1 : time === "future" ? 1 : 0 };
  });
  return defineEvent({ name, parents, values, isCancellable });
}

export const notice = <Data>(name: string, parents: readonly EventType[], fields?: Fields<Data>): EventType<Data> =>
  event(name, parents, fields, false);

export type OfPlayer<More = unknown> = { readonly player: Player } & More;
export type OfEntity<More = unknown> = { readonly entity: Entity } & More;
export type OfWorld<More = unknown> = { readonly world: World } & More;
export type WithBlock = { readonly block: Block };
export type WithItem = { readonly item: Item };
