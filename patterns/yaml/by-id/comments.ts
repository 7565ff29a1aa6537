import { type Context, quote, SimpleExpression } from "skriptkit";
import { changeLoaded, documentOf } from "./loaded.js";

const EXTRA_LINE = "[spaced:with [an] extra line]";

/** The library keeps a comment as its lines, each less its `#`. */
const linesOf = (comment: string | null | undefined): string[] =>
  comment ? comment.split("\n").map((line) => line.replace(/^ /, "")) : [];

/** Whatever a parser may take for a line break starts a new comment line, so that no text gets out of the comment. */
const commentOf = (lines: readonly string[]): string | undefined =>
  lines
    .flatMap((line) => line.split(/\r\n|[\n\r\x85\u2028\u2029]/))
    .map((line) => (line.startsWith("#") ? line.slice(1) || " " : ` ${line}`).replace(/[^\P{Cc}\t]/gu, ""))
    .join("\n") || undefined;

/**
 * The lines of the comment above a key of a loaded file. `with an extra line` puts a blank line above the comment.
 * @example
 * set the comments of yaml node "bread" from "prices" to "Baked daily" and "Sold by the loaf"
 */
export class ExprYamlComment extends SimpleExpression.of(
  "strings",
  `[the] comment[s] (of|from) [y[a]ml] node[s] %strings% (of|in|from) %string% ${EXTRA_LINE}`,
) {
  override readonly changes = { set: "strings", delete: "string", reset: "string" };

  protected get(context: Context): string[] {
    const document = documentOf(context, this.slots[1]);
    return this.slots[0].getArray(context).flatMap((path) => linesOf(document?.keyNode(path)?.commentBefore));
  }

  override change(context: Context, lines: readonly string[]): void {
    for (const path of this.slots[0].getArray(context)) {
      changeLoaded(context, this.slots[1], (document) => {
        const key = document.keyNode(path);
        if (key)
          Object.assign(key, { commentBefore: commentOf(lines), spaceBefore: this.hasTag("spaced") || undefined });
        else context.warn(this, { code: "yaml-key", message: `there is no key ${quote(path)} to put a comment on` });
        return key !== undefined;
      });
    }
  }
}

/**
 * The lines of the comment at the top of a loaded file. A blank line always follows it, which tells it from the comment
 * of the first key.
 * @example
 * set the header of "prices" to "Prices are in coins."
 */
export class ExprYamlHeader extends SimpleExpression.of(
  "strings",
  `[the] (comment[s] (at|on) [the] top of|header (of|from)) %string% ${EXTRA_LINE}`,
) {
  override readonly changes = { set: "strings", delete: "string", reset: "string" };

  protected get(context: Context): string[] {
    return linesOf(documentOf(context, this.slots[0])?.header);
  }

  override change(context: Context, lines: readonly string[]): void {
    changeLoaded(context, this.slots[0], (document) => {
      document.header = commentOf(lines);
      return true;
    });
  }
}
