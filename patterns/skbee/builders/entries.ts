import { type Context, type Expression, type Line, type Parser, readEntries, type ValueOf } from "skriptkit";

type Values<Types extends Record<string, string>> = { readonly [Key in keyof Types]: ValueOf<Types[Key]>[] };

/** The `key: value` lines under a line, as a way to work out their values. A missing entry has none. */
export type EntryValues<Types extends Record<string, string>> = (context: Context) => Values<Types>;

/**
 * Parses entries whose values are expressions. A key can be written with spaces or with underscores.
 * @param types by key, as in a slot
 * @param block the key of one more entry, whose lines are left to the caller
 */
export function readValues<const Types extends Record<string, string>>(
  parser: Parser,
  line: Line,
  types: Types,
  required: readonly (keyof Types & string)[] = [],
  block?: string,
): EntryValues<Types> {
  const written = (key: string): string =>
    line.children?.some(({ text }) => text.toLowerCase().startsWith(key.replaceAll("_", " ")))
      ? key.replaceAll("_", " ")
      : key;
  const keys = Object.keys(types);
  const kinds = Object.fromEntries(
    keys.map((key) => [written(key), required.includes(key) ? "value" : "value?"] as const),
  );
  const entries = readEntries(parser, line, block ? { ...kinds, [block]: "block" } : kinds);
  const parsed = keys.map((key): [string, Expression | undefined] => {
    const words = entries[written(key)];
    return [key, words && parser.expression(words, types[key])];
  });
  return (context) =>
    Object.fromEntries(parsed.map(([key, values]) => [key, values?.getArray(context) ?? []])) as Values<Types>;
}
