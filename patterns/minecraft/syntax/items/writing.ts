import { type ChangeMode, type Context, type Expression, SimpleExpression } from "skriptkit";
import type { Item } from "../../model/values/item.js";
import { mapped, metaField, when } from "../builders/fields.js";
import { listProperty, valueProperty } from "../builders/properties.js";
import { linesOf } from "./making.js";

const lore = mapped(metaField<readonly string[]>("lore"), (lines): readonly string[] => lines, linesOf);
const isBook = ({ id }: Item): boolean => id === "written_book" || id === "writable_book";
const pages = when(isBook, metaField<readonly string[]>("pages"));

/**
 * The lines of text under an item's name.
 * @example
 * add "Soulbound" to the lore of {_sword}
 */
export class ExprLore extends listProperty("strings", "lore of %itemtypes%", lore, false) {}

/**
 * The pages of a book.
 * @example
 * set the pages of {_book} to "Once upon a time" and "The end"
 */
export class ExprPages extends listProperty(
  "strings",
  "[all [[of] the]] [book] (pages|content) of %itemtypes%",
  pages,
  false,
) {}

/**
 * One line of an item's lore, or one page of a book, from 1. Setting one past the end adds empty ones before it.
 * @example
 * set line 2 of the lore of {_sword} to "Level 5"
 */
export class ExprLoreLine extends SimpleExpression.of("string", [
  "[the] (line %-number%|%-number%(st|nd|rd|th) line) of ([the] lore of %-itemtype%|%-itemtype%'[s] lore)",
  "[book] page (%-number%|) of (%-itemtype%|)",
]) {
  override readonly changes = { set: "string", add: "string", remove: "string", delete: "object" };
  private readonly field = this.patternIndex === 0 ? lore : pages;
  private readonly given = this.slots.filter((slot) => slot !== undefined) as [Expression<number>, Expression<Item>];

  protected get(context: Context): (string | undefined)[] {
    const item = this.given[1].getSingle(context);
    return [item && this.field.get(item)?.[this.index(context)]];
  }

  override change(context: Context, [given = ""]: readonly unknown[], mode: ChangeMode): void {
    const [index, text] = [this.index(context), String(given)];
    if (!(index >= 0 && index < 256)) return;
    this.given[1].changeInPlace(context, (item) => {
      const old = this.field.get(item) ?? [];
      const lines = Array.from(
        { length: Math.max(old.length, mode === "delete" ? 0 : index + 1) },
        (_, at) => old[at] ?? "",
      );
      const line = mode === "set" ? text : mode === "add" ? lines[index] + text : lines[index]?.replace(text, "");
      this.field.set?.(item, mode === "delete" ? lines.toSpliced(index, 1) : lines.with(index, line));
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
  "string",
  "(title:book (name|title)|[book] (author|writer|publisher)) of %itemtypes%",
  (element) => when(isBook, metaField<string>(element.hasTag("title") ? "title" : "author")),
) {}
