import { difference, inherit, isSameStyle, isUnstyled, type TextStyle } from "./style.js";

/** Something that the player's game fills in, such as a translation or the name of a key. */
export interface Placeholder {
  readonly kind: "translate" | "keybind" | "selector" | "score" | "nbt" | "sprite" | "head";
  /** What names it, as the arguments of its tag do: a translation's key, or a score's holder and objective. */
  readonly keys: readonly string[];
  /** A translation's arguments. */
  readonly values?: readonly TextComponent[];
  /** What stands for a translation that the game does not have. */
  readonly fallback?: string;
}

/** A stretch of a component in one style, with all that it inherits. */
export interface TextRun {
  readonly text: string;
  readonly style: TextStyle;
  readonly placeholder?: Placeholder;
}

/** Styled text, as the game has it: some content, then children that inherit its style. It never changes. */
export class TextComponent {
  static readonly empty = new TextComponent("");
  #runs: readonly TextRun[] | undefined;

  constructor(
    readonly content: string | Placeholder,
    readonly style: TextStyle = {},
    readonly children: readonly TextComponent[] = [],
  ) {}

  /** The parts side by side, none inheriting from another. */
  static join(parts: readonly TextComponent[], separator?: TextComponent): TextComponent {
    const children = separator ? parts.flatMap((part) => [separator, part]).slice(1) : parts;
    return new TextComponent("", {}, children);
  }

  /** What a player reads. */
  get plain(): string {
    return this.runs.map(({ text }) => text).join("");
  }

  /** Its stretches of one style, in order. Two components that show the same have the same runs. */
  get runs(): readonly TextRun[] {
    this.#runs ??= this.collectRuns({}, []);
    return this.#runs;
  }

  /** Whether both show the same characters in the same styles, however they are nested. */
  equals(other: TextComponent, ignoresCase = false): boolean {
    const [own, others] = [this.runs, other.runs];
    const isSame = ({ text, style, placeholder }: TextRun, index: number): boolean => {
      const run = others[index];
      const readsAlike = ignoresCase ? text.toLowerCase() === run.text.toLowerCase() : text === run.text;
      return readsAlike && isSameStyle(style, run.style) && isSamePlaceholder(placeholder, run.placeholder);
    };
    return own.length === others.length && own.every(isSame);
  }

  /** A copy with other parts of its outermost style. A part that is `undefined` is taken away. */
  styled(changes: TextStyle): TextComponent {
    return new TextComponent(this.content, { ...this.style, ...changes }, this.children);
  }

  /** A copy with more children, which inherit its outermost style. */
  append(...children: readonly TextComponent[]): TextComponent {
    return new TextComponent(this.content, this.style, [...this.children, ...children]);
  }

  /** This and then `next`, which inherits the style at the end of this. */
  concat(next: TextComponent): TextComponent {
    let style = this.style;
    for (let last = this.children.at(-1); last; last = last.children.at(-1)) style = inherit(style, last.style);
    return this.append(next.styled(inherit(style, next.style))).compact();
  }

  /**
   * A copy with other text for some matches. A match cannot reach over a change of style, and what replaces it
   * inherits that style.
   * @param split gives the pieces of a text, of which every second is a match, as `text.split(/(…)/)` does
   */
  replace(
    split: (text: string) => readonly string[],
    replacement: (match: string) => TextComponent,
    limit = Infinity,
  ): TextComponent {
    let left = limit;
    const replaced = (piece: string, index: number): TextComponent =>
      index % 2 === 1 && left-- > 0 ? replacement(piece) : new TextComponent(piece);
    const visit = ({ content, style, children }: TextComponent): TextComponent =>
      typeof content === "string" && content !== ""
        ? new TextComponent("", style, [...split(content).map(replaced), ...children.map(visit)])
        : new TextComponent(content, style, children.map(visit));
    return visit(this.compact()).compact();
  }

  /** The smallest tree that shows the same within the style `outer`. */
  compact(outer: TextStyle = {}): TextComponent {
    const [own, full] = [difference(this.style, outer), inherit(outer, this.style)];
    const parts = [new TextComponent(this.content)];
    // A style with no text at all is kept, since what is joined to it goes on in that style.
    const isOnlyStyle = this.content === "" && this.children.length === 1;
    const add = (child: TextComponent): void => {
      const last = parts[parts.length - 1];
      if (child.children.length > 0 && isUnstyled(child.style)) {
        for (const part of [new TextComponent(child.content), ...child.children]) add(part);
      } else if (child.content === "" && child.children.length === 0 && !isOnlyStyle) return;
      else if (isText(last) && isText(child) && last.children.length === 0 && isSameStyle(last.style, child.style))
        parts[parts.length - 1] = new TextComponent(last.content + child.content, last.style, child.children);
      else parts.push(child);
    };
    for (const child of this.children) add(child.compact(full));
    const [{ content }, ...children] = parts;
    if (content !== "" || children.length !== 1) return new TextComponent(content, own, children);
    const [only] = children;
    return new TextComponent(only.content, difference(inherit(full, only.style), outer), only.children);
  }

  toString(): string {
    return this.plain;
  }

  private collectRuns(outer: TextStyle, runs: TextRun[]): TextRun[] {
    const { content } = this;
    const [style, last] = [inherit(outer, this.style), runs.at(-1)];
    if (typeof content !== "string") runs.push({ text: standIn(content), style, placeholder: content });
    else if (last && !last.placeholder && isSameStyle(last.style, style))
      runs[runs.length - 1] = { text: last.text + content, style };
    else if (content) runs.push({ text: content, style });
    for (const child of this.children) child.collectRuns(style, runs);
    return runs;
  }
}

const isText = (component: TextComponent): component is TextComponent & { readonly content: string } =>
  typeof component.content === "string";

function isSamePlaceholder(a: Placeholder | undefined, b: Placeholder | undefined): boolean {
  if (!a || !b) return a === b;
  const [own, others] = [a.values ?? [], b.values ?? []];
  const haveSameValues = own.length === others.length && own.every((value, index) => value.equals(others[index]));
  return a.kind === b.kind && String(a.keys) === String(b.keys) && haveSameValues;
}

/** What is read in the place of a placeholder, as there is no game to fill it in. */
function standIn({ kind, keys, values = [], fallback }: Placeholder): string {
  if (kind === "score" || kind === "nbt") return "";
  if (kind === "sprite" || kind === "head") return `[${keys.at(-1)}${kind === "head" ? " head" : ""}]`;
  let next = 0;
  const valueAt = (_: string, position?: string): string =>
    values[position ? Number(position) - 1 : next++]?.plain ?? "";
  return fallback?.replace(/%(?:(\d+)\$)?s/g, valueAt) ?? englishOf(keys[0]);
}

/** The game's name for most things is their id in title case. Any other key stands for itself. */
function englishOf(key: string): string {
  const id = /^(?:item|block|entity|effect|enchantment|biome)\.minecraft\.(\w+)$/.exec(key)?.[1];
  const capitalised = (word: string): string =>
    /^(of|the|on|a|and|with)$/.test(word) ? word : word[0].toUpperCase() + word.slice(1);
  return id?.split("_").filter(Boolean).map(capitalised).join(" ") ?? key;
}
