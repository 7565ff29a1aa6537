import type { Line } from "../source/line.js";

/** The lines before one in its block that are kept, for a wait among them or the `if` of an `else`. */
const EARLIER = 12;

/**
 * Cuts a file's blocks down to the way to one line, which can then be parsed at once however large its structure is. All
 * structures keep their first lines, and those off the way their blocks too, so that they declare what they offer.
 * @returns the top-level line that it stands under, or is
 */
export function focusOn(number: number, roots: readonly Line[]): Line | undefined {
  const around = (lines: readonly Line[]): number => lines.findLastIndex((line) => line.number <= number);
  const root = roots[around(roots)];
  for (let line = root; line?.children?.length; ) {
    const { children } = line;
    const index = Math.max(around(children), 0);
    line.children = children.slice(Math.max(0, index - EARLIER), index + 2);
    for (const other of line.children) if (other !== children[index]) keepFirstLines(other);
    line = children[index];
  }
  return root;
}

/** An empty block would be a fault of its own. */
function keepFirstLines(line: Line): void {
  line.children &&= line.children.slice(0, 1);
  for (const child of line.children ?? []) keepFirstLines(child);
}
