import type { Line } from "../../source/line.js";
import type { SyntaxKind } from "../../syntax/definition.js";
import type { SyntaxElement } from "../../syntax/element.js";
import type { Parser } from "../../syntax/parser.js";
import { defineState } from "../../types/state.js";
import type { Reading, ServerReading } from "./server-reading.js";

/** Every stand-in has this pattern, and is tried after all else. */
export const ANY_WORDS = "<.+>";
export const LAST = { priority: "matches-everything", order: Number.MAX_SAFE_INTEGER, isTentative: true } as const;

/** How the server reads a line that the loaded addons cannot. It gives nothing for one that they can. */
export type Guide = (line: Line) => ServerReading | undefined;

export const matching = defineState((): { guide?: Guide; isProbing: boolean } => ({ isProbing: false }));

/** What the server makes of the words that an element has matched. Without that, the element must refuse them. */
export function readingOf(element: SyntaxElement, kind: SyntaxKind, parser: Parser): Reading | undefined {
  const { guide, isProbing } = parser.state(matching);
  return isProbing ? undefined : guide?.(element.origin.line)?.find(kind, element.origin);
}

/** Parses with the loaded addons alone. */
export function withoutStandIns<T>(parser: Parser, parse: () => T): T {
  const state = parser.state(matching);
  state.isProbing = true;
  try {
    return parse();
  } finally {
    state.isProbing = false;
  }
}
