import type { Engine, EventType, Samples, Type } from "skriptkit";
import { isSpecies } from "../model/data/entities.js";
import type { EventField, GameEvent } from "../model/events/schema.js";
import { Item } from "../model/values/item.js";
import { serverOf } from "../model/world/current.js";
import type { Entity } from "../model/world/entity.js";

const PLAYER = "Alex";

/** A scene for the playground: a player who stands on the ground, and a zombie or an arrow if one is asked for. */
export function openSamples(engine: Engine): Samples {
  const { types } = engine;
  const server = serverOf(engine);
  const player = server.player({ name: PLAYER });
  const spawned = new Map<string, Entity>();
  const spawn = (species: string): Entity => {
    const entity = spawned.get(species) ?? server.spawn(species, player.location);
    spawned.set(species, entity);
    return entity;
  };
  const ground = () => player.location.block?.plus({ x: 0, y: -1, z: 0 });
  const makers: Readonly<Record<string, () => unknown>> = {
    entity: () => spawn("zombie"),
    livingentity: () => spawn("zombie"),
    projectile: () => spawn("arrow"),
    itementity: () => spawn("item"),
    location: () => player.location,
    world: () => player.location.world,
    block: ground,
    blockdata: () => ground()?.data,
    chunk: () => ground()?.chunk,
    inventory: () => player.inventory,
    slot: () => player.inventory.slot(0),
    itemstack: () => Item.of("diamond", 1),
    itemtype: () => Item.of("diamond", 1),
    string: () => "hello",
    number: () => 1,
    integer: () => 1,
    boolean: () => false,
  };

  function value({ name, definition }: Type): unknown {
    if (Object.hasOwn(makers, name)) return makers[name]();
    return definition.is(player) ? player : definition.values?.(types.environment)[0];
  }

  function variable(name: string): unknown {
    if (name === "player" || name === PLAYER.toLowerCase()) return player;
    if (name === "sword") return Item.of("diamond_sword", 1);
    if (name === "item") return makers.itemstack();
    if (["entity", "block", "world", "location"].includes(name)) return makers[name]();
    return isSpecies(name) ? spawn(name) : undefined;
  }

  function fill({ type, words, isList }: EventField): unknown {
    const named = types.byName(type)?.type;
    const one = words?.[0] ?? (named && value(named));
    return isList ? [one].filter((item) => item !== undefined) : one;
  }

  function data(event: EventType | GameEvent): unknown {
    if (!("fields" in event)) return undefined;
    return Object.fromEntries(Array.from(event.fields, ([key, field]) => [key, fill(field)]));
  }

  return { firstLine: `@${PLAYER}`, value, variable, data };
}
