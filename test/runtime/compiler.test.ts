import { defineAddon, Effect, Literal, Pause, SimpleExpression } from "skriptkit";
import extras from "skriptkit/extras";
import { createHarness } from "skriptkit/harness";
import standard from "skriptkit/standard";
import { afterEach, expect, test, vi } from "vitest";
import { Trigger } from "../../src/syntax/trigger.js";
import { randomProgram, seeded } from "./random-programs.js";

const addons = [standard, extras];
const PROGRAMS = Number(process.env.RANDOM_PROGRAMS ?? 20);

/** The source of each function that is generated from now on. */
function watchGeneration(generate = Function) {
  const sources = [];
  const construct = (_, parts) => {
    sources.push(parts.join());
    return generate(...parts);
  };
  vi.stubGlobal("Function", new Proxy(Function, { construct }));
  return sources;
}
afterEach(() => vi.unstubAllGlobals());

async function outcomeOf(seed, compileAfter) {
  const harness = createHarness({ addons, compileAfter, maxSteps: 300, random: seeded(seed) });
  await harness.load(randomProgram(seed));
  harness.clock.advance(2_000);
  const { output, diagnostics, skript } = harness;
  return { output, diagnostics, variables: skript.variables.entries(), isIdle: skript.isIdle };
}

test("random programs do the same interpreted, compiled, and compiled midway", { timeout: 600_000 }, async () => {
  const [codes, printed] = [new Set(), new Set()];
  for (let seed = 1; seed <= PROGRAMS; seed++) {
    const interpreted = await outcomeOf(seed, Infinity);
    for (const after of [0, 2]) expect(await outcomeOf(seed, after), randomProgram(seed)).toEqual(interpreted);
    for (const { code, severity } of interpreted.diagnostics) if (severity === "error") codes.add(code);
    for (const line of interpreted.output) printed.add(line);
  }
  // Any other code would mean that a trigger had an error, and never ran.
  expect([...codes].sort()).toEqual(["endless-run", "text-too-long"]);
  expect(printed.size).toBeGreaterThan(PROGRAMS);
});

const SUM = `
  loop 3000 times:
    add loop-value * 2 to {_sum}
  print {_sum}`;

test("only what has run often is compiled", async () => {
  const sources = watchGeneration();
  const harness = createHarness({ addons, compileAfter: 100 });
  await harness.run(SUM.replace("3000", "100"));
  expect(sources).toEqual([]);
  await harness.run(SUM);
  expect(sources).toHaveLength(2);
  expect(harness.output).toEqual(["10100", "9003000"]);
});

test("no word of a script is in the generated source", async () => {
  const sources = watchGeneration();
  const { output, diagnostics } = await createHarness({ addons, compileAfter: 0 }).load(`
    function zebra(zebra: text) :: text:
      return "zebra'); \`{%{_zebra}%}\` \\ */"
    on load:
      set {_zebra} to zebra("zebra""")
      if {_zebra} is not "zebra":
        print {_zebra}`);
  expect({ output, diagnostics }).toEqual({ output: ["zebra'); `{zebra\"}` \\ */"], diagnostics: [] });
  expect(sources).toHaveLength(2);
  expect(sources.join()).not.toContain("zebra");
});

test("where code may not be generated, it is tried once and scripts are interpreted", async () => {
  const sources = watchGeneration(() => {
    throw new EvalError("Code generation from strings disallowed for this context");
  });
  expect(await createHarness({ addons, compileAfter: 0 }).run(SUM)).toMatchObject({
    output: ["9003000"],
    diagnostics: [],
  });
  expect(sources).toHaveLength(1);
});

test("with `compileAfter: Infinity`, it is not even tried", async () => {
  const sources = watchGeneration();
  expect((await createHarness({ addons, compileAfter: Infinity }).run(SUM)).output).toEqual(["9003000"]);
  expect(sources).toEqual([]);
});

test("an addon's hook is used, and a subclass does not inherit one", async () => {
  class Doubled extends Literal {
    getSingle() {
      return 2 * this.value;
    }
  }
  class ExprTwo extends SimpleExpression.of("number", "a doubled one") {
    get() {
      return [];
    }
    simplify() {
      return new Doubled(this.origin, 1);
    }
  }
  class EffWhich extends Effect.of("say how this runs") {
    execute({ engine }) {
      engine.print("interpreted");
    }
    toJavaScript({ js }) {
      return js`void context.engine.print(${"compiled"})`;
    }
  }
  const own = defineAddon({ name: "own", syntax: [ExprTwo, EffWhich] });
  const { output } = await createHarness({ addons: [...addons, own], compileAfter: 1 }).run(`
    loop 2 times:
      set {_x} to a doubled one
      print {_x}
      say how this runs`);
  expect(output).toEqual(["2", "interpreted", "2", "compiled"]);
});

