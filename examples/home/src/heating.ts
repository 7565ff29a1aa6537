import { type ChangeMode, type Changes, type Context, PropertyExpression, SimpleExpression } from "skriptkit";
import { house, type Room, Temperature } from "./house.js";

/**
 * The last reading of a room's thermometer. It is not set before the first.
 * @example
 * set {_warmth} to the temperature of the lounge
 */
export class ExprTemperature extends PropertyExpression.of("temperature", "temperature of %rooms%") {
  protected read(room: Room, context: Context): Temperature | undefined {
    return context.state(house).temperatures.get(room);
  }
}

/**
 * The temperature that the heating aims for.
 * @example
 * add 2°C to the thermostat
 */
export class ExprThermostat extends SimpleExpression.of("temperature", "[the] thermostat") {
  override readonly changes: Changes = { set: "temperature", add: "temperature", remove: "temperature" };

  protected get(context: Context): Temperature[] {
    return [context.state(house).thermostat];
  }

  override change(context: Context, [given]: readonly Temperature[], mode: ChangeMode): void {
    if (!given) return;
    const state = context.state(house);
    const step = mode === "remove" ? -given.celsius : given.celsius;
    state.thermostat = mode === "set" ? given : new Temperature(state.thermostat.celsius + step);
  }
}
