import type { Context } from "../../runtime/context.js";
import type { Path } from "../../runtime/variables.js";
import { listInWords } from "../../types/names.js";
import type { Expression } from "../expression.js";
import type { Piece } from "./text.js";

/** What stands between a variable's braces, split at each `::` while parsing. */
export class VariableName {
  readonly isLocal: boolean;
  readonly isList: boolean;
  /** The path of a name that has no `%…%`. */
  readonly fixed: Path | undefined;
  private readonly segments: readonly (string | readonly Piece[])[];

  constructor(pieces: readonly Piece[]) {
    const [first] = pieces;
    const segments =
      pieces.length === 1 && typeof first === "string" ? first.toLowerCase().split("::") : segmentsOf(pieces);
    this.isLocal = typeof first === "string" && first[0] === "_";
    this.isList = segments.length > 1 && segments[segments.length - 1] === "*";
    if (this.isList) segments.pop();
    this.segments = segments;
    this.fixed = segments.every((segment) => typeof segment === "string") ? segments : undefined;
  }

  get parts(): Expression[] {
    return this.segments.flat().filter((piece) => typeof piece !== "string");
  }

  path(context: Context): Path {
    if (this.fixed) return this.fixed;
    const path: string[] = [];
    for (const segment of this.segments) {
      const key = typeof segment === "string" ? segment : render(segment, context);
      if (key === segment || !key.includes("::")) path.push(key);
      else path.push(...key.split("::"));
    }
    return path;
  }
}

function segmentsOf(pieces: readonly Piece[]): (string | Piece[])[] {
  const segments: Piece[][] = [[]];
  for (const piece of pieces) {
    const parts = typeof piece === "string" ? piece.toLowerCase().split("::") : [piece];
    parts.forEach((part, index) => {
      if (index > 0) segments.push([]);
      if (part !== "") segments[segments.length - 1].push(part);
    });
  }
  return segments.map((segment) => (segment.every((piece) => typeof piece === "string") ? segment.join("") : segment));
}

function render(pieces: readonly Piece[], context: Context): string {
  const { types } = context;
  let key = "";
  for (const piece of pieces) {
    if (typeof piece === "string") key += piece;
    else {
      const values = piece.getArray(context);
      key += values.length < 2 ? types.toKey(values[0]) : listInWords(values.map((value) => types.toKey(value)));
    }
  }
  return key.toLowerCase();
}
