import { type Context, type Flow, type Line, type Parser, ScriptError, Section, withLock } from "skriptkit";

/**
 * Runs its block while no other trigger is in a block with the same lock, in this engine or in any other that shares its
 * database. The block sees all that the earlier ones did. The lock is held through waits, until the block ends in any
 * way. Getting it counts as a wait. As with variables, the case of the name does not matter.
 * @example
 * with lock "balance":
 *   if {balance} >= 50:
 *     remove 50 from {balance}
 */
export class SecLock extends Section.of("with [the] lock %string%") {
  override load(parser: Parser, line: Line): void {
    this.body = parser.block(line, { owner: this, delay: "yes" });
  }

  override get waits(): boolean {
    return true;
  }

  execute(context: Context): Flow {
    const name = this.slots[0].getSingle(context);
    if (name === undefined)
      throw new ScriptError({ code: "unnamed-lock", message: "the name of this lock is not set" });
    return withLock(context, name.toLowerCase(), this, () => this.body.run(context));
  }
}
