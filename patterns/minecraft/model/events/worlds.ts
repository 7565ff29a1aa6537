import type { Constant } from "../data/constant-set.js";
import { worldEvent } from "./parents.js";
import { event, notice, type OfWorld } from "./schema.js";

export const worldLoadEvent = notice<OfWorld>("world load", [worldEvent]);
export const worldUnloadEvent = event<OfWorld>("world unload", [worldEvent]);
export const weatherEvent = event<OfWorld<{ readonly weather: Constant }>>("weather change", [worldEvent], {
  weathertype: "weather",
});
