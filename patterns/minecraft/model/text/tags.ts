import { type Placeholder, TextComponent } from "./component.js";
import { blend, FLAGS, gradient, type Painter, rainbow } from "./gradients.js";
import { colorNamed, skriptColorNamed } from "./palette.js";
import { CLICK_ACTIONS, type Click, DECORATIONS, type Decoration, type Hover, type TextStyle } from "./style.js";

/**
 * Which tags count. `safe` has those that only change how text looks, and `full` has all of Skript's. `minimessage` is
 * the language without Skript's additions: it has none of its names, and a colour leaves the decorations as they are.
 */
export type Dialect = "safe" | "full" | "minimessage";

/** What a tag does: style or paint what follows, stand for something, or close all that is open. */
export type Meaning =
  { readonly style: TextStyle } | { readonly painter: Painter } | { readonly inserted: TextComponent } | "reset";

/** Gives nothing for arguments that are wrong. */
type Reader = (args: readonly string[], parse: (markup: string) => TextComponent) => Meaning | undefined;

const ALL_OFF: TextStyle = Object.fromEntries(DECORATIONS.map((name) => [name, false]));

/** Each name of a row stands for the same reader. */
const table = (rows: Readonly<Record<string, Reader>>): ReadonlyMap<string, Reader> =>
  new Map(Object.entries(rows).flatMap(([names, reader]) => names.split(" ").map((name) => [name, reader] as const)));

const styling = (style: TextStyle | undefined | false | ""): Meaning | undefined => (style ? { style } : undefined);
const inserting = (content: string | Placeholder): Meaning => ({ inserted: new TextComponent(content) });

function decorationRows(name: Decoration, ...aliases: string[]): Record<string, Reader> {
  const names = [name, ...aliases];
  return {
    [names.join(" ")]: ([state]) => ({ style: { [name]: state?.toLowerCase() !== "false" } }),
    [names.map((each) => `!${each}`).join(" ")]: () => ({ style: { [name]: false } }),
  };
}

/** Colours, and then perhaps a phase. */
function readStops(args: readonly string[]): { colors: readonly number[]; phase: number } | undefined {
  const hasPhase = /^-?(\d+\.?\d*|\.\d+)$/.test(args.at(-1) ?? "");
  const phase = hasPhase ? Number(args.at(-1)) : 0;
  const given = (hasPhase ? args.slice(0, -1) : args).map(colorNamed);
  const colors = given.filter((color) => color !== undefined);
  if (colors.length < given.length || colors.length === 1 || Math.abs(phase) > 1) return undefined;
  return { colors: colors.length > 0 ? colors : [0xffffff, 0x000000], phase };
}

const readShadow: Reader = ([color = "", opacity = "0.25"]) => {
  const [rgb, alpha] = /^#[\da-f]{8}$/i.test(color)
    ? [colorNamed(color.slice(0, 7)), Number.parseInt(color.slice(7), 16)]
    : [colorNamed(color), Math.trunc(Number(opacity) * 255)];
  return styling(rgb !== undefined && alpha >= 0 && alpha <= 255 && { shadow: alpha * 2 ** 24 + rgb });
};

const LOOKS = table({
  ...decorationRows("obfuscated", "obf"),
  ...decorationRows("bold", "b"),
  ...decorationRows("strikethrough", "st"),
  ...decorationRows("underlined", "u"),
  ...decorationRows("italic", "i", "em"),
  reset: () => "reset",
  shadow: readShadow,
  "!shadow": () => ({ style: { shadow: 0 } }),
  gradient(args) {
    const stops = readStops(args);
    return stops && { painter: gradient(stops.colors, stops.phase) };
  },
  transition(args) {
    const stops = readStops(args);
    if (!stops) return undefined;
    const { colors, phase } = stops;
    return { style: { color: blend(colors, (phase < 0 ? 1 + phase : phase) * (colors.length - 1)) } };
  },
  rainbow([option = ""]) {
    const [, reversed, phase] = /^(!?)(-?\d{1,9})?$/.exec(option) ?? [];
    return reversed === undefined ? undefined : { painter: rainbow(Number(phase ?? 0), reversed === "!") };
  },
  pride([option = "0"]) {
    const flag = FLAGS.get(option.toLowerCase());
    if (flag) return { painter: gradient(flag, 0) };
    return Math.abs(Number(option)) <= 1 ? { painter: gradient(FLAGS.get("pride") ?? [], Number(option)) } : undefined;
  },
});

const readCodePoint: Reader = ([digits = ""]) => {
  const point = /^[\da-f]{4,}$/i.test(digits) ? Number.parseInt(digits, 16) : Number.NaN;
  return point <= 0x10ffff ? inserting(String.fromCodePoint(point)) : undefined;
};

