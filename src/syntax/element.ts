import { precompiled } from "../pattern/precompiled.js";
import type { Code, Compiler } from "../runtime/compiler/compiler.js";
import type { Engine } from "../runtime/engine.js";
import type { Culprit, StackFrame } from "../runtime/stack-trace.js";
import type { Problem, Span } from "../source/diagnostic.js";
import type { Excerpt, Line } from "../source/line.js";
import type { Mention } from "../source/symbols.js";
import type { TypeSystem } from "../types/type-system.js";
import { culpritAmong } from "./culprits.js";
import type { Patterns, SyntaxDefinition } from "./definition.js";
import type { Input, Output } from "./input.js";
import { Match, type Origin, type RegexMatch } from "./match.js";
import type { ByPattern, TagIn, Written } from "./matched.js";
import type { Parser } from "./parser.js";
import type { Slots } from "./slots.js";

/** Why a match is refused, and which words are to blame if not all are. */
export interface Refusal extends Problem {
  readonly where?: Excerpt;
}

/**
 * What `init` says of a match. Nothing or `true` takes it. A message refuses it, and is shown if nothing else fits the
 * line. `false` refuses it with the reason that a nested parse failed for, or silently.
 */
export type Verdict = void | boolean | string | Refusal;

/** What `of` gives: a class to extend. */
export type SyntaxBase<Instance extends SyntaxElement> = (abstract new (
  origin: Origin,
) => Instance) & { readonly definition: SyntaxDefinition };

/** A class that an addon can register. */
export interface SyntaxClass {
  new (origin: Origin): SyntaxElement;
  readonly definition: SyntaxDefinition;
}

const NONE: readonly never[] = [];

/** Anything that the parser makes of some words. It does not change once parsed: a run's state is in its context. */
export abstract class SyntaxElement<S extends Slots = Slots> {
  /** What stands in the pattern's slots, in the order of the pattern. */
  readonly slots: S;
  /** The value that `input` means in the code that this element encloses. */
  declare readonly input?: Input;
  /** Where `return` puts its values in the code that this element encloses. */
  declare readonly output?: Output;
  /** Set this in an expression or a condition that runs scripts or changes something. It is never evaluated while parsing. */
  declare readonly hasEffects?: boolean;

  constructor(readonly origin: Origin) {
    this.slots = (origin instanceof Match ? origin.slots : NONE) as S;
  }

  /** Checks a match, and may refuse it. Other readings of the line are tried too, so it must change only itself. */
  init?(parser: Parser): Verdict;

  /** Parses the block under the element's line, once that line's reading is settled. */
  load?(parser: Parser, line: Line): void;

  /** The declared names that its own words use, for tools that find and rename them. */
  mentions?(): readonly Mention[];

  /**
   * For speed alone: a JavaScript expression that does exactly what `getSingle`, `check` or `execute` does, whichever this
   * element has. Without one, hot code calls that method. A subclass does not inherit it.
   */
  toJavaScript?(compiler: Compiler): Code | undefined;

  get span(): Span {
    return this.origin.line.span(this.origin.start, this.origin.end);
  }

  /** The elements within this one's words. */
  get parts(): readonly SyntaxElement[] {
    const match = this.asMatch;
    return match ? [...match.slots.filter((slot) => slot !== undefined), ...(match.inner ?? NONE)] : NONE;
  }

  /** Which of the class's patterns matched, from 0. */
  get patternIndex(): number {
    return this.asMatch?.patternIndex ?? 0;
  }

  /** The marks that the match went through, XOR-ed together. */
  get mark(): number {
    return this.asMatch?.mark ?? 0;
  }

  get tags(): readonly string[] {
    return this.asMatch?.tags ?? NONE;
  }

  /** Whether the match went through a tag. The compiler refuses one that is in none of the class's patterns. */
  hasTag<Tag extends string, P extends Patterns = string>(
    this: SyntaxElement & Written<P>,
    tag: TagIn<P, Tag>,
  ): boolean {
    return this.tags.includes(tag);
  }

  /** The slots, with the index of what matched in the list that `of` was given. Testing the index narrows the slots. */
  byPattern<P extends Patterns = readonly string[]>(this: SyntaxElement & Written<P>): ByPattern<P> {
    const index = Math.floor(this.patternIndex / (this.asMatch?.syntax.definition.forms ?? 1));
    return { index, slots: this.slots } as ByPattern<P>;
  }

  /** What each `<regex>` matched. */
  get regexes(): readonly RegexMatch[] {
    return this.asMatch?.regexes ?? NONE;
  }

  protected get engine(): Engine {
    return this.origin.engine;
  }

  protected get types(): TypeSystem {
    return this.origin.engine.types;
  }

  /** The element as the script writes it. */
  toString(): string {
    return this.origin.text;
  }

  /** @internal Whose code in this element, or in those within it, a stack trace leads to. */
  findCulprit(frames: readonly StackFrame[]): Culprit {
    return culpritAmong(descendantsOf(this), frames);
  }

  private get asMatch(): Match | undefined {
    return this.origin instanceof Match ? this.origin : undefined;
  }
}

/** An element and all within it, outermost first. */
export function descendantsOf(element: SyntaxElement): SyntaxElement[] {
  const found = new Set([element]);
  for (const next of found) for (const part of next.parts) found.add(part);
  return [...found];
}

/**
 * Whether the build compiled this class's patterns. Such a class is spared the checks for an author's mistakes that cost
 * time, since the tests run it from its source, with them.
 */
export const isBundled = (definition: SyntaxDefinition): boolean => precompiled.has(definition);

/** The work of every `of`: a subclass of `base` that knows its patterns. */
export function declareSyntax<Instance extends SyntaxElement>(
  base: object,
  patterns: Patterns,
  definition: Omit<SyntaxDefinition, "patterns">,
): SyntaxBase<Instance> {
  class Declared extends (base as new (origin: Origin) => object) {
    static readonly definition: SyntaxDefinition = {
      ...definition,
      patterns: typeof patterns === "string" ? [patterns] : patterns,
    };
  }
  // The type parameters of `base` exist only for the compiler, and the caller knows them.
  return Declared as unknown as SyntaxBase<Instance>;
}
