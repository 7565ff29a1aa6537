import { Op, type Step } from "../../pattern/program.js";
import type { Registry, Rule } from "../../registry/registry.js";
import type { Wanted } from "../../registry/wanted.js";
import type { SyntaxKind } from "../../syntax/definition.js";
import { firstWordOf, type Phrase, phrasesFrom } from "./phrases.js";

/** How the patterns of one kind can start. Where nothing is written yet that is always the same, so it is found once. */
export class Openings {
  readonly byFirstWord = new Map<string, { readonly rule: Rule; readonly phrase: Phrase }[]>();
  /** What the patterns that can start with a slot want there. */
  readonly slots = new Set<Wanted>();
  private readonly byFirstCharacter = new Map<number, readonly Rule[]>();

  constructor(private readonly rules: readonly Rule[]) {
    for (const rule of rules) this.add(rule, rule.pattern.program.start, new Set());
  }

  /** The patterns that can start with a character, which is given as by `bitOf`. */
  startingWith(bit: number): readonly Rule[] {
    const rules =
      this.byFirstCharacter.get(bit) ?? this.rules.filter(({ pattern }) => pattern.program.start.opens & bit);
    this.byFirstCharacter.set(bit, rules);
    return rules;
  }

  private add(rule: Rule, step: Step, seen: Set<Step>): void {
    if (seen.has(step) || step.op === Op.Accept || step.op === Op.Regex) return;
    seen.add(step);
    if (step.op === Op.Slot) this.slots.add(rule.slots[step.slot]);
    else if (step.op === Op.Text) for (const phrase of phrasesFrom(rule, step)) this.file(rule, phrase);
    else {
      if (step.op === Op.Fork) this.add(rule, step.otherwise, seen);
      this.add(rule, step.next, seen);
    }
  }

  private file(rule: Rule, phrase: Phrase): void {
    const word = firstWordOf(phrase.parts[0] as string);
    if (!this.byFirstWord.get(word)?.push({ rule, phrase })) this.byFirstWord.set(word, [{ rule, phrase }]);
  }
}

const known = new WeakMap<Registry, Map<SyntaxKind, Openings>>();

export function openingsOf(registry: Registry, kind: SyntaxKind): Openings {
  const byKind = known.get(registry) ?? new Map<SyntaxKind, Openings>();
  const openings = byKind.get(kind) ?? new Openings(registry.rules.filter((rule) => rule.kind === kind));
  known.set(registry, byKind.set(kind, openings));
  return openings;
}
