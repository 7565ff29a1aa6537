import type { Requirement } from "./keys.js";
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
  private readonly json: string;
  private linked: Program | undefined;

  /** @throws PatternError if `source` is malformed */
  constructor(readonly source: string) {
    const summary = precompiled.get(source) ?? summarise(source);
    this.requirement = summary[0];
    this.slots = summary[1];
    this.hasRegex = summary[2];
    this.json = summary[3];
  }

  get tree(): Sequence {
    return JSON.parse(this.json);
  }

  get program(): Program {
    this.linked ??= link(this.tree);
    return this.linked;
  }
}
