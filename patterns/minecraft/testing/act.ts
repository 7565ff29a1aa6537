import { type Context, Effect, type Expression, ScriptError, type SlotsOf, type SyntaxElement } from "skriptkit";
import { serverOf } from "../model/world/current.js";
import type { Player } from "../model/world/entity.js";
import type { Actor } from "../simulation/acts/actor.js";
import { Simulation } from "../simulation/simulation.js";
import type { Complete } from "../syntax/builders/properties.js";

export function simulationOf(context: Context, element: SyntaxElement): Simulation {
  const server = serverOf(context);
  if (server instanceof Simulation) return server;
  throw new ScriptError({ code: "not-simulated", message: "this works only on the simulated server" }, element);
}

type Values<Slots> = {
  [Index in keyof Slots]: NonNullable<Slots[Index]> extends Expression<infer T>
    ? undefined extends Slots[Index]
      ? T | undefined
      : T
    : never;
};

/** The base class of `simulate %player% <words>`. A test that acts for nobody, or on nothing, is told so. */
export function act<const Words extends string>(
  words: Words,
  perform: (
    actor: Actor,
    values: Values<SlotsOf<Words>>,
    element: SyntaxElement,
    player: Player,
    context: Context,
  ) => void,
): Complete<Effect> {
  return class extends Effect.of(`simulate %offlineplayer% ${words}` as string) {
    execute(context: Context): void {
      const [player, ...values] = this.slots.map((slot) => {
        const value = slot?.getSingle(context);
        if (slot && value === undefined)
          throw new ScriptError(`nothing can be simulated, since \`${slot}\` has no fitting value`, this);
        return value;
      }) as [Player, ...unknown[]];
      if (!player.isOnline && !this.hasTag("join")) throw new ScriptError(`${player} is not online`, this);
      perform({ server: simulationOf(context, this), player }, values as Values<SlotsOf<Words>>, this, player, context);
    }
  };
}
