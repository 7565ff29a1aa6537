import { expandPattern, type Problem } from "skriptkit";
import { compareVersions, GAME_VERSION, isMaterial } from "../data/game.js";
import { readEntries } from "./alias-items.js";
import { type AliasTable, type Draft, type Variation, vary } from "./alias-table.js";
import { readKinds } from "./items.js";

/** As much of a script's line as aliases need. */
export interface AliasLine<Self> {
  readonly text: string;
  readonly children?: readonly Self[];
}

const CONDITION = /^minecraft version\s*=\s*(.*)$/i;

/** Reads blocks of aliases and variations into a table. A bad line is reported, and the next is still read. */
export class AliasReader<Line extends AliasLine<Line>> {
  constructor(
    private readonly table: AliasTable,
    private readonly report: (line: Line, severity: "error" | "warning", problem: Problem) => void,
    /** How bad it is to name an item that the game lacks. Alias files serve many versions, so there it is a warning. */
    private readonly unknownItems: "error" | "warning",
  ) {}

  /** A condition on the version holds for the lines after it, up to the next one. */
  read(lines: readonly Line[]): void {
    let applies = true;
    for (const line of lines) {
      const [, condition] = CONDITION.exec(line.text) ?? [];
      if (condition !== undefined) applies = this.attempt(line, () => isThisVersion(condition)) ?? false;
      else if (applies) this.attempt(line, () => this.readLine(line));
    }
  }

  private attempt<T>(line: Line, read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      this.report(line, "error", { code: "bad-alias", message: `this alias cannot be read: ${error.message}` });
      return undefined;
    }
  }

  private readLine(line: Line): void {
    if (!line.children) this.readAlias(line);
    else if (/^\{[^{}]+\}$/.test(line.text)) this.readVariation(line.text.toLowerCase(), line.children);
    else this.read(line.children);
  }

  private readVariation(name: string, lines: readonly Line[]): void {
    const variation = new Map<string, Draft>();
    for (const line of lines) {
      this.attempt(line, () => {
        const [pattern, value] = sidesOf(line.text);
        const [{ isReference: _, ...change }, extra] = readEntries(value);
        if (extra) throw new SyntaxError("a variation's line makes one change, so it has no comma");
        for (const spelling of pattern === "{default}" ? [""] : expandPattern(pattern)) variation.set(spelling, change);
      });
    }
    this.table.defineVariation(name, variation);
  }

  private readAlias(line: Line): void {
    const [pattern, value] = sidesOf(line.text);
    const spellings = new Set(expandPattern(withPlurals(pattern)));
    const templates = [...spellings].map((spelling) => this.partsOf(spelling));
    const drafts = readEntries(value).flatMap(({ isReference, ...draft }): readonly Draft[] => {
      const kinds = isReference ? readKinds(draft.id, (name) => this.table.find(name)) : undefined;
      if (kinds) return kinds.map((kind) => vary(kind, { ...draft, id: "-" }));
      if (!isReference && (draft.id.includes("-") || pattern.includes("{") || isMaterial(draft.id))) return [draft];
      this.report(line, this.unknownItems, unknownItem(draft.id, isReference));
      return [];
    });
    for (const parts of templates) {
      if (parts.length > 0) this.table.define(parts, drafts);
    }
  }

  private partsOf(spelling: string): (string | Variation)[] {
    const pieces = spelling.split(/(\{[^{}]*\})/).map((piece) => piece.trim());
    return pieces.filter(Boolean).map((piece) => {
      if (!piece.startsWith("{")) return piece;
      const variation = this.table.variation(piece);
      if (!variation) throw new SyntaxError(`no variation \`${piece}\` is defined before it`);
      return variation;
    });
  }
}

function sidesOf(text: string): [name: string, value: string] {
  const equals = text.indexOf("=");
  const [name, value] = [text.slice(0, equals).trim(), text.slice(equals + 1).trim()];
  if (equals < 0 || !name || !value) throw new SyntaxError("it is written `name = items`");
  // A name may end in its article, as `@an`, which nothing here needs.
  return [name.replace(/\s*@\w+$/, "").toLowerCase(), value];
}

/** `carrot¦s`, `lea¦f¦ves` and `lea¦f¦ves¦ block` as choices. */
function withPlurals(pattern: string): string {
  return pattern.replace(/¦([^¦\s()[\]|]*)(?:¦([^¦\s()[\]|]*)¦?)?/g, (_, first: string, second?: string) =>
    second === undefined || (second === "" && _.endsWith(`${first}¦`)) ? `[${first}]` : `(${first}|${second})`,
  );
}

function isThisVersion(condition: string): boolean {
  const [, from, direction, to] = /^([\d.]+)(?: or (newer|older)| to ([\d.]+))?$/i.exec(condition) ?? [];
  if (!from) throw new SyntaxError("a version is written `1.12`, `1.12 or newer`, `1.12 or older` or `1.11 to 1.12`");
  const age = compareVersions(GAME_VERSION, from);
  if (direction) return direction.toLowerCase() === "newer" ? age >= 0 : age <= 0;
  return age >= 0 && compareVersions(GAME_VERSION, to ?? from) <= 0;
}

const unknownItem = (name: string, isReference: boolean): Problem => ({
  code: "unknown-item",
  message: isReference
    ? `\`${name}\` is neither an item nor an alias that is defined before this line`
    : `Minecraft ${GAME_VERSION} has no item or block \`minecraft:${name}\``,
});
