import { PatternError, unknownType } from "../pattern/errors.js";
import { Pattern } from "../pattern/pattern.js";
import { precompiled } from "../pattern/precompiled.js";
import { parseSlotSpec } from "../pattern/slot-spec.js";
import type { Language } from "../source/language.js";
import { authors, classNamed, partOf } from "../syntax/culprits.js";
import type { SyntaxDefinition, SyntaxKind } from "../syntax/definition.js";
import type { SyntaxClass } from "../syntax/element.js";
import { checkMentions, remedyFor } from "../types/mentions.js";
import type { Type } from "../types/type.js";
import type { TypeSystem } from "../types/type-system.js";
import type { Addon } from "./addon.js";
import { classesOf, digestOf, prebuiltDigestOf } from "./digest.js";
import { type FiledItems, type Found, PatternIndex } from "./pattern-index.js";
import { type Part, Ranking } from "./ranking.js";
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
  /** The addons that change lines before they are parsed. */
  readonly rewriters: readonly Addon[];
  private readonly ranking: Ranking;
  private readonly index: PatternIndex<Rule>;
  private readonly fullIndex: PatternIndex<Rule>;
  private all: readonly Rule[] | undefined = undefined;
  private readonly specs = new Map<string, Wanted>();

  /** @throws PatternError for a pattern that is malformed or names an unknown type */
  constructor(
    readonly addons: readonly Addon[],
    readonly types: TypeSystem,
    /** Nothing stands for Skript. */
    readonly language?: Language,
  ) {
    const parts = addons.map((addon) => this.register(addon));
    const ranking = new Ranking(parts, (addon, syntax) => this.compile(addon, syntax));
    for (const addon of addons) if (!prebuiltDigestOf(addon)) validate(addon, types.knownNames);
    types.environment.state(authors).push(...addons);
    this.rewriters = addons.filter((addon) => addon.rewrite);
    this.ranking = ranking;
    this.fullIndex = indexOf(ranking, () => true);
    this.index = indexOf(ranking, ({ isFallback }) => !isFallback);
  }

  /** In the order in which they are tried. Asking for them compiles them all, which parsing a valid line never does. */
  get rules(): readonly Rule[] {
    this.all ??= Array.from({ length: this.ranking.length }, (_, rank) => this.ranking.at(rank));
    return this.all;
  }

  /** The rules that can match some part of a folded line, in order. */
  candidates(folded: string, withFallbacks = false): Rule[] {
    return (withFallbacks ? this.fullIndex : this.index).candidates(folded);
  }

  /** The same for some stretches of a line, given as `PatternIndex.find` takes them, with where each rule's words stand. */
  find(folded: string, stretches: readonly number[], withFallbacks: boolean): Found<Rule>[] {
    return (withFallbacks ? this.fullIndex : this.index).find(folded, stretches);
  }

  wanted(spec: string): Wanted {
    let wanted = this.specs.get(spec);
    if (!wanted) {
      wanted = new Wanted(this.types, spec, this.specs.size);
      this.specs.set(spec, wanted);
    }
    return wanted;
  }

  /** An addon that the build has not seen is compiled at once, so that its faults show before any script meets them. */
  private register(addon: Addon): Part {
    const classes = classesOf(addon);
    const digest = prebuiltDigestOf(addon);
    if (digest) return { addon, classes, digest, rules: new Array(classes.length) };
    const rules = classes.map((syntax) => this.compile(addon, syntax));
    return { addon, classes, digest: digestOf(rules), rules };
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
    const packed = precompiled.get(definition)?.split("\n");
    return definition.patterns.map((source, patternIndex) => {
      const pattern = definition.compiled?.[patternIndex] ?? new Pattern(source, packed?.[patternIndex]);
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

function indexOf(ranking: Ranking, includes: (rule: Rule) => boolean): PatternIndex<Rule> {
  const rules: FiledItems<Rule> = {
    length: ranking.length,
    at: (rank) => (includes(ranking.at(rank)) ? ranking.at(rank) : undefined),
    under: (key) => ranking.under(key),
  };
  return new PatternIndex(rules, ({ pattern }) => pattern.requirementInCode);
}
