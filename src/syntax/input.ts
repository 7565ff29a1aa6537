import type { Context } from "../runtime/context.js";
import type { Cell } from "../runtime/frame.js";
import type { Entry } from "../runtime/variable-list.js";
import type { Type } from "../types/type.js";

/** The value that an element hands to the code within it, one at a time, as a filter or a map does. */
export interface Input {
  readonly types: readonly Type[];
  /** Whether the value has an index of its own. */
  readonly isKeyed: boolean;
  readonly cell: Cell<Entry>;
}

/** Takes what the code within an element returns. */
export interface Output {
  /** What may be returned, written as in a slot. With nothing here, nothing may. */
  readonly type: string | undefined;
  /** `keys` come with values that have indices. */
  put(context: Context, values: unknown[], keys?: readonly string[]): void;
  /** Takes one value or none in the place of `put`, where an array would cost too much. */
  readonly single?: Cell<unknown>;
}
