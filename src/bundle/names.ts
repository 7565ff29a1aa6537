import type { Row } from "./rows.js";

/** The source of a regex for the name of a function, class or method. */
export const NAME = "[\\p{L}_][\\p{L}\\d_]*";

/** The same for a local variable, a parameter or a field, which may have hyphens. */
export const LOOSE_NAME = `${NAME}(?:-${NAME})*`;

/** Makes up names for functions and variables that no source uses. */
export class Names {
  private readonly taken = new Set<string>();

  constructor(rows: readonly Row[]) {
    for (const { code } of rows) {
      for (const word of code.toLowerCase().match(/[\p{L}\d_]+/gu) ?? []) this.taken.add(word);
    }
  }

  fresh(wish: string): string {
    const stem = wish.replace(/[^\p{L}\d_]+/gu, "_");
    let name = stem;
    for (let count = 2; this.taken.has(name.toLowerCase()); count++) name = `${stem}_${count}`;
    this.taken.add(name.toLowerCase());
    return name;
  }
}
