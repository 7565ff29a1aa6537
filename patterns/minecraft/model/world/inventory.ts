import type { Constant } from "../data/constant-set.js";
import { Item } from "../values/item.js";
import { Holder } from "./holder.js";

/** A place for one stack: in an inventory, on a cursor, in an item frame. */
export class Slot {
  constructor(
    readonly holder: Holder,
    private readonly trait: string,
    readonly inventory?: Inventory,
    readonly index?: number,
    /** Its number among all the slots of the open window. */
    readonly rawIndex = index,
  ) {}

  /** Air if it is empty. Changes to the result reach the slot. */
  get item(): Item {
    const item = this.read()?.copy() ?? Item.of("air", 0);
    item.onChange = (changed) => {
      this.item = changed;
    };
    return item;
  }

  set item(item: Item | undefined) {
    this.write(!item || item.isEmpty ? undefined : item.toStack());
  }

  protected read(): Item | undefined {
    return this.holder.server.read(this.holder, this.trait) as Item | undefined;
  }

  protected write(stack: Item | undefined): void {
    this.holder.server.write(this.holder, this.trait, stack);
  }

  /** Adds as much as fits, and says how much that was. */
  add(item: Item, amount = item.amount): number {
    const added = Math.min(amount, this.roomFor(item));
    const present = this.item;
    if (added > 0) this.item = item.copy({ count: added + (present.isEmpty ? 0 : present.amount) });
    return added;
  }

  /** Takes out up to an amount of what is like `wanted`, and says how much that was. */
  take(wanted: Item, amount: number): number {
    const present = this.item;
    const taken = present.isEmpty || !present.isLike(wanted) ? 0 : Math.min(amount, present.amount);
    if (taken > 0) present.setAmount(present.amount - taken);
    return taken;
  }

  roomFor(item: Item): number {
    const present = this.item;
    const limit = Math.min(item.maxStackSize, this.inventory?.maxStackSize ?? 99);
    return present.isEmpty ? limit : present.stacksWith(item) ? Math.max(0, limit - present.amount) : 0;
  }

  isSameAs(other: Slot): boolean {
    return this.trait === other.trait && this.holder.isSameAs(other.holder);
  }
}

const SIZES = `player 41 hopper 5 brewing 5 crafting 5 dispenser 9 dropper 9 crafter 9 workbench 10 furnace 3 smoker 3
  blast_furnace 3 anvil 3 merchant 3 cartography 3 grindstone 3 smithing 4 smithing_new 4 loom 4 enchanting 2 shelf 3
  stonecutter 2 beacon 1 lectern 1 composter 1 jukebox 1 decorated_pot 1 chiseled_bookshelf 6`.split(/\s+/);

/** The slots of a player, a block or a menu. Its contents are traits of its owner. */
export class Inventory {
  readonly size: number;

  constructor(
    readonly owner: Holder,
    readonly type: Constant,
    size?: number,
  ) {
    const listed = SIZES.indexOf(type.id);
    this.size = size ?? (listed < 0 ? 27 : Number(SIZES[listed + 1]));
  }

  /** The title that it was made with. */
  get title(): string | undefined {
    return this.owner.server.read(this.owner, `${this.type.id} title`) as string | undefined;
  }

  set title(title: string | undefined) {
    this.owner.server.write(this.owner, `${this.type.id} title`, title);
  }

  get maxStackSize(): number {
    return (this.owner.server.read(this.owner, `${this.type.id} stack size`) as number | undefined) ?? 99;
  }

  set maxStackSize(size: number | undefined) {
    this.owner.server.write(this.owner, `${this.type.id} stack size`, size);
  }

  slot(index: number, rawIndex?: number): Slot {
    return new Slot(this.owner, `${this.type.id} slot ${index}`, this, index, rawIndex);
  }

  get slots(): Slot[] {
    return Array.from({ length: this.size }, (_, index) => this.slot(index));
  }

  /** The slots into which given items go: for a player, not those for armour and the off hand. */
  get storage(): Slot[] {
    return this.type.id === "player" ? this.slots.slice(0, 36) : this.slots;
  }

  /** Tops up like stacks, then fills empty slots. The result is the amount that did not fit. */
  add(item: Item): number {
    if (item.isEmpty) return 0;
    const { storage } = this;
    let left = item.amount;
    for (const slot of [...storage.filter((slot) => !slot.item.isEmpty), ...storage]) {
      if (left > 0) left -= slot.add(item, left);
    }
    return left;
  }

  /** Takes out the item's amount, or as much as there is. Items with nothing more to them than `wanted` go first. */
  remove(wanted: Item, amount = wanted.amount): void {
    let left = amount;
    for (const like of [wanted.copy({ isPlain: true }), wanted]) {
      for (const slot of this.slots) left -= slot.take(like, left);
    }
  }

  count(wanted: Item): number {
    const stacks = this.slots.map(({ item }) => item).filter((item) => item.isLike(wanted));
    return stacks.reduce((total, item) => total + item.amount, 0);
  }

  contains(wanted: Item): boolean {
    if (wanted.id === "air") return this.storage.some(({ item }) => item.isEmpty);
    const parts = wanted.options.isAll ? wanted.kinds.map((kind) => new Item([kind], wanted.options)) : [wanted];
    return parts.every((part) => this.count(part) >= part.amount);
  }

  /** Whether all of the items would fit together. */
  canHold(items: readonly Item[]): boolean {
    const trial = new Inventory(new Holder(this.owner.server), this.type, this.size);
    trial.maxStackSize = this.maxStackSize;
    for (const [index, { item }] of this.storage.entries()) trial.slot(index).item = item;
    return items.every((item) => trial.add(item.toStack()) === 0);
  }

  clear(): void {
    for (const slot of this.slots) slot.item = undefined;
  }

  isSameAs(other: Inventory): boolean {
    return this.type === other.type && this.owner.isSameAs(other.owner);
  }
}
