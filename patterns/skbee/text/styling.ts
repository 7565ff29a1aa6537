import {
  type ChangeMode,
  type Context,
  DeferredSection,
  defineEvent,
  defineState,
  Effect,
  PropertyExpression,
  type Type,
} from "skriptkit";
import { events, Player, serverOf, TextComponent } from "skriptkit/minecraft";
import { Color, plainRegex, scriptRegex } from "skriptkit/standard";
import { fromChatColor, toChatColor } from "../builders/colors.js";
import { namespaced } from "../nbt/codecs.js";
import { alterTexts, ClickEvent, componentOf, HoverEvent, type RichText } from "./values.js";

/** One part of a component's outermost style. */
interface Part {
  readonly type: string;
  get(component: TextComponent): unknown;
  /** Each is given a value of its own type, or nothing. */
  set(component: TextComponent, value: never): TextComponent;
}

const decoration = (key: "bold" | "italic" | "obfuscated" | "strikethrough" | "underlined"): Part => ({
  type: "boolean",
  get: ({ style }) => style[key] === true,
  set: (component, value?: boolean) => component.styled({ [key]: value }),
});

const PARTS: Readonly<Record<string, Part>> = {
  bold: decoration("bold"),
  italic: decoration("italic"),
  obfuscated: decoration("obfuscated"),
  strikethrough: decoration("strikethrough"),
  underlined: decoration("underlined"),
  font: {
    type: "string",
    get: ({ style: { font } }) => font && namespaced(font),
    set: (component, font?: string) => component.styled({ font }),
  },
  insertion: {
    type: "string",
    get: ({ style }) => style.insertion,
    set: (component, insertion?: string) => component.styled({ insertion }),
  },
  color: {
    type: "color",
    get: ({ style: { color } }) => (color === undefined ? undefined : fromChatColor(color)),
    set: (component, color?: Color) => component.styled({ color: color && toChatColor(color) }),
  },
  shadow: {
    type: "color",
    get: ({ style: { shadow } }) =>
      shadow === undefined ? undefined : Color.fromRgb(shadow & 0xffffff, shadow >>> 24),
    set: (component, color?: Color) => component.styled({ shadow: color && color.alpha * 2 ** 24 + color.rgb }),
  },
  fallback: {
    type: "string",
    get: ({ content }) => (typeof content === "string" ? undefined : content.fallback),
    set: ({ content, style, children }, fallback?: string) =>
      new TextComponent(typeof content === "string" ? content : { ...content, fallback }, style, children),
  },
  click: {
    type: "clickevent",
    get: ({ style: { click } }) => click && new ClickEvent(click),
    set: (component, event?: ClickEvent) => component.styled({ click: event?.click }),
  },
  hover: {
    type: "hoverevent",
    get: ({ style: { hover } }) => hover && new HoverEvent(hover),
    set: (component, event?: HoverEvent) => component.styled({ hover: event?.hover }),
  },
};

/**
 * A component's own click or hover, or a part of its look. What is within the component inherits it.
 * @example
 * set the click event of {_button} to a click event to run command "/accept"
 * set the bold format of {_button} to true
 */
export class ExprComponentStyle extends PropertyExpression.of("object", [
  "(:click|:hover) event of %textcomps%",
  "(color:colo[u]r|:bold|:italic|obfuscated:(obfuscate[d]|magic)|:strikethrough|underlined:underline[d]|:font|insertion:insert[ion]|:fallback|shadow:shadow colo[u]r) format of %textcomps%",
]) {
  private readonly part = PARTS[this.tags[0]];

  protected read({ component }: RichText): unknown {
    return this.part.get(component);
  }

  override get possibleTypes(): readonly Type[] {
    return [this.types.get(this.part.type)];
  }

  override acceptChange(mode: ChangeMode): string | undefined {
    return mode === "set" || mode === "delete" || mode === "reset" ? this.part.type : undefined;
  }

  override change(context: Context, [value]: readonly unknown[]): void {
    alterTexts(this.holders, context, (component) => this.part.set(component, value as never));
  }
}

/**
 * Replaces text within components, and keeps their styles. Plain texts are found in any letter case unless told
 * otherwise.
 * @example
 * component replace "[item]" with a translate component from {_player}'s tool in {_line}
 */
export class EffComponentReplace extends Effect.of([
  "component [:regex] replace [:first] %strings% with %object% in %~textcomps% [case:with case sensitivity]",
  "component [:regex] replace [:first] %strings% in %~textcomps% with %object% [case:with case sensitivity]",
]) {
  execute(context: Context): void {
    const { index, slots } = this.byPattern();
    const [texts, given] = index === 0 ? [slots[2], slots[1]] : [slots[1], slots[2]];
    const value = given.getSingle(context);
    if (value === undefined) return;
    const [replacement, limit] = [componentOf(value, context), this.hasTag("first") ? 1 : Infinity];
    for (const wanted of slots[0].getArray(context)) {
      const split = this.splitterOf(wanted, context);
      if (split) alterTexts(texts, context, (component) => component.replace(split, () => replacement, limit));
    }
  }

  private splitterOf(wanted: string, context: Context): ((text: string) => string[]) | undefined {
    const plain = plainRegex(wanted, this.hasTag("case") ? "g" : "gi");
    // No script has a zero character, so that can mark where the matches are.
    if (!this.hasTag("regex")) return (text) => text.replace(plain, "\0$&\0").split("\0");
    const regex = scriptRegex(wanted, this.slots[0], context);
    return regex && ((text) => regex.replace(text, "\0$0\0").split("\0"));
  }
}

/** The data of a click on a callback. */
const callbackEvent = defineEvent<{ readonly player: Player }>({ name: "click callback", parents: [events.player] });

/** How many callbacks have been made, which gives each its own command. */
const callbacks = defineState(() => ({ count: 0 }));
const TWELVE_HOURS = 12 * 60 * 60 * 1000;

/**
 * Has a click on a component run the block below, with `player` as the one who clicked. That works once and for 12 hours,
 * unless told otherwise. With -1 uses there is no limit.
 * @example
 * create a callback for {_button} with 3 uses:
 *   give bread to player
 */
export class SecClickCallback extends DeferredSection.of(
  "create [a] [new] [click event] callback for %textcomp% [with %-number% use[s]] [[and] with [a] (lifetime|duration) of %-timespan%]",
) {
  protected override readonly runsFor = [callbackEvent];

  execute(context: Context): void {
    const [server, run] = [serverOf(context), this.defer(context)];
    const label = `skbee:callback-${++context.state(callbacks).count}`;
    const end = server.now() + (this.slots[2]?.getSingle(context)?.milliseconds ?? TWELVE_HOURS);
    let uses = this.slots[1]?.getSingle(context) ?? 1;
    server.addCommand(label, (player) => {
      if (!(player instanceof Player) || uses === 0 || server.now() >= end) return;
      uses--;
      run({ type: callbackEvent, data: { player }, isCancelled: false });
    });
    alterTexts(this.slots[0], context, (component) =>
      component.styled({ click: { action: "run_command", value: `/${label}` } }),
    );
  }
}
