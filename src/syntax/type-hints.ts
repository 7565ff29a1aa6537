import type { Type } from "../types/type.js";

interface Note {
  readonly types: readonly Type[];
  /** The blocks that it was made in, if it replaces all before it while they last. */
  readonly place: readonly unknown[] | undefined;
}

/**
 * What the local variables of one structure are known to hold, so that a wrong use is an error while parsing. Nothing
 * relies on a hint while running.
 */
export class TypeHints {
  isSuppressed = false;
  /** What the error about a wrong use suggests. The addon that makes the notes knows how they are turned off. */
  remedy: string | undefined = undefined;
  private readonly notes = new Map<string, Note[]>();

  constructor(private readonly parser: { readonly enclosing: readonly unknown[] }) {}

  get isEmpty(): boolean {
    return this.notes.size === 0;
  }

  /**
   * @param name as between a variable's braces
   * @param replaces whether the variable no longer holds what it held before
   */
  note(name: string, types: readonly Type[], replaces: boolean): void {
    if (!name.startsWith("_")) return;
    const key = name.toLowerCase();
    const list = key.replace(/::(?!.*::).*$/, "::*");
    if (list !== key) this.note(list, types, false);
    if (key.includes("%")) return;
    if (replaces && list === key && key.endsWith("::*")) {
      const note = { types: [], place: this.parser.enclosing };
      for (const [other, notes] of this.notes) if (other.startsWith(key.slice(0, -1))) notes.push(note);
    }
    // What is set while hints are suppressed is unknown.
    const note = { types: this.isSuppressed ? [] : types, place: replaces ? this.parser.enclosing : undefined };
    this.notes.set(key, [...(this.notes.get(key) ?? []), note]);
  }

  /** All that was noted, back to a note that is sure to have been passed on the way here. */
  of(name: string): readonly Type[] | undefined {
    if (this.isSuppressed) return undefined;
    const { enclosing } = this.parser;
    const notes = this.notes.get(name.toLowerCase()) ?? [];
    const sure = notes.findLastIndex(({ place }) => place?.every((element, depth) => element === enclosing[depth]));
    const types = new Set(notes.slice(Math.max(sure, 0)).flatMap((note) => note.types));
    return types.size > 0 ? [...types] : undefined;
  }
}
