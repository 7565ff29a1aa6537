import type { Registry } from "../registry/registry.js";
import { Candidates } from "./candidates.js";
import { Scan } from "./scan.js";

/** All that follows from a line's text alone, wherever the line stands. Lines with one text can therefore share it. */
export class PreparedText {
  readonly scan: Scan;
  private plain: Candidates | undefined = undefined;
  private full: Candidates | undefined = undefined;

  constructor(
    private readonly registry: Registry,
    text: string,
  ) {
    this.scan = new Scan(text);
  }

  candidates(withFallbacks: boolean): Candidates {
    if (withFallbacks) this.full ??= new Candidates(this.registry, this.scan, true);
    else this.plain ??= new Candidates(this.registry, this.scan, false);
    return (withFallbacks ? this.full : this.plain) as Candidates;
  }
}

const MOST_TEXTS = 1024;
const LONGEST_KEPT = 256;

/** The texts that each registry has met lately. `null` marks one that has come only once. */
const recent = new WeakMap<Registry, Map<string, PreparedText | null>>();

/** Scripts repeat many of their lines, and a default value's text is read for each slot that it fills. */
export function prepare(registry: Registry, text: string): PreparedText {
  if (text.length > LONGEST_KEPT) return new PreparedText(registry, text);
  let texts = recent.get(registry);
  if (!texts || texts.size >= MOST_TEXTS) {
    texts = new Map();
    recent.set(registry, texts);
  }
  const known = texts.get(text);
  if (known) return known;
  const prepared = new PreparedText(registry, text);
  // Keeping each would make the collector copy them all, which costs more than preparing a few twice.
  texts.set(text, known === null ? prepared : null);
  return prepared;
}
