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
const ownPages = textsField(metaField<readonly string[]>("pages"));
const pages = when<Item, Lines>(isBook, {
  get: ownPages.get,
  set(book, all) {
    ownPages.set?.(book, all);
    // The game shows no written book without these.
    if (book.id === "written_book" && all?.length)
      book.update({ title: book.meta.title ?? "Title", author: book.meta.author ?? "Server" });
  },
});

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
export class ExprBookPages extends listProperty(
  "textcomponents",
  "[all [[of] the]] [book] (pages|content) of %itemtypes%",
  pages,
  false,
) {}

/** The game takes no more pages. */
const MAX_PAGES = 100;

/**
 * One page of a book, from 1. Setting one past the end adds empty ones before it, and deleting one moves the later ones up.
 * @example
 * set page 2 of {_book} to "The end"
 */
export class ExprBookPage extends SimpleExpression.of("textcomponent", [
  "[the] [book] page %number% of %itemtypes%",
  "%itemtypes%'[s] [book] page %number%",
]) {
  override readonly changes = { set: "textcomponent", delete: "object", reset: "object" };
  private readonly number = this.slots[this.patternIndex] as Expression<number>;
  private readonly books = this.slots[1 - this.patternIndex] as Expression<Item>;

  protected get(context: Context): (TextComponent | undefined)[] {
    const index = Math.trunc(this.number.getSingle(context) ?? 0) - 1;
    return this.books.getArray(context).map((book) => pages.get(book)?.[index]);
  }

  override change(context: Context, delta: readonly unknown[]): void {
    const index = Math.trunc(this.number.getSingle(context) ?? 0) - 1;
    if (!(index >= 0 && index < MAX_PAGES)) return;
    this.books.changeInPlace(context, (book) => {
      const all = [...(pages.get(book) ?? [])];
      while (delta.length > 0 && all.length < index) all.push(TextComponent.empty);
      pages.set?.(book, all.toSpliced(index, 1, ...(delta as TextComponent[])));
    });
  }
}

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
 * One line of an item's lore, from 1. Changing one past the end adds empty ones before it.
 * `add` and `remove` change the text within the line.
 * @example
 * set line 2 of the lore of {_sword} to "Level 5"
 */
export class ExprLoreLine extends SimpleExpression.of(
  "textcomponent",
  "[the] (line %-number%|%-number%(st|nd|rd|th) line) of ([the] lore of %-itemtype%|%-itemtype%'[s] lore)",
) {
  override readonly changes = {
    set: "textcomponent",
    add: "textcomponent",
    remove: "string",
    "remove all": "string",
    delete: "object",
  };
  private readonly given = this.slots.filter((slot) => slot !== undefined) as [Expression<number>, Expression<Item>];

  protected get(context: Context): (TextComponent | undefined)[] {
    const item = this.given[1].getSingle(context);
    return [item && lore.get(item)?.[this.index(context)]];
  }

  override change(context: Context, [given]: readonly unknown[], mode: ChangeMode): void {
    const index = this.index(context);
    if (!(index >= 0 && index < MAX_LINES)) return;
    this.given[1].changeInPlace(context, (item) => {
      const old = lore.get(item) ?? [];
      const lines = Array.from({ length: Math.max(old.length, index + 1) }, (_, at) => old[at] ?? TextComponent.empty);
      const changed = mode === "delete" ? [] : [changeLine(lines[index], given, mode)];
      lore.set?.(item, lines.toSpliced(index, 1, ...changed));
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
