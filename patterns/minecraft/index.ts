/**
 * Minecraft's vocabulary, on a simulated server: players, commands, events, items, blocks and entities.
 * @module skriptkit/minecraft
 */
import { defineAddon } from "skriptkit";
import standard from "skriptkit/standard";
import { catalogFacts } from "./catalog/facts.js";
import { ExprBareEntity } from "./events/values.js";
import { useServer } from "./server/current.js";
import { openPrompt } from "./simulation/prompt.js";
import { Simulation } from "./simulation/simulation.js";
import { vocabulary } from "./vocabulary.js";

export { invocationEvent } from "./commands/command.js";
export { isSpecies } from "./data/entities.js";
export { GAME_VERSION, isMaterial } from "./data/game.js";
export { serverOf, useServer } from "./server/current.js";
export { type CommandSender, Console, Entity, Player } from "./server/entity.js";
export {
  attackEvent,
  blockEvent,
  chatEvent,
  clickEvent,
  entityEvent,
  joinEvent,
  playerEvent,
  senderEvent,
} from "./server/events.js";
export { Holder, Trait } from "./server/holder.js";
export { Inventory, Slot } from "./server/inventory.js";
export type { Harm, Notice, Server } from "./server/server.js";
export { Block, Chunk, World } from "./server/world.js";
export { admit } from "./simulation/admit.js";
export { withCodes, withoutCodes } from "./text/codes.js";
export { messagesOf } from "./text/formatting.js";
export { TypedMarkup } from "./text/typed.js";
export { BlockData } from "./values/block-data.js";
export { Constant } from "./values/constant.js";
export { EntityData } from "./values/entity-data.js";
export { Item } from "./values/item.js";
export { Location } from "./values/location.js";

import "./types/names.js";

export default defineAddon(
  {
    name: "minecraft",
    requires: [standard],
    catalogFacts,
    fallbacks: [ExprBareEntity],
    openPrompt,
    setup: (engine) => useServer(engine, () => new Simulation(engine)),
  },
  vocabulary,
);
