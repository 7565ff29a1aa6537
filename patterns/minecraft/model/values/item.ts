import type { Json } from "skriptkit";
import { type Material, materialOf } from "../data/game.js";
import { pluralName, spaced } from "../data/spellings.js";
import { legacyOfPacked, showSame } from "../text/packing.js";
import { BlockData, type BlockStates } from "./block-data.js";

/** What sets an item apart from others of its kind. It is plain data, and is replaced rather than changed. */
export type ItemMeta = {
  /** Like each line of `lore`, a packed text: see `unpackText`. */
  readonly name?: string;
  readonly lore?: readonly string[];
  /** Levels by id. A level of 0 was written without one, and matches any. */
  readonly enchantments?: Readonly<Record<string, number>>;
  readonly damage?: number;
  readonly maxDamage?: number;
  readonly maxStackSize?: number;
  readonly unbreakable?: boolean;
  readonly potion?: string;
  readonly [component: string]: Json | undefined;
};

/** One kind of item that an `Item` may stand for. */
export type ItemKind = {
  readonly id: string;
  readonly meta: ItemMeta;
  /** What it must have, or is given, as a block. */
  readonly states?: BlockStates;
  /** The entity that the same words name. */
  readonly entity?: string;
};

export type ItemOptions = {
  /** Left out, it is one, and matches any amount. */
  readonly count?: number;
  /** Written with `all` or `every`. */
  readonly isAll?: boolean;
  /** Matches only items with nothing more than its own meta. */
  readonly isPlain?: boolean;
};

/** An amount of one kind of item (a stack), or of any of several kinds (`any sword`). */
export class Item {
  /** Told of each change, when this is a view of an item that is kept elsewhere, such as in a slot. */
  onChange?: (item: Item) => void;

  constructor(
    public kinds: readonly ItemKind[],
    public options: ItemOptions = {},
  ) {}

  static of(id: string, count?: number, meta: ItemMeta = {}): Item {
    return new Item([{ id, meta }], count === undefined ? {} : { count });
  }

  get id(): string {
    return this.kinds[0].id;
  }

  get meta(): ItemMeta {
    return this.kinds[0].meta;
  }

  get material(): Material {
    return materialOf(this.id);
  }

  get amount(): number {
    return this.options.count ?? 1;
  }

  get isEmpty(): boolean {
    return this.id === "air" || this.amount <= 0;
  }

  get maxStackSize(): number {
    return this.meta.maxStackSize ?? this.material.stackSize;
  }

  get maxDurability(): number {
    return this.meta.maxDamage ?? this.material.durability;
  }

  copy(options: ItemOptions = {}): Item {
    return new Item(this.kinds, { ...this.options, ...options });
  }

  /** A copy with other meta. */
  with(changes: ItemMeta): Item {
    return this.copy().update(changes);
  }

  /** Changes its meta. What is `undefined`, empty or zero damage is taken away, so that like items stay alike. */
  update(changes: ItemMeta): this {
    this.kinds = this.kinds.map((kind) => {
      const entries = Object.entries({ ...kind.meta, ...changes }).filter(([key, value]) => !isBlank(key, value));
      return { ...kind, meta: Object.fromEntries(entries) };
    });
    this.onChange?.(this);
    return this;
  }

  setAmount(count: number): void {
    this.options = { ...this.options, count };
    this.onChange?.(this);
  }

  /** One real stack. Of several kinds, `random` (from 0 to 1) picks among those that can be held. */
  toStack(random = 0): Item {
    const holdable = this.kinds.filter(({ id }) => materialOf(id).isItem);
    const { id, meta } = holdable[Math.floor(random * holdable.length)] ?? this.kinds[0];
    const levels = Object.entries(meta.enchantments ?? {}).map(([name, level]) => [name, level || 1]);
    return Item.of(id, this.amount, meta.enchantments ? { ...meta, enchantments: Object.fromEntries(levels) } : meta);
  }

  toBlockData(): BlockData | undefined {
    const kind = this.kinds.find(({ id }) => materialOf(id).isBlock);
    return kind && new BlockData(kind.id, kind.states);
  }

  /** Whether this is of a kind that `wanted` stands for, with all the meta that it names, in whatever amount. */
  isLike(wanted: Item): boolean {
    const fits = (kind: ItemKind, other: ItemKind): boolean =>
      kind.id === other.id &&
      (wanted.options.isPlain ? isSameMeta(kind.meta, other.meta) : covers(kind.meta, other.meta));
    return this.kinds.some((kind) => wanted.kinds.some((other) => fits(kind, other)));
  }

  /** As `isLike`, and in the amount of `wanted`, if it has one. */
  matches(wanted: Item): boolean {
    const { count } = wanted.options;
    return (count === undefined || count === this.amount || this.isEmpty) && this.isLike(wanted);
  }

  stacksWith(other: Item): boolean {
    return this.id === other.id && isSameMeta(this.meta, other.meta);
  }

  toString(): string {
    const names = this.kinds.map(({ id, meta }) => {
      const name = spaced(id) + (meta.potion ? ` of ${spaced(meta.potion)}` : "");
      const levels = Object.entries(meta.enchantments ?? {}).map(([id, level]) =>
        `${spaced(id)} ${level || ""}`.trim(),
      );
      const enchanted = levels.length > 0 ? ` of ${levels.join(" and ")}` : "";
      return (
        (this.amount === 1 ? name : pluralName(name)) +
        enchanted +
        (meta.name ? ` named "${legacyOfPacked(meta.name)}"` : "")
      );
    });
    return (this.amount === 1 || this.id === "air" ? "" : `${this.amount} `) + names.join(" or ");
  }
}

function isBlank(key: string, value: Json | undefined): boolean {
  if (typeof value === "object" && value !== null) return Object.keys(value).length === 0;
  return value === undefined || (key === "damage" && value === 0);
}

function covers(meta: ItemMeta, wanted: ItemMeta): boolean {
  const { enchantments = {}, ...rest } = wanted;
  const hasLevel = ([id, level]: [string, number]): boolean =>
    meta.enchantments?.[id] !== undefined && (level === 0 || (meta.enchantments[id] || 1) === level);
  return Object.entries(enchantments).every(hasLevel) && Object.keys(rest).every((key) => agree(meta, wanted, key));
}

/** The parts of an item's meta that hold packed texts. One name has many spellings, and stored items have any of them. */
const TEXTS = new Set(["name", "lore", "pages", "title", "author"]);

function agree(a: ItemMeta, b: ItemMeta, key: string): boolean {
  if (!TEXTS.has(key) || a[key] === undefined || b[key] === undefined) return isSame(a[key], b[key]);
  const [own, others] = [a, b].map((meta) => [meta[key]].flat().map(String));
  return own.length === others.length && own.every((text, index) => showSame(text, others[index]));
}

function isSameMeta(a: ItemMeta, b: ItemMeta): boolean {
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => agree(a, b, key));
}

/** Whether two pieces of plain data are equal, in whatever order their keys stand. */
export function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return a === b;
  const entries = Object.entries(a);
  const other = b as Record<string, unknown>;
  return entries.length === Object.keys(b).length && entries.every(([key, value]) => isSame(value, other[key]));
}
