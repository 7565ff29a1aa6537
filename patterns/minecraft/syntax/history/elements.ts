import type { PluginFacts } from "skriptkit";

export type Element = NonNullable<PluginFacts["unlisted"]>[string][number];

const of =
  (kind: Element["kind"]) =>
  (...patterns: string[]): Element => ({ kind, patterns });
export const effect = of("effect");
export const condition = of("condition");
export const event = of("event");
export const expression = (returns: string, ...patterns: string[]): Element => ({
  kind: "expression",
  patterns,
  returns,
});
export const property = (returns: string, name: string, owners: string): Element =>
  expression(returns, `[the] ${name} of %${owners}%`, `%${owners}%'[s] ${name}`);

/** Elements that a version of their plugin dropped. */
export const until = (removedIn: string, ...elements: Element[]): Element[] =>
  elements.map((element) => ({ ...element, removedIn }));
