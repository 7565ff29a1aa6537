import type { Engine } from "skriptkit";
import { withoutCodes } from "../model/text/codes.js";
import { serverOf } from "../model/world/current.js";
import type { Player } from "../model/world/entity.js";
import { join } from "./sessions.js";
import { Simulation } from "./simulation.js";

/** Has a player join the simulated server, and prints each message that reaches them. Another server is left as it is. */
export function admit(engine: Engine, name: string): Player {
  const server = serverOf(engine);
  const player = server.player({ name });
  if (!(server instanceof Simulation)) return player;
  server.onLog ??= (recipient, { channel, text }) => {
    if (recipient === player && channel === "message") engine.print(withoutCodes(text));
  };
  join(server, player);
  return player;
}
