import { TextComponent } from "./component.js";
import { checkMarkup } from "./limits.js";
import { codeOfColor, colorOfCode, hexOf } from "./palette.js";
import { DECORATION_CODES, DECORATIONS, type TextStyle } from "./style.js";

/** `§c`, or `§x§r§r§g§g§b§b`. */
export const codesOfColor = (rgb: number): string => (codeOfColor(rgb) ?? `x${hexOf(rgb)}`).replace(/./g, "§$&");

/** A component with `§` codes, which is what stands for it where a text is needed. Clicks and hovers are lost. */
export function toLegacy(component: TextComponent): string {
  let written = "";
  let shown: TextStyle = {};
  for (const { text, style } of component.runs) {
    if (!text) continue;
    // No code switches a decoration off, so the style starts again from its colour.
    if (style.color !== shown.color || DECORATIONS.some((name) => shown[name] && !style[name])) {
      written += style.color === undefined ? "§r" : codesOfColor(style.color);
      shown = {};
    }
    for (const name of DECORATIONS) if (style[name] && !shown[name]) written += `§${DECORATION_CODES[name]}`;
    written += text;
    shown = style;
  }
  return written;
}

/** Reads the codes of a text, written with `§` or `&`, and no tags. */
export function parseLegacy(text: string): TextComponent {
  checkMarkup(text);
  const [head, ...rest] = text.split(/[§&](x(?:[§&][\da-f]){6}|#[\da-f]{6}|[\da-fk-or])/i);
  const parts = [new TextComponent(head)];
  let style: TextStyle = {};
  for (let index = 0; index < rest.length; index += 2) {
    const code = rest[index].toLowerCase();
    const decoration = DECORATIONS.find((name) => DECORATION_CODES[name] === code);
    if (decoration) style = { ...style, [decoration]: true };
    else if (code.length > 1) style = { color: Number.parseInt(code.replace(/[x#§&]/g, ""), 16) };
    else style = code === "r" ? {} : { color: colorOfCode(code) };
    parts.push(new TextComponent(rest[index + 1], style));
  }
  return TextComponent.join(parts).compact();
}
