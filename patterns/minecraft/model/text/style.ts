import type { TextComponent } from "./component.js";

/** Each decoration with its code, in the order of the codes. */
export const DECORATION_CODES = {
  obfuscated: "k",
  bold: "l",
  strikethrough: "m",
  underlined: "n",
  italic: "o",
} as const;

export type Decoration = keyof typeof DECORATION_CODES;

export const DECORATIONS = Object.keys(DECORATION_CODES) as readonly Decoration[];

export const CLICK_ACTIONS = [
  "open_url",
  "open_file",
  "run_command",
  "suggest_command",
  "change_page",
  "copy_to_clipboard",
  "show_dialog",
  "custom",
] as const;

/** What a click on a piece of text does. */
export interface Click {
  readonly action: (typeof CLICK_ACTIONS)[number];
  readonly value: string;
  /** What a `custom` click sends along. */
  readonly payload?: string;
}

/** What appears while the mouse rests on a piece of text. */
export interface Hover {
  readonly action: "show_text" | "show_item" | "show_entity";
  /** The text, or the name of the item or the entity. */
  readonly text: TextComponent;
  /** An item's id and amount, or an entity's type and uuid. */
  readonly subject?: readonly [id: string, detail: string];
}

/** How a piece of text looks and acts. What is left out is inherited from the component around it. */
export interface TextStyle extends Partial<Readonly<Record<Decoration, boolean>>> {
  /** As `0xrrggbb`. */
  readonly color?: number;
  /** As `0xaarrggbb`. */
  readonly shadow?: number;
  readonly click?: Click;
  readonly hover?: Hover;
  readonly insertion?: string;
  readonly font?: string;
}

const KEYS: readonly (keyof TextStyle)[] = ["color", ...DECORATIONS, "shadow", "click", "hover", "insertion", "font"];

function agree(a: TextStyle, b: TextStyle, key: keyof TextStyle): boolean {
  if (a[key] === b[key]) return true;
  if (key === "click" && a.click && b.click)
    return a.click.action === b.click.action && a.click.value === b.click.value && a.click.payload === b.click.payload;
  if (key === "hover" && a.hover && b.hover)
    return String(a.hover.subject) === String(b.hover.subject) && a.hover.text.equals(b.hover.text);
  return false;
}

export const isSameStyle = (a: TextStyle, b: TextStyle): boolean => a === b || KEYS.every((key) => agree(a, b, key));

export const isUnstyled = (style: TextStyle): boolean => KEYS.every((key) => style[key] === undefined);

/** What `style` says that `outer` does not say already. */
export function difference(style: TextStyle, outer: TextStyle): TextStyle {
  const own = KEYS.filter((key) => style[key] !== undefined && !agree(style, outer, key));
  return Object.fromEntries(own.map((key) => [key, style[key]]));
}

/** The style of a text with the style `inner`, within one with the style `outer`. */
export function inherit(outer: TextStyle, inner: TextStyle): TextStyle {
  const own = difference(inner, outer);
  return isUnstyled(own) ? outer : { ...outer, ...own };
}
