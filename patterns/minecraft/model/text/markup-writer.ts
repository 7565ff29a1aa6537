import type { Placeholder, TextComponent } from "./component.js";
import { hexOf, nameOfColor } from "./palette.js";
import { DECORATIONS, type Hover, type TextStyle } from "./style.js";

/** A tag's name, and then its arguments as they are written. */
type Tag = readonly string[];

const quoted = (text: string): string => `'${text.replace(/['\\]/g, "\\$&")}'`;
const argument = (text: string): string => (/^[\w./#@-]+$/.test(text) ? text : quoted(text));

/** A component as tags, which is what stands for it within `%…%`. The closing tags at its very end are left out. */
export function toMarkup(component: TextComponent): string {
  let [written, closing] = ["", ""];
  const visit = ({ content, style, children }: TextComponent): void => {
    const tags = tagsOf(style);
    const shown = typeof content === "string" ? content.replace(/[<\\]/g, "\\$&") : `<${tagOf(content).join(":")}>`;
    written += closing + tags.map((tag) => `<${tag.join(":")}>`).join("") + shown;
    closing = "";
    for (const child of children) visit(child);
    for (const [name] of tags.toReversed()) closing += `</${name}>`;
  };
  visit(component.compact());
  return written;
}

function tagsOf(style: TextStyle): Tag[] {
  const { color, shadow, click, hover, insertion, font } = style;
  const decorations = DECORATIONS.toReversed().filter((name) => style[name] !== undefined);
  const alpha = Math.floor((shadow ?? 0) / 2 ** 24);
  const tags: (Tag | false | undefined)[] = [
    color !== undefined && [nameOfColor(color)],
    ...decorations.map((name) => [style[name] ? name : `!${name}`]),
    shadow !== undefined && ["shadow", `#${hexOf(shadow % 2 ** 24)}${hexOf(alpha).slice(-2)}`],
    click && ["click", click.action, quoted(click.value), ...(click.payload ? [quoted(click.payload)] : [])],
    hover && ["hover", hover.action, ...argumentsOf(hover)],
    insertion !== undefined && ["insert", argument(insertion)],
    font !== undefined && ["font", ...font.split(":").map(argument)],
  ];
  return tags.filter((tag) => typeof tag === "object");
}

function argumentsOf({ action, text, subject = ["", ""] }: Hover): string[] {
  const named = action === "show_text" ? [] : subject.map(argument);
  return action === "show_item" ? named : [...named, quoted(toMarkup(text))];
}

function tagOf({ kind, keys, values = [], fallback }: Placeholder): Tag {
  if (kind !== "translate") return [kind === "keybind" ? "key" : kind, ...keys.map(argument)];
  const head = fallback === undefined ? ["lang", argument(keys[0])] : ["lang_or", argument(keys[0]), quoted(fallback)];
  return [...head, ...values.map((value) => quoted(toMarkup(value)))];
}
