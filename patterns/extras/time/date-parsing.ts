import { type Context, quote, ScriptError, SimpleExpression } from "skriptkit";
import { plainRegex } from "skriptkit/standard";

/** Each letter of a format, with its place among year, month, day, hour, minute, second and millisecond. */
const LETTERS = "yMdHmsS";
const MONTHS = "january february march april may june july august september october november december".split(" ");

const isMonthName = (field: string): boolean => field.startsWith("MMM");

/** A regular expression with a group for each field of the format, and those fields. */
function compile(format: string): { regex: RegExp; fields: string[] } {
  const fields: string[] = [];
  const source = format.replace(/([a-z])\1*|'([^']*)'|./gis, (token, letter?: string, quoted?: string) => {
    if (!letter) return plainRegex(quoted === undefined ? token : quoted || "'", "").source;
    if (!LETTERS.includes(letter)) {
      throw new ScriptError(
        `${quote(letter)} has no meaning in this format: the letters are ${[...LETTERS].join(" ")}`,
      );
    }
    fields.push(token);
    const longest = letter === "y" && token !== "yy" ? 4 : letter === "S" ? 3 : 2;
    return isMonthName(token) ? "([a-z]{3,9})" : `(\\d{1,${longest}})`;
  });
  return { regex: new RegExp(`^${source}$`, "i"), fields };
}

function parseDate(text: string, format: string): Date | undefined {
  const { regex, fields } = compile(format);
  const found = regex.exec(text)?.slice(1);
  if (!found) return undefined;
  const parts = [1970, 1, 1, 0, 0, 0, 0];
  fields.forEach((field, index) => {
    const word = found[index].toLowerCase();
    const value = isMonthName(field) ? MONTHS.findIndex((month) => month.startsWith(word)) + 1 : Number(word);
    parts[LETTERS.indexOf(field[0])] = field === "yy" ? 2000 + value : value;
  });
  const [year, month, day, hour, minute, second, millisecond] = parts;
  const date = new Date(2000, 0, 1, 12);
  date.setFullYear(year, month - 1, day);
  if (date.getMonth() !== month - 1 || hour > 23 || minute > 59 || second > 59) return undefined;
  return new Date(date.setHours(hour, minute, second, millisecond));
}

/**
 * Reads a local date by a format: `yyyy` year, `MM` month or `MMM` its English name, `dd` day, `HH` hour, `mm` minute,
 * `ss` second, `SSS` millisecond. Other letters go in single quotes. A text that does not fit gives nothing.
 * @example
 * set {_start} to "2030-04-01 18:30" parsed as date using format "yyyy-MM-dd HH:mm"
 */
export class ExprParsedDate extends SimpleExpression.of(
  "date",
  "%strings% parsed as [a] date (using|with) [the] format %string%",
) {
  protected get(context: Context): (Date | undefined)[] {
    const format = this.slots[1].getSingle(context);
    return format === undefined ? [] : this.slots[0].getArray(context).map((text) => parseDate(text, format));
  }
}
