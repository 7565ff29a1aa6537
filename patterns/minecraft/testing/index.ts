import { defineTopic } from "../syntax/builders/topic.js";
import * as blocks from "./blocks.js";
import * as creatures from "./creatures.js";
import * as entities from "./entities.js";
import * as events from "./events.js";
import * as inventories from "./inventories.js";
import * as items from "./items.js";
import * as messages from "./messages.js";
import * as movement from "./movement.js";
import * as nature from "./nature.js";
import * as places from "./places.js";
import * as players from "./players.js";
import * as regions from "./regions.js";
import * as workstations from "./workstations.js";

export default defineTopic({
  triedBefore: "text",
  files: [
    blocks,
    creatures,
    entities,
    events,
    inventories,
    items,
    messages,
    movement,
    nature,
    places,
    players,
    regions,
    workstations,
  ],
});
