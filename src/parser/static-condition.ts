import type { Context } from "../runtime/context.js";
import type { Engine } from "../runtime/engine.js";
import { problemOf, ScriptError } from "../runtime/script-error.js";
import { type Problem, quote } from "../source/diagnostic.js";
import { descendantsOf, SyntaxElement } from "../syntax/element.js";
import type { StaticCondition } from "../syntax/parser.js";

const NOT_WHILE_PARSING = "not-while-parsing";

const notWhileParsing = (subject: string): Problem => ({
  code: NOT_WHILE_PARSING,
  message: `${subject} would have an effect, and reading a script has none, so this counts as not holding`,
  hint: "test it with a plain condition, which is checked when the script runs",
});

/**
 * Tests a condition while its script is being parsed.
 * @returns whether it holds, or why it cannot be tested
 */
export function testWhileParsing(
  condition: StaticCondition,
  engine: Engine,
  contextFor: (engine: Engine) => Context,
): boolean | Problem {
  const elements = condition instanceof SyntaxElement ? [condition] : (condition.parts ?? []);
  const active = elements.flatMap(descendantsOf).find(({ hasEffects }) => hasEffects);
  if (active) return notWhileParsing(quote(String(active)));
  try {
    return condition.check(contextFor(readOnly(engine)));
  } catch (error) {
    const problem = problemOf(error);
    if (problem.code === NOT_WHILE_PARSING) return problem;
    if (problem.code === "not-implemented") return false;
    throw error;
  }
}

/** A view of an engine that runs no script and changes no variable, for the elements that do not declare their effects. */
function readOnly(engine: Engine): Engine {
  const refuse = (): never => {
    throw new ScriptError(notWhileParsing("this"));
  };
  const without = <T extends object>(target: T, methods: readonly (keyof T)[], more: object = {}): T =>
    Object.assign(Object.create(target), Object.fromEntries(methods.map((name) => [name, refuse])), more);
  const variables = without(engine.variables, ["set", "append", "deleteList"]);
  return without(engine, ["run", "call", "fire", "schedule", "print", "unload", "reload"], { variables });
}
