/**
 * Syntax with which a test plays the sensors. The host does not load it.
 * @module
 */
import { type Context, defineAddon, Effect } from "skriptkit";
import testing from "skriptkit/testing";
import home from "./index.js";
import { reportMotion, reportTemperature } from "./sensors.js";

/**
 * Reports motion or a temperature, as a sensor would.
 * @example
 * simulate 12°C in the bedroom
 */
export class EffSimulate extends Effect.of(["simulate motion in %room%", "simulate %temperature% in %room%"]) {
  execute(context: Context): void {
    const { index, slots } = this.byPattern();
    if (index === 0) {
      for (const room of slots[0].getArray(context)) reportMotion(context.engine, room);
      return;
    }
    const [temperature, room] = [slots[0].getSingle(context), slots[1].getSingle(context)];
    if (temperature && room) reportTemperature(context.engine, room, temperature);
  }
}

export default defineAddon({ name: "home-testing", requires: [home, testing], syntax: [EffSimulate] });
