import { type DataOf, notice } from "./schema.js";

/** The parent of all events that are about a player. */
export const playerEvent = notice("player", {
  fields: { player: "player" },
  values: {
    player: "player",
    commandsender: "player",
    location: (it) => it.player.location,
    world: (it) => it.player.location.world,
  },
});
export type OfPlayer = DataOf<typeof playerEvent>;

/** The parent of all events that are about an entity. */
export const entityEvent = notice("entity", {
  fields: { entity: "entity" },
  values: { entity: "entity", location: (it) => it.entity.location, world: (it) => it.entity.location.world },
});
export type OfEntity = DataOf<typeof entityEvent>;

export const worldEvent = notice("world", { fields: { world: "world" }, values: { world: "world" } });
/** The parent of all events that are about a block. */
export const blockEvent = notice("block", {
  fields: { block: "block" },
  values: { block: "block", location: (it) => it.block.location, world: (it) => it.block.world },
});
