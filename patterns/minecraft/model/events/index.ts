import * as blocks from "./blocks.js";
import * as combat from "./combat.js";
import * as entities from "./entities.js";
import * as fishing from "./fishing.js";
import * as inventories from "./inventories.js";
import * as items from "./items.js";
import * as machines from "./machines.js";
import * as mobs from "./mobs.js";
import * as parents from "./parents.js";
import * as players from "./players.js";
import * as server from "./server.js";
import * as vehicles from "./vehicles.js";
import * as worlds from "./worlds.js";

const declared = {
  ...blocks,
  ...combat,
  ...entities,
  ...fishing,
  ...inventories,
  ...items,
  ...machines,
  ...mobs,
  ...parents,
  ...players,
  ...server,
  ...vehicles,
  ...worlds,
};

type Declared = typeof declared;
type Events = { readonly [Key in keyof Declared as Key extends `${infer Name}Event` ? Name : never]: Declared[Key] };

/**
 * Every event that a server fires, each with the type of its data: `events.inventoryClick`, `events.death`.
 * `events.player`, `events.entity`, `events.block` and the like are the parents of all that concern one.
 */
export const events = Object.fromEntries(
  Object.entries(declared).flatMap(([key, event]) =>
    key.endsWith("Event") ? [[key.slice(0, -"Event".length), event]] : [],
  ),
) as Events;
