import { type Context, Effect } from "skriptkit";

/**
 * Writes each value on a line of its own to the program's output.
 * @example
 * print "Hello, world!"
 */
export class EffPrint extends Effect.of("print %objects% [to [the] console]") {
  execute(context: Context): void {
    const values = this.slots[0].getArray(context);
    for (const value of values.length > 0 ? values : [undefined]) context.engine.print(context.types.toText(value));
  }
}
