import { type Context, Effect, ScriptError, type TestControls, testSessionOf } from "skriptkit";

function controlsOf(context: Context): TestControls {
  const { controls } = testSessionOf(context);
  if (controls) return controls;
  throw new ScriptError({ code: "not-in-a-test", message: "this works only under `skript test`" });
}

/**
 * Sets the date and the time of day, for this test and the later ones of its file. No time passes, so nothing that waits
 * or repeats runs any sooner. To let time pass, use `wait`.
 * @example
 * test "a new year":
 *   simulate the date being date(2030, 12, 31, 23, 59)
 *   wait 1 minute
 *   assert now is date(2031, 1, 1)
 */
export class EffSimulateDate extends Effect.of("simulate [the] date being %date%") {
  execute(context: Context): void {
    const date = this.slots[0].getSingle(context);
    if (!date) throw new ScriptError(`the date cannot be set, since \`${this.slots[0]}\` is no date`);
    controlsOf(context).setDate(date.getTime());
  }
}

/**
 * Stops all scripts and starts them again. Waits end, and only the global variables that can be stored are kept: not those
 * that start with `-`, nor values with no stored form. The test itself goes on, with its local variables.
 * @example
 * test "the score is kept":
 *   set {score} to 5
 *   set {-cache} to 5
 *   simulate a restart
 *   assert {score} is 5
 *   assert {-cache} is not set
 */
export class EffSimulateRestart extends Effect.of("simulate [a] [server] restart") {
  execute(context: Context): void {
    controlsOf(context).restart();
  }
}
