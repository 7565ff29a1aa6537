/** The layout of one trigger's state: a slot for each local variable with a fixed name, and for each cell. */
export class Frame {
  size = 0;
  readonly names = new Map<string, number>();

  /** The slot of a local variable, by its lower-case name with the `_`. */
  slotOf(name: string): number {
    let slot = this.names.get(name);
    if (slot === undefined) {
      slot = this.size++;
      this.names.set(name, slot);
    }
    return slot;
  }

  /** The slots for a run that starts as another is now. */
  forkSlots(slots: readonly unknown[]): unknown[] {
    const variables = new Set(this.names.values());
    const fork = (state: unknown): unknown => (state as { fork?(): unknown } | undefined)?.fork?.() ?? state;
    return slots.map((value, slot) => (variables.has(slot) ? value : fork(value)));
  }

  /** V8 makes a literal in place, several times as fast as it fills an array, and a call is little more than this. */
  createSlots(): unknown[] {
    const unset = undefined;
    if (this.size <= 4) return [unset, unset, unset, unset];
    if (this.size <= 8) return [unset, unset, unset, unset, unset, unset, unset, unset];
    return new Array(this.size).fill(unset);
  }
}

/**
 * A place for an element's state in each run, such as a loop's counter. Elements themselves never change. State that is
 * changed in place needs a method `fork()`, which gives the copy that a deferred block keeps.
 */
export class Cell<T> {
  /** Its place among the slots of a context. */
  readonly slot: number;

  constructor(frame: Frame) {
    this.slot = frame.size++;
  }

  get(context: { readonly slots: unknown[] }): T | undefined {
    return context.slots[this.slot] as T | undefined;
  }

  set(context: { readonly slots: unknown[] }, value: T | undefined): void {
    context.slots[this.slot] = value;
  }
}
