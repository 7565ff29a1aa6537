import { type Excerpt, narrow } from "skriptkit";

/** A `<name: type = default>` in a command's first line. */
export interface ArgumentSyntax {
  readonly name: string | undefined;
  readonly type: Excerpt;
  readonly fallback: Excerpt | undefined;
  readonly isOptional: boolean;
}

type Part =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "space" }
  | { readonly kind: "argument"; readonly index: number }
  | { readonly kind: "optional"; readonly parts: readonly Part[] };

export class SignatureError extends Error {
  constructor(
    message: string,
    readonly where: Excerpt,
  ) {
    super(message);
  }
}

const ARGUMENT = /<\s*(?:([^:<>=]+?)\s*:\s*)?([^:<>=]+?)\s*(?:=\s*((?:"[^"]*"|%[^%]*%|[^>])+?)\s*)?>/dy;

/** What may follow a command's name: words, `<arguments>` and `[optional]` parts. As in Skript, `(a|b)` is plain text. */
export class Signature {
  readonly arguments: ArgumentSyntax[] = [];
  private readonly parts: readonly Part[];
  private at = 0;

  /** @throws SignatureError */
  constructor(private readonly words: Excerpt) {
    this.parts = this.readParts(false);
    if (this.at < words.text.length) throw this.fault("this `]` closes nothing", this.at);
  }

  /** As the script writes it. */
  toString(): string {
    return this.words.text;
  }

  /**
   * Shares a typed text out among the arguments. Each takes as few words as let the rest fit.
   * @param read gives an argument's values, or nothing if the words are none
   * @returns the values of the arguments that were given, or nothing if the text does not fit
   */
  match(
    text: string,
    read: (index: number, words: string) => unknown[] | undefined,
  ): (unknown[] | undefined)[] | undefined {
    type Found = (unknown[] | undefined)[] | undefined;
    // What is left after a part is always the same, so each part is tried only once at each place.
    const known = new Map<Part, Map<number, Found>>();
    const run = ([part, ...rest]: readonly Part[], at: number): Found => {
      if (!part) return at === text.length ? [] : undefined;
      const answers = known.get(part) ?? new Map<number, Found>();
      known.set(part, answers);
      if (!answers.has(at)) answers.set(at, step(part, rest, at));
      return answers.get(at);
    };
    const step = (part: Part, rest: readonly Part[], at: number): Found => {
      if (part.kind === "text")
        return text.slice(at, at + part.text.length).toLowerCase() === part.text
          ? run(rest, at + part.text.length)
          : undefined;
      if (part.kind === "space") {
        const after = at + (/^ */.exec(text.slice(at))?.[0].length ?? 0);
        return after > at || at === 0 || at === text.length || text[at - 1] === " " ? run(rest, after) : undefined;
      }
      if (part.kind === "optional") return run([...part.parts, ...rest], at) ?? run(rest, at);
      for (let end = at + 1; end <= text.length; end++) {
        const others = text[end - 1] === " " ? undefined : run(rest, end);
        const values = others && read(part.index, text.slice(at, end));
        if (values) return Object.assign([...others], { [part.index]: values });
      }
      return undefined;
    };
    return run(this.parts, 0);
  }

  /** What a player is shown: `<player> [<number>]`, without the names and defaults. */
  usage(nounOf: (index: number) => string): string {
    const write = (parts: readonly Part[]): string =>
      parts
        .map((part) => {
          if (part.kind === "optional") return `[${write(part.parts)}]`;
          return part.kind === "argument" ? `<${nounOf(part.index)}>` : part.kind === "text" ? part.text : " ";
        })
        .join("");
    return write(this.parts);
  }

  /** Reads up to a `]` or the end. */
  private readParts(isOptional: boolean): Part[] {
    const { text } = this.words;
    const parts: Part[] = [];
    while (this.at < text.length && text[this.at] !== "]") {
      const argument = this.readArgument(isOptional);
      if (!argument) this.readOther(parts);
      // A default outside brackets makes all from there on optional.
      else if (!isOptional && this.arguments.at(-1)?.fallback)
        parts.push({ kind: "optional", parts: [argument, ...this.readParts(true)] });
      else parts.push(argument);
    }
    return parts;
  }

  private readOther(parts: Part[]): void {
    const [opened, character] = [this.at, this.words.text[this.at++]];
    if (character === "[") {
      parts.push({ kind: "optional", parts: this.readParts(true) });
      if (this.words.text[this.at++] !== "]") throw this.fault("this bracket has no `]`", opened);
    } else if (character === ":") {
      // Skript takes the words before a colon for a parse tag, which nobody types.
      const first = parts.findLastIndex(({ kind }) => kind === "argument" || kind === "optional") + 1;
      if (parts.splice(first).some(({ kind }) => kind === "space")) parts.push({ kind: "space" });
    } else parts.push(/\s/.test(character) ? { kind: "space" } : { kind: "text", text: character.toLowerCase() });
  }

  private readArgument(isOptional: boolean): Part | undefined {
    ARGUMENT.lastIndex = this.at;
    const found = ARGUMENT.exec(this.words.text);
    if (!found?.indices) return undefined;
    const [, , type, fallback] = found.indices.map((range) => range && narrow(this.words, ...range));
    this.at = ARGUMENT.lastIndex;
    this.arguments.push({ name: found[1], type, fallback, isOptional: isOptional || fallback !== undefined });
    return { kind: "argument", index: this.arguments.length - 1 };
  }

  private fault(message: string, at: number): SignatureError {
    return new SignatureError(message, narrow(this.words, at, at + 1));
  }
}
