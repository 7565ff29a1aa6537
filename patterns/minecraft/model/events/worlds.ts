import { worldEvent } from "./parents.js";
import { event, notice } from "./schema.js";

export const worldLoadEvent = notice("world load", { parents: [worldEvent] });
export const worldUnloadEvent = event("world unload", { parents: [worldEvent] });
export const weatherEvent = event("weather change", {
  parents: [worldEvent],
  fields: { weather: "weathertype" },
  values: { weathertype: "weather" },
});
