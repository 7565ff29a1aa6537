import type { Line, Source } from "../source/line.js";
import { SymbolTable } from "../source/symbols.js";
import { States } from "../types/state.js";

/** One version of one file. A reload makes a new one, so its state never outlives its code. */
export class Script extends States {
  isLoaded = false;
  /** Whether it asks a host that has it from a file to load it again when that is saved. */
  reloadsWhenSaved = false;
  /** Its top-level lines. The loader sets them. */
  lines: readonly Line[] = [];
  readonly symbols = new SymbolTable();
  /** The codes of the warnings that are not reported for it. */
  readonly silencedWarnings = new Set<string>();
  /** The default variables that it declares. One with types in its name, `points::<player>`, is a template for others. */
  readonly defaultValues = new Map<string, unknown>();

  constructor(
    readonly name: string,
    readonly text: Source["text"] = "",
  ) {
    super();
  }
}
