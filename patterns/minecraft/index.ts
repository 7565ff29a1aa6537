/**
 * Minecraft's vocabulary, on a simulated server: players, commands, events, items, blocks and entities.
 * @module skriptkit/minecraft
 */

import { defineAddon } from "skriptkit";
import standard from "skriptkit/standard";
import { useServer } from "./model/world/current.js";
import { openPrompt } from "./simulation/prompt.js";
import { openSamples } from "./simulation/samples.js";
import { Simulation } from "./simulation/simulation.js";
import { combineTopics } from "./syntax/builders/topic.js";
import { catalogFacts } from "./syntax/catalog/facts.js";
import { constraints } from "./syntax/constraints/index.js";
import { ExprBareEntity } from "./syntax/events/values.js";
import { repairs } from "./syntax/history/old-syntax.js";
import { pluginFacts } from "./syntax/history/plugins.js";
import * as topics from "./syntax/topics.js";
import testing from "./testing/index.js";

export { Constant } from "./model/data/constant-set.js";
export { isSpecies } from "./model/data/entities.js";
export { GAME_VERSION, isMaterial } from "./model/data/game.js";
export { particleNames } from "./model/data/particle-names.js";
export { attackEvent } from "./model/events/combat.js";
export { events } from "./model/events/index.js";
export { blockEvent, entityEvent, playerEvent } from "./model/events/parents.js";
export { chatEvent, clickEvent, joinEvent } from "./model/events/players.js";
export { type DataOf, event as defineGameEvent, notice as defineGameNotice } from "./model/events/schema.js";
export { senderEvent } from "./model/events/server.js";
export { dropItem, itemSlotOf } from "./model/mechanics/drops.js";
export { withCodes, withoutCodes } from "./model/text/codes.js";
export { type Placeholder, TextComponent, type TextRun } from "./model/text/component.js";
export { componentFromJson, componentToJson } from "./model/text/json.js";
export { parseLegacy, toLegacy } from "./model/text/legacy.js";
export { parseMarkup } from "./model/text/markup.js";
export { packText, unpackText } from "./model/text/packing.js";
export type { Click, Hover, TextStyle } from "./model/text/style.js";
export type { Dialect } from "./model/text/tags.js";
export { TypedMarkup } from "./model/text/typed.js";
export { traits } from "./model/traits/index.js";
export { BlockData } from "./model/values/block-data.js";
export { EntityData } from "./model/values/entity-data.js";
export { Item } from "./model/values/item.js";
export { serverOf, useServer } from "./model/world/current.js";
export { type CommandSender, Console, Entity, Player } from "./model/world/entity.js";
export { Holder, Trait } from "./model/world/holder.js";
export { Inventory, Slot } from "./model/world/inventory.js";
export { Location } from "./model/world/location.js";
export { textNotice } from "./model/world/notices.js";
export type { Harm, Notice, Server } from "./model/world/server.js";
export { Block, Chunk, World } from "./model/world/world.js";
export { admit } from "./simulation/admit.js";
export { invocationEvent } from "./syntax/commands/command.js";
export { notifyNear } from "./syntax/effects/playing.js";
export { summon } from "./syntax/entities/summoning.js";
export { componentsOf, messagesOf } from "./syntax/text/formatting.js";
export { notifyAll } from "./syntax/text/messages.js";

import "./syntax/types/names.js";

export default defineAddon(
  {
    name: "minecraft",
    requires: [standard],
    pluginFacts,
    repairs,
    catalogFacts: (plugins) => catalogFacts(plugins, testing.syntax ?? []),
    constraints,
    fallbacks: [ExprBareEntity],
    openPrompt,
    openSamples,
    csvCodec: async () => (await import("./syntax/variables-csv/codec.js")).csvCodec,
    setup: (engine) => useServer(engine, () => new Simulation(engine)),
  },
  combineTopics({ ...topics, testing }),
);
