import { TextComponent } from "../../model/text/component.js";
import { packText, unpackText } from "../../model/text/packing.js";
import type { Editor } from "./editors.js";
import { type Field, mapped } from "./fields.js";

// The game keeps its texts packed, and scripts see components.

/** A field that holds a packed text. */
export const textField = <H>(field: Field<H, string>): Field<H, TextComponent> => mapped(field, unpackText, packText);

/** A field that holds a list of packed texts. */
export const textsField = <H>(field: Field<H, readonly string[]>): Field<H, readonly TextComponent[]> =>
  mapped(
    field,
    (packed) => packed.map(unpackText),
    (components) => components.map(packText),
  );

/** Sets a packed text. With `textcomponents`, several become its lines. */
export function textEditor(accepted: "textcomponent" | "textcomponents" = "textcomponent"): Editor<string> {
  return {
    accepts: (mode) => (mode === "set" || mode === "delete" || mode === "reset" ? accepted : undefined),
    apply: (_, lines, mode) =>
      mode === "set" ? packText(TextComponent.join(lines as TextComponent[], new TextComponent("\n"))) : undefined,
  };
}
