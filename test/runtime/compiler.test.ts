import { defineAddon, Effect, Literal, SimpleExpression } from "skriptkit";
import extras from "skriptkit/extras";
import { createHarness } from "skriptkit/harness";
import standard from "skriptkit/standard";
import { afterEach, expect, test, vi } from "vitest";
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
  expect(sources.length).toBeGreaterThan(2);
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
