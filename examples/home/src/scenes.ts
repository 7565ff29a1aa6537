import {
  type Context,
  defineState,
  Effect,
  type Line,
  type Parser,
  ScriptError,
  Structure,
  type Trigger,
} from "skriptkit";

const scenes = defineState(() => new Map<string, Trigger>());

/**
 * Gives some steps a name, by which any script can play them.
 * @example
 * scene good night:
 *   turn off the lights in all rooms
 */
export class StructScene extends Structure.of("scene <[a-z][a-z ]*>") {
  declare private steps: Trigger;

  override load(parser: Parser, line: Line): void {
    this.steps = parser.trigger(line);
  }

  override start(): void {
    this.engine.state(scenes).set(this.regexes[0].text.toLowerCase(), this.steps);
  }

  override stop(): void {
    this.engine.state(scenes).delete(this.regexes[0].text.toLowerCase());
  }
}

/**
 * Starts a scene, and goes on without waiting for its end.
 * @example
 * play the scene "good night"
 */
export class EffPlayScene extends Effect.of("play [the] scene %string%") {
  execute(context: Context): void {
    const name = this.slots[0].getSingle(context) ?? "";
    const steps = context.state(scenes).get(name.toLowerCase());
    if (!steps) throw new ScriptError({ code: "unknown-scene", message: `there is no scene "${name}"` });
    steps.run();
  }
}
