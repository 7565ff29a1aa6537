import {
  Condition,
  type Context,
  defineComparator,
  defineFunction,
  Effect,
  SimpleExpression,
  type Verdict,
} from "skriptkit";
import type { Constant } from "../../model/data/constant-set.js";
import { NUMERIC_RULES } from "../../model/data/registries.js";
import { spawnChangeEvent, weatherEvent, worldSaveEvent } from "../../model/events/worlds.js";
import { changeWeather } from "../../model/mechanics/daylight.js";
import { ownWeather } from "../../model/traits/players.js";
import {
  difficulty,
  distances,
  environment,
  ruleOf,
  ruleValues,
  spawnPoint,
  weather,
  worldSeed,
} from "../../model/traits/worlds.js";
import { serverOf } from "../../model/world/current.js";
import { Player } from "../../model/world/entity.js";
import { Location } from "../../model/world/location.js";
import { BOTTOM, World } from "../../model/world/world.js";
import { flagCondition, holderEffect, numberProperty, valueProperty } from "../builders/properties.js";
import { withStates } from "../builders/time-states.js";
import { loadedWorld } from "../types/places.js";

/**
 * The loaded world with a name.
 * @example
 * set {_lobby} to the world named "lobby"
 */
export class ExprWorldFromName extends SimpleExpression.of("world", "[the] world [named|with name] %string%") {
  protected get(context: Context): (World | undefined)[] {
    return this.slots[0].getArray(context).map((name) => loadedWorld(name, context));
  }
}

/**
 * All loaded worlds.
 * @example
 * loop all worlds:
 *   set the weather in loop-world to clear
 */
export class ExprWorlds extends SimpleExpression.of("worlds", "[all [[of] the]|the] worlds") {
  protected get(context: Context): readonly World[] {
    return serverOf(context).worlds();
  }
}

/**
 * The world that something is in. That of a location in a variable can be set.
 * @example
 * the world of {_player} is "world_nether"
 */
export class ExprWorld extends valueProperty("world", "world of %locations/chunks%", {
  get: ({ world }) => world,
  set: (place, world) => place instanceof Location && Object.assign(place, { world }),
}) {}

/**
 * Loads worlds, making those that do not exist, or unloads them. A world with players in it stays.
 * @example
 * load the world "arena"
 * unload the world "arena"
 */
