import { Condition, defineAddon, Effect, SimpleExpression, Structure } from "skriptkit";
import { createHarness } from "skriptkit/harness";
import standard from "skriptkit/standard";
import { createWorkspace } from "skriptkit/workspace";
import { describe, expect, test } from "vitest";
import { EffPrint } from "../../patterns/extras/print.js";

class ExprGreedy extends SimpleExpression.of("string", ["1 + 1", "gibberish %number%"], { priority: "plain" }) {
  get = () => ["fallback"];
}
class CondAnything extends Condition.of("%booleans%") {
  check = () => true;
}
class EffTwice extends Effect.of("twice <.+>") {
  init(parser) {
    this.effect = parser.effect(this.regexes[0]);
    return this.effect !== undefined;
  }
  execute(context) {
    for (const _ of [1, 2]) this.effect.execute(context);
  }
}
const fallbacks = [ExprGreedy, CondAnything];
const addon = defineAddon({ name: "loose", syntax: [EffPrint, EffTwice, ...fallbacks], fallbacks });
const run = (text) => createHarness({ addons: [standard, addon] }).run(text);

test("a fallback is used only in a line that needs one, at any depth", async () => {
  const { output } = await run('print 1 + 1\nprint "%gibberish 1%"\ntwice print gibberish 2');
  expect(output).toEqual(["2", "fallback", "fallback", "fallback"]);
});

test("a fallback explains an error only if it has words of its own", async () => {
  const { diagnostics } = await run('print gibberish "a"\ntrue and frobnicate');
  expect(diagnostics.map(({ code }) => code)).toEqual(["wrong-type", "unknown-effect"]);
});

test("a hyphen between two words subtracts if nothing else reads the line, also with no fallbacks", async () => {
  const plain = createHarness({ addons: [standard, defineAddon({ name: "print", syntax: [EffPrint] })] });
  expect((await plain.run("print pi-pi")).output).toEqual(["0"]);
});

describe("syntax that a script defines", () => {
  class StructMacro extends Structure.of("[local] macro <.+>", { body: "none" }) {}
  const macros = defineAddon({
    name: "macros",
    syntax: [EffPrint, StructMacro],
    syntaxDefinedIn({ text }) {
      const [, local, pattern] = /^(local )?macro (.+)/.exec(text) ?? [];
      if (!pattern) return [];
      class ExprMacro extends SimpleExpression.of("string", pattern) {
        get = (context) => [`macro of ${this.slots[0]?.getSingle(context)}`];
      }
      return [{ syntax: ExprMacro, isLocal: local !== undefined }];
    },
  });

  test("runs, and never outranks the language's own", async () => {
    const harness = createHarness({ addons: [standard, macros] });
    const { output } = await harness.load("on load:\n\tprint 2 doubled\n\tprint pi\nmacro %number% doubled\nmacro pi");
    expect(output).toEqual(["macro of 2", "3.14"]);
  });

  test("is a located error if the addon throws", () => {
    const broken = defineAddon({ ...macros, syntaxDefinedIn: ({ text }) => (text === "macro a" ? text.length() : []) });
    const workspace = createWorkspace({ addons: [standard, broken] });
    workspace.set("a.sk", "macro b\nmacro a");
    expect(workspace.diagnostics().map(({ line, severity }) => [line, severity])).toEqual([[2, "error"]]);
  });

  test("reaches the other files unless it is local or malformed, and an edit is seen there", () => {
    const workspace = createWorkspace({ addons: [standard, macros] });
    workspace.set("use.sk", "on load:\n\tprint 2 doubled");
    const isKnownWith = (definition) => {
      workspace.set("define.sk", definition);
      return workspace.diagnostics().length === 0;
    };
    const definitions = ["macro %number% doubled", "macro %number% tripled", "local macro %number% doubled"];
    expect(definitions.map(isKnownWith)).toEqual([true, false, false]);
    expect(["macro %number% (doubled", definitions[0], ""].map(isKnownWith)).toEqual([false, true, false]);
  });
});
