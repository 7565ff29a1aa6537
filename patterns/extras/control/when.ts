import { type Cancel, type Condition, type Line, type Parser, type Script, Structure, type Trigger } from "skriptkit";

const TICK_MILLISECONDS = 50;

/**
 * Tests a condition once each tick, and runs its block each time that the condition holds.
 * @example
 * when {fuel} < 10:
 *   add 50 to {fuel}
 * @caveat The block runs again on every tick for as long as the condition holds, even while an earlier run waits.
 */
export class StructWhen extends Structure.of("when <.+>") {
  private condition: Condition | undefined;
  declare private trigger: Trigger;
  private cancel: Cancel | undefined;

  /** The condition is read here and not in `init`, so that it can call the functions of any script. */
  override load(parser: Parser, line: Line): void {
    this.condition = parser.condition(this.regexes[0]);
    this.trigger = parser.trigger(line, { owner: this });
  }

  override start(script: Script): void {
    const { engine, trigger } = this;
    this.cancel = engine.schedule(script, TICK_MILLISECONDS, () => {
      this.start(script);
      const context = trigger.createContext();
      engine.run(script, this, () => (this.condition?.check(context) ? trigger.body.run(context) : undefined));
    });
  }

  override stop(): void {
    this.cancel?.();
  }
}
