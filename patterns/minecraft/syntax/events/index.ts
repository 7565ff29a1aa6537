import { defineTopic } from "../builders/topic.js";
import * as blocks from "./blocks.js";
import * as building from "./building.js";
import * as combat from "./combat.js";
import * as drops from "./drops.js";
import * as enchanting from "./enchanting.js";
import * as entities from "./entities.js";
import * as fishing from "./fishing.js";
import * as inventories from "./inventories.js";
import * as items from "./items.js";
import * as machines from "./machines.js";
import * as messages from "./messages.js";
import * as mobs from "./mobs.js";
import * as movement from "./movement.js";
import * as players from "./players.js";
import * as projectiles from "./projectiles.js";
import * as regions from "./regions.js";
import * as serverIcons from "./server-icons.js";
import * as serverList from "./server-list.js";
import * as sessions from "./sessions.js";
import * as values from "./values.js";
import * as vehicles from "./vehicles.js";
import * as workstations from "./workstations.js";
import * as worlds from "./worlds.js";

export default defineTopic({
  files: [
    blocks,
    building,
    combat,
    drops,
    enchanting,
    entities,
    fishing,
    inventories,
    items,
    machines,
    messages,
    mobs,
    movement,
    players,
    projectiles,
    regions,
    serverIcons,
    serverList,
    sessions,
    values,
    vehicles,
    workstations,
    worlds,
  ],
  types: [enchanting.offerType, regions.regionType, serverIcons.serverIconType],
  converters: [enchanting.offerConverter, regions.regionConverter],
  comparators: [blocks.treeComparator, ...regions.regionComparators],
});
