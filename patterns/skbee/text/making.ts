import { type Context, defineFunction, type Expression, type Json, quote, SimpleExpression } from "skriptkit";
import {
  Block,
  type Click,
  Constant,
  componentFromJson,
  componentToJson,
  Entity,
  EntityData,
  type Hover,
  Item,
  parseLegacy,
  parseMarkup,
  Slot,
  TextComponent,
} from "skriptkit/minecraft";
import { property } from "../builders/properties.js";
import { namespaced } from "../nbt/codecs.js";
import { speciesNameOf, translated, vanillaNameOf } from "../vanilla.js";
import { entityNameOf } from "./naming.js";
import { effectiveNameOf } from "./tooltips.js";
import { ClickEvent, componentOf, HoverEvent, RichText, TagResolver } from "./values.js";

/**
 * Makes components: of texts with their `&` codes read, of texts as they are, of a key's name, or an empty one.
 * @example
 * set {_button} to a text component from "&a[Accept]"
 */
export class ExprTextComponent extends SimpleExpression.of(
  "textcomp",
  [
    "[a] [new] (text|raw:raw[ ]text|key:key[ ]bind) component[s] (from|of) %strings%",
    "[a[n]] [new] empty [text] component",
  ],
  { order: -1 },
) {
  protected get(context: Context): RichText[] {
    const make = (text: string): TextComponent => {
      if (this.hasTag("key")) return new TextComponent({ kind: "keybind", keys: [text] });
      return this.hasTag("raw") ? new TextComponent(text) : parseLegacy(text);
    };
    return (this.slots[0]?.getArray(context) ?? [""]).map((text) => new RichText(make(text)));
  }
}

/**
 * The component that the game's JSON describes.
 * @example
 * set {_red} to a json component from "{""text"":""Stop"",""color"":""red""}"
 */
export class ExprJsonComponent extends SimpleExpression.of("textcomp", "[a] [new] json component (from|of) %strings%") {
  protected get(context: Context): RichText[] {
    return this.slots[0].getArray(context).flatMap((text) => {
      try {
        return [new RichText(componentFromJson(JSON.parse(text) as Json))];
      } catch {
        context.error(this, { code: "bad-json", message: `${quote(text)} is not the JSON of a component` });
        return [];
      }
    });
  }
}

/** The key under which the game has the name of a thing. A text is a key already. */
function translationKeyOf(value: unknown, { types }: Context): string | undefined {
  const thing = value instanceof Slot ? value.item : value;
  const kind = { potioneffecttype: "effect", enchantment: "enchantment", biome: "biome" }[types.typeOf(thing).name];
  const name =
    (thing instanceof Item && vanillaNameOf(thing)) ||
    (thing instanceof Block && translated("block", thing.id)) ||
    (thing instanceof Entity && speciesNameOf(thing)) ||
    (thing instanceof EntityData && translated("entity", thing.kind)) ||
    (thing instanceof Constant && kind !== undefined && translated(kind, thing.id));
  return name ? name.runs[0].placeholder?.keys[0] : typeof thing === "string" ? thing : undefined;
}

/**
 * The key under which the game has the name of an item, a block, an entity, an effect, an enchantment or a biome.
 * @example
 * translation key of a stick is "item.minecraft.stick"
 */
export class ExprTranslationKey extends property("string", "translation[ ]key[s] of %objects%", {
  get: translationKeyOf,
}) {}

/**
 * A component that each player's game puts in their own language: that of a key, or the name of a thing.
 * @example
 * set {_name} to a translate component from {_player}'s tool
 */
export class ExprTranslateComponent extends SimpleExpression.of(
  "textcomp",
  "[a] [new] translate component[s] (from|of) %objects% [(with|using) arg[ument]s %-objects%] [with fallback %-string%]",
) {
  protected get(context: Context): RichText[] {
    const values = this.slots[1]?.getArray(context).map((value) => componentOf(value, context));
    const fallback = this.slots[2]?.getSingle(context);
    const keys = this.slots[0].getArray(context).flatMap((value) => translationKeyOf(value, context) ?? []);
    return keys.map((key) => new RichText(new TextComponent({ kind: "translate", keys: [key], values, fallback })));
  }

  override get isSingle(): boolean {
    return this.slots[0].isSingle;
  }
}

/**
 * A picture within a text: a sprite, or a player's head.
 * @example
 * set {_icon} to object text component with sprite "item/apple"
 */
export class ExprObjectComponent extends SimpleExpression.of("textcomp", [
  "object text component [with atlas %-string% [and]] with sprite %string%",
  "object text component with player head (from|of) %string/offlineplayer/uuid%",
]) {
  protected get(context: Context): RichText[] {
    const keys = this.slots.flatMap((slot) => (slot as Expression | undefined)?.getArray(context) ?? []).map(String);
    const kind = this.patternIndex === 0 ? "sprite" : "head";
    return keys.length > 0 ? [new RichText(new TextComponent({ kind, keys }))] : [];
  }
}