/** What a script does, which must be the same interpreted and compiled. */
async function bothWays(script, options = {}) {
  const outcomes = [];
  for (const compileAfter of [Infinity, 0]) {
    const { output, diagnostics, clock } = await createHarness({ addons, ...options, compileAfter }).load(script);
    clock.advance(1_000);
    outcomes.push({ output, diagnostics });
  }
  expect(outcomes[1]).toEqual(outcomes[0]);
  return outcomes[0];
}

test("a function that only calculates is called with no context", async () => {
  const contexts = vi.spyOn(Trigger.prototype, "createContext");
  const { output } = await createHarness({ addons, compileAfter: 0 }).load(`
    function gcd(a: number, b: number) :: number:
      return {_a} if {_b} is 0
      return gcd({_b}, mod({_a}, {_b}))
    on load:
      set {_divisor} to gcd(1071, 462)
      print {_divisor}`);
  expect(output).toEqual(["21"]);
  expect(contexts).toHaveBeenCalledOnce();
  contexts.mockRestore();
});

test("such a function is held to the limits, and shows in a trace", async () => {
  const script = (parameter) => `
    function deeper(n: number, text: object) :: number:
      set {_text} to {_text} + {_text}
      return deeper({_n} + 1, ${parameter})
    on load:
      print deeper(1, 1)`;
  expect((await bothWays(script("1"), { maxSteps: 50 })).diagnostics).toMatchObject([
    { code: "endless-run", line: 3, hint: expect.stringContaining("test.sk:3 (47 times)") },
  ]);
  const texts = script("1").replace("{_text} + {_text}", `"${"x".repeat(10_000)}"`);
  expect((await bothWays(texts, { maxMemory: 2 ** 20 })).diagnostics).toMatchObject([{ code: "out-of-memory" }]);
});

test("an addon sees every caller, and may wait without a context", async () => {
  class ExprCallers extends SimpleExpression.of("string", "the callers") {
    get(context) {
      const numbers = [];
      for (let run = context; run; run = run.caller) numbers.push(run.getLocal(["_n"]) ?? "top");
      return [numbers.join()];
    }
  }
  class EffPause extends Effect.of("take a pause") {
    execute() {
      return new Pause((wake) => this.engine.clock.schedule(50, () => wake()));
    }
    toJavaScript({ js }) {
      return js`${this}.execute()`;
    }
  }
  class EffSay extends Effect.of("say %number%") {
    execute(context) {
      this.engine.print(`${this.slots[0].getSingle(context)}`);
    }
    toJavaScript(compiler) {
      return compiler.js`void ${this.engine}.print(String(${compiler.value(this.slots[0])}))`;
    }
  }
  const own = defineAddon({ name: "own", syntax: [ExprCallers, EffPause, EffSay] });
  const script = `
    function inner(n: number) :: text:
      return the callers
    function outer(n: number) :: text:
      return inner(0) if {_n} is 1
      return outer({_n} - 1)
    function later(n: number):
      add 1 to {_n}
      take a pause
      say {_n}
    on load:
      later(6)
      print outer(3)`;
  expect(await bothWays(script, { addons: [...addons, own] })).toEqual({
    output: ["0,1,2,3,top", "7"],
    diagnostics: [],
  });
});

test("a loop leaves its locals to the lines after it, also those that were no numbers for a while", async () => {
  const { output } = await bothWays(
    `
    on load:
      set {_sum} to 0
      loop 10 times:
        add loop-value to {_sum}
        set {_sum} to 9007199254740991 if loop-value is 5
        exit loop if loop-value is 7
      print {_sum}
      while {_i} is not 5:
        add 1 to {_i}
      print {_i}`,
  );
  expect(output).toEqual(["9007199254741004", "5"]);
});

test("a compiled call follows its function through a reload and an unload", async () => {
  const harness = createHarness({ addons, compileAfter: 0 });
  await harness.load("function f() :: number:\n  return 1", "f.sk");
  await harness.load('every tick:\n  print "%f()%"');
  harness.clock.advance(50);
  await harness.load("function f() :: number:\n  return 2", "f.sk");
  harness.clock.advance(50);
  harness.skript.unload(["f.sk"]);
  harness.clock.advance(50);
  expect(harness).toMatchObject({ output: ["1", "2"], diagnostics: [{ code: "unknown-function", line: 2 }] });
});
