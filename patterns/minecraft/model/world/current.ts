import { defineState, type Engine, type StateKey } from "skriptkit";
import type { Server } from "./server.js";

/** An engine, a context or a parser. */
export interface Stateful {
  state<T>(key: StateKey<T>): T;
}

const connection = defineState((): { server?: Server; connect?: () => Server } => ({}));

/** Gives an engine its server, which is made when a script first needs it. */
export function useServer(engine: Engine, connect: () => Server): void {
  Object.assign(engine.state(connection), { server: undefined, connect });
}

/** The server that an engine's scripts talk to. */
export function serverOf(holder: Stateful): Server {
  const state = holder.state(connection);
  state.server ??= state.connect?.();
  if (!state.server) throw new Error("this engine has no server: give it the `minecraft` addon");
  return state.server;
}
