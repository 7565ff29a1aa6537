import { type ChangeMode, Condition, type Context, SimpleExpression } from "skriptkit";
import { memory, plugins, ticksPerSecond } from "../../model/traits/server.js";
import { serverOf } from "../../model/world/current.js";
import { listEditor, numberEditor } from "../builders/editors.js";
import { serverProperty } from "../builders/properties.js";

/**
 * How many ticks the server manages in a second: over the last 1, 5 and 15 minutes, or over one of those. The simulation
 * never lags, so it is 20 until a test sets it.
 * @example
 * broadcast "Running at %tps from the last minute% ticks a second"
 */
export class ExprTps extends SimpleExpression.of("number", [
  "tps from [the] last ([1] minute|(1|5|15)[ ]m[inute[s]])",
  "[the] tps",
]) {
  override readonly changes = { set: "number", reset: "number" };

  protected get(context: Context): number[] {
    return Array(this.isSingle ? 1 : 3).fill(ticksPerSecond.get(serverOf(context).settings));
  }

  override get isSingle(): boolean {
    return this.patternIndex === 0;
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    ticksPerSecond.set(serverOf(context).settings, numberEditor({ max: 20 }).apply(undefined, delta, mode, context));
  }
}

/**
 * The names of the server's plugins. The simulation has only Skript, until a test adds more.
 * @example
 * add "Vault" to the loaded plugins
 */
export class ExprPlugins extends serverProperty(
  "strings",
  "[all [[of] the]|the] [loaded] plugins",
  plugins,
  listEditor("strings"),
) {}

/**
 * Whether the server has these plugins. A disabled plugin is one that it has and does not run, which the simulation never does.
 * @example
 * plugin "Vault" is enabled
 */
export class CondIsPluginEnabled extends Condition.of(
  "plugin[s] %strings% (is|are)(not:(n't| not) enabled| enabled|off: disabled)",
) {
  check(context: Context): boolean {
    if (this.hasTag("off")) return false;
    const names = plugins.get(serverOf(context).settings).map((name) => name.toLowerCase());
    return this.slots[0].check(context, (name) => names.includes(name.toLowerCase()), this.hasTag("not"));
  }
}

/**
 * The server's memory in megabytes. The simulation has taken 1,024 of 2,048, and half of that is free.
 * @example
 * broadcast "%free memory% of %max memory% MB are free"
 */
export class ExprMemory extends SimpleExpression.of(
  "number",
  "[the] [server] (:free|max:max[imum]|:total) (memory|ram)",
) {
  protected get(context: Context): number[] {
    return [memory[this.tags[0]].get(serverOf(context).settings)];
  }
}
