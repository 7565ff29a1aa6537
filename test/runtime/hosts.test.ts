import { createSkript, defineAddon, Effect, ScriptError } from "skriptkit";
import extras from "skriptkit/extras";
import { createHarness } from "skriptkit/harness";
import standard, { Timespan, Vector } from "skriptkit/standard";
import { afterEach, describe, expect, test, vi } from "vitest";

const addons = [standard, extras];
afterEach(() => vi.restoreAllMocks());

describe("callFunction", () => {
  const load = () =>
    createHarness({ addons, maxSteps: 1000 }).load(`
      function greet(name: text, times: integer = 1) :: text:
        return "Hello, %{_name}% x%{_times}%"
      function doubled(all: numbers) :: numbers:
        return {_all::*} transformed using [input * 2]
      function kind(x: number) :: text:
        return "number"
      function kind(x: text) :: text:
        return "text"
      function nothing() :: number:
        stop
      function same(x: object) :: object:
        set {kept} to {_x}
        return {kept}
      function slow(delay: timespan):
        wait {_delay}
        print "woke"
      function endless():
        while {_done} is not set:
          add 1 to {_n}
      local function hidden():
        stop
      function broken():
        frobnicate`);

  test.each([
    ["greet", ["Ada"], "Hello, Ada x1"],
    ["greet", ["Ada", undefined], "Hello, Ada x1"],
    ["greet", { times: 3, name: "%{a}%" }, "Hello, %{a}% x3"],
    ["doubled", [[1, 2]], [2, 4]],
    ["doubled", [1, 2, 3], [2, 4, 6]],
    ["doubled", [4], [8]],
    ["doubled", [[]], []],
    ["kind", [1.5], "number"],
    ["kind", ["1.5"], "text"],
    ["nothing", undefined, undefined],
    ["same", [false], false],
  ])("%s with %j gives %j", async (name, args, result) => {
    expect(await (await load()).skript.callFunction(name, args)).toEqual(result);
  });

  test.each([
    ["gret", [], "unknown-function", "no loaded script has a function named `gret`; did you mean `greet`?"],
    ["hidden", [], "unknown-function", "`hidden` is `local` to test.sk"],
    ["greet", [], "wrong-call", "`name` of `greet` is missing; it is called as `greet(name: string, times: integer)`"],
    ["greet", ["a", 1, 2], "wrong-call", "cannot be called with 3 arguments"],
    ["greet", ["a", "b"], "wrong-call", "`times` of `greet` is a text where an integer is needed"],
    ["greet", [["a", "b"]], "wrong-call", "is an array, and must be one value"],
    ["greet", { nam: "a" }, "wrong-call", "has no parameter named `nam`"],
    ["greet", "Ada", "wrong-call", "in an array, or in an object"],
    ["doubled", [[1, {}]], "wrong-call", "has an object where a number is needed"],
    ["kind", [true], "wrong-call", "`kind(x: number)` or `kind(x: string)`"],
    ["broken", [], "broken-function", "has errors"],
  ])("%s with %j is refused", async (name, args, code, words) => {
    const error = await (await load()).skript.callFunction(name, args).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ScriptError);
    expect(error).toMatchObject({ problem: { code }, message: expect.stringContaining(words) });
  });

  test("the host and the script share no value that can change", async () => {
    const { skript } = await load();
    const given = new Vector(1, 2, 3);
    const result = await skript.callFunction("same", [given]);
    expect(result).toEqual(given);
    expect(new Set([given, result, skript.variables.get("kept")]).size).toBe(3);
  });

  test("an error in the function rejects with its place, and is reported too", async () => {
    const { skript, diagnostics } = await load();
    await expect(skript.callFunction("endless")).rejects.toMatchObject({ where: { span: { line: 18 } } });
    expect(diagnostics.at(-1)).toMatchObject({ code: "endless-run", line: 18 });
  });

  test("it lasts through waits, and rejects if the script is unloaded meanwhile", async () => {
    const { skript, clock, output } = await load();
    const [first, second] = [1000, 2000].map((delay) => skript.callFunction("slow", [new Timespan(delay)]));
    clock.advance(1000);
    await first;
    expect(output).toEqual(["woke"]);
    skript.unload();
    await expect(second).rejects.toMatchObject({ problem: { code: "unloaded" } });
  });

  test("an engine whose language has no functions says so", async () => {
    await expect(createSkript({ addons: [] }).callFunction("f")).rejects.toThrow("lets scripts declare functions");
  });
});

