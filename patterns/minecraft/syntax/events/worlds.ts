import type { Cancel, Trigger } from "skriptkit";
import { defineEvent, SkriptEvent } from "skriptkit";
import type { TimeOfDay } from "skriptkit/standard";
import {
  borderCenterEvent,
  borderResizedEvent,
  borderResizeEvent,
  chunkGenerateEvent,
  chunkLoadEvent,
  chunkUnloadEvent,
  portalCreateEvent,
  spawnChangeEvent,
  weatherEvent,
  worldInitEvent,
  worldLoadEvent,
  worldSaveEvent,
  worldUnloadEvent,
} from "../../model/events/worlds.js";
import { eventProperty } from "../builders/event-fields.js";
import { by, listener } from "../builders/listener.js";

/**
 * The server starts or stops. For a script, that is when it is loaded or unloaded.
 * @example
 * on skript start:
 *   delete {temporary::*}
 */
export class EvtServer extends SkriptEvent.of(
  defineEvent({ name: "server start or stop" }),
  "(server|skript) (start|load|enable|end:(stop|unload|disable))",
) {
  override get loadingPriority(): number {
    return -110;
  }

  protected override subscribe(trigger: Trigger): Cancel {
    if (this.hasTag("end")) return () => trigger.run();
    trigger.run();
    return () => undefined;
  }
}

const DAY = 86_400_000;

/** The milliseconds from one moment to the next at which the computer's clock shows a time. */
function timeUntil({ ticksSinceMidnight }: TimeOfDay, now: number): number {
  const minutes = Math.round((ticksSinceMidnight * 60) / 1000);
  const today = new Date(now).setHours(0, minutes, 0, 0);
  return (today > now ? today : new Date(now + DAY).setHours(0, minutes, 0, 0)) - now;
}

/**
 * Each day when the computer's own clock shows a time.
 * @example
 * at 4:00 in real time:
 *   broadcast "The server restarts soon."
 */
export class EvtRealTime extends SkriptEvent.of(defineEvent({ name: "real time" }), "at %*times% [in] real time") {
  protected override subscribe(trigger: Trigger): Cancel {
    const times = this.slots[0].getAll(trigger.createContext());
    const plan = (): Cancel => {
      const wait = Math.min(...times.map((time) => timeUntil(time, this.engine.clock.now())));
      return this.engine.schedule(trigger.script, wait, () => {
        cancel = plan();
        trigger.run();
      });
    };
    let cancel = plan();
    return () => cancel();
  }
}

/**
 * The weather is about to change.
 * @example
 * on weather change to rain:
 *   cancel the event
 */
export class EvtWeather extends listener(weatherEvent, "weather change [to %-*weathertypes%]", by("weather")) {}

/**
 * A world is being loaded for the first time since the server started.
 * @example
 * on world init:
 *   set the spawn of event-world to location(0, 100, 0, event-world)
 */
export class EvtWorldInit extends listener(worldInitEvent, "world init[ialization] [of %-strings%]", by("world")) {}

/**
 * A world has been loaded.
 * @example
 * on world load:
 *   set the time in event-world to noon
 */
export class EvtWorldLoad extends listener(worldLoadEvent, "world load[ing] [of %-strings%]", by("world")) {}

/**
 * A world is being saved.
 * @example
 * on world save of "world":
 *   broadcast "Saved."
 */
export class EvtWorldSave extends listener(worldSaveEvent, "world sav(e|ing) [of %-strings%]", by("world")) {}

/**
 * A world is about to be unloaded.
 * @example
 * on world unload of "arena":
 *   cancel the event
 */
export class EvtWorldUnload extends listener(worldUnloadEvent, "world unload[ing] [of %-strings%]", by("world")) {}

/**
 * A world's spawn has moved, from `past event-location`.
 * @example
 * on spawn change:
 *   set {old spawn} to past event-location
 */
export class EvtSpawnChange extends listener(spawnChangeEvent, "[world] spawn change") {}

/**
 * A chunk has been loaded.
 * @example
 * on chunk load:
 *   add 1 to {loaded chunks}
 */
export class EvtChunkLoad extends listener(chunkLoadEvent, "chunk load[ing]") {}

/**
 * A chunk is being unloaded.
 * @example
 * on chunk unload:
 *   remove 1 from {loaded chunks}
 */
export class EvtChunkUnload extends listener(chunkUnloadEvent, "chunk unload[ing]") {}

/**
 * A new chunk has got its trees and ores.
 * @example
 * on chunk generate:
 *   add event-chunk to {new chunks::*}
 */
export class EvtChunkGenerate extends listener(chunkGenerateEvent, "chunk (generat|populat)(e|ing)") {}

/**
 * A portal is about to light up, or to be built at the far end of another.
 * @example
 * on portal create:
 *   cancel the event
 */
export class EvtPortalCreate extends listener(portalCreateEvent, "portal creat(e|ion)") {}

/**
 * A world's border is about to go from the diameter `past event-number` to `event-number`.
 * @example
 * on world border change:
 *   broadcast "The border goes to %event-number%."
 */
export class EvtBorderResize extends listener(borderResizeEvent, "world[ ]border [bounds] chang(e|ing)") {}

/**
 * A world's border has reached its new diameter.
 * @example
 * on world border finish change:
 *   broadcast "The border stands still."
 */
export class EvtBorderResized extends listener(borderResizedEvent, "world[ ]border [bounds] finish chang(e|ing)") {}

/**
 * The middle of a world's border is about to move.
 * @example
 * on world border center change:
 *   cancel the event
 */
export class EvtBorderCenter extends listener(borderCenterEvent, "world[ ]border center chang(e|ing)") {}

/**
 * The blocks of the portal that is about to be made.
 * @example
 * on portal create:
 *   size of the portal blocks > 50
 *   cancel the event
 */
export class ExprPortal extends eventProperty(
  "blocks",
  ["[the] portal['s] blocks", "[the] blocks of [the] portal"],
  [portalCreateEvent],
  "blocks",
) {}
