import type { Context, Located, Occurrence, SkriptEvent } from "skriptkit";
import { listInWords, quote, ScriptError, withArticle } from "skriptkit";
import { Constant } from "../model/data/constant-set.js";
import type { EventField, GameEvent } from "../model/events/schema.js";
import { isGameEvent } from "../model/events/schema.js";
import type { TextComponent } from "../model/text/component.js";
import { packText } from "../model/text/packing.js";
import { spawnPoint } from "../model/traits/worlds.js";
import { BlockData } from "../model/values/block-data.js";
import { EntityData } from "../model/values/entity-data.js";
import { Item } from "../model/values/item.js";
import type { Block } from "../model/world/world.js";
import type { Simulation } from "../simulation/simulation.js";
import type { Filtering } from "../syntax/builders/listener.js";
import type { Stage } from "./samples.js";
import { sampleOf } from "./samples.js";

/** A field's name as a test writes it: `isPrimary` is `primary`, and `minWait` is `min wait`. */
export const wordsOf = (key: string): string =>
  key
    .replace(/^is(?=[A-Z])/, "")
    .replace(/(?<=.)(?=[A-Z])/g, " ")
    .toLowerCase();

export const keyOf = (event: GameEvent, words: string): string | undefined =>
  [...event.fields.keys()].find((key) => wordsOf(key) === words.toLowerCase());

export const namesIn = (event: GameEvent): string =>
  listInWords([...event.fields.keys()].map((key) => quote(wordsOf(key))));

/** What is asked of a field. Without `values`, any value of its type will do. */
type Hints = { readonly values?: readonly unknown[]; readonly isGiven?: boolean };

/** What an event's line and a test ask of the fields, if this type of event has the fields for it. */
function hintsFor(
  event: GameEvent,
  header: SkriptEvent,
  given: ReadonlyMap<string, readonly unknown[]>,
  context: Context,
): Map<string, Hints> | undefined {
  const hints = new Map<string, Hints>();
  for (const [words, values] of given) {
    const key = keyOf(event, words);
    if (key === undefined) return undefined;
    hints.set(key, { values, isGiven: true });
  }
  for (const { keys, wish, example } of (header as Partial<Filtering>).filters ?? []) {
    if (keys.some((key) => hints.has(key))) continue;
    const first = typeof wish === "object" ? wish.getAll(context)[0] : wish;
    const wanted = example ? example(first as never) : first;
    const key = keys.find((key) => suits(event.fields.get(key), wanted, keys.length > 1));
    if (key === undefined) return undefined;
    const isPresence = typeof wanted === "boolean" && event.fields.get(key)?.type !== "boolean";
    hints.set(key, { values: !isPresence ? [wanted] : wanted ? undefined : [] });
  }
  return hints;
}

/** Where a line's filter may be about one of several fields, the kind of value tells which. */
function suits(field: EventField | undefined, wanted: unknown, isChoice: boolean): boolean {
  if (!field || !isChoice) return field !== undefined;
  if (wanted instanceof Constant) return field.type === "structuretype";
  if (field.type === "projectile") return wanted instanceof EntityData && wanted.species[0].kinds.has("projectile");
  const isBlock = wanted instanceof BlockData || (wanted instanceof Item && wanted.toBlockData() !== undefined);
  return field.type === "entity" ? !isBlock : isBlock && field.type !== "structuretype";
}

/** Each field is made when it is first asked for, since what is usual for one may depend on any other. */
function dataFor(
  event: GameEvent,
  hints: ReadonlyMap<string, Hints>,
  server: Simulation,
  context: Context,
  where: Located,
): Record<string, unknown> {
  const data: Record<string, unknown> = {};
  let blocks = 0;
  const stage: Stage = {
    server,
    context,
    nextBlock: () => spawnPoint.get(server.worlds()[0]).plus({ x: 10 + blocks++, y: 1, z: 0 }).block as Block,
    read(key) {
      const field = event.fields.get(key);
      if (!field || key in data) return data[key];
      data[key] = undefined;
      const values = hintsOf(key, field).map((hint) => make(key, field, hint));
      data[key] = field.isList ? values : values[0];
      return data[key];
    },
  };

  function hintsOf(key: string, { usual, isList, isOptional }: EventField): readonly unknown[] {
    const { values, isGiven } = hints.get(key) ?? {};
    if (isGiven && values?.length === 0 && !isList && !isOptional)
      throw new ScriptError(`the ${wordsOf(key)} that this event is given is not set`, where);
    if (values) return values;
    const others = new Proxy({}, { get: (_, other) => stage.read(String(other)) });
    const hint = typeof usual === "function" ? usual(others as never, server) : usual;
    if (hint !== undefined) return [hint].flat();
    return hints.has(key) || !(isList || isOptional) ? [undefined] : [];
  }

  function make(key: string, { type, words, isPacked }: EventField, hint: unknown): unknown {
    const value = words
      ? words.find((word) => word === (hint ?? word))
      : sampleOf(context.types.get(type), hint, stage);
    if (value !== undefined) return isPacked ? packText(value as TextComponent) : value;
    const kind = words
      ? listInWords(
          words.map((word) => `"${word}"`),
          "or",
        )
      : withArticle(context.types.get(type).noun);
    const isMissing = hint === undefined || hint === "player";
    throw new ScriptError(
      {
        code: "bad-event-value",
        message: `the ${wordsOf(key)} of this event must be ${hint === "player" ? "a player" : kind}, and ${isMissing ? "there is none" : `${context.types.toText(hint)} is not`}`,
        hint: isMissing ? `make one first, or name one: \`with ${wordsOf(key)}: …\`` : undefined,
      },
      where,
    );
  }

  for (const key of event.fields.keys()) stage.read(key);
  return data;
}

/**
 * Fires the event that a script's header names. What neither the header nor the test says of its data is made up.
 * @param given by the words for a field
 */
export function fire(
  header: SkriptEvent,
  given: ReadonlyMap<string, readonly unknown[]>,
  server: Simulation,
  context: Context,
  where: Located,
): Occurrence {
  const events = header.eventTypes.filter(isGameEvent);
  if (events.length === 0) {
    const hint = "a script's start and its timers come by themselves: let time pass with `wait`";
    throw new ScriptError({ code: "not-simulated", message: `${quote(String(header))} cannot be fired`, hint }, where);
  }
  for (const event of events) {
    const hints = hintsFor(event, header, given, context);
    const data = hints && dataFor(event, hints, server, context, where);
    if (data && header.check(context, data)) return context.engine.fire(event, data);
  }
  const message = `with these values, it is no ${quote(String(header))} event`;
  throw new ScriptError({ code: "bad-event-value", message, hint: `it can be given ${namesIn(events[0])}` }, where);
}

/** The data of an event of which nothing is asked. */
export const usualData = <Data>(event: GameEvent<Data>, server: Simulation, context: Context, where: Located): Data =>
  dataFor(event, new Map(), server, context, where) as Data;
