import type { Code, Compiler } from "../../runtime/compiler/compiler.js";
import type { Context } from "../../runtime/context.js";
import { WEIGHTS, weighAll } from "../../runtime/weights.js";
import type { Type } from "../../types/type.js";
import type { SyntaxElement } from "../element.js";
import { type Expression, SingleExpression } from "../expression.js";
import type { Origin } from "../match.js";

/** What the script's author wrote, and the `%…%` between. */
export type Piece = string | Expression;

export const isList = (piece: Piece): boolean => typeof piece !== "string" && piece.mayBeSeveral;

function textOfAll(piece: Expression, context: Context): string {
  const values = piece.getArray(context);
  context.reserve(weighAll(values) + values.length * WEIGHTS.value);
  return context.types.listToText(values);
}

/** A text with `%…%` in it. One without is a `Literal`. */
export class Text extends SingleExpression<string> {
  private readonly hasLists: boolean;

  constructor(
    origin: Origin,
    /** These tell the author's own words, in which tags may be obeyed, from values, in which they must not be. */
    readonly pieces: readonly Piece[],
  ) {
    super(origin);
    this.hasLists = pieces.some(isList);
  }

  getSingle(context: Context): string {
    const { types } = context;
    let first: string | undefined;
    let rest = "";
    for (const piece of this.pieces) {
      const part =
        typeof piece === "string"
          ? piece
          : this.hasLists
            ? textOfAll(piece, context)
            : types.toText(piece.getSingle(context));
      if (first === undefined) first = part;
      else rest += part;
    }
    // A text that grows mostly stands first. Joined last, it gains one link at a time, and not one for each piece.
    const text = (first ?? "") + rest;
    // V8 joins texts without copying them, so it is not too late to ask.
    context.reserveText(text.length);
    return text;
  }

  override toJavaScript(compiler: Compiler): Code | undefined {
    if (this.hasLists) return undefined;
    const { js } = compiler;
    const text = compiler.temporary();
    const [first = "", ...rest] = this.pieces.map((piece) =>
      typeof piece === "string" ? js`${piece}` : js`${this.types}.toText(${compiler.value(piece)})`,
    );
    const joined = js`${first} + (""${rest.map((part) => js` + ${part}`)})`;
    return js`${text} = ${joined}, context.reserveText(${text}.length), ${text}`;
  }

  override get possibleTypes(): readonly Type[] {
    return this.types.string.alone;
  }

  override get parts(): readonly SyntaxElement[] {
    return this.pieces.filter((piece) => typeof piece !== "string");
  }
}