const SKRIPT_LOOKS = table({
  magic: () => ({ style: { obfuscated: true } }),
  "strike s": () => ({ style: { strikethrough: true } }),
  underline: () => ({ style: { underlined: true } }),
  italics: () => ({ style: { italic: true } }),
  r: () => "reset",
  u: readCodePoint,
});

function clicking(action: Click["action"] | undefined, value?: string, payload?: string): Meaning | undefined {
  return styling(action && value !== undefined && { click: { action, value, ...(payload ? { payload } : {}) } });
}

const readHover: Reader = ([given = "", first, second, name], parse) => {
  const action = given.toLowerCase() as Hover["action"];
  if (first === undefined) return undefined;
  if (action === "show_text") return { style: { hover: { action, text: parse(first) } } };
  if (action === "show_item")
    return { style: { hover: { action, text: new TextComponent(first), subject: [first, second ?? "1"] } } };
  const isEntity = action === "show_entity" && second !== undefined;
  return styling(isEntity && { hover: { action, text: parse(name ?? first), subject: [first, second] } });
};

/** @param least how many arguments it needs */
function placeholder(kind: Placeholder["kind"], least: number): Reader {
  return (keys) => (keys.length < least ? undefined : inserting({ kind, keys }));
}

const ACTIONS = table({
  click([given = "", value, payload]) {
    const action = CLICK_ACTIONS.find((each) => each === given.toLowerCase());
    return clicking(action, value, action === "custom" ? payload : undefined);
  },
  hover: readHover,
  insert: ([insertion]) => styling(insertion !== undefined && { insertion }),
  font: (parts) => styling(parts.length > 0 && { font: parts.join(":") }),
  "newline br": () => inserting("\n"),
  "lang tr translate": ([key, ...values], parse) =>
    key === undefined ? undefined : inserting({ kind: "translate", keys: [key], values: values.map(parse) }),
  "lang_or tr_or translate_or": ([key, fallback, ...values], parse) =>
    fallback === undefined
      ? undefined
      : inserting({ kind: "translate", keys: [key], fallback, values: values.map(parse) }),
  key: placeholder("keybind", 1),
  "selector sel": placeholder("selector", 1),
  score: placeholder("score", 2),
  "nbt data": placeholder("nbt", 3),
  sprite: placeholder("sprite", 1),
  head: placeholder("head", 1),
});

const SKRIPT_ACTIONS = table({
  "link url open_url": ([value]) => clicking("open_url", value),
  "command cmd run_command": ([value]) => clicking("run_command", value),
  "sgt suggest_command": ([value]) => clicking("suggest_command", value),
  "copy clipboard copy_to_clipboard": ([value]) => clicking("copy_to_clipboard", value),
  change_page: ([value]) => clicking("change_page", value),
  "tooltip ttp show_text": ([text], parse) => readHover(["show_text", text], parse),
  "insertion ins": (args, parse) => ACTIONS.get("insert")?.(args, parse),
  f: (args, parse) => ACTIONS.get("font")?.(args, parse),
  keybind: placeholder("keybind", 1),
  unicode: readCodePoint,
});

const TABLES: Readonly<Record<Dialect, readonly ReadonlyMap<string, Reader>[]>> = {
  safe: [SKRIPT_LOOKS, LOOKS],
  full: [SKRIPT_LOOKS, LOOKS, SKRIPT_ACTIONS, ACTIONS],
  minimessage: [LOOKS, ACTIONS],
};

const isColorTag = (name: string): boolean => name === "color" || name === "colour" || name === "c";

/** The colour that a tag sets, if that is what it does. */
export function colorOfTag([name, argument = ""]: readonly string[], dialect: Dialect): number | undefined {
  if (isColorTag(name)) return colorNamed(argument);
  return dialect === "minimessage" ? colorNamed(name) : skriptColorNamed(name);
}

/** Whether a tag has this name, whatever its arguments. */
export const isTagName = (name: string, dialect: Dialect): boolean =>
  isColorTag(name) || colorOfTag([name], dialect) !== undefined || TABLES[dialect].some((tags) => tags.has(name));

/**
 * What a tag does, or nothing if it is to be shown as it is written.
 * @param parse reads the markup within an argument, such as a tooltip
 */
export function meaningOf(
  parts: readonly string[],
  dialect: Dialect,
  parse: (markup: string) => TextComponent,
): Meaning | undefined {
  const color = colorOfTag(parts, dialect);
  if (color !== undefined) return { style: dialect === "minimessage" ? { color } : { color, ...ALL_OFF } };
  const [name, ...args] = parts;
  for (const tags of TABLES[dialect]) {
    const meaning = tags.get(name)?.(args, parse);
    if (meaning) return meaning;
  }
  return undefined;
}
