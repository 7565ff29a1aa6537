import {
  type Cancel,
  type ChangeMode,
  Condition,
  type Context,
  defineComparator,
  defineEvent,
  defineFunction,
  Effect,
  SimpleExpression,
  SkriptEvent,
  type Trigger,
} from "skriptkit";
import { TimeOfDay, TimePeriod, Timespan } from "skriptkit/standard";
import { difficulties, moonPhases } from "../data/constants.js";
import { NUMERIC_RULES } from "../data/registries.js";
import { holderEffect, numberProperty, valueProperty } from "../elements/properties.js";
import { serverOf } from "../server/current.js";
import { weatherEvent, worldEvent } from "../server/events.js";
import { Trait } from "../server/holder.js";
import { environment, ruleOf, ruleValues, spawnPoint, weather } from "../server/traits.js";
import type { World } from "../server/world.js";
import { BOTTOM } from "../server/world.js";
import { loadedWorld } from "../types/places.js";
import type { Constant } from "../values/constant.js";

/**
 * The loaded world with a name.
 * @example
 * set {_lobby} to the world named "lobby"
 */
export class ExprWorldNamed extends SimpleExpression.of("world", "[the] world [named|with name] %string%") {
  protected get(context: Context): (World | undefined)[] {
    return this.slots[0].getArray(context).map((name) => loadedWorld(name, context));
  }
}

/**
 * All loaded worlds, or just the first of them.
 * @example
 * loop all worlds:
 *   set the weather in loop-world to clear
 */
export class ExprWorlds extends SimpleExpression.of("world", ["[all [[of] the]|the] worlds", "[the] main world"]) {
  protected get(context: Context): readonly World[] {
    return serverOf(context)
      .worlds()
      .slice(0, this.isSingle ? 1 : undefined);
  }

  override get isSingle(): boolean {
    return this.patternIndex === 1;
  }
}

/**
 * The world that something is in.
 * @example
 * the world of {_player} is "world_nether"
 */
export class ExprWorldOf extends valueProperty("world", "world of %locations/chunks%", { get: ({ world }) => world }) {}

/**
 * Loads worlds, making those that do not exist, or unloads them. A world with players in it stays.
 * @example
 * load the world "arena"
 * unload the world "arena"
 */
export class EffLoadWorld extends Effect.of(
  [
    "load [the] world[s] %strings% [with environment %-environment%]",
    "unload [the] world[s] %worlds% [without saving]",
  ],
  { order: -1 },
) {
  execute(context: Context): void {
    const server = serverOf(context);
    for (const named of this.slots[0].getArray(context)) {
      const world = server.world(String(named));
      if (this.slots[1] && !world.isLoaded) environment.set(world, this.slots[1].getSingle(context));
      server.setLoaded(world, this.patternIndex === 0);
    }
  }
}

/**
 * Whether worlds are loaded.
 * @example
 * world "arena" is loaded
 */
export class CondWorldLoaded extends Condition.of("world[s] %worlds% (is|are)[not:(n't| not)] loaded", { order: -1 }) {
  check(context: Context): boolean {
    return this.slots[0].check(context, (world) => world.isLoaded, this.hasTag("not"));
  }
}

/**
 * Where new players appear in a world.
 * @example
 * teleport {_player} to the spawn of world "world"
 */
export class ExprSpawn extends valueProperty("location", "spawn[s] [(point|location)[s]] [of %worlds%]", {
  get: (world) => spawnPoint.get(world).copy(),
  set: (world, location) => spawnPoint.set(world, location),
}) {}

/**
 * Whether a world is like the overworld, the nether or the end.
 * @example
 * the environment of {_world} is nether
 */
export class ExprEnvironment extends valueProperty("environment", "[world] environment of %worlds%", {
  get: (world) => environment.get(world),
}) {}

/**
 * How hard a world is.
 * @example
 * set the difficulty of {_world} to hard
 */
