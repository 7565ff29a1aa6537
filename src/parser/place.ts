import type { Rule } from "../registry/registry.js";
import type { EventType } from "../runtime/events.js";
import type { Report } from "../source/diagnostic.js";
import type { Line } from "../source/line.js";
import type { SyntaxElement } from "../syntax/element.js";
import type { BlockOptions, Parser } from "../syntax/parser.js";
import type { Statement } from "../syntax/statement.js";

/** What the blocks under one statement turn out to do. They note it here, for the block that the statement is in. */
export interface Waits {
  /** Whether a line in them waits. */
  any: boolean;
  /** Whether that holds up the lines after the statement, which a block with an event of its own does not. */
  delays: boolean;
  cause?: Parser["waitCause"];
}

/**
 * Where some words stand: all that their meaning depends on, besides the words. A block makes one for each of its lines
 * and none is ever changed, so a tool can keep a line's place and read other words there later.
 */
export interface Place {
  readonly events: readonly EventType[];
  readonly enclosing: readonly SyntaxElement[];
  readonly previous: Statement | undefined;
  readonly next: Line | undefined;
  readonly delay: Parser["delay"];
  readonly waitCause?: Parser["waitCause"];
  readonly followsError: boolean;
  readonly isLenient: boolean;
  /** The options of the nearest block that limits the syntax in it. */
  readonly restriction: BlockOptions | undefined;
  readonly waits: Waits;
  readonly report: Report;
  /** Whether an element only wants to see what would be reported, so that this is not the script's own reading. */
  readonly isTrial: boolean;
}

export function topLevel(report: Report): Place {
  return {
    events: [],
    enclosing: [],
    previous: undefined,
    next: undefined,
    delay: "no",
    followsError: false,
    isLenient: false,
    restriction: undefined,
    waits: { any: false, delays: false },
    report,
    isTrial: false,
  };
}

export function allows({ restriction }: Place, { kind, syntax }: Rule): boolean {
  if (!restriction?.allowedSyntax) return true;
  return (kind === "expression" && !restriction.restrictsExpressions) || restriction.allowedSyntax.includes(syntax);
}