describe.each([Infinity, 0])("maxTime, compiling after %d runs", (compileAfter) => {
  /** Each look at the clock takes a millisecond, so the limit is on how often the engine looks. */
  function timed(maxTime) {
    let now = 0;
    vi.spyOn(performance, "now").mockImplementation(() => now++);
    return createHarness({ addons, maxTime, compileAfter });
  }
  const LIST = "set {_l::*} to 3000 times\nset {_m::*} to integers from -3000 to -1\n";

  test.each([
    ["a loop", "while {_done} is not set:\n  add 1 to {_n}"],
    ["a few heavy rounds", "loop 500 times:\n  set {_n} to sum(integers from 1 to 4000)"],
    ["many lines", "add 1 to {_n}\n".repeat(200)],
    ["one line that compares lists", `${LIST}set {_n::*} to {_l::*} except {_m::*}`],
    ["one line that searches a list", `${LIST}{_l::*} contains any of {_m::*}`],
    ["one line that orders lists", `${LIST}{_l::*} are greater than {_m::*}`],
    ["one line that removes", `${LIST}remove {_m::*} from {_l::*}`],
    ["a filter in a filter", `${LIST}set {_n::*} to {_l::*} where [size of ({_m::*} where [input is 0]) is 0]`],
    ["a sort", "set {_l::*} to sorted 20000 random numbers between 0 and 1"],
    ["a regular expression", 'set {_t} to "a" repeated 1000 times\n{_t} matches "(a*)*\\1b"'],
  ])("it ends %s", async (_, code) => {
    const { output, diagnostics } = await timed(100).run(`${code}\nprint "ended"`);
    expect({ output, diagnostics }).toMatchObject({ output: [], diagnostics: [{ code: "out-of-time" }] });
  });

  test("a script cannot catch it, and a wait starts the time anew", async () => {
    const harness = await timed(100).load(`
      using error catching
      on load:
        loop 100 times:
          add 1 to {_n}
          wait 1 tick
        print {_n}
        catch runtime errors:
          while {_done} is not set:
            add 1 to {_n}
        print "went on"`);
    harness.clock.advance(60_000);
    expect(harness).toMatchObject({ output: ["100"], diagnostics: [{ code: "out-of-time" }] });
  });
});

test.each(["maxSteps", "maxTime", "maxMemory"])("a %s that is no number is refused", (name) => {
  for (const limit of ["16 MB", Number.NaN, -1]) expect(() => createSkript({ addons, [name]: limit })).toThrow(name);
});

describe("protectsScripts", () => {
  async function attempt(protectsScripts, line) {
    const harness = createHarness({ addons, protectsScripts });
    await harness.load('on load:\n  print "loaded"\non unload:\n  print "unloaded"', "victim.sk");
    await harness.load(`on load:\n  ${line}`, "other.sk");
    const { output, diagnostics, skript } = harness;
    return { output, codes: diagnostics.map(({ code }) => code), scripts: skript.scripts.map(({ name }) => name) };
  }

  test.each(['unload script "victim"', 'reload script "victim.sk"', 'disable the scripts named "victim"'])(
    "it refuses `%s`",
    async (line) => {
      expect((await attempt(false, line)).output).toContain("unloaded");
      const scripts = ["victim.sk", "other.sk"];
      expect(await attempt(true, line)).toEqual({ output: ["loaded"], codes: ["not-allowed"], scripts });
    },
  );

  test("a script can still unload itself", async () => {
    expect(await attempt(true, "unload the current script")).toMatchObject({ codes: [], scripts: ["victim.sk"] });
  });
});

describe("allow and deny", () => {
  class EffRing extends Effect.of("ring the bell") {
    execute({ engine }) {
      engine.print("dong");
    }
  }
  const bell = defineAddon({ name: "bell", syntax: [EffRing] });
  const run = (permissions, code) => createHarness({ addons: [...addons, bell], ...permissions }).run(code);

  test.each([
    [{ deny: ["EffRing"] }, "ring the bell"],
    [{ deny: [EffRing] }, "ring the bell if {_x} is not set"],
    [{ deny: [bell] }, "ring the bell"],
    [{ allow: ["standard", "extras"] }, "ring the bell"],
    [{ allow: ["standard", "bell"], deny: ["EffWait"] }, "wait 1 tick"],
    [{ deny: ["SecWhile"] }, "while {_go} is set:\n  stop"],
    [{ deny: ["EvtScript"] }, "stop"],
    [{ deny: ["ExprRepeat"] }, 'set {_a::%"a" repeated 2 times%} to 1'],
    [{ deny: ["ExprRepeat"] }, 'print "%length of ("a" repeated 2 times)%"'],
  ])("with %o, `%s` is an error, and its trigger does not run", async (permissions, code) => {
    expect((await run({}, code)).diagnostics).toEqual([]);
    const { diagnostics, output } = await run(permissions, `set {ran} to true\n${code}`);
    expect({ diagnostics, output }).toMatchObject({ diagnostics: [{ code: "not-allowed" }], output: [] });
  });

  test("what is allowed runs", async () => {
    const allow = ["StructEvent", "EvtScript", "EffPrint", "ExprCall", "floor()", EffRing];
    expect(await run({ allow }, "print floor(2.5)\nring the bell")).toMatchObject({
      output: ["2", "dong"],
      diagnostics: [],
    });
  });

  test("a function that is denied cannot be reached by reflection either", async () => {
    const harness = createHarness({ addons, deny: ["floor()"] });
    await harness.run("print floor(2.5)");
    await harness.load('using script reflection\non load:\n  print the result of function "floor" with argument 2.5');
    expect(harness).toMatchObject({ output: ["<none>"], diagnostics: [{ code: "not-allowed" }] });
  });

  test("a name that fits nothing is refused", () => {
    expect(() => createSkript({ addons, deny: ["EffWiat"] })).toThrow("`EffWiat` is no addon, element or function");
  });
});
