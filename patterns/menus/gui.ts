import { type Deferred, defineState, type Engine } from "skriptkit";
import { Holder, Inventory, type Item, type Player, Trait, traits } from "skriptkit/minecraft";

/** What a GUI knows of the slots that share one key of its shape. */
export interface Entry {
  readonly item: Item;
  readonly isRemovable: boolean;
  readonly onClick?: Deferred;
}

/** A letter of the shape. Without a shape, each slot has its own number as its key. */
export type Key = string | number;

const guiTrait = new Trait<Gui | undefined>("menus gui", undefined);

/** The GUIs that have an id, which outlast the trigger that made them. */
export const globalGuis = defineState(() => new Map<string, Gui>());

/** The GUI that an inventory is part of, if any. */
export function guiIn(inventory: Inventory | undefined): Gui | undefined {
  const gui = inventory && guiTrait.get(inventory.owner);
  return gui?.inventory.isSameAs(inventory as Inventory) ? gui : undefined;
}

export const guiOf = (player: Player): Gui | undefined => guiIn(traits.openInventory.get(player));

export const viewersOf = (inventory: Inventory): Player[] =>
  inventory.owner.server.players().filter((player) => traits.openInventory.get(player)?.isSameAs(inventory));

/** The slots of a chest with so many rows. A number from 9 up counts slots, as it does in both plugins. */
export const chestSize = (size: number): number =>
  Math.max(1, Math.min(6, size >= 9 ? Math.ceil(size / 9) : Math.trunc(size) || 3)) * 9;

/** An inventory with a shape, and with blocks to run when it is opened, clicked and closed. */
export class Gui {
  onOpen: Deferred | undefined;
  onClose: Deferred | undefined;
  /** Set while `onClose` runs, to have it opened again. */
  isCloseCancelled = false;
  private entries = new Map<Key, Entry>();
  private letters: readonly string[] | undefined;
  private ownId: string | undefined;

  constructor(
    private readonly engine: Engine,
    public inventory: Inventory,
    /** Whether players can move items in every slot. */
    public isRemovable: boolean,
  ) {
    guiTrait.set(inventory.owner, this);
  }

  get id(): string | undefined {
    return this.ownId;
  }

  /** A GUI that had this id loses it. */
  set id(id: string | undefined) {
    const all = this.engine.state(globalGuis);
    const namesake = id === undefined ? undefined : all.get(id);
    if (namesake) namesake.ownId = undefined;
    if (this.ownId !== undefined) all.delete(this.ownId);
    if (id !== undefined) all.set(id, this);
    this.ownId = id;
  }

  get shape(): string | undefined {
    return this.letters?.join("");
  }

  /** Items move to where their keys now stand. */
  set shape(shape: string | undefined) {
    for (const key of this.entries.keys()) this.show(key, undefined);
    this.letters = shape === undefined ? undefined : [...shape];
    this.entries = new Map([...this.entries].filter(([key]) => this.keys.includes(key)));
    for (const [key, { item }] of this.entries) this.show(key, item);
  }

  /** The key of each slot. A slot past the end of the shape has its number. */
  get keys(): Key[] {
    return Array.from({ length: this.inventory.size }, (_, index) => this.letters?.[index] ?? index);
  }

  /** The first key that has nothing yet. A space in the shape is passed over. */
  get nextKey(): Key | undefined {
    return this.keys.find((key) => key !== " " && !this.entries.has(key));
  }

  get lastKey(): Key | undefined {
    return this.keys.findLast((key) => this.entries.has(key));
  }

  /** The key that a script means by a slot's number or a letter, if the GUI has it. */
  keyOf(given: Key): Key | undefined {
    if (typeof given === "number") return this.keys[Math.trunc(given)];
    const [letter] = given;
    return this.keys.includes(letter) ? letter : undefined;
  }

  entryAt(index: number): Entry | undefined {
    return this.entries.get(this.keys[index]);
  }

  isLocked(index: number): boolean {
    return !this.isRemovable && !this.entryAt(index)?.isRemovable;
  }

  /** Without an entry, the key's slots are emptied. */
  put(key: Key, entry: Entry | undefined): void {
    if (entry) this.entries.set(key, entry);
    else this.entries.delete(key);
    this.show(key, entry?.item);
  }

  /** Only a chest has rows. Those who are looking at it go on doing so. */
  resize(rows: number): void {
    const old = this.inventory;
    if (old.type.id !== "chest" || old.size === chestSize(rows)) return;
    const viewers = viewersOf(old);
    this.inventory = new Inventory(new Holder(old.owner.server), old.type, chestSize(rows));
    this.inventory.title = old.title;
    for (const [index, slot] of this.inventory.slots.entries()) slot.item = old.slot(index).item;
    guiTrait.set(this.inventory.owner, this);
    for (const viewer of viewers) traits.openInventory.set(viewer, this.inventory);
  }

  /** Closes it for all, and leaves a plain inventory. */
  delete(): void {
    const { owner } = this.inventory;
    this.id = undefined;
    guiTrait.set(owner, undefined);
    for (const viewer of viewersOf(this.inventory)) owner.server.open(viewer, undefined);
  }

  private show(key: Key, item: Item | undefined): void {
    for (const [index, each] of this.keys.entries()) if (each === key) this.inventory.slot(index).item = item;
  }
}
