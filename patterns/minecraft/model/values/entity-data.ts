import { allSpecies, type Species, speciesOfKind } from "../data/entities.js";
import { pluralName } from "../data/spellings.js";
import { BlockData } from "./block-data.js";
import { Item } from "./item.js";

export type EntityState = string | number | boolean | Item | BlockData;

/** A description of entities: a species or a group, and states that they must have, as in `baby zombie`. */
export class EntityData {
  constructor(
    /** The id of a species or a group. */
    readonly kind: string,
    /** How a script spells it, in the singular. */
    readonly name: string,
    /** By the name of the trait that holds each. */
    readonly states: Readonly<Record<string, EntityState>> = {},
    readonly isPlural = false,
  ) {}

  get species(): Species[] {
    return [...speciesOfKind(this.kind)];
  }

  /** Whether something of this species, whose traits `read` gives, fits. */
  describes(species: Species, read: (trait: string) => unknown): boolean {
    return (
      species.kinds.has(this.kind) && Object.entries(this.states).every(([name, state]) => fits(read(name), state))
    );
  }

  /** Whether all that `other` describes fits this too. */
  includes(other: EntityData): boolean {
    const own = allSpecies().get(other.kind);
    return (own ? [own] : other.species).every((species) => this.describes(species, (name) => other.states[name]));
  }

  toString(): string {
    return this.name;
  }
}

function fits(actual: unknown, wanted: EntityState): boolean {
  if (wanted instanceof Item) return actual instanceof Item && actual.isLike(wanted);
  if (wanted instanceof BlockData) return actual instanceof BlockData && actual.matches(wanted);
  return (actual ?? false) === wanted;
}

/** An amount of entities, as in `3 zombies`. */
export class EntityType {
  constructor(
    readonly data: EntityData,
    readonly amount = 1,
  ) {}

  toString(): string {
    return this.amount === 1 ? this.data.name : `${this.amount} ${pluralName(this.data.name)}`;
  }
}
