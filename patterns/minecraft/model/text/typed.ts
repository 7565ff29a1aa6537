import type { Script } from "skriptkit";
import { MARKUP, withCodes } from "./codes.js";

/** How many pieces of typed markup are remembered. The one typed longest ago goes first. */
const CAPACITY = 10_000;
/** How many characters on either side of a piece of markup are looked at. */
const REACH = 48;
const WORD_AFTER = /^(?:&[\da-fk-or]|<[^<>]*>|\s)*([\p{L}\d]*)/u;
const WORD_BEFORE = /[\p{L}\d]+[^\p{L}\d]*$/u;

/** How a piece of markup is known again: with the word after it, and with the word before it if there is one. */
function signsOf(text: string, markup: string, index: number): { after: string; before?: string; isLast: boolean } {
  const end = index + markup.length;
  const [following, word] = WORD_AFTER.exec(text.slice(end, end + REACH).toLowerCase()) ?? [];
  const preceding = WORD_BEFORE.exec(text.slice(Math.max(0, index - REACH), index))?.[0];
  const head = markup.slice(0, REACH).toLowerCase();
  return { after: `${head}${following}`, before: preceding && `${preceding.toLowerCase()}\0${head}`, isLast: !word };
}

/** The signs of all the colours in a text. The word before counts only for markup that has none after it. */
function signsIn(text: string): Set<string> {
  const signs = new Set<string>();
  for (const { 0: markup, index } of text.matchAll(MARKUP)) {
    if (withCodes(markup, false) === markup) continue;
    const { after, before, isLast } = signsOf(text, markup, index);
    signs.add(isLast && before ? before : after);
  }
  return signs;
}

/**
 * Tells the colours that players typed from those of a script's author. A text in a variable may be the author's
 * `"&aShop"`, which should be green, or a player's, which must be shown as it is, and it does not say which. So typed
 * markup is remembered with the word beside it. Where a script spells the same, the script wins, except while the
 * player's own text is being handled.
 * @deprecated As in Skript, typed colours now count wherever a text is sent. `raw` and `uncolored` keep them out.
 */
export class TypedMarkup {
  private readonly remembered = new Set<string>();
  private readonly written = new WeakMap<Script, ReadonlySet<string>>();
  private current: readonly ReadonlySet<string>[] = [];

  constructor(private readonly scripts: () => readonly Script[]) {}

  /** Notes what a player typed, and handles it. The game lets nobody type a `§`, so that is left out. */
  receive<T>(typed: string, handle: (text: string) => T): T {
    const text = typed.replaceAll("§", "");
    const [signs, outer] = [signsIn(text), this.current];
    for (const sign of signs) {
      this.remembered.delete(sign);
      this.remembered.add(sign);
    }
    for (const oldest of this.remembered) {
      if (this.remembered.size <= CAPACITY) break;
      this.remembered.delete(oldest);
    }
    this.current = [...outer, signs];
    try {
      return handle(text);
    } finally {
      this.current = outer;
    }
  }

  /** Turns the colours in a value into `§` codes, but for those that a player typed. No other tag is obeyed. */
  colorize(text: string): string {
    return text.replace(MARKUP, (markup, _code, _tag, _tooltip, index: number) =>
      this.isTyped(text, markup, index) ? markup : withCodes(markup, false),
    );
  }

  private isTyped(text: string, markup: string, index: number): boolean {
    if (this.remembered.size === 0) return false;
    const { after, before } = signsOf(text, markup, index);
    const isIn = (signs: ReadonlySet<string>): boolean => signs.has(after) || signs.has(before ?? after);
    return this.current.some(isIn) || (isIn(this.remembered) && !this.scripts().some((it) => isIn(this.signsBy(it))));
  }

  private signsBy(script: Script): ReadonlySet<string> {
    const source = (): string =>
      typeof script.text === "string" ? script.text : new TextDecoder().decode(script.text);
    // Each stretch between quotes and `%` signs is a text of its own.
    const signs =
      this.written.get(script) ??
      new Set(
        source()
          .split(/["%\r\n]/)
          .flatMap((part) => [...signsIn(part)]),
      );
    this.written.set(script, signs);
    return signs;
  }
}
