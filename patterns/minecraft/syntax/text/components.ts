import { defineComparator, defineConverter, defineOperation, defineProperty, defineType, instanceOf } from "skriptkit";
import { TextComponent } from "../../model/text/component.js";
import { componentFromJson, componentToJson } from "../../model/text/json.js";
import { toLegacy } from "../../model/text/legacy.js";
import { parseMarkup } from "../../model/text/markup.js";
import { toMarkup } from "../../model/text/markup-writer.js";

/**
 * Styled text, such as a name or a line of lore. A text becomes one when its colour codes and tags are read. It is
 * equal to a text that would show the same, and within `%…%` it is written as tags.
 * @example
 * name of {_wand} is "&6Wand"
 */
export const textComponentType = defineType({
  name: "textcomponent",
  nouns: ["text component"],
  is: instanceOf(TextComponent),
  toText: toMarkup,
  serializer: { write: componentToJson, read: componentFromJson },
});

export const componentConverters = [
  defineConverter("string", "textcomponent", (text) => parseMarkup(text), { chains: false }),
  defineConverter("textcomponent", "string", toLegacy, { chains: false }),
];

export const componentComparators = [
  defineComparator("textcomponent", "textcomponent", (a, b) => a.equals(b, true)),
  defineComparator("textcomponent", "string", (component, text) => component.equals(parseMarkup(text, "full"), true)),
];

export const componentOperations = [
  defineOperation(["textcomponent", "+", "textcomponent"], "textcomponent", (a, b) => a.concat(b)),
  defineOperation(["textcomponent", "+", "string"], "textcomponent", (a, b) => a.concat(parseMarkup(b))),
  defineOperation(["string", "+", "textcomponent"], "textcomponent", (a, b) => parseMarkup(a).concat(b)),
];

/** As in Skript, one component is looked for in another by their tags, so `contains "<red>Hello"` can hold. */
export const componentContents = defineProperty({
  property: "contents",
  of: "textcomponent",
  returns: "textcomponents",
  get:
    (component, { types }) =>
    (value: unknown) => {
      const piece = typeof value === "string" ? parseMarkup(value, "full") : types.convert(value, "textcomponent");
      return (
        piece instanceof TextComponent && toMarkup(component).toLowerCase().includes(toMarkup(piece).toLowerCase())
      );
    },
});
