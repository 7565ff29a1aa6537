import { defineState, type Engine, ScriptError } from "skriptkit";
import { admit, type Player } from "skriptkit/minecraft";

const holder = defineState((): { player?: Player } => ({}));

/** The simulated player for whom `main.msc` runs. What they are told is printed. */
export function mainPlayer(engine: Engine): Player {
  const state = engine.state(holder);
  const { player: name = "Steve" } = (engine.settings.msc ?? {}) as { player?: unknown };
  if (typeof name !== "string" || !/^\w{1,16}$/.test(name)) {
    const message = "the setting `msc.player` must be a name of up to 16 letters, digits and `_`";
    throw new ScriptError({ code: "bad-setting", message });
  }
  state.player ??= admit(engine, name);
  return state.player;
}
