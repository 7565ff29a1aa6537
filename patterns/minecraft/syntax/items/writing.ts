import { type ChangeMode, type Context, type Expression, SimpleExpression } from "skriptkit";
import { plainRegex } from "skriptkit/standard";
import { TextComponent } from "../../model/text/component.js";
import { parseMarkup } from "../../model/text/markup.js";
import type { Item } from "../../model/values/item.js";
import type { Editor } from "../builders/editors.js";
import { metaField, when } from "../builders/fields.js";
import { editable, listProperty, valueProperty } from "../builders/properties.js";
import { textField, textsField } from "../builders/texts.js";

type Lines = readonly TextComponent[];

/** The game takes no more lines of lore. */
const MAX_LINES = 256;

const lore = textsField(metaField<readonly string[]>("lore"));
const isBook = ({ id }: Item): boolean => id === "written_book" || id === "writable_book";
const pages = when(isBook, textsField(metaField<readonly string[]>("pages")));

/** A text is split at its line feeds, and no style carries over to the next line. A component is one line. */
export function loreLines(values: readonly (TextComponent | string)[]): TextComponent[] {
  return values.flatMap((value) => {
    if (typeof value !== "string") return [value];
    const lines = value.split("\n");
    const end = value === "" ? 1 : lines.findLastIndex((line) => line !== "") + 1;
    return lines.slice(0, end).map((line) => parseMarkup(line));
  });
}

const loreEditor: Editor<Lines> = {
  accepts: (mode) => (mode === "set" || mode === "add" ? "textcomponents/strings" : "textcomponent"),
  apply(old = [], delta, mode) {
    const given = delta as readonly (TextComponent | string)[];
    if (mode === "set" || mode === "add") return [...(mode === "add" ? old : []), ...loreLines(given)];
    if (mode === "delete" || mode === "reset") return undefined;
    const isGiven = (line: TextComponent): boolean => line.equals(delta[0] as TextComponent);
    const first = old.findIndex(isGiven);
    return old.filter((line, index) => (mode === "remove" ? index !== first : !isGiven(line)));
  },
};

/**
 * The lines of text under an item's name. `remove` takes the first line that is just like the one given.
 * @example
 * add "<gray>Soulbound" to the lore of {_sword}
 */
export class ExprLore extends editable("textcomponents", "lore of %itemtypes%", lore, loreEditor) {}

/**
 * The pages of a book.
 * @example
 * set the pages of {_book} to "Once upon a time" and "The end"
 */
export class ExprPages extends listProperty(
  "textcomponents",
  "[all [[of] the]] [book] (pages|content) of %itemtypes%",
  pages,
  false,
) {}

function changeLine(line: TextComponent, given: unknown, mode: ChangeMode): TextComponent {
  if (given instanceof TextComponent) return mode === "set" ? given : line.concat(given);
  const wanted = new RegExp(`(${plainRegex(String(given), "").source})`, "iu");
  return line.replace(
    (text) => text.split(wanted),
    () => TextComponent.empty,
    mode === "remove" ? 1 : Number.POSITIVE_INFINITY,
  );
}

/**
 * One line of an item's lore, or one page of a book, from 1. Changing one past the end adds empty ones before it.
 * `add` and `remove` change the text within the line.
 * @example
 * set line 2 of the lore of {_sword} to "Level 5"
 */
export class ExprLoreLine extends SimpleExpression.of("textcomponent", [
  "[the] (line %-number%|%-number%(st|nd|rd|th) line) of ([the] lore of %-itemtype%|%-itemtype%'[s] lore)",
  "[book] page (%-number%|) of (%-itemtype%|)",
]) {
  override readonly changes = {
    set: "textcomponent",
    add: "textcomponent",
    remove: "string",
    "remove all": "string",
    delete: "object",
  };
  private readonly field = this.patternIndex === 0 ? lore : pages;
  private readonly given = this.slots.filter((slot) => slot !== undefined) as [Expression<number>, Expression<Item>];

  protected get(context: Context): (TextComponent | undefined)[] {
    const item = this.given[1].getSingle(context);
    return [item && this.field.get(item)?.[this.index(context)]];
  }

  override change(context: Context, [given]: readonly unknown[], mode: ChangeMode): void {
    const index = this.index(context);
    if (!(index >= 0 && index < MAX_LINES)) return;
    this.given[1].changeInPlace(context, (item) => {
      const old = this.field.get(item) ?? [];
      const lines = Array.from({ length: Math.max(old.length, index + 1) }, (_, at) => old[at] ?? TextComponent.empty);
      const changed = mode === "delete" ? [] : [changeLine(lines[index], given, mode)];
      this.field.set?.(item, lines.toSpliced(index, 1, ...changed));
    });
  }

  private index(context: Context): number {
    return Math.trunc(this.given[0].getSingle(context) ?? 0) - 1;
  }
}

/**
 * The title or the author of a book.
 * @example
 * set the book title of {_book} to "Rules"
 * set the author of {_book} to "The staff"
 */
export class ExprBookField extends valueProperty(
  "textcomponent",
  "(title:book (name|title)|[book] (author|writer|publisher)) of %itemtypes%",
  (element) => when(isBook, textField(metaField<string>(element.hasTag("title") ? "title" : "author"))),
) {}