export class ExprDifficulty extends valueProperty(
  "difficulty",
  "difficult(y|ies) of %worlds%",
  new Trait("difficulty", () => difficulties.get("easy")),
) {}

/**
 * How many chunks around a player are shown, or are kept running, from 2 to 32.
 * @example
 * set the view distance of {_world} to 8
 */
export class ExprViewDistance extends numberProperty(
  "(:view|:simulation) distance[s] of %worlds/players%",
  ({ tags }) => new Trait(`${tags[0]} distance`, 10),
  { isWhole: true, min: 2, max: 32, deleted: 2 },
) {}

/**
 * The weather in a world.
 * @example
 * set the weather in {_world} to thunder
 */
export class ExprWeather extends SimpleExpression.of(
  "weathertype",
  ["[the] weather [(in|of) %worlds%]", "%worlds%'[s] weather"],
  { priority: "property" },
) {
  override readonly changes = { set: "weathertype", delete: "object", reset: "object" };

  protected get(context: Context): Constant[] {
    return this.slots[0].getArray(context).map((world) => weather.get(world));
  }

  override change(context: Context, delta: readonly unknown[]): void {
    for (const world of this.slots[0].getArray(context)) {
      const next = (delta[0] as Constant | undefined) ?? weather.get(world).set.get("clear");
      if (next !== weather.get(world) && world.server.allows(weatherEvent, { world, weather: next }))
        weather.set(world, next);
    }
  }
}

/** A world's age in ticks at some moment. */
const clockOf = new Trait<{ readonly ticks: number; readonly at: number } | undefined, World>("time", undefined);

function ticksOf(world: World): number {
  const now = world.server.now();
  const { ticks, at } = clockOf.get(world) ?? { ticks: 0, at: now };
  const passed = Math.floor((now - at) / 50);
  const current = ticks + (ruleOf(world, "advance_time") ? passed : 0);
  clockOf.set(world, { ticks: current, at: at + passed * 50 });
  return current;
}

/**
 * The time of day in a world. It passes with the engine's clock, and a day takes 20 minutes.
 * @example
 * set the time in {_world} to 18:00
 */
export class ExprTime extends SimpleExpression.of(
  "time",
  ["[the] time[s] [([with]in|of) %worlds%]", "%worlds%'[s] time[s]"],
  { priority: "property" },
) {
  override readonly changes = { set: "time/timeperiod", add: "timespan", remove: "timespan" };

  protected get(context: Context): TimeOfDay[] {
    return this.slots[0].getArray(context).map((world) => new TimeOfDay(ticksOf(world)));
  }

  override change(context: Context, [given]: readonly unknown[], mode: ChangeMode): void {
    for (const world of this.slots[0].getArray(context)) {
      const old = ticksOf(world);
      const time = given instanceof TimePeriod ? given.start : (given as TimeOfDay);
      const step =
        given instanceof Timespan
          ? (given.milliseconds / 50) * (mode === "add" ? 1 : -1)
          : new TimeOfDay(time.ticks - old).ticks;
      if (Number.isFinite(step)) clockOf.set(world, { ticks: old + Math.trunc(step), at: world.server.now() });
    }
  }
}

/**
 * The phase of a world's moon.
 * @example
 * the moon phase of {_world} is full moon
 */
export class ExprMoonPhase extends valueProperty("moonphase", "(lunar|moon) phase[s] of %worlds%", {
  get: (world) => moonPhases.all.at(Math.floor(ticksOf(world) / 24_000) % 8),
}) {}

/** The base class of an event that looks at the worlds again and again. */
const WORLD_TIMER = defineEvent<{ readonly world: World }>({ name: "world timer", parents: [worldEvent] });

/**
 * Runs for each of some worlds, again and again, or each time that their clock passes a time of day.
 * @example
 * at 18:00 in "world":
 *   broadcast "Night falls." to event-world
 */
