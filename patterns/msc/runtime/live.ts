// What is loaded in an engine. Code finds functions and variables here by name, so that one file can be reloaded alone.
import { type Context, defineEvent, defineState, type Occurrence, quote, ScriptError, type Span } from "skriptkit";
import type { Entity } from "skriptkit/minecraft";
import { bind, type Evaluate, type Outcome } from "../values/outcome.js";
import type { Type, Value } from "../values/types.js";
import { restore } from "./saving.js";

/** A run of a script, which all the functions that it calls share. */
export const scriptEvent = defineEvent<Entity>({ name: "script", isCancellable: true });

export function playerOf(context: Context): Entity {
  const player = context.eventData(scriptEvent);
  if (player) return player;
  throw new ScriptError({ code: "no-player", message: "this needs a player, and a namespace is loaded without one" });
}

/** The code of a function, method or constructor. */
export interface Body {
  call(args: readonly Value[], caller: Context, site: Site): Outcome;
  /** Starts a run of its own. */
  runFor(player: Entity, args: readonly Value[]): Occurrence;
}

/** A body is linked with its types, so that code is never run with values that it was not checked for. */
export const linkOf = (name: string, parameters: readonly Type[], returns: Type): string =>
  `${name}(${parameters.join(", ")}) ${returns}`;

export class Live {
  readonly bodies = new Map<string, Body>();
  /** What gives each variable and field its first value, by its key. */
  readonly initialisers = new Map<string, Evaluate>();
  /** By the variable's key, with the player's UUID after it for a relative one. */
  values: Map<string, Value> | undefined = undefined;
}

export const live = defineState(() => new Live());

export function valuesOf(context: Context): Map<string, Value> {
  const state = context.state(live);
  state.values ??= restore(context.engine);
  return state.values;
}

export function bodyOf(link: string, context: Context, site: Site): Body {
  const body = context.state(live).bodies.get(link);
  if (body) return body;
  const message = `${quote(link.replace(/\(.*/, ""))} cannot run, as its file is missing or has errors`;
  throw new ScriptError({ code: "broken-function", message }, site);
}

export function firstValue(key: string, context: Context): Outcome {
  const initialiser = context.state(live).initialisers.get(key);
  if (initialiser) return context.engine.call(undefined, () => initialiser(context));
  const message = `${quote(key.split(" ")[0])} cannot be used, as its namespace has errors`;
  throw new ScriptError({ code: "broken-namespace", message });
}

/** A namespace's variable, which gets its first value when it is first read. */
export function read(key: string, address: string, context: Context): Outcome {
  const values = valuesOf(context);
  const value = values.get(address);
  if (value !== undefined) return value;
  return bind(firstValue(key, context), (first) => {
    // While a first value waits, a script may have got there first.
    if (!values.has(address)) values.set(address, first);
    return values.get(address) ?? null;
  });
}

/** Where a call or an index is written. */
export interface Site {
  readonly span: Span;
}
