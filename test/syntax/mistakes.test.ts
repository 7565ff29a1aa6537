// What an addon's author gets wrong must work, or fail with words that lead to the fault.
import * as kit from "skriptkit";
import extras from "skriptkit/extras";
import { createHarness } from "skriptkit/harness";
import standard from "skriptkit/standard";
import { describe, expect, test } from "vitest";

const harnessWith = (parts) =>
  createHarness({ addons: [standard, extras, kit.defineAddon({ name: "mine", ...parts })] });
const using = (...syntax) => harnessWith({ syntax });

describe("an exception", () => {
  const thrown = [];
  const fail = () => {
    thrown.push(new Error("boom"));
    throw thrown.at(-1);
  };
  class ExprBomb extends kit.SimpleExpression.of("number", "the bomb") {
    get() {
      return fail();
    }
  }
  class EffLate extends kit.Effect.of("fail later") {
    async execute() {
      await Promise.resolve();
      fail();
    }
  }
  class EffEarly extends kit.Effect.of("fail early") {
    init = fail;
  }
  const functions = [kit.defineFunction({ name: "blow", parameters: {}, returns: "number", call: fail })];

  test.each([
    ["print 1 + the bomb", "`ExprBomb`"],
    ["fail later", "`EffLate`"],
    ["fail early", "`EffEarly`"],
    ["print blow()", "the function `blow`"],
  ])("in `%s` names %s, its addon and its line, and is kept", async (line, culprit) => {
    const { diagnostics, skript } = await harnessWith({ syntax: [ExprBomb, EffLate, EffEarly], functions }).run(line);
    await skript.idle();
    const [item] = diagnostics;
    expect(item.hint).toContain(`${culprit} of the addon \`mine\``);
    expect(item.hint).toMatch(/mistakes\.test\.ts:\d+/);
    expect(thrown).toContain(item.error);
    expect(JSON.parse(JSON.stringify(item))).not.toHaveProperty("error");
  });
});

describe("a section", () => {
  class SecCareless extends kit.Section.of("carelessly") {
    execute(context) {
      this.body.run(context);
    }
  }
  class SecTwice extends kit.Section.of("twice") {
    execute(context) {
      return kit.andThen(this.body.run(context), (jump) => jump ?? this.body.run(context));
    }
  }
  class SecAside extends kit.Section.of("aside") {
    execute(context) {
      context.engine.run(context.script, this, () => this.body.run(context.fork()));
    }
  }

  test.each([
    ["wait 1 tick", "error"],
    ["stop", "warning"],
  ])("that drops `%s` is reported", async (line, severity) => {
    const { diagnostics } = await using(SecCareless).run(`carelessly:\n\t${line}`);
    expect(diagnostics).toMatchObject([{ code: "dropped-flow", severity, line: 2 }]);
    expect(diagnostics[0].message).toContain("`SecCareless` of the addon `mine`");
  });

  test("that passes its flow on, or runs its block apart, is not", async () => {
    const { diagnostics, output, clock } = await using(SecTwice, SecAside).run(`
      aside:
        wait 1 tick
        print "aside"
      twice:
        wait 1 second
        print "round"
      twice:
        stop
      print "never"`);
    clock.advance(5000);
    expect(diagnostics).toEqual([]);
    expect(output).toEqual(["aside", "round", "round"]);
  });

  test("with an optional block can do without it", async () => {
    class SecKnock extends kit.Section.of("knock", { body: "optional" }) {
      execute(context) {
        context.engine.print("knock");
        return this.body.run(context);
      }
    }
    const harness = await using(SecKnock).run('knock\nknock:\n\tprint "who is there?"');
    expect(harness).toMatchObject({ diagnostics: [], output: ["knock", "knock", "who is there?"] });
  });

  test("that takes results waits for them", async () => {
    const { diagnostics, output, clock } = await using().run(`
      set {_list::*} to 1 and 2
      map {_list::*}:
        wait 1 second
        return input * 10
      print "%{_list::*}%"`);
    clock.advance(2000);
    expect({ diagnostics, output }).toEqual({ diagnostics: [], output: ["10 and 20"] });
  });
});

