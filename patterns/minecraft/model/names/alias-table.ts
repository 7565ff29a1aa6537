import { isMaterial } from "../data/game.js";
import type { ItemKind } from "../values/item.js";

/** A kind of item that may be unfinished: a `-` in its id is for a variation to fill, or stands for the alias's id. */
export type Draft = ItemKind;

/** What each of a variation's spellings does to an item. The empty spelling is `{default}`. */
export type Variation = ReadonlyMap<string, Draft>;

/** One spelling of an alias, with its variations left open. */
interface Template {
  readonly parts: readonly (string | Variation)[];
  readonly drafts: readonly Draft[];
  readonly order: number;
}

/**
 * Aliases by name. Variations multiply (one line can have millions of spellings), so they are never spelt out: a name
 * is matched against the few templates that share a word with it.
 */
export class AliasTable {
  private readonly variations = new Map<string, Variation>();
  private readonly byWord = new Map<string, Template[]>();
  private count = 0;

  constructor(private readonly parent?: AliasTable) {}

  variation(name: string): Variation | undefined {
    return this.variations.get(name) ?? this.parent?.variation(name);
  }

  defineVariation(name: string, variation: Variation): void {
    this.variations.set(name, variation);
  }

  define(parts: Template["parts"], drafts: readonly Draft[]): void {
    const words = parts.flatMap((part) => (typeof part === "string" ? part.split(" ") : []));
    const rarest = words.toSorted((a, b) => this.templatesWith(a).length - this.templatesWith(b).length)[0] ?? "";
    if (!this.byWord.has(rarest)) this.byWord.set(rarest, []);
    this.templatesWith(rarest).push({ parts, drafts, order: this.count++ });
  }

  /** What a name stands for. Of two aliases with one name, the later counts. */
  find(name: string): readonly ItemKind[] | undefined {
    const candidates = this.count === 0 ? [] : ["", ...name.split(" ")].flatMap((word) => this.templatesWith(word));
    for (const { parts, drafts } of candidates.sort((a, b) => b.order - a.order)) {
      for (const changes of matches(parts, name)) {
        const kinds = drafts.map((draft) => finish(changes.reduce(vary, draft))).filter(({ id }) => isMaterial(id));
        if (kinds.length > 0) return kinds;
      }
    }
    return this.parent?.find(name);
  }

  private templatesWith(word: string): Template[] {
    return this.byWord.get(word) ?? [];
  }
}

/** Each way in which the parts spell the name, as the changes of the variations that were chosen. */
function* matches(parts: Template["parts"], name: string): Generator<Draft[]> {
  if (parts.length === 0) {
    if (name === "") yield [];
    return;
  }
  const [part, ...rest] = parts;
  const after = (words: string): string | undefined =>
    words === "" ? name : name === words || name.startsWith(`${words} `) ? name.slice(words.length + 1) : undefined;
  for (const [words, change] of typeof part === "string" ? ([[part, undefined]] as const) : part) {
    const remainder = after(words);
    if (remainder === undefined) continue;
    for (const changes of matches(rest, remainder)) yield change ? [change, ...changes] : changes;
  }
}

export function vary(draft: Draft, change: Draft): Draft {
  const filled = change.id.includes("-") ? change.id.replace("-", draft.id.replace(/^-/, "")) : change.id;
  const id =
    change.id === "-" ? draft.id : draft.id.startsWith("-") || !change.id.includes("-") ? `-${filled}` : filled;
  const states = { ...draft.states, ...change.states };
  return { ...draft, ...change, id, meta: { ...draft.meta, ...change.meta }, states };
}

function finish(draft: Draft): ItemKind {
  return { ...draft, id: draft.id.replaceAll("-", "") };
}
