import { type Context, quote, ScriptError, SimpleExpression } from "skriptkit";
import { dateTokens, Regex } from "skriptkit/standard";
import { plainSource } from "../text/searching.js";

/** Each letter of a format, with its place among year, month, day, hour, minute, second and millisecond. */
const LETTERS = "yMdHmsS";
const MONTHS = "january february march april may june july august september october november december".split(" ");

const isMonthName = (field: string): boolean => field.startsWith("MMM");

function tokensOf(format: string): ReturnType<typeof dateTokens> {
  try {
    return dateTokens(format);
  } catch (error) {
    throw new ScriptError((error as SyntaxError).message);
  }
}

/** A regular expression with a group for each field of the format, and those fields. */
function compile(format: string): { regex: Regex; fields: string[] } {
  const fields: string[] = [];
  const sources = tokensOf(format).map((token) => {
    if (typeof token === "string") return plainSource(token);
    const { letter, width } = token;
    if (!LETTERS.includes(letter))
      throw new ScriptError(
        `${quote(letter)} has no meaning in this format: the letters are ${[...LETTERS].join(" ")}`,
      );
    const field = letter.repeat(width);
    fields.push(field);
    const longest = letter === "y" && width !== 2 ? 4 : letter === "S" ? 3 : 2;
    return isMonthName(field) ? "([a-zA-Z]{3,9})" : `(\\d{1,${longest}})`;
  });
  return { regex: new Regex(`^${sources.join("")}\\z`), fields };
}

function parseDate(text: string, format: string): Date | undefined {
  const { regex, fields } = compile(format);
  const [found] = regex.findAll(text);
  if (!found) return undefined;
  const parts = [1970, 1, 1, 0, 0, 0, 0];
  fields.forEach((field, index) => {
    const word = text.slice(found[2 * index + 2], found[2 * index + 3]).toLowerCase();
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
