import { PatternError, unknownType } from "../pattern/errors.js";
import { Pattern } from "../pattern/pattern.js";
import { parseSlotSpec } from "../pattern/slot-spec.js";
import type { Language } from "../source/language.js";
import { authors, classNamed, partOf } from "../syntax/culprits.js";
import { PRIORITIES, type Priority, type SyntaxDefinition, type SyntaxKind } from "../syntax/definition.js";
import type { SyntaxClass } from "../syntax/element.js";
import { checkMentions, remedyFor } from "../types/mentions.js";
import type { Type } from "../types/type.js";
import type { TypeSystem } from "../types/type-system.js";
import type { Addon } from "./addon.js";
import { PatternIndex } from "./pattern-index.js";
import { validate } from "./validation.js";
import { Wanted } from "./wanted.js";

/** One pattern of one class. */
export interface Rule {
  readonly addon: Addon;
  readonly syntax: SyntaxClass;
  readonly kind: SyntaxKind;
  readonly definition: SyntaxDefinition;
  readonly patternIndex: number;
  readonly pattern: Pattern;
  readonly slots: readonly Wanted[];
  /** An expression's declared types. */
  readonly returns: readonly Type[];
  /** Whether it is among its addon's `fallbacks`. */
  readonly isFallback: boolean;
}

/** All the patterns of one language in one engine. */
export class Registry {
  /** In the order in which they are tried: by priority, then by how specific their slots are, then as registered. */
  readonly rules: readonly Rule[];
  readonly hasFallbacks: boolean;
  /** The addons that change lines before they are parsed. */
  readonly rewriters: readonly Addon[];
  private readonly index: PatternIndex<Rule>;
  private fullIndex: PatternIndex<Rule> | undefined = undefined;
  private readonly specs = new Map<string, Wanted>();

  /** @throws PatternError for a pattern that is malformed or names an unknown type */
  constructor(
    readonly addons: readonly Addon[],
    readonly types: TypeSystem,
    /** Nothing stands for Skript. */
    readonly language?: Language,
  ) {
    this.rules = addons
      .flatMap((addon) => [...new Set(addon.syntax)].map((syntax) => this.compile(addon, syntax)))
      .map((rules) => ({ rules, tier: PRIORITIES.indexOf(priorityOf(rules)), order: orderOf(rules) }))
      .sort((a, b) => a.tier - b.tier || a.order - b.order)
      .flatMap(({ rules }) => rules);
    for (const addon of addons) validate(addon, types.knownNames);
    types.environment.state(authors).push(...addons);
    this.rewriters = addons.filter((addon) => addon.rewrite);
    this.hasFallbacks = this.rules.some((rule) => rule.isFallback);
    this.index = indexOf(this.rules.filter((rule) => !rule.isFallback));
  }

  /** The rules that can match some part of a folded line, in order. */
  candidates(folded: string, withFallbacks = false): Rule[] {
    if (!withFallbacks) return this.index.candidates(folded);
    this.fullIndex ??= indexOf(this.rules);
    return this.fullIndex.candidates(folded);
  }

  wanted(spec: string): Wanted {
    let wanted = this.specs.get(spec);
    if (!wanted) {
      wanted = new Wanted(this.types, spec, this.specs.size);
      this.specs.set(spec, wanted);
    }
    return wanted;
  }

  private compile(addon: Addon, syntax: SyntaxClass): Rule[] {
    const definition = syntax?.definition;
    if (!definition?.patterns.length) {
      throw new TypeError(
        `${syntax?.name} in \`${addon.name}\` has no patterns: extend a class such as \`Effect.of("…")\``,
      );
    }
    const { knownNames } = this.types;
    if (definition.returns && !knownNames.has(definition.returns))
      checkMentions(addon.name, [[classNamed(syntax), [definition.returns]]], knownNames);
    try {
      return this.rulesOf(addon, syntax);
    } catch (error) {
      if (error instanceof PatternError) error.message = `in ${partOf(addon, classNamed(syntax))}: ${error.message}`;
      throw error;
    }
  }

  /** The rules of a class, which need not be among those that are tried. */
  rulesOf(addon: Addon, syntax: SyntaxClass): Rule[] {
    const { definition } = syntax;
    const returns = definition.returns ? this.types.allNamed(definition.returns).types : [];
    const isFallback = addon.fallbacks?.includes(syntax) ?? false;
    return definition.patterns.map((source, patternIndex) => {
      const pattern = definition.compiled?.[patternIndex] ?? new Pattern(source);
      const slots = pattern.slots.map((spec) => this.specs.get(spec) ?? this.checked(source, spec));
      return { addon, syntax, kind: definition.kind, definition, patternIndex, pattern, slots, returns, isFallback };
    });
  }

  private checked(source: string, spec: string): Wanted {
    const unknown = parseSlotSpec(spec)?.names.find((name) => !this.types.byName(name));
    if (unknown !== undefined) throw unknownType(source, spec, unknown, remedyFor(unknown, this.types.knownNames));
    return this.wanted(spec);
  }
}

function indexOf(rules: readonly Rule[]): PatternIndex<Rule> {
  return new PatternIndex(rules, ({ pattern }) => pattern.requirement);
}

/** The patterns of a class share a priority, so that they are tried in the order written. */
export function priorityOf(rules: readonly Rule[]): Priority {
  const { priority } = rules[0].definition;
  if (priority) return priority;
  const open = rules.filter(({ pattern }) => pattern.hasRegex || pattern.slots.length > 0);
  if (open.length === 0) return "plain";
  return open.some(({ pattern }) => pattern.requirement.length === 0) ? "matches-everything" : "combined";
}

function orderOf(rules: readonly Rule[]): number {
  const isGeneral = ({ pattern, slots }: Rule): boolean => pattern.hasRegex || slots.some((slot) => slot.isAnything);
  return rules[0].definition.order ?? Number(rules.some(isGeneral));
}
