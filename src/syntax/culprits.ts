import type { Culprit, StackFrame } from "../runtime/stack-trace.js";
import { defineState } from "../types/state.js";
import type { SyntaxElement } from "./element.js";
import { Match } from "./match.js";

/** As much of an addon as it takes to name the author of some code. */
interface Author {
  readonly name: string;
  readonly syntax?: readonly object[];
  readonly functions?: readonly { readonly name: string }[];
}

/** An engine's addons. Its registries fill this in. */
export const authors = defineState((): Author[] => []);

/** How messages to addon authors name a part of an addon. */
export const partOf = (addon: { readonly name?: string } | undefined, part: string): string =>
  addon?.name ? `${part} of the addon \`${addon.name}\`` : part;

export const classNamed = ({ name }: { readonly name: string }): string => (name ? `\`${name}\`` : "a nameless class");

/** An element's class, and the addon that registered it. */
export function classOf({ origin, constructor: syntax }: SyntaxElement): string {
  const author = origin.engine.state(authors).find((addon) => addon.syntax?.includes(syntax));
  return partOf(author, classNamed(syntax));
}

/** Of the elements of a line, outermost first, the one whose method is innermost in a trace. Failing that, the first. */
export function culpritAmong(elements: readonly SyntaxElement[], frames: readonly StackFrame[]): Culprit {
  const registered = elements.filter(({ origin }) => origin instanceof Match);
  for (const [depth, frame] of frames.entries()) {
    const element = registered.findLast(({ constructor: { name } }) => name === frame.receiver);
    if (!element) continue;
    // A function's code belongs to no class, and stands in the trace just within the element that calls it.
    const called = depth > 0 ? /^(\w+)\(/.exec(element.origin.text)?.[1] : undefined;
    const author = element.origin.engine
      .state(authors)
      .find(({ functions }) => functions?.some(({ name }) => name === called));
    return author ? { name: partOf(author, `the function \`${called}\``) } : { name: classOf(element), frame };
  }
  return { name: classOf(elements[0]) };
}