describe("a wait that its class does not declare", () => {
  const script = "function f() :: number:\n\tlinger\n\treturn 1\non load:\n\tset {_x} to f()";

  test("is known from `async`", async () => {
    class EffLinger extends kit.Effect.of("linger") {
      async execute() {}
    }
    expect((await using(EffLinger).load(script)).diagnostics[0]).toMatchObject({ code: "too-late", line: 3 });
  });

  test("is else reported when it loses a result", async () => {
    class EffLinger extends kit.Effect.of("linger") {
      execute(context) {
        return context.sleep(1);
      }
    }
    expect((await using(EffLinger).load(script)).diagnostics).toMatchObject([{ code: "too-late", line: 5 }]);
  });
});

const eventWith = (value) => ({
  syntax: [class extends kit.SkriptEvent.of(kit.defineEvent({ name: "ring", values: [value] }), "ring") {}],
});

describe("`changes` with no `change`", () => {
  test("is an error at the line that needs it", async () => {
    class ExprVolume extends kit.SimpleExpression.of("number", "the loudness") {
      changes = { set: "number" };
      get() {
        return [1];
      }
    }
    const { diagnostics } = await using(ExprVolume).run("set the loudness to 2");
    expect(diagnostics).toMatchObject([{ message: expect.stringMatching(/`ExprVolume`.* no `change`/) }]);
  });

  test.each([
    eventWith({ type: "number", changes: { set: "number" } }),
    { properties: [{ property: "name", of: "number", returns: "string", changes: { set: "string" } }] },
  ])("in a definition is refused", (parts) => {
    expect(() => harnessWith(parts)).toThrow(/of the addon `mine` has `changes`, but no `change`/);
  });
});

test.each([
  ["`EffSlot`", { syntax: [class EffSlot extends kit.Effect.of("ring %nubmer%") {}] }],
  ["`ExprReturn`", { syntax: [class ExprReturn extends kit.SimpleExpression.of("string/nubmer", "it") {}] }],
  [
    "`ExprChange`",
    {
      syntax: [
        class ExprChange extends kit.SimpleExpression.of("number", "it") {
          changes = { add: "nubmer" };
        },
      ],
    },
  ],
  ["the event `ring`", eventWith({ type: "nubmer" })],
  ["the function `f`", { functions: [{ name: "f", parameters: { n: "nubmer = 1" } }] }],
  ["the function `g`", { functions: [{ name: "g", parameters: {}, returns: "nubmer" }] }],
  ["the property `name`", { properties: [{ property: "name", of: "nubmer", returns: "string" }] }],
  ["the type `t`", { types: [{ name: "t", supertypes: ["nubmer"] }] }],
  ["the type `u`", { types: [{ name: "u", changer: { accepts: { add: "nubmer" } } }] }],
  ["the converter from nubmer to string", { converters: [kit.defineConverter("nubmer", "string", String)] }],
  ["the operation string * nubmer", { operations: [kit.defineOperation(["string", "*", "nubmer"], "string", String)] }],
])("a misspelt type name in %s is found at registration", (part, parts) => {
  expect(() => harnessWith(parts)).toThrow(`in ${part} of the addon \`mine\`: no type is named \`nubmer\``);
  expect(() => harnessWith(parts)).toThrow("Did you mean `number`?");
});

test("`byPattern` counts the phrases of a property, and not their forms", async () => {
  class ExprKin extends kit.PropertyExpression.of("number", ["twin of %numbers%", "echo of %strings%"]) {
    read() {
      return this.byPattern().index;
    }
  }
  expect((await using(ExprKin).run(`print 5's twin\nprint "a"'s echo`)).output).toEqual(["0", "1"]);
});
