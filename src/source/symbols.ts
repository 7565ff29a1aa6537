import type { Span } from "./diagnostic.js";

/** A kind of name that scripts declare and use, such as functions. `T` is what a declaration holds. */
export interface SymbolKind<T = unknown> {
  /** A singular noun, as tools show it. */
  readonly name: string;
  /** Never set: it carries `T` for the compiler. */
  readonly value?: T;
}

/**
 * Declares a kind of name that scripts share through `parser.declare` and `parser.lookUp`. Tools then know which files
 * an edit affects, and can find and rename the names.
 */
export function defineSymbolKind<T>(name: string): SymbolKind<T> {
  return { name };
}

/** A place where a name is written. */
export interface Mention {
  readonly kind: SymbolKind;
  readonly name: string;
  /** The name alone, without the signs around it. */
  readonly span: Span;
  /** Where the name means the same thing. The default is the whole project. */
  readonly reach?: "project" | "file" | "structure";
  /** Whether this place brings the name into being, as that of a parameter does. */
  readonly isDeclaration?: boolean;
  /** How a script writes the name where it stands for a value, such as `{@limit}`. An editor offers that. */
  readonly written?: string;
  /** For a call, each argument with the name of its parameter. */
  readonly arguments?: readonly { readonly name: string; readonly span: Span }[];
}

/** How something is called. Types are written as in a slot. */
export interface Signature {
  readonly parameters: readonly { readonly name: string; readonly type: string; readonly isOptional: boolean }[];
  readonly returns?: string;
}

/** A name that a script makes known. */
export interface Declaration<T = unknown> extends Mention {
  readonly kind: SymbolKind<T>;
  readonly value: T;
  /**
   * All that another file's parse can learn from `value`, such as a function's signature. While an edit leaves this as
   * it is, the files that look the name up are not parsed again. Without one, they always are.
   */
  readonly summary?: string;
  /** If it is called as `name(…)`. */
  readonly signature?: Signature;
}

const NONE: readonly never[] = [];

/** The names that one script declares. */
export class SymbolTable {
  /** @internal The uses that have no element to say so, by their places. */
  readonly uses = new Map<string, Mention>();
  private readonly kinds = new Map<SymbolKind, Map<string, Declaration[]>>();

  /** Its declarations of a name, in the order in which they were made. */
  declared<T>(kind: SymbolKind<T>, name: string): readonly Declaration<T>[] {
    return (this.kinds.get(kind)?.get(name) as Declaration<T>[] | undefined) ?? NONE;
  }

  /** Its declarations of one kind, or all. */
  all<T>(kind?: SymbolKind<T>): Declaration<T>[] {
    const tables = kind ? [this.kinds.get(kind)] : [...this.kinds.values()];
    return tables.flatMap((table) => (table ? [...table.values()].flat() : [])) as Declaration<T>[];
  }

  /** Notes a use that leaves no element behind, as that of an option does. */
  use(mention: Mention): void {
    this.uses.set(`${mention.span.line}:${mention.span.column}`, mention);
  }

  /** @internal */
  add(declaration: Declaration): void {
    const { kind, name } = declaration;
    const table = this.kinds.get(kind) ?? new Map<string, Declaration[]>();
    this.kinds.set(kind, table.set(name, [...(table.get(name) ?? NONE), declaration]));
  }
}
