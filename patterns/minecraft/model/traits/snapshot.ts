import type { Json } from "skriptkit";
import { BlockData, type BlockStates } from "../values/block-data.js";
import { EntityData, type EntityState } from "../values/entity-data.js";
import { Item } from "../values/item.js";
import { attributeValues, customName, Entity, health } from "../world/entity.js";
import {
  despawns,
  hasAi,
  hasGravity,
  isGlowing,
  isInvulnerable,
  isSilent,
  scoreboardTags,
  showsName,
} from "./entities.js";
import { mobSize, villagerLevel, villagerType } from "./mobs.js";

/** Traits whose values are JSON as they are. */
const KEPT = [
  ...[health, customName, showsName, isInvulnerable, hasAi, hasGravity, isGlowing, isSilent, despawns, scoreboardTags],
  ...[mobSize, villagerLevel, villagerType],
].map(({ name }) => name);
const EQUIPMENT = ["hand", "off_hand", "head", "chest", "legs", "feet", "body", "saddle"];

type StoredItem = readonly [id: string, amount: number, meta: Readonly<Record<string, Json>>];
type StoredState = string | number | boolean | StoredItem | { readonly id: string; readonly states: BlockStates };

/** A snapshot as plain data, so that an item can hold it. */
export type StoredEntity = {
  readonly kind: string;
  readonly name: string;
  readonly states: Readonly<Record<string, StoredState>>;
  readonly traits: Readonly<Record<string, Json>>;
  readonly attributes: Readonly<Record<string, number>>;
  readonly equipment: Readonly<Record<string, StoredItem>>;
};

function recordOf<T>(keys: readonly string[], read: (key: string) => T | undefined): Record<string, T> {
  return Object.fromEntries(keys.map((key) => [key, read(key)]).filter(([, value]) => value !== undefined));
}

const storeItem = ({ id, amount, meta }: Item): StoredItem => [id, amount, meta as StoredItem[2]];

const storeState = (state: EntityState): StoredState =>
  state instanceof Item
    ? storeItem(state)
    : state instanceof BlockData
      ? { id: state.id, states: state.states }
      : state;

const restoreState = (state: StoredState): EntityState =>
  typeof state !== "object" ? state : "id" in state ? new BlockData(state.id, state.states) : Item.of(...state);

/** An entity's description, name, health, switches, attributes and equipment at one moment. */
export class Snapshot {
  constructor(readonly stored: StoredEntity) {}

  static of(source: Entity | EntityData): Snapshot {
    const entity = source instanceof Entity ? source : undefined;
    const { kind, name, states } = source instanceof Entity ? source.data : source;
    return new Snapshot({
      kind,
      name,
      states: recordOf(Object.keys(states), (state) => storeState(states[state])),
      traits: recordOf(KEPT, (trait) => entity?.server.read(entity, trait) as Json | undefined),
      attributes: Object.fromEntries(entity ? attributeValues.get(entity) : []),
      equipment: recordOf(EQUIPMENT, (id) => {
        const item = entity?.equipment(id)?.item;
        return item?.isEmpty === false ? storeItem(item) : undefined;
      }),
    });
  }

  get data(): EntityData {
    const { kind, name, states } = this.stored;
    return new EntityData(
      kind,
      name,
      recordOf(Object.keys(states), (state) => restoreState(states[state])),
    );
  }

  /** Gives the rest to an entity that was spawned from `data`. */
  restore(copy: Entity): Entity {
    const { traits, attributes, equipment } = this.stored;
    attributeValues.set(copy, new Map(Object.entries(attributes)));
    for (const [trait, value] of Object.entries(traits)) copy.server.write(copy, trait, value);
    for (const [id, item] of Object.entries(equipment))
      Object.assign(copy.equipment(id) ?? {}, { item: Item.of(...item) });
    return copy;
  }

  toString(): string {
    return `${this.stored.name} snapshot`;
  }
}
