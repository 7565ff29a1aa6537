import { edgeOf } from "./edges.js";
import type { Requirement } from "./keys.js";
import { unpack } from "./packing.js";
import { precompiled } from "./precompiled.js";
import { link, type Program } from "./program.js";
import { summarise } from "./summary.js";
import type { Sequence } from "./tree.js";

/** A compiled pattern. */
export class Pattern {
  readonly requirement: Requirement;
  /** What stands between the percent signs of each slot. */
  readonly slots: readonly string[];
  readonly hasRegex: boolean;
  private stored: Sequence | string;
  private starts = 0;
  private ends = 0;
  private linked: Program | undefined;

  /** @throws PatternError if `source` is malformed */
  constructor(readonly source: string) {
    const summary = precompiled.get(source) ?? summarise(source);
    this.requirement = summary[0];
    this.slots = summary[1];
    this.hasRegex = summary[2];
    this.stored = summary[3];
  }

  get tree(): Sequence {
    if (typeof this.stored === "string") this.stored = unpack(this.stored);
    return this.stored;
  }

  /** Whether it can match a stretch whose first and last characters have these bits, as `bitOf` gives them. */
  mayMatch(first: number, last: number): boolean {
    if (this.starts === 0) {
      this.starts = edgeOf(this.tree, "start");
      this.ends = edgeOf(this.tree, "end");
    }
    return (this.starts & first) !== 0 && (this.ends & last) !== 0;
  }

  get program(): Program {
    this.linked ??= link(this.tree);
    return this.linked;
  }
}
