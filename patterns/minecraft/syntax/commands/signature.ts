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
  | { readonly kind: "choice"; readonly options: readonly (readonly Part[])[] };

export class SignatureError extends Error {
  constructor(
    message: string,
    readonly where: Excerpt,
  ) {
    super(message);
  }
}

const ARGUMENT = /<\s*(?:([^:<>=]+?)\s*:\s*)?([^:<>=]+?)\s*(?:=\s*((?:"[^"]*"|%[^%]*%|[^>])+?)\s*)?>/dy;

/** What may follow a command's name: words, `<arguments>`, `[optional]` parts and `(one|other)`. */
export class Signature {
  readonly arguments: ArgumentSyntax[] = [];
  private readonly parts: readonly Part[];
  private at = 0;

  /** @throws SignatureError */
  constructor(private readonly words: Excerpt) {
    this.parts = [this.readChoice(undefined, false)];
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
      if (part.kind === "choice")
        return part.options.reduce<Found>((found, option) => found ?? run([...option, ...rest], at), undefined);
      for (let end = at + 1; end <= text.length; end++) {
        const others = text[end - 1] === " " ? undefined : run(rest, end);
        const values = others && read(part.index, text.slice(at, end));
        if (values) return Object.assign([...others], { [part.index]: values });
      }
      return undefined;
    };
    return run(this.parts, 0);
  }

  private readChoice(closer: string | undefined, isOptional: boolean): Part {
    const { text } = this.words;
    const [options, opened]: [Part[][], number] = [[[]], this.at - 1];
    while (this.at < text.length && text[this.at] !== closer) {
      if (text[this.at] === "|" && closer) {
        this.at++;
        options.push([]);
      } else options[options.length - 1].push(this.readPart(isOptional));
    }
    if (closer && text[this.at++] !== closer) throw this.fault(`this bracket has no \`${closer}\``, opened);
    return { kind: "choice", options: closer === "]" ? [...options, []] : options };
  }

  private readPart(isOptional: boolean): Part {
    const { text } = this.words;
    if (text[this.at] === "<") return this.readArgument(isOptional);
    const character = text[this.at++];
    if (character === "[" || character === "(") return this.readChoice(character === "[" ? "]" : ")", true);
    if (/[\])>]/.test(character)) throw this.fault(`this \`${character}\` closes nothing`, this.at - 1);
    if (/\s/.test(character)) return { kind: "space" };
    return { kind: "text", text: (character === "\\" ? (text[this.at++] ?? "") : character).toLowerCase() };
  }

  private readArgument(isOptional: boolean): Part {
    ARGUMENT.lastIndex = this.at;
    const found = ARGUMENT.exec(this.words.text);
    if (!found?.indices)
      throw this.fault("an argument is written `<type>`, `<name: type>` or `<type = default>`", this.at);
    const [, , type, fallback] = found.indices.map((range) => range && narrow(this.words, ...range));
    this.at = ARGUMENT.lastIndex;
    const argument: Part = { kind: "argument", index: this.arguments.length };
    this.arguments.push({ name: found[1], type, fallback, isOptional: isOptional || fallback !== undefined });
    // An argument with a default can be left out even without brackets.
    return fallback ? { kind: "choice", options: [[argument], []] } : argument;
  }

  private fault(message: string, at: number): SignatureError {
    return new SignatureError(message, narrow(this.words, at, at + 1));
  }
}
