import { Condition, type Context, SimpleExpression } from "skriptkit";
import { compareVersions } from "../../model/data/game.js";
import { serverOf } from "../../model/world/current.js";

/**
 * Whether the server's version of Minecraft is at least this one, or is below it.
 * @example
 * running minecraft "1.21"
 */
export class CondMinecraftVersion extends Condition.of("running [:below] minecraft %string%") {
  check(context: Context): boolean {
    const version = this.slots[0].getSingle(context);
    return version !== undefined && compareVersions(serverOf(context).version, version) < 0 === this.hasTag("below");
  }
}

/**
 * The version of Minecraft that the server runs, or of Bukkit's API for it.
 * @example
 * broadcast "This is Minecraft %minecraft version%"
 */
export class ExprMinecraftVersion extends SimpleExpression.of(
  "string",
  "[the] (minecraft|bukkit:[craft]bukkit)( |-)version",
) {
  protected get(context: Context): string[] {
    return [serverOf(context).version + (this.hasTag("bukkit") ? "-R0.1-SNAPSHOT" : "")];
  }
}
