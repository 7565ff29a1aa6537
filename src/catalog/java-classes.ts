import type { ListedChanges, TypeReference } from "./catalog.js";
import type { Fields } from "./json.js";

/** A snapshot speaks of Java classes. This knows how they are related, and which are types. */
export class JavaClasses {
  private readonly lineages = new Map<string, Set<string>>();

  constructor(
    private readonly parents: ReadonlyMap<string, readonly string[]>,
    private readonly codeNames: ReadonlyMap<string, string>,
  ) {}

  /** A class and all that it extends or implements, nearest first. */
  lineageOf(name: string): ReadonlySet<string> {
    let lineage = this.lineages.get(name);
    if (!lineage) {
      lineage = new Set([name]);
      for (const known of lineage) for (const parent of this.parents.get(known) ?? []) lineage.add(parent);
      this.lineages.set(name, lineage);
    }
    return lineage;
  }

  isType(name: string): boolean {
    return this.codeNames.has(name);
  }

  /** The nearest types that a class belongs to, joined by `/`. An array's is plural. */
  typeOf(name: string): TypeReference {
    if (name.endsWith("[]")) return this.typeOf(name.slice(0, -2)).replace(/\/|$/g, "[]$&");
    const exact = this.codeNames.get(name);
    if (exact) return exact;
    const types = [...this.lineageOf(name)].filter((ancestor) => this.isType(ancestor) && ancestor !== JAVA_OBJECT);
    const nearest = types.filter((type) => !types.some((other) => other !== type && this.lineageOf(other).has(type)));
    return nearest.map((type) => this.codeNames.get(type)).join("/") || "object";
  }

  /** Reads `{ "REMOVE_ALL": [classes] }`. Elements often take several values to add or remove, without saying so. */
  changesOf(modes: Fields | undefined): ListedChanges | undefined {
    const read = (mode: string): [string, TypeReference[]] => [
      mode.toLowerCase().replace("_", " "),
      modes?.texts(mode).map((name) => this.typeOf(mode === "SET" || name.endsWith("[]") ? name : `${name}[]`)) ?? [],
    ];
    return modes && Object.fromEntries(modes.keys.map(read));
  }
}

const JAVA_OBJECT = "java.lang.Object";

export const simpleName = (className: string): string => className.slice(className.lastIndexOf(".") + 1);
