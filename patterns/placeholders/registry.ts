import { type Cancel, defineState, type Engine, quote, ScriptError } from "skriptkit";
import type { Player } from "skriptkit/minecraft";

/** How a placeholder is written: `%prefix_identifier%`, `%rel_prefix_identifier%` or `{name}`. */
export type Style = "prefixed" | "relational" | "named";

/** What a provider is asked. */
export interface Request {
  /** The whole name, with no signs around it and no `rel_`. */
  readonly placeholder: string;
  /** What stands before the first underscore. */
  readonly prefix: string;
  /** What stands after it, if there is one. */
  readonly identifier: string | undefined;
  /** Whom it is for. They may be offline, and a placeholder of the whole server needs nobody. */
  readonly player: Player | undefined;
  /** The second player of a relational placeholder. */
  readonly other: Player | undefined;
}

/** Gives a placeholder's value, or nothing for one that it does not know. */
export type Provider = (request: Request) => string | undefined;

/** Why no placeholder could ever reach a provider with this prefix or name. */
export function faultOf(style: Style, key: string): string | undefined {
  if (style === "named")
    return /^[^{}]+$/.test(key) ? undefined : "a name cannot be empty, and is given without braces";
  return /^[^\s_%{}]+$/.test(key) ? undefined : "a prefix is one word, with none of `_`, `%`, `{` and `}` in it";
}

const keyOf = (style: Style, key: string): string => `${style} ${key.toLowerCase()}`;

/** One engine's providers. */
export class Placeholders {
  private readonly providers = new Map<string, Set<Provider>>();
  private readonly beingResolved = new Set<string>();

  /**
   * Adds a provider, until the result is called. Of several with one key, the first that has a value wins.
   * @param key the prefix or, in the `named` style, the whole name, in any letter case
   */
  register(style: Style, key: string, provider: Provider): Cancel {
    const fault = faultOf(style, key);
    if (fault) throw new TypeError(fault);
    const providers = this.providers.get(keyOf(style, key)) ?? new Set();
    this.providers.set(keyOf(style, key), providers.add(provider));
    return () => void providers.delete(provider);
  }

  /** The value of one placeholder: `shop_balance`, `%shop_balance%` or `{balance}`. Two players allow `rel_…` too. */
  resolve(written: string, player?: Player, other?: Player): string | undefined {
    if (/^\{.*\}$/.test(written)) return this.ask("named", written.slice(1, -1), player);
    const name = written.replace(/^%(.*)%$/, "$1");
    if (player && other && /^rel_/i.test(name)) return this.ask("relational", name.slice(4), player, other);
    return this.ask("prefixed", name, player);
  }

  /** A text with its placeholders filled in. Unknown ones stay as they are, and a value is not searched for more. */
  expand(text: string, player?: Player, other?: Player): string {
    const candidates = /%[^\s_%]+(?:_[^%]*)?%|\{[^{}]+\}/g;
    let [result, end] = ["", 0];
    for (let match = candidates.exec(text); match; match = candidates.exec(text)) {
      const value = this.resolve(match[0], player, other);
      // In `50%/%shop_price%`, the sign that ends a false start opens the real placeholder.
      if (value === undefined) candidates.lastIndex = match.index + 1;
      else [result, end] = [result + text.slice(end, match.index) + value, candidates.lastIndex];
    }
    return result + text.slice(end);
  }

  private ask(style: Style, placeholder: string, player?: Player, other?: Player): string | undefined {
    const [prefix] = placeholder.split("_", 1);
    const identifier = prefix === placeholder ? undefined : placeholder.slice(prefix.length + 1);
    const question = JSON.stringify([style, placeholder, player?.uuid, other?.uuid]);
    if (this.beingResolved.has(question))
      throw new ScriptError({
        code: "placeholder-cycle",
        message: `the placeholder ${quote(placeholder)} needs its own value`,
      });
    this.beingResolved.add(question);
    try {
      for (const provider of this.providers.get(keyOf(style, style === "named" ? placeholder : prefix)) ?? []) {
        const value = provider({ placeholder, prefix, identifier, player, other });
        if (value !== undefined && value !== null) return String(value);
      }
      return undefined;
    } finally {
      this.beingResolved.delete(question);
    }
  }
}

const placeholders = defineState(() => new Placeholders());

/** Where a host adds placeholders of its own, and reads those of scripts. */
export function placeholdersOf(engine: Engine): Placeholders {
  return engine.state(placeholders);
}
