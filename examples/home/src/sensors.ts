// What the sensors report. The host and the syntax for tests both go through these.
import type { Engine } from "skriptkit";
import { house, motionEvent, type Room, readingEvent, type Temperature, unlockEvent } from "./house.js";

export function reportMotion(engine: Engine, room: Room): void {
  engine.fire(motionEvent, { room });
}

export function reportTemperature(engine: Engine, room: Room, now: Temperature): void {
  const { temperatures } = engine.state(house);
  const before = temperatures.get(room);
  temperatures.set(room, now);
  if (before?.celsius !== now.celsius) engine.fire(readingEvent, { room, before, now });
}

/** Says whether the rules let the visitor in. */
export function askToUnlock(engine: Engine, visitor: string): boolean {
  return !engine.fire(unlockEvent, { visitor }).isCancelled;
}
