import type { Json } from "skriptkit";
import { TextComponent } from "./component.js";
import { componentFromJson, componentToJson } from "./json.js";
import { toLegacy } from "./legacy.js";
import { parseMarkup } from "./markup.js";

// A server's state is plain data, so a name, a line of lore or an event's message is kept as a string. That is markup
// for the safe parser, which is also what a host or an addon would write there. A component that no codes can spell,
// such as one with a click, is kept as JSON after a `§`, which no player can type.

const EXACT = "§[";

/** A component as the string that an item's meta, a trait or an event keeps. `unpackText` gives it back whole. */
export function packText(component: TextComponent): string {
  const legacy = toLegacy(component);
  return unpackText(legacy).equals(component) ? legacy : `§${JSON.stringify([componentToJson(component)])}`;
}

/** The component that a name, a line of lore, a title or an event's message stands for. */
export function unpackText(packed: string): TextComponent {
  if (!packed.startsWith(EXACT)) return parseMarkup(packed);
  try {
    return componentFromJson(JSON.parse(packed.slice(1)) as Json);
  } catch {
    return parseMarkup(packed);
  }
}

/** Characters that a player typed, packed so that none of them is read as markup. */
export const packTyped = (typed: string): string => packText(new TextComponent(typed));

/** The message of a chat event. It starts as what the player typed, and is packed once a script has styled it. */
export const unpackChat = (message: string): TextComponent =>
  message.includes("§") ? unpackText(message) : new TextComponent(message);

/** Whether two packed texts show the same, however they are spelt. */
export const showSame = (a: string, b: string): boolean => a === b || unpackText(a).equals(unpackText(b));

/** A packed text with `§` codes, for where a string is needed. */
export const legacyOfPacked = (packed: string): string => toLegacy(unpackText(packed));
