import {
  type Context,
  defineComparator,
  defineConverter,
  defineType,
  type Expression,
  instanceOf,
  Variable,
} from "skriptkit";
import {
  type Click,
  componentFromJson,
  componentToJson,
  type Hover,
  packText,
  parseLegacy,
  parseMarkup,
  TextComponent,
  toLegacy,
  unpackText,
} from "skriptkit/minecraft";
import { type Access, settable } from "../builders/properties.js";

declare module "skriptkit" {
  interface Types {
    textcomp: RichText;
    clickevent: ClickEvent;
    hoverevent: HoverEvent;
    tagresolver: TagResolver;
  }
}

/** SkBee's component. Unlike Skript's own it is changed in place, and it is written with `§` codes. */
export class RichText {
  constructor(public component: TextComponent) {}

  toString(): string {
    return toLegacy(this.component);
  }
}

export class ClickEvent {
  constructor(readonly click: Click) {}
}

export class HoverEvent {
  constructor(readonly hover: Hover) {}
}

export class TagResolver {
  constructor(
    readonly name: string,
    readonly component: TextComponent,
  ) {}
}

/** Any value as a component. In a text, codes count and tags do not. */
export function componentOf(value: unknown, { types }: Pick<Context, "types">): TextComponent {
  if (value instanceof RichText) return value.component;
  return value instanceof TextComponent ? value : parseLegacy(types.toText(value));
}

export const richOf = (packed: string | undefined): RichText | undefined =>
  packed === undefined ? undefined : new RichText(unpackText(packed));

/** A property that the game keeps as a packed text. */
export function packedText<Holder>(
  get: (holder: Holder) => string | undefined,
  set: (holder: Holder, packed: string | undefined) => unknown,
): Access<Holder> {
  return settable(
    "textcomp",
    (holder) => richOf(get(holder)),
    (holder, text) => set(holder, text && packText(text.component)),
  );
}

/** Changes the components of an expression. A variable that holds some other kind of text gets the result. */
export function alterTexts(
  texts: Expression<RichText>,
  context: Context,
  alter: (component: TextComponent) => TextComponent,
): void {
  const { source } = texts;
  const held = source instanceof Variable ? source.getSingle(context) : undefined;
  for (const text of texts.getArray(context)) {
    text.component = alter(text.component);
    if (held !== undefined && held !== text) source.change(context, [text], "set");
  }
}

/**
 * SkBee's text component. A click, a hover and more text can be added to it. It stands for a component of Skript's own
 * wherever one is wanted.
 * @example
 * set {_button} to a text component from "[Go]"
 * add a hover event showing "Click me" to {_button}
 */
export const richTextType = defineType({
  name: "textcomp",
  nouns: ["text comp"],
  is: instanceOf(RichText),
  changer: {
    accepts: { add: "hoverevents/clickevents/textcomps" },
    change(texts, delta) {
      for (const text of texts) {
        for (const added of delta) {
          if (added instanceof RichText) text.component = text.component.append(added.component);
          else text.component = text.component.styled({ ...(added as ClickEvent | HoverEvent) });
        }
      }
    },
  },
  serializer: {
    write: ({ component }) => componentToJson(component),
    read: (json) => new RichText(componentFromJson(json)),
  },
});

/**
 * What a click on a component does.
 * @example
 * set {_click} to a click event to run command "/spawn"
 */
export const clickEventType = defineType({
  name: "clickevent",
  nouns: ["click event"],
  is: instanceOf(ClickEvent),
  toText: ({ click }) => `${click.action} ${click.value}`,
});

/**
 * What appears while the mouse rests on a component.
 * @example
 * set {_hover} to a hover event showing "Go to the spawn"
 */
export const hoverEventType = defineType({
  name: "hoverevent",
  nouns: ["hover event"],
  is: instanceOf(HoverEvent),
  toText: ({ hover }) => `${hover.action} ${hover.text}`,
});

/**
 * A tag of your own for a mini message, made by `resolver`.
 * @example
 * set {_name} to resolver("name", "Alex")
 */
export const tagResolverType = defineType({
  name: "tagresolver",
  nouns: ["tag resolver"],
  is: instanceOf(TagResolver),
  toText: ({ name }) => `<${name}>`,
});

export const textConverters = [
  defineConverter("textcomp", "string", String, { chains: false }),
  defineConverter("textcomp", "textcomponent", ({ component }) => component, { chains: false }),
  defineConverter("textcomponent", "textcomp", (component) => new RichText(component), { chains: false }),
  defineConverter("string", "textcomp", (text) => new RichText(parseMarkup(text)), { chains: false }),
];

const readAlike = (a: TextComponent, b: TextComponent): boolean =>
  toLegacy(a).toLowerCase() === toLegacy(b).toLowerCase();

export const textComparators = [
  defineComparator("textcomp", "textcomp", (a, b) => a.component.equals(b.component)),
  defineComparator("textcomp", "textcomponent", ({ component }, other) => readAlike(component, other)),
  defineComparator(
    "textcomp",
    "string",
    ({ component }, text) => readAlike(component, new TextComponent(text)) || readAlike(component, parseMarkup(text)),
  ),
  defineComparator("clickevent", "clickevent", (a, b) => JSON.stringify(a) === JSON.stringify(b)),
  defineComparator(
    "hoverevent",
    "hoverevent",
    ({ hover: a }, { hover: b }) => a.action === b.action && a.text.equals(b.text),
  ),
];
