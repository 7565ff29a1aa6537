import {
  type ChangeMode,
  type Context,
  defineComparator,
  defineType,
  instanceOf,
  type Located,
  quote,
} from "skriptkit";
import { parseFields, SnbtError, writeTag } from "./snbt.js";
import { compoundTag, type Fields, fieldsIn, isSameTag, merge, NO_FIELDS, type Tag, tagAt, withTag } from "./tags.js";

declare module "skriptkit" {
  interface Types {
    nbtcompound: Nbt;
  }
}

/** Where a compound's tags are kept. */
export interface Backing {
  read(): Fields;
  write(fields: Fields): void;
}

class Detached implements Backing {
  constructor(private fields: Fields) {}

  read(): Fields {
    return this.fields;
  }

  write(fields: Fields): void {
    this.fields = fields;
  }
}

/** A compound. That of an item, an entity or a block is a view of it, so a change reaches the thing itself. */
export class Nbt {
  constructor(
    private readonly backing: Backing,
    /** For an item's components, the same item as it was laid out before Minecraft 1.20.5. */
    readonly legacy?: Nbt,
  ) {}

  /** A compound that belongs to nothing. */
  static of(fields: Fields = NO_FIELDS): Nbt {
    return new Nbt(new Detached(fields));
  }

  /** Whether it stands for something else, such as an entity. */
  get isView(): boolean {
    return !(this.backing instanceof Detached);
  }

  get fields(): Fields {
    return this.backing.read();
  }

  set fields(fields: Fields) {
    this.backing.write(fields);
  }

  get(path: readonly string[]): Tag | undefined {
    return tagAt(this.fields, path);
  }

  /** Without a tag, the one at the path is taken away. */
  set(path: readonly string[], tag: Tag | undefined): void {
    this.fields = withTag(this.fields, path, tag);
  }

  /** A text is NBT as SkBee 1 had it, when items had no components yet. */
  merge(added: Fields, isLegacy = false): void {
    const target = (isLegacy && this.legacy) || this;
    target.fields = merge(target.fields, added);
  }

  /** A view of the compound at a path, which comes to be once something is put in it. */
  child(path: readonly string[]): Nbt {
    return new Nbt({
      read: () => fieldsIn(this.get(path)),
      write: (fields) => this.set(path, compoundTag(fields)),
    });
  }

  toString(): string {
    return writeTag(compoundTag(this.fields));
  }
}

/** The names in `custom;points`. */
export const pathOf = (name: string): string[] => name.split(";");

/** The tags of a compound or of a text. A text that is not NBT is reported, and has none. */
export function fieldsOf(value: Nbt | string, context: Context, where: Located): Fields | undefined {
  try {
    return value instanceof Nbt ? value.fields : parseFields(value);
  } catch (error) {
    if (!(error instanceof SnbtError)) throw error;
    context.error(where, { code: "bad-nbt", message: `${quote(String(value))} is not NBT: ${error.message}` });
    return undefined;
  }
}

export function changeCompound(nbt: Nbt, delta: readonly unknown[], mode: ChangeMode): void {
  if (mode !== "add") nbt.fields = NO_FIELDS;
  for (const added of delta) nbt.merge((added as Nbt).fields);
}

/**
 * Named tags, as the game keeps the data of items, entities and blocks. Adding one compound to another merges them. A
 * stored compound comes back as a copy.
 * @example
 * add nbt from "{NoAI:1b}" to nbt of {_zombie}
 */
export const nbtType = defineType({
  name: "nbtcompound",
  nouns: ["nbt compound", "nbt"],
  is: instanceOf(Nbt),
  changer: {
    accepts: { add: "nbtcompounds", delete: "object", reset: "object" },
    change(compounds, delta, mode) {
      for (const nbt of compounds) changeCompound(nbt, delta, mode);
    },
  },
  serializer: { write: String, read: (json) => Nbt.of(parseFields(String(json))) },
});

export const nbtComparator = defineComparator("nbtcompound", "nbtcompound", (a, b) =>
  isSameTag(compoundTag(a.fields), compoundTag(b.fields)),
);
