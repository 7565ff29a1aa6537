import type { Json } from "skriptkit";
import type { Item } from "../../model/values/item.js";
import type { Entity } from "../../model/world/entity.js";
import type { Block } from "../../model/world/world.js";

/** How a property is read from its holder and, if it can be changed, written. A `Trait` is one. */
export interface Field<H, T> {
  get(holder: H): T | undefined;
  /** `undefined` gives it its default again. */
  set?(holder: H, value: T | undefined): void;
}

/** A field that only some holders have. For the others it has no value, and changing it does nothing. */
export function when<H, T>(applies: (holder: H) => boolean, field: Field<H, T>): Field<H, T> {
  return {
    get: (holder) => (applies(holder) ? field.get(holder) : undefined),
    set: field.set && ((holder, value) => applies(holder) && field.set?.(holder, value)),
  };
}

/** @param kinds species or groups, with spaces between them */
export function ofSpecies<T>(kinds: string, field: Field<Entity, T>): Field<Entity, T> {
  return when((entity: Entity) => entity.is(...kinds.split(" ")), field);
}

export function ofBlocks<T>(ids: RegExp, field: Field<Block, T>): Field<Block, T> {
  return when((block: Block) => ids.test(block.id), field);
}

/** A field as values of another kind. */
export function mapped<H, A, B>(
  field: Field<H, A>,
  to: (value: A) => B | undefined,
  from: (value: B) => A,
): Field<H, B> {
  return {
    get(holder) {
      const value = field.get(holder);
      return value === undefined ? undefined : to(value);
    },
    set: field.set && ((holder, value) => field.set?.(holder, value === undefined ? undefined : from(value))),
  };
}

/** One part of an item's meta. Its default is not stored, so that an item that is changed back is as it was. */
export function metaField<T extends Json>(key: string, initial?: T | ((item: Item) => T | undefined)): Field<Item, T> {
  const defaultOf = (item: Item): T | undefined => (typeof initial === "function" ? initial(item) : initial);
  return {
    get: (item) => (item.meta[key] as T | undefined) ?? defaultOf(item),
    set: (item, value) => item.update({ [key]: value === defaultOf(item) ? undefined : value }),
  };
}