/**
 * The component that a text in MiniMessage spells, with all of its tags obeyed, and those that resolvers add.
 * @example
 * set {_hello} to mini message from "<rainbow>Hello <name>" with resolver("name", "Alex")
 */
export class ExprMiniMessage extends SimpleExpression.of(
  "textcomp",
  "[a] mini[ ]message from %string% [with [resolver[s]] %-tagresolvers%]",
  { isSingle: true },
) {
  protected get(context: Context): RichText[] {
    const tags = new Map(this.slots[1]?.getArray(context).map(({ name, component }) => [name, component]));
    return this.slots[0].getArray(context).map((text) => new RichText(parseMarkup(text, "minimessage", tags)));
  }
}

/**
 * Makes a tag of your own for a mini message. A text that it stands for is shown as it is, unless it is `parsable`.
 * @example
 * set {_line} to mini message from "<gray>You said: <text>" with resolver("text", {_typed})
 */
export const resolver = defineFunction({
  name: "resolver",
  parameters: { placeholder: "string", replacement: "object", parsable: "boolean = false" },
  returns: "tagresolver",
  call({ placeholder, replacement, parsable }, context) {
    const parse = (text: string): TextComponent =>
      parsable ? parseMarkup(text, "minimessage") : new TextComponent(text);
    const component = typeof replacement === "string" ? parse(replacement) : componentOf(replacement, context);
    return new TagResolver(placeholder.toLowerCase(), component);
  },
});

/**
 * Components and texts side by side, each with its own style.
 * @example
 * set {_line} to merge components {_accept} and {_deny} joined with " "
 */
export class ExprMergeComponents extends SimpleExpression.of(
  "textcomp",
  "merge components %textcomps/textcomponents/strings% [[join[ed]] (with|using) %-textcomp/string%]",
  { isSingle: true },
) {
  protected get(context: Context): RichText[] {
    const [parts, separators] = this.slots.map((slot) =>
      slot?.getArray(context).map((value) => componentOf(value, context)),
    );
    return [new RichText(TextComponent.join(parts ?? [], separators?.[0]))];
  }
}

/**
 * A component in the game's JSON.
 * @example
 * set {_json} to the serialized json string of {_button}
 */
export class ExprComponentJson extends property("string", "serialized json string of %textcomps%", {
  get: ({ component }) => JSON.stringify(componentToJson(component)),
}) {}

/**
 * The components within one.
 * @example
 * loop component children of {_line}:
 *   broadcast loop-value
 */
export class ExprComponentChildren extends property("textcomps", "[text] component children of %textcomps%", {
  get: ({ component }) => component.children.map((child) => new RichText(child)),
}) {}

/**
 * What a click on a component can do.
 * @example
 * add a click event to run command "/accept" to {_button}
 */
export class ExprClickEvent extends SimpleExpression.of("clickevent", [
  "[a] [new] click event to (run_command:run command|suggest_command:suggest command|open_url:open (link|url)|open_file:open file) %string%",
  "[a] [new] click event to (copy_to_clipboard:copy) %string% to clipboard",
  "[a] [new] click event to (change_page:change) to page %number%",
  "[a] [new] click event to (show_dialog:(open|show)) dialog [with key] %string%",
  "[a] [new] click event to (custom:run) custom payload with key %string% [and] with [custom] data %nbtcompound%",
]) {
  protected get(context: Context): ClickEvent[] {
    const [value, payload] = this.slots.map((slot) => slot.getSingle(context)?.toString());
    return value === undefined ? [] : [new ClickEvent({ action: this.tags[0] as Click["action"], value, payload })];
  }
}

/**
 * What can appear while the mouse rests on a component: lines of text, an item or an entity.
 * @example
 * add a hover event showing "&7Click to" and "&7accept" to {_button}
 */
export class ExprHoverEvent extends SimpleExpression.of(
  "hoverevent",
  "[a] [new] hover event showing %strings/textcomps/textcomponents/itemtypes/entities%",
  { isSingle: true },
) {
  protected get(context: Context): HoverEvent[] {
    const values = this.slots[0].getArray(context);
    return values.length > 0 ? [new HoverEvent(hoverOf(values, context))] : [];
  }
}

function hoverOf(values: readonly unknown[], context: Context): Hover {
  const [first] = values;
  if (first instanceof Item)
    return { action: "show_item", text: effectiveNameOf(first), subject: [namespaced(first.id), String(first.amount)] };
  if (first instanceof Entity)
    return { action: "show_entity", text: entityNameOf(first), subject: [namespaced(first.species.id), first.uuid] };
  const lines = values.map((value) => componentOf(value, context));
  return { action: "show_text", text: TextComponent.join(lines, new TextComponent("\n")).compact() };
}
