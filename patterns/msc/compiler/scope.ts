import { type Cell, defineState, type Excerpt, type Parser, quote } from "skriptkit";
import { Fault } from "../syntax/fault.js";
import type { Name } from "../syntax/tree.js";
import type { Type, Value } from "../values/types.js";

export interface Local {
  readonly type: Type;
  readonly cell: Cell<Value>;
}

/** What the names in a script mean at the line that is being read. */
export class Scope {
  /** The namespace of the last `@using`. */
  using: string | undefined = undefined;
  /** The namespace of the function or the declaration that is being read. */
  home: string | undefined = undefined;
  /** In a constructor, the type whose final fields may be set. */
  constructs: Type | undefined = undefined;
  /** The local variables of each open block, innermost last. */
  private readonly blocks = [new Map<string, Local>()];

  get namespaces(): string[] {
    return [this.using ?? [], this.home ?? []].flat();
  }

  get localNames(): string[] {
    return this.blocks.flatMap((block) => [...block.keys()]);
  }

  find(name: string): Local | undefined {
    return this.blocks.findLast((block) => block.has(name))?.get(name);
  }

  add(parser: Parser, name: string, type: Type): Local {
    const local = { type, cell: parser.cell<Value>() };
    this.blocks[this.blocks.length - 1].set(name, local);
    return local;
  }

  /** As `add`, for a name that a script chooses. */
  define(parser: Parser, words: Excerpt, name: Name, type: Type): Local {
    checkName(words, name);
    if (!this.blocks[this.blocks.length - 1].has(name.text)) return this.add(parser, name.text, type);
    const message = `${quote(name.text)} is already defined in this block`;
    throw new Fault({ code: "duplicate-name", message, hint: "`@var` gives it a new value" }, words, name);
  }

  /** Reads a block, whose variables end with it. */
  within<T>(read: () => T): T {
    this.blocks.push(new Map());
    try {
      return read();
    } finally {
      this.blocks.pop();
    }
  }
}

export function checkName(words: Excerpt, name: Name): void {
  if (!["true", "false", "null", "this"].includes(name.text)) return;
  throw new Fault({ code: "reserved-name", message: `${quote(name.text)} cannot be used as a name` }, words, name);
}

/** That of the script in a file. */
export const scriptScope = defineState(() => new Scope());
