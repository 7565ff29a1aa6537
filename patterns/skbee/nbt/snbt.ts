import {
  compoundTag,
  type Fields,
  flagTag,
  type NumberType,
  numberIn,
  numberTag,
  stringTag,
  type Tag,
} from "./tags.js";

// SNBT is NBT as text: `{Count:1b,id:"minecraft:stick"}`.

/** Text that is not SNBT. */
export class SnbtError extends Error {}

const SUFFIXES = { b: "byte", s: "short", l: "long", f: "float", d: "double" } as const;
const ARRAYS = { B: "byte", I: "int", L: "long" } as const;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", r: "\r", b: "\b", f: "\f", s: " " };
/** The game's own limit. */
const MAX_DEPTH = 512;

/** An unquoted word is a number if it can be one, and else a string. */
function tagOfWord(word: string): Tag {
  if (/^(true|false)$/i.test(word)) return flagTag(word.toLowerCase() === "true");
  const [, digits, suffix] = /^([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)([bslfd])?$/i.exec(word) ?? [];
  if (digits === undefined) return stringTag(word);
  const isWhole = /^[-+]?\d+$/.test(digits);
  const type = SUFFIXES[suffix?.toLowerCase() as keyof typeof SUFFIXES] ?? (isWhole ? "int" : "double");
  if (type === "float" || type === "double") return numberTag(type, Number(digits));
  const tag = isWhole ? numberTag(type, BigInt(digits)) : undefined;
  return tag && BigInt(tag.value as number | bigint) === BigInt(digits) ? tag : stringTag(word);
}

class Reader {
  private at = 0;

  constructor(private readonly text: string) {}

  whole(): Tag {
    const tag = this.value(0);
    if (this.take(/\S/y)) this.fail("the end", this.at - 1);
    return tag;
  }

  private value(depth: number): Tag {
    if (depth > MAX_DEPTH) throw new SnbtError(`it is nested more than ${MAX_DEPTH} deep`);
    if (this.take(/\{/y)) return compoundTag(new Map(this.items("}", () => this.field(depth))));
    const opener = this.take(/\[(?:[BIL];)?/y);
    if (!opener) {
      const quoted = this.quoted();
      return quoted === undefined ? tagOfWord(this.word("a value")) : stringTag(quoted);
    }
    // Minecraft 1.11 and before numbered the values of a list.
    const value = this.items("]", () => {
      this.take(/\d+:/y);
      return this.value(depth + 1);
    });
    const type = ARRAYS[opener[1] as keyof typeof ARRAYS];
    if (!type) return { type: "list", value };
    if (value.some((tag) => numberIn(tag) === undefined))
      throw new SnbtError(`an array of ${type}s holds only numbers`);
    return { type: `${type} array`, value: value.map((tag) => numberTag(type, tag.value as number | bigint)) };
  }

  private field(depth: number): [string, Tag] {
    const name = this.quoted() ?? this.word("a name");
    if (!this.take(/:/y)) this.fail("`:`");
    return [name, this.value(depth + 1)];
  }

  private items<T>(closer: "}" | "]", item: () => T): T[] {
    const [items, end]: [T[], RegExp] = [[], closer === "}" ? /\}/y : /\]/y];
    while (!this.take(end)) {
      items.push(item());
      if (this.take(/,/y)) continue;
      if (!this.take(end)) this.fail(`\`,\` or \`${closer}\``);
      break;
    }
    return items;
  }

  private quoted(): string | undefined {
    const quote = this.take(/["']/y);
    if (!quote) return undefined;
    const start = this.at;
    for (; this.text[this.at] !== quote; this.at += this.text[this.at] === "\\" ? 2 : 1)
      if (this.at >= this.text.length) this.fail("a closing quote");
    return this.text
      .slice(start, this.at++)
      .replace(/\\(u[\da-f]{4}|.)/gis, (_, code: string) =>
        code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
      );
  }

  private word(wanted: string): string {
    return this.take(/[\w.+-]+/y) ?? this.fail(wanted);
  }

  private take(pattern: RegExp): string | undefined {
    while (/\s/.test(this.text[this.at] ?? "")) this.at++;
    pattern.lastIndex = this.at;
    const [match] = pattern.exec(this.text) ?? [];
    this.at += match?.length ?? 0;
    return match;
  }

  private fail(wanted: string, at = this.at): never {
    throw new SnbtError(
      `${wanted} must come ${at === 0 ? "first" : `after \`${this.text.slice(Math.max(0, at - 20), at)}\``}`,
    );
  }
}

/** @throws SnbtError */
export const parseTag = (text: string): Tag => new Reader(text).whole();

/** @throws SnbtError, also for a value that is no compound */
export function parseFields(text: string): Fields {
  const tag = parseTag(text);
  if (tag.type !== "compound") throw new SnbtError("`{` must come first");
  return tag.value;
}

function quoted(text: string): string {
  const quote = /^[^']*"/.test(text) ? "'" : '"';
  return quote + text.replaceAll("\\", "\\\\").replaceAll(quote, `\\${quote}`).replaceAll("\n", "\\n") + quote;
}

function writeNumber(type: NumberType, value: number): string {
  const isFraction = type === "float" || type === "double";
  const digits = isFraction && /^-?\d+$/.test(String(value)) ? `${value}.0` : String(value);
  return type === "int" ? digits : digits + type[0];
}

/** How `writeTag` lays a tag out for people. */
export interface Layout {
  /** One step of indentation. With none, it stays on one line. */
  readonly indent: string;
}

/** A tag as SNBT, with the names of a compound in order. With a layout it has spaces, and the colours of `/data get`. */
export function writeTag(tag: Tag, layout?: Layout, margin = ""): string {
  const tint = (code: string, text: string): string => (layout ? `§${code}${text}§r` : text);
  if (tag.type === "string") return tint("a", quoted(tag.value));
  if (tag.type === "long") return tint("6", `${tag.value}L`);
  if (typeof tag.value === "number") return tint("6", writeNumber(tag.type as NumberType, numberIn(tag) ?? 0));
  const inner = margin + (layout?.indent ?? "");
  const write = (each: Tag): string => writeTag(each, layout, inner);
  const parts =
    tag.type === "compound"
      ? [...tag.value]
          .sort(([a], [b]) => (a < b ? -1 : 1))
          .map(
            ([name, each]) =>
              `${tint("b", /^[\w.+-]+$/.test(name) ? name : quoted(name))}:${layout ? " " : ""}${write(each)}`,
          )
      : (tag.value as readonly Tag[]).map(write);
  const [opener, closer] =
    tag.type === "compound" ? "{}" : [tag.type === "list" ? "[" : `[${tag.type[0].toUpperCase()};`, "]"];
  if (!layout?.indent || parts.length === 0) return opener + parts.join(layout ? ", " : ",") + closer;
  return `${opener}\n${inner}${parts.join(`,\n${inner}`)}\n${margin}${closer}`;
}
