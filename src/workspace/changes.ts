import { dependencies, type Project } from "../parser/project.js";
import type { Script } from "../runtime/script.js";
import type { SymbolKind } from "../source/symbols.js";

/** For each name of each kind, what its declarations are, in order. */
type Fingerprints = Map<SymbolKind, Map<string, unknown[]>>;

/** How the declarations of a project differ between two versions of it. */
export class Changes {
  private readonly names = new Map<SymbolKind, Set<string>>();
  private readonly affectsAll: boolean;

  /** @param added the names of the files that are new, or have moved to the end */
  constructor(project: Project, before: readonly Script[], added: ReadonlySet<string>) {
    const after = project.scripts;
    this.affectsAll = [...before, ...after].some((script) => script.state(dependencies).isUnknown);
    const [gone, come] = [except(before, after), except(after, before)];
    const [old, current] = [fingerprints(project, gone, added), fingerprints(project, come, added)];
    for (const [kind, table] of [...old, ...current]) {
      for (const name of table.keys()) {
        const [a = [], b = []] = [old.get(kind)?.get(name), current.get(kind)?.get(name)];
        if (a.length !== b.length || a.some((print, index) => print !== b[index]))
          this.names.set(kind, (this.names.get(kind) ?? new Set<string>()).add(name));
      }
    }
  }

  /** Whether a script might be parsed differently now. */
  affect(script: Script): boolean {
    if (this.affectsAll) return true;
    const { names, lists } = script.state(dependencies);
    for (const [kind, changed] of this.names) {
      if (lists.has(kind)) return true;
      for (const name of names.get(kind) ?? []) if (changed.has(name)) return true;
    }
    return false;
  }
}

function except(scripts: readonly Script[], others: readonly Script[]): Script[] {
  const excluded = new Set(others);
  return scripts.filter((script) => !excluded.has(script));
}

function fingerprints(project: Project, scripts: readonly Script[], added: ReadonlySet<string>): Fingerprints {
  const all: Fingerprints = new Map();
  for (const declaration of scripts.flatMap(({ symbols }) => symbols.all())) {
    const { kind, name, span } = declaration;
    const table = all.get(kind) ?? new Map<string, unknown[]>();
    const print = added.has(span.file) ? undefined : project.fingerprintOf(declaration);
    // A declaration with no fingerprint is equal to no other.
    all.set(kind, table.set(name, [...(table.get(name) ?? []), print === undefined ? declaration : span.file + print]));
  }
  return all;
}
