/**
 * Greetings, and a count of them.
 * @module
 */
import { type Context, defineAddon, defineState, Effect, PropertyExpression } from "skriptkit";

/** How often each name has been greeted. Each engine has its own. */
const greetings = defineState(() => new Map<string, number>());

/**
 * Prints a greeting for each name.
 * @example
 * greet "Ada" and "Alan" warmly
 * @since 0.1
 */
export class EffGreet extends Effect.of("greet %strings% [:warmly]") {
  execute(context: Context): void {
    const [names] = this.slots;
    const counts = context.state(greetings);
    for (const name of names.getArray(context)) {
      context.engine.print(this.hasTag("warmly") ? `How good to see you, ${name}!` : `Hello, ${name}.`);
      counts.set(name, (counts.get(name) ?? 0) + 1);
    }
  }
}

/**
 * How often a name has been greeted.
 * @example
 * if greeting count of "Ada" is 0:
 *   greet "Ada"
 * @since 0.1
 */
export class ExprGreetingCount extends PropertyExpression.of("integer", "greeting count of %strings%") {
  protected read(name: string, context: Context): number {
    return context.state(greetings).get(name) ?? 0;
  }
}

export default defineAddon({ name: "my-addon", syntax: [EffGreet, ExprGreetingCount] });
