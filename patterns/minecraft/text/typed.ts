import { Table } from "../server/holder.js";
import type { Server } from "../server/server.js";
import { MARKUP, withCodes } from "./codes.js";

// A text in a variable may be the author's own `"&aShop"`, which should be green, or something that a player typed,
// which must be shown as it is. A text does not say where it came from, so the server remembers the markup that players
// have typed, with the word around it, and leaves it alone wherever that word turns up.

/** By the markup: what stood before it and after it, up to a space. */
const typed = new Table<readonly (readonly [before: string, after: string])[]>("typed markup");

export function noteTyped({ settings }: Server, text: string): void {
  for (const { 0: markup, index } of text.matchAll(MARKUP)) {
    if (withCodes(markup, false) === markup) continue;
    const before = text.slice(text.lastIndexOf(" ", index) + 1, index);
    const [after] = text.slice(index + markup.length).split(" ", 1);
    const known = typed.at(settings, markup) ?? [];
    if (!known.some((pair) => pair[0] === before && pair[1] === after))
      typed.put(settings, markup, [...known, [before, after]]);
  }
}

/** Turns the colours in a value into `§` codes, but for those that a player typed. No other tag is obeyed. */
export function colorize({ settings }: Server, text: string): string {
  return text.replace(MARKUP, (markup, _code, _tag, _tooltip, index: number) => {
    const isAround = ([before, after]: readonly [string, string]): boolean =>
      text.endsWith(before, index) && text.startsWith(after, index + markup.length);
    return typed.at(settings, markup)?.some(isAround) ? markup : withCodes(markup, false);
  });
}
