import type { Registry } from "../registry/registry.js";
import type { Engine } from "../runtime/engine.js";
import type { Script } from "../runtime/script.js";
import type { Declaration, SymbolKind } from "../source/symbols.js";
import { defineState, type StateHolder, States } from "../types/state.js";

/** How far the parsing of a project has got. Within one moment, files take their turns in order. */
export interface Moment {
  readonly phase: number;
  /** The highest goes first. */
  readonly priority: number;
}

/** What a script's parse has asked of the other scripts. */
export interface Dependencies {
  /** The names that it looked up, whether or not any script has them. */
  readonly names: Map<SymbolKind, Set<string>>;
  /** The kinds of which it listed all names. */
  readonly lists: Set<SymbolKind>;
  /** Whether it went through the scripts themselves, so that nothing is known of what it read or changed. */
  isUnknown: boolean;
}

export const dependencies = defineState((): Dependencies => ({ names: new Map(), lists: new Set(), isUnknown: false }));

/**
 * The scripts that can refer to each other, and the names that they share. Each declaration keeps the moment at which it
 * was made, so a file that is parsed again by itself sees just what it would see if all were parsed together.
 */
export class Project {
  now: Moment = { phase: 0, priority: 0 };
  private readonly moments = new WeakMap<Declaration, Moment>();
  /** The scripts that declare each name that has been looked up. */
  private readonly declarers = new Map<SymbolKind, Map<string, readonly Script[]>>();
  private latest: { script: Script; moment: Moment; memos: States } | undefined = undefined;

  /** @param registries the patterns of each language. The first is for the files that no other claims. */
  constructor(
    readonly engine: Engine,
    readonly registries: readonly Registry[],
    private members: readonly Script[] = [],
  ) {}

  get scripts(): readonly Script[] {
    return this.members;
  }

  set scripts(scripts: readonly Script[]) {
    this.members = scripts;
    this.declarers.clear();
  }

  declare(script: Script, declaration: Declaration): void {
    script.symbols.add(declaration);
    this.moments.set(declaration, this.now);
    this.declarers.get(declaration.kind)?.delete(declaration.name);
  }

  lookUp<T>(reader: Script, kind: SymbolKind<T>, name: string): Declaration<T>[] {
    const { names } = reader.state(dependencies);
    names.set(kind, (names.get(kind) ?? new Set<string>()).add(name));
    return this.visibleTo(reader, this.declarersOf(kind, name), ({ symbols }) => symbols.declared(kind, name));
  }

  list<T>(reader: Script, kind: SymbolKind<T>): Declaration<T>[] {
    reader.state(dependencies).lists.add(kind);
    return this.visibleTo(reader, this.members, ({ symbols }) => symbols.all(kind));
  }

  /**
   * A place for answers that hold throughout one script at one moment, such as what is a literal there. They are dropped
   * when another script or moment has its turn.
   */
  memosOf(script: Script): StateHolder {
    const { now, latest } = this;
    if (latest?.script === script && latest.moment.phase === now.phase && latest.moment.priority === now.priority)
      return latest.memos;
    this.latest = { script, moment: now, memos: new States() };
    return this.latest.memos;
  }

  /** All that another file can tell of a declaration, or nothing if its author has not said. */
  fingerprintOf(declaration: Declaration): string | undefined {
    const { summary, reach } = declaration;
    return summary === undefined ? undefined : JSON.stringify([summary, reach, this.moments.get(declaration)]);
  }

  private declarersOf(kind: SymbolKind, name: string): readonly Script[] {
    const byName = this.declarers.get(kind) ?? new Map<string, readonly Script[]>();
    const known = byName.get(name);
    if (known) return known;
    const scripts = this.members.filter(({ symbols }) => symbols.declared(kind, name).length > 0);
    this.declarers.set(kind, byName.set(name, scripts));
    return scripts;
  }

  private visibleTo<T>(
    reader: Script,
    scripts: readonly Script[],
    find: (script: Script) => readonly Declaration<T>[],
  ): Declaration<T>[] {
    const found: Declaration<T>[] = [];
    for (const script of scripts)
      for (const item of find(script)) if (script === reader || this.isMade(item, script, reader)) found.push(item);
    return found;
  }

  private isMade(declaration: Declaration, author: Script, reader: Script): boolean {
    const then = this.moments.get(declaration);
    // One with no moment is of a script that was loaded earlier.
    const age = then ? this.now.phase - then.phase || then.priority - this.now.priority : 1;
    if (age !== 0) return age > 0;
    const turn = this.members.indexOf(reader);
    return turn < 0 || this.members.indexOf(author) < turn;
  }
}
