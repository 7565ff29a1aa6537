/** Names a piece of state that is made on first use, once for each engine or script that is asked for it. */
export interface StateKey<T> {
  readonly create: () => T;
}

export interface StateHolder {
  state<T>(key: StateKey<T>): T;
}

/** Declares state for an addon to keep in an engine or a script, so that two engines share nothing. */
export function defineState<T>(create: () => T): StateKey<T> {
  return { create };
}

export class States implements StateHolder {
  private readonly states = new Map<StateKey<unknown>, unknown>();

  state<T>(key: StateKey<T>): T {
    const known = this.states.get(key);
    if (known !== undefined) return known as T;
    if (!this.states.has(key)) this.states.set(key, key.create());
    return this.states.get(key) as T;
  }
}