export class EvtWorldTimer extends SkriptEvent.of(WORLD_TIMER, [
  "every %*timespan% in [world[s]] %strings%",
  "at %*time% [in [world[s]] %-strings%]",
]) {
  protected override subscribe(trigger: Trigger): Cancel {
    const setup = trigger.createContext();
    const [when, names] = [this.slots[0].getSingle(setup), this.slots[1]?.getArray(setup)];
    const interval = when instanceof Timespan ? when.toDelay() : 500;
    const seen = new Map<World, number>();
    const isDue = (world: World): boolean => {
      const [before, now] = [seen.get(world) ?? ticksOf(world) - interval / 50, ticksOf(world)];
      seen.set(world, now);
      return !(when instanceof TimeOfDay) || new TimeOfDay(when.ticks - before - 1).ticks < now - before;
    };
    const round = (): void => {
      cancel = this.engine.schedule(trigger.script, interval, round);
      const worlds = serverOf(setup)
        .worlds()
        .filter(({ name }) => names?.includes(name) ?? true);
      for (const world of worlds.filter(isDue))
        trigger.run(trigger.createContext({ type: WORLD_TIMER, data: { world }, isCancelled: false }));
    };
    let cancel = this.engine.schedule(trigger.script, interval, round);
    return () => cancel();
  }
}

/**
 * The value of a game rule in a world. The simulation acts on `pvp`, `keep_inventory` and `advance_time`.
 * @example
 * set the gamerule keep_inventory of {_world} to true
 */
export class ExprGameRule extends SimpleExpression.of("boolean/number", "[the] game[ ]rule %gamerule% of %worlds%") {
  override readonly changes = { set: "boolean/integer", reset: "object" };

  protected get(context: Context): (boolean | number)[] {
    const rule = this.slots[0].getSingle(context);
    return rule ? this.slots[1].getArray(context).map((world) => ruleOf(world, rule.id)) : [];
  }

  override change(context: Context, [value]: readonly unknown[]): void {
    const rule = this.slots[0].getSingle(context);
    const wanted = rule && rule.id in NUMERIC_RULES ? "number" : "boolean";
    if (value !== undefined && typeof value !== wanted) context.error(this, `this game rule takes a ${wanted}`);
    else if (rule)
      for (const world of this.slots[1].getArray(context))
        ruleValues.put(world, rule.id, value as boolean | number | undefined);
  }
}

/**
 * Lets players hurt each other in worlds, or stops them.
 * @example
 * disable pvp in {_lobby}
 */
export class EffPvp extends holderEffect("(enable|not:disable) pvp [in %worlds%]", (world, element) =>
  ruleValues.put(world, "pvp", !element.hasTag("not")),
) {}

/**
 * Whether players can hurt each other in worlds.
 * @example
 * pvp is enabled in {_world}
 */
export class CondPvp extends Condition.of("(is pvp|pvp is) (enabled|:disabled) [in %worlds%]") {
  check(context: Context): boolean {
    return this.slots[0].check(context, (world) => ruleOf(world, "pvp") !== this.hasTag("disabled"));
  }
}

/**
 * The loaded world with a name.
 * @example
 * set {_nether} to world("world_nether")
 */
export const worldFunction = defineFunction({
  name: "world",
  parameters: { name: "string" },
  returns: "world",
  call: ({ name }, context) => loadedWorld(name, context),
});

export const worldFunctions = [worldFunction];
export const worldComparators = [
  defineComparator("world", "weathertype", (world, kind) => weather.get(world) === kind),
];

/**
 * The number from which a world was generated. The simulation's flat worlds start with 0.
 * @example
 * broadcast "Seed: %seed of {_world}%"
 */
export class ExprSeed extends numberProperty("seed[s] of %worlds%", { get: () => 0 }) {}

/**
 * The height of a world's sea. In a flat world it is just above the bedrock.
 * @example
 * the altitude of {_player} is below the sea level of {_world}
 */
export class ExprSeaLevel extends numberProperty("sea level of %worlds%", { get: () => BOTTOM + 1 }) {}