export class EffWorldLoad extends Effect.of(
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
 * Saves worlds. The simulation has no disk, so this only fires `on world save`.
 * @example
 * save all worlds
 */
export class EffWorldSave extends holderEffect("save [[the] world[s]] %worlds%", (world) =>
  world.server.allows(worldSaveEvent, { world }),
) {}

/**
 * Unloads worlds, where the word `world` is left out.
 * @example
 * unload "arena" without saving
 */
export class EffUnloadWorld extends Effect.of("unload %worlds% [without saving]", { order: 2 }) {
  execute(context: Context): void {
    for (const world of this.slots[0].getArray(context)) world.server.setLoaded(world, false);
  }
}

/**
 * Whether worlds are loaded.
 * @example
 * world "arena" is loaded
 */
export class CondWorldLoaded extends Condition.of("[named:world[s]] %worlds/scripts% (is|are)[not:(n't| not)] loaded", {
  order: -1,
}) {
  /** A variable may hold a world or a script, so both are answered here. What is surely a script is left to its own. */
  override init(): Verdict {
    const { name } = this.slots[0].source.returnType;
    return this.hasTag("named") || name === "world" || (name === "object" && String(this).startsWith("{"));
  }

  check(context: Context): boolean {
    return this.slots[0].check(
      context,
      (it) => (it instanceof World ? it.isLoaded : it.script.isLoaded),
      this.hasTag("not"),
    );
  }
}

/**
 * Whether respawn anchors work in worlds, as they do in the nether, or explode.
 * @example
 * respawn anchors work in {_player}'s world
 */
export class CondAnchorWorks extends Condition.of("respawn anchors [do[not:(n't| not)]] work in %worlds%") {
  check(context: Context): boolean {
    return this.slots[0].check(context, (world) => environment.get(world).id === "nether", this.hasTag("not"));
  }
}

/**
 * Where new players appear in a world.
 * @example
 * teleport {_player} to the spawn of world "world"
 */
export class ExprSpawn extends withStates(
  spawnChangeEvent,
  { holder: ({ world }) => world, past: (it) => it.before },
  valueProperty("location", "spawn[s] [(point|location)[s]] [of %worlds%]", {
    get: (world) => spawnPoint.get(world).copy(),
    set: (world, location) => spawnPoint.set(world, location),
  }),
) {}

/**
 * Whether a world is like the overworld, the nether or the end.
 * @example
 * the environment of {_world} is nether
 */
export class ExprWorldEnvironment extends valueProperty("environment", "[world] environment of %worlds%", {
  get: (world) => environment.get(world),
}) {}

/**
 * How hard a world is.
 * @example
 * set the difficulty of {_world} to hard
 */
export class ExprDifficulty extends valueProperty("difficulty", "difficult(y|ies) of %worlds%", difficulty) {}

/**
 * How many chunks around a player are shown, or are kept running, from 2 to 32.
 * @example
 * set the view distance of {_world} to 8
 */
export class ExprViewDistance extends numberProperty(
  "(:view|:simulation) distance[s] of %worlds/players%",
  ({ tags }) => distances[tags[0]],
  { isWhole: true, min: 2, max: 32, deleted: 2 },
) {}

/**
 * The weather in a world, or as a player sees it. A player can be given their own, until it is reset.
 * @example
 * set the weather in {_world} to thunder
 */
export class ExprWeather extends withStates(
  weatherEvent,
  { holder: ({ world }) => world, future: (it) => it.weather },
  SimpleExpression.of(
    "weathertype",
    ["[the] [custom|client] weather [(in|of) %worlds/players%]", "%worlds/players%'[s] [custom|client] weather"],
    { priority: "property" },
  ),
) {
  override readonly changes = { set: "weathertype", delete: "object", reset: "object" };

  protected get(context: Context): (Constant | undefined)[] {
    return this.slots[0].getArray(context).map((it) => (it instanceof Player ? ownWeather.get(it) : weather.get(it)));
  }

  override change(context: Context, delta: readonly unknown[]): void {
    for (const world of this.slots[0].getArray(context)) {
      const next = delta[0] as Constant | undefined;
      if (world instanceof Player) ownWeather.set(world, next);
      else changeWeather(world, next ?? weather.get(world).set.get("clear"));
    }
  }
}

/**
 * Whether players have been given a weather of their own.
 * @example
 * {_player} has a custom weather
 */
export class CondHasClientWeather extends flagCondition(
  "%players% have [a] (client|custom) weather [set]",
  (player) => player.server.read(player, ownWeather.name) !== undefined,
) {}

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
export class EffPvP extends holderEffect("(enable|not:disable) pvp [in %worlds%]", (world, element) =>
  ruleValues.put(world, "pvp", !element.hasTag("not")),
) {}

/**
 * Whether players can hurt each other in worlds.
 * @example
 * pvp is enabled in {_world}
 */
export class CondPvP extends Condition.of("(is pvp|pvp is) (enabled|:disabled) [in %worlds%]") {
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
export class ExprSeed extends SimpleExpression.of(
  "number",
  ["[the] seed[s] (from|of) %worlds%", "%worlds%'[s] seed[s]"],
  {
    priority: "property",
  },
) {
  protected get(context: Context): number[] {
    return this.slots[0].getArray(context).map((world) => worldSeed.get(world));
  }
}

/**
 * The height of a world's sea. In a flat world it is just above the bedrock.
 * @example
 * the altitude of {_player} is below the sea level of {_world}
 */
export class ExprSeaLevel extends numberProperty("sea level of %worlds%", { get: () => BOTTOM + 1 }) {}
