import type { SyntaxElement } from "skriptkit";
import { parseMarkup, toLegacy } from "skriptkit/minecraft";

/** A text as it was set where the element says `as string`, and else with its colour codes and tags applied. */
export function styled(element: SyntaxElement, text: string | undefined): string | undefined {
  return text === undefined || element.hasTag("string") ? text : toLegacy(parseMarkup(text));
}
