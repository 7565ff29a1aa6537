import type { Context, Excerpt, Expression, Located, Occurrence, Parser, SkriptEvent, Verdict } from "skriptkit";
import { Condition, defineState, Effect, narrow, quote, ScriptError, SimpleExpression } from "skriptkit";
import { events } from "../model/events/index.js";
import type { GameEvent } from "../model/events/schema.js";
import { isGameEvent } from "../model/events/schema.js";
import { unpackText } from "../model/text/packing.js";
import { simulationOf } from "./act.js";
import { fire, keyOf, namesIn } from "./occurrences.js";
import { HINT_TYPES } from "./samples.js";

const fired = defineState((): { last?: Occurrence } => ({}));

/** The end of the words before a colon: what parts them from the name of a field, and that name. */
const BEFORE_COLON = /^(.*)(?:,| and| with) (?:the )?([a-z ]+)$/is;

/**
 * Fires any event, named as in a script's header. What the header asks for is made so. Fields can be given after `with`,
 * and the others get usual values: the player who joined last, a new entity, `test-block`. Only triggers run: nothing
 * comes of the event itself.
 * @example
 * simulate the event bell ring
 * simulate the event break of diamond ore with player: {_alex}, experience: 5
 */
export class EffSimulateEvent extends Effect.of("simulate [the|an] event [on] <.+>", { order: -1 }) {
  declare private header: SkriptEvent;
  private readonly given = new Map<string, Expression>();

  override init(parser: Parser): Verdict {
    const pieces = parser.split(this.regexes[0], ": ");
    let field: Excerpt | undefined;
    for (const [index, piece] of pieces.entries()) {
      const [, head, name] =
        index < pieces.length - 1 ? (BEFORE_COLON.exec(piece.text) ?? []) : [piece.text, piece.text];
      if (head === undefined) return "the fields of an event are written `with NAME: VALUE, NAME: VALUE`";
      const words = narrow(piece, 0, head.length);
      const verdict = field ? this.readField(parser, field, words) : this.readHeader(parser, words);
      if (verdict !== true) return verdict;
      field = narrow(piece, piece.text.length - (name?.length ?? 0));
    }
    return true;
  }

  private readHeader(parser: Parser, words: Excerpt): Verdict {
    const header = parser.event(words);
    if (header) this.header = header;
    return header !== undefined;
  }

  private readField(parser: Parser, where: Excerpt, words: Excerpt): Verdict {
    const events = this.header.eventTypes.filter(isGameEvent);
    const [field] = events.flatMap((event) => event.fields.get(keyOf(event, where.text) ?? "") ?? []);
    const refuse = (message: string, hint?: string): Verdict => ({ code: "bad-event-value", message, hint, where });
    // The events of a catalog have no fields, and a test of them can still be checked.
    if (!field && events.length > 0)
      return refuse(`this event has no ${quote(where.text)}`, `it can be given ${namesIn(events[0])}`);
    if (this.given.has(where.text)) return refuse(`${quote(where.text)} is given twice`);
    const names = field
      ? `${field.type}${HINT_TYPES[field.type] ?? (this.types.canParseInput(this.types.get(field.type)) ? "/string" : "")}`.split(
          "/",
        )
      : ["object"];
    const isSingle = field !== undefined && !field.isList;
    const value = parser.expression(words, names.map((name) => (isSingle ? name : pluralOf(name))).join("/"));
    if (value) this.given.set(where.text, value);
    return value !== undefined;
  }

  execute(context: Context): void {
    const given = new Map(Array.from(this.given, ([words, value]) => [words, value.getArray(context)]));
    context.state(fired).last = fire(this.header, given, simulationOf(context, this), context, this);
  }
}

const pluralOf = (name: string): string => `${name.replace(/(?<![aeiou])y$/, "ie")}s`;

function lastFired(context: Context, where: Located): Occurrence {
  const { last } = context.state(fired);
  if (!last) throw new ScriptError("no event has been fired with `simulate the event …`", where);
  return last;
}

/**
 * Whether a trigger has cancelled the event that `simulate the event` fired last.
 * @example
 * assert the simulated event was cancelled
 */
export class CondSimulatedEventCancelled extends Condition.of(
  "[the] [last] simulated event (was|is)[not:(n't| not)] cancel[l]ed",
  { order: -1 },
) {
  check(context: Context): boolean {
    return lastFired(context, this).isCancelled !== this.hasTag("not");
  }
}

/**
 * A field of the event that `simulate the event` fired last, as the triggers left it.
 * @example
 * assert the drops of the simulated event contain a diamond
 */
export class ExprSimulatedEventField extends SimpleExpression.of(
  "object",
  "[the] <(?!the )[a-z]+( (?!of )[a-z]+)?> of [the] [last] simulated event",
  { priority: "matches-everything" },
) {
  private readonly words = this.regexes[0].text;

  protected get(context: Context): unknown[] {
    const { type, data } = lastFired(context, this) as Occurrence<Record<string, unknown>> & { type: GameEvent };
    const key = keyOf(type, this.words);
    if (key === undefined) {
      const message = `the ${type.name} event has no ${quote(this.words)}`;
      throw new ScriptError({ code: "bad-event-value", message, hint: `it has ${namesIn(type)}` }, this);
    }
    const values = [data[key] ?? []].flat();
    return type.fields.get(key)?.isPacked ? values.map((packed) => unpackText(packed as string)) : values;
  }

  /** It is a list if the field of that name is one in any event of the game. */
  override get isSingle(): boolean {
    return !Object.values<GameEvent>(events).some((event) => event.fields.get(keyOf(event, this.words) ?? "")?.isList);
  }
}
