import { markOf } from "../pattern/matcher.js";
import type { Engine } from "../runtime/engine.js";
import type { Excerpt, Line } from "../source/line.js";
import type { Constraint } from "./constraint.js";
import type { SyntaxClass, SyntaxElement } from "./element.js";
import type { Slots } from "./slots.js";

/** The words that an element was read from. */
export class Origin implements Excerpt {
  constructor(
    readonly engine: Engine,
    readonly line: Line,
    readonly start: number,
    readonly end: number,
  ) {}

  get text(): string {
    return this.line.text.slice(this.start, this.end);
  }
}

/** What a `<regex>` matched. */
export interface RegexMatch extends Excerpt {
  readonly groups: RegExpExecArray;
}

export const NO_CONSTRAINTS: readonly Constraint[] = [];

/** How a pattern fitted some words. */
export class Match extends Origin {
  /** What the element's `init` has parsed. */
  inner: SyntaxElement[] | undefined = undefined;
  /** Those of its element that apply to it. */
  constraints: readonly Constraint[] = NO_CONSTRAINTS;

  constructor(
    { engine, line }: { readonly engine: Engine; readonly line: Line },
    start: number,
    end: number,
    readonly syntax: SyntaxClass,
    readonly patternIndex: number,
    readonly slots: Slots,
    readonly tags: readonly string[],
    readonly regexes: readonly RegexMatch[],
  ) {
    super(engine, line, start, end);
  }

  get mark(): number {
    return markOf(this.tags);
  }
}
