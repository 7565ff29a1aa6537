import { regions } from "../traits/regions.js";
import { spawnPoint, weather } from "../traits/worlds.js";
import { WorldBorder } from "../world/border.js";
import type { Chunk, World } from "../world/world.js";
import { playerEvent, worldEvent } from "./parents.js";
import { event, notice } from "./schema.js";

export const worldLoadEvent = notice("world load", { parents: [worldEvent] });
export const worldUnloadEvent = event("world unload", { parents: [worldEvent] });
export const weatherEvent = event("weather change", {
  parents: [worldEvent],
  fields: { weather: "weathertype" },
  values: { weathertype: "weather", "past weathertype": (it) => weather.get(it.world) },
});

export const worldInitEvent = notice("world init", { parents: [worldEvent] });
export const worldSaveEvent = notice("world save", { parents: [worldEvent] });
export const spawnChangeEvent = notice("spawn change", {
  parents: [worldEvent],
  fields: { before: "location" },
  values: { location: (it) => spawnPoint.get(it.world).copy(), "past location": "before" },
});
export const portalCreateEvent = event("portal create", {
  parents: [worldEvent],
  fields: { entity: "entity?", blocks: "block[]" },
  values: { entity: "entity", blocks: "blocks" },
});

const ofChunk = {
  fields: { chunk: "chunk" },
  values: { chunk: "chunk", world: (it: { readonly chunk: Chunk }) => it.chunk.world },
} as const;
export const chunkLoadEvent = notice("chunk load", ofChunk);
export const chunkUnloadEvent = notice("chunk unload", ofChunk);
export const chunkGenerateEvent = notice("chunk generate", ofChunk);

const worldBorderOf = ({ world }: { readonly world: World }): WorldBorder => new WorldBorder(world.server, world);
/** The sizes are diameters. */
const resizing = {
  parents: [worldEvent],
  fields: { before: "number", size: "number", duration: "timespan" },
  values: { worldborder: worldBorderOf, number: "size", "past number": "before", timespan: "duration" },
} as const;
export const borderResizeEvent = event("world border bounds change", resizing);
export const borderResizedEvent = notice("world border bounds finish change", resizing);
export const borderCenterEvent = event("world border center change", {
  parents: [worldEvent],
  fields: { from: "location", to: "location" },
  values: { worldborder: worldBorderOf, location: "to", "past location": "from" },
});

/** A player is about to step or be teleported into a region, or out of one. */
export const regionEvent = event("region border", {
  parents: [playerEvent],
  fields: { region: "region", isEntering: "boolean" },
  values: { region: "region" },
  usual: { region: (_, server) => regions.get(server.settings).at(-1) },
});
