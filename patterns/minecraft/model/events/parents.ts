import { notice, type OfEntity, type OfPlayer, type OfWorld, type WithBlock } from "./schema.js";

export const playerEvent = notice<OfPlayer>("player", [], {
  player: "player",
  commandsender: "player",
  location: (it) => it.player.location,
  world: (it) => it.player.location.world,
});
export const entityEvent = notice<OfEntity>("entity", [], {
  entity: "entity",
  location: (it) => it.entity.location,
  world: (it) => it.entity.location.world,
});
export const worldEvent = notice<OfWorld>("world", [], { world: "world" });
export const blockEvent = notice<WithBlock>("block", [], { block: "block", location: (it) => it.block.location });
