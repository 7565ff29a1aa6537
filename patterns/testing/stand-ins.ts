import {
  type ChangeMode,
  Condition,
  type Context,
  Effect,
  ScriptError,
  SimpleExpression,
  testSessionOf,
} from "skriptkit";

/**
 * The value of the expressions, conditions or sections that only a catalog knows. Name them by their words, either as the
 * script writes them or with the values filled in. `*` stands for any text, and the name that was set last counts. A
 * condition takes `true` or `false`, and a section runs its block once if it is given `true`.
 * @example
 * set the stand-in "coins of *" to 0
 * set the stand-in "coins of Alex" to 250
 * set the stand-in "* is in a claim" to false
 */
export class ExprStandIn extends SimpleExpression.of("objects", "[the] stand-in [for] %string%") {
  override readonly changes = { set: "objects", delete: "object", reset: "object" };

  protected get(context: Context): readonly unknown[] {
    const name = this.slots[0].getSingle(context) ?? "";
    return testSessionOf(context).standIns.valuesOf({ written: name, filledIn: name }) ?? [];
  }

  /** `delete` gives it no values, which is an answer. `reset` takes the answer back. */
  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const name = this.slots[0].getSingle(context);
    if (name !== undefined) testSessionOf(context).standIns.give(name, mode === "reset" ? undefined : delta);
  }
}

/**
 * The effects that only a catalog knows and that this test has reached, oldest first and with their values filled in.
 * Clear them to start afresh.
 * @example
 * assert the stand-in effects are not set
 * clear the stand-in effects
 */
export class ExprStandInEffects extends SimpleExpression.of("strings", "[all [[of] the]|the] stand-in effects") {
  override readonly changes = { delete: "object" };

  protected get(context: Context): string[] {
    return testSessionOf(context).standIns.effects();
  }

  override change(context: Context): void {
    testSessionOf(context).standIns.forgetEffects();
  }
}

/**
 * Whether this test has reached an effect that only a catalog knows. `*` stands for any text.
 * @example
 * assert the stand-in "create hologram *" was reached
 * assert the stand-in "delete hologram *" was reached 2 times
 */
export class CondStandInReached extends Condition.of(
  "[the] stand-in [for] %string% was[not:(n't| not)] reached [:once|%-number% time[s]]",
) {
  check(context: Context): boolean {
    const name = this.slots[0].getSingle(context);
    const count = name === undefined ? 0 : testSessionOf(context).standIns.effects(name).length;
    const times = this.slots[1];
    const holds = times ? count === times.getSingle(context) : this.hasTag("once") ? count === 1 : count > 0;
    return holds !== this.hasTag("not");
  }
}

/**
 * Runs the triggers of an event that only a catalog knows. Each value becomes the event's value of its type.
 * @example
 * simulate the stand-in event "vote" with "example.org" and 3
 */
export class EffSimulateStandInEvent extends Effect.of("simulate [the] stand-in event %string% [with %-objects%]") {
  execute(context: Context): void {
    const name = this.slots[0].getSingle(context) ?? "";
    if (testSessionOf(context).standIns.fire(name, this.slots[1]?.getArray(context) ?? [])) return;
    throw new ScriptError({
      code: "unknown-stand-in",
      message: `no trigger for a stand-in event is called "${name}"`,
      hint: "write the words after `on` as the script has them; `*` stands for any text",
    });
  }
}
