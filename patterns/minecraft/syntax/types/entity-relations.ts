import { defineComparator, defineConverter } from "skriptkit";
import { spaced } from "../../model/data/spellings.js";
import { itemSlotOf } from "../../model/mechanics/drops.js";
import { readEntityData } from "../../model/names/entities.js";
import { type EntityData, EntityType } from "../../model/values/entity-data.js";
import type { Item } from "../../model/values/item.js";

export const entityConverters = [
  defineConverter("entity", "entitydata", (entity) => entity.data),
  defineConverter("entitydata", "entitytype", (data) => new EntityType(data)),
  defineConverter("entitytype", "entitydata", ({ data, amount }) => (amount === 1 ? data : undefined), {
    chains: false,
  }),
  defineConverter("experience", "number", ({ points }) => points, { chains: false }),
];

/** Some words name both an item and an entity, as `arrow` does, and a script cannot say which it means. */
const entitiesNamedBy = ({ kinds }: Item): EntityData[] =>
  kinds.flatMap(({ id, entity }) => readEntityData(entity ?? spaced(id)) ?? []);

export const entityComparators = [
  defineComparator("entity", "entitydata", (entity, data) => entity.fits(data)),
  defineComparator("entitydata", "entitydata", (a, b) => b.includes(a)),
  defineComparator("entitytype", "entitytype", (a, b) => a.amount === b.amount && b.data.includes(a.data)),
  defineComparator("entity", "itemtype", (entity, item) =>
    entity.is("item") ? itemSlotOf(entity).item.isLike(item) : entitiesNamedBy(item).some((data) => entity.fits(data)),
  ),
  defineComparator("entitydata", "itemtype", (data, item) =>
    entitiesNamedBy(item).some((other) => other.includes(data)),
  ),
  defineComparator("offlineplayer", "string", ({ name, uuid }, text) =>
    [name.toLowerCase(), uuid].includes(text.toLowerCase()),
  ),
  defineComparator("damagecause", "itemtype", (cause, item) => cause.set.parse(spaced(item.id)) === cause),
  defineComparator("damagecause", "entitydata", (cause, data) => cause.set.parse(data.name) === cause),
  defineComparator("experience", "experience", (a, b) => a.points - b.points),
];
