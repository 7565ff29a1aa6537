import type { Json } from "skriptkit";
import { type Placeholder, TextComponent } from "./component.js";
import { colorNamed, nameOfColor } from "./palette.js";
import { CLICK_ACTIONS, type Click, DECORATIONS, type Hover, isUnstyled, type TextStyle } from "./style.js";

// Components in the game's own JSON. It is written as Minecraft 1.21.5 has it, and read in the older spelling too.

type Fields = { readonly [key: string]: Json | undefined };

/** The key under which each action has its value. */
const CLICK_KEYS: Readonly<Record<Click["action"], string>> = {
  open_url: "url",
  open_file: "path",
  run_command: "command",
  suggest_command: "command",
  change_page: "page",
  copy_to_clipboard: "value",
  show_dialog: "dialog",
  custom: "id",
};
const NBT_SOURCES = ["block", "entity", "storage"];

const defined = (fields: Fields): Json =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Json;
const fieldsOf = (json: Json | undefined): Fields =>
  typeof json === "object" && json !== null ? (json as Fields) : {};
const textIn = (json: Json | undefined): string | undefined =>
  json === undefined || typeof json === "object" ? undefined : String(json);

/** A component in the JSON that the game has for it. */
export function componentToJson({ content, style, children }: TextComponent): Json {
  if (typeof content === "string" && children.length === 0 && isUnstyled(style)) return content;
  const { color, shadow, insertion, click, hover, font } = style;
  return defined({
    ...Object.fromEntries(DECORATIONS.map((name) => [name, style[name]])),
    color: color === undefined ? undefined : nameOfColor(color),
    shadow_color: shadow === undefined ? undefined : shadow | 0,
    insertion,
    click_event: click && writeClick(click),
    hover_event: hover && writeHover(hover),
    font,
    extra: children.length > 0 ? children.map(componentToJson) : undefined,
    ...(typeof content === "string" ? { text: content } : writePlaceholder(content)),
  });
}

function writeClick({ action, value, payload }: Click): Json {
  const isPage = action === "change_page" && /^\d{1,9}$/.test(value);
  return defined({ action, [CLICK_KEYS[action]]: isPage ? Number(value) : value, payload });
}

function writeHover({ action, text, subject: [id, detail] = ["", ""] }: Hover): Json {
  if (action === "show_text") return { action, value: componentToJson(text) };
  if (action === "show_entity") return { action, id, uuid: detail, name: componentToJson(text) };
  const components = text.plain === id ? undefined : { "minecraft:custom_name": componentToJson(text) };
  return defined({ action, id, count: Number(detail) || 1, components });
}

function writePlaceholder({ kind, keys, values = [], fallback }: Placeholder): Fields {
  const [first, second, third] = keys;
  if (kind === "score") return { score: { name: first, objective: second } };
  if (kind === "nbt") return { nbt: third, [NBT_SOURCES.includes(first) ? first : "storage"]: second };
  if (kind === "sprite") return second === undefined ? { sprite: first } : { atlas: first, sprite: second };
  if (kind === "head") return { player: first };
  return { [kind]: first, fallback, with: values.length > 0 ? values.map(componentToJson) : undefined };
}

/** Reads the game's JSON for a component. What it does not know is left out, as the game leaves it. */
export function componentFromJson(json: Json | undefined): TextComponent {
  if (Array.isArray(json)) {
    const [first = TextComponent.empty, ...rest] = json.map(componentFromJson);
    return first.append(...rest);
  }
  if (typeof json !== "object" || json === null) return new TextComponent(String(json ?? ""));
  const fields = fieldsOf(json);
  const children = Array.isArray(fields.extra) ? fields.extra.map(componentFromJson) : [];
  return new TextComponent(textIn(fields.text) ?? readPlaceholder(fields) ?? "", readStyle(fields), children);
}

function readStyle(fields: Fields): TextStyle {
  const decorations = DECORATIONS.filter((name) => textIn(fields[name]) !== undefined);
  return {
    ...Object.fromEntries(decorations.map((name) => [name, /^(true|1)$/.test(String(fields[name]))])),
    color: colorNamed(textIn(fields.color) ?? ""),
    shadow: typeof fields.shadow_color === "number" ? fields.shadow_color >>> 0 : undefined,
    click: readClick(fieldsOf(fields.click_event ?? fields.clickEvent)),
    hover: readHover(fieldsOf(fields.hover_event ?? fields.hoverEvent)),
    insertion: textIn(fields.insertion),
    font: textIn(fields.font),
  };
}

function readClick(fields: Fields): Click | undefined {
  const action = CLICK_ACTIONS.find((each) => each === fields.action);
  const value = action && textIn(fields[CLICK_KEYS[action]] ?? fields.value);
  return action && value !== undefined ? { action, value, payload: textIn(fields.payload) } : undefined;
}

function readHover(fields: Fields): Hover | undefined {
  const { action, value, contents } = fields;
  if (action === "show_text") return { action, text: componentFromJson(value ?? contents) };
  if (action !== "show_item" && action !== "show_entity") return undefined;
  const { id = "", type, count = 1, uuid, name, components } = { ...fields, ...fieldsOf(contents) };
  const text = componentFromJson(name ?? fieldsOf(components)["minecraft:custom_name"] ?? type ?? id);
  return { action, text, subject: [String(type ?? id), String(action === "show_item" ? count : (uuid ?? id))] };
}

function readPlaceholder(fields: Fields): Placeholder | undefined {
  const { score, nbt, atlas, sprite, player } = fields;
  const of = (kind: Placeholder["kind"], ...keys: (Json | undefined)[]): Placeholder => ({
    kind,
    keys: keys.flatMap((key) => textIn(key) ?? []),
  });
  const source = NBT_SOURCES.find((name) => name in fields);
  if (score) return of("score", fieldsOf(score).name ?? "", fieldsOf(score).objective ?? "");
  if (textIn(nbt) && source) return of("nbt", source, fields[source], nbt);
  if (textIn(sprite)) return of("sprite", atlas, sprite);
  if (player) return of("head", textIn(player) ?? fieldsOf(player).name ?? "");
  const kind = (["translate", "keybind", "selector"] as const).find((each) => textIn(fields[each]) !== undefined);
  const values = Array.isArray(fields.with) ? fields.with.map(componentFromJson) : [];
  return kind && { ...of(kind, fields[kind]), values, fallback: textIn(fields.fallback) };
}
