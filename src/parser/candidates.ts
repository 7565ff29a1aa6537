import { anywhere, type Found } from "../registry/pattern-index.js";
import type { Registry, Rule } from "../registry/registry.js";
import type { Scan } from "./scan.js";

/** The rules that may match within a stretch of code, apart by what they are tried on, and each in their order. */
export interface Region {
  readonly end: number;
  readonly expressions: readonly Found<Rule>[];
  readonly others: readonly Found<Rule>[];
}

/**
 * Finds the rules that are worth trying in one line. A pattern steps over a text or a variable, so the words in those
 * call up no rule. The code between percent signs there is a region of its own.
 */
export class Candidates {
  /** For each offset, the region whose code stands there. */
  private readonly regions: (Region | undefined)[];

  /** @param more rules to try after the registry's own */
  constructor(
    private readonly registry: Registry,
    private readonly scan: Scan,
    private readonly withFallbacks: boolean,
    private readonly more: readonly Rule[],
  ) {
    this.regions = new Array(scan.text.length + 1);
  }

  around(start: number, end: number): Region {
    const known = this.regions[start];
    return known && end <= known.end ? known : this.explore(start, end);
  }

  private explore(start: number, end: number): Region {
    const stretches = this.scan.codeIn(start, end);
    const found = this.registry.find(this.scan.folded, stretches, this.withFallbacks);
    for (const rule of this.more) found.push(anywhere(rule));
    const expressions: Found<Rule>[] = [];
    const others: Found<Rule>[] = [];
    for (let index = 0; index < found.length; index++)
      (found[index].item.kind === "expression" ? expressions : others).push(found[index]);
    const region = { end, expressions, others };
    for (let index = 0; index < stretches.length; index += 2)
      for (let at = stretches[index]; at < stretches[index + 1]; at++) this.regions[at] = region;
    return region;
  }
}
