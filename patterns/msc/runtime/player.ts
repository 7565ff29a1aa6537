import { defineState, type Engine, ScriptError } from "skriptkit";
import { admit, type Player } from "skriptkit/minecraft";

const holder = defineState((): { player?: Player } => ({}));

const isName = (name: unknown): name is string => typeof name === "string" && /^\w{1,16}$/.test(name);

const badSetting = (key: string, kind: string): ScriptError =>
  new ScriptError({
    code: "bad-setting",
    message: `the setting \`msc.${key}\` must be ${kind} of up to 16 letters, digits and \`_\``,
  });

/** The simulated player for whom `main.msc` runs. What they are told is printed. The others join just after them. */
export function mainPlayer(engine: Engine): Player {
  const state = engine.state(holder);
  if (state.player) return state.player;
  const { player = "Steve", players = [] } = (engine.settings.msc ?? {}) as { player?: unknown; players?: unknown };
  if (!isName(player)) throw badSetting("player", "a name");
  if (!Array.isArray(players) || !players.every(isName)) throw badSetting("players", "a list of names");
  state.player = admit(engine, player);
  // Only the first to be admitted is listened to.
  for (const name of players) admit(engine, name);
  return state.player;
}
