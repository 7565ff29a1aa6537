import {
  defineAddon,
  defineEvent,
  defineType,
  Effect,
  Literal,
  PropertyCondition,
  PropertyExpression,
  readEntries,
  SimpleExpression,
  SkriptEvent,
  Structure,
} from "skriptkit";
import extras from "skriptkit/extras";
import { createHarness } from "skriptkit/harness";
import { expect, test } from "vitest";

class Team {
  points = 0;
  constructor(readonly name) {}
}

const goal = defineEvent({
  name: "goal",
  isCancellable: true,
  values: [
    { type: "team", get: ({ team }) => team },
    { type: "integer", time: -1, get: ({ before }) => before },
    { type: "integer", get: ({ before }) => before + 1 },
  ],
});

class EvtGoal extends SkriptEvent.of(goal, "goal [by %-string%]") {
  check(context, { team }) {
    return (this.slots[0]?.getSingle(context) ?? team.name) === team.name;
  }
}

class ExprPoints extends PropertyExpression.of("number", "points [of %teams%]") {
  changes = { add: "number" };
  read(team) {
    return team.points;
  }
  change(context, [amount]) {
    for (const team of this.holders.getArray(context)) team.points += amount;
  }
}

class CondLeading extends PropertyCondition.of("%teams% are leading") {
  test(team) {
    return team.points > 0;
  }
}

class EvtQuiet extends SkriptEvent.of(defineEvent({ name: "quiet" }), "quiet time") {
  get allowedSyntax() {
    return [EffExplode];
  }
}

class EffExplode extends Effect.of(["explode", "explode later"]) {
  execute() {
    if (this.patternIndex === 0) throw new Error("boom");
    return Promise.reject(new Error("late boom"));
  }
}

class ExprAnswer extends SimpleExpression.of("number", "the answer") {
  get() {
    return [42];
  }
  simplify() {
    return new Literal(this.origin, 42);
  }
}

class ExprForever extends SimpleExpression.of("integers", "all laps") {
  get() {
    throw new Error("there is no end to them");
  }
  *iterator() {
    for (let lap = 1; ; lap++) yield lap;
  }
  isLoopOf(name) {
    return name === "lap";
  }
}

class StructMatch extends Structure.of("match") {
  load(parser, line) {
    const { venue, kickoff } = readEntries(parser, line, { venue: "value", referee: "value?", kickoff: "block" });
    this.venue = venue?.text;
    this.trigger = kickoff && parser.trigger(kickoff);
  }
  start() {
    this.engine.print(this.venue);
    this.trigger.run();
  }
}

const football = defineAddon({
  name: "football",
  requires: [extras],
  types: [
    defineType({
      name: "team",
      is: (value) => value instanceof Team,
      toText: ({ name }) => name,
      default: "event-team",
    }),
  ],
  syntax: [EvtGoal, EvtQuiet, ExprPoints, CondLeading, EffExplode, ExprAnswer, ExprForever, StructMatch],
});
const harness = () => createHarness({ addons: [football] });
const codes = ({ diagnostics }) => diagnostics.map(({ line, code }) => `${line} ${code}`);

test("a host fires an event, whose triggers filter, read its values, change it and cancel it", async () => {
  const { skript, output, diagnostics } = await harness().load(`
    on goal with priority high:
      print "high: %event-team% has %points%"
    on goal by "red":
      add 2 to points
      event-team is leading
      print "from %past event-integer% to %event-integer%"
    on goal by "blue":
      event-team isn't leading
      cancel event`);
  expect(diagnostics).toEqual([]);
  expect(skript.fire(goal, { team: new Team("red"), before: 4 }).isCancelled).toBe(false);
  expect(skript.fire(goal, { team: new Team("blue"), before: 0 }).isCancelled).toBe(true);
  expect(output).toEqual(["from 4 to 5", "high: red has 2"]);
});

test("what an event lacks is an error", async () => {
  const loaded = await harness().load(`
    on load:
      print points
      cancel event
    on goal:
      set points to 1
      wait 1 tick
      cancel event
    on quiet time:
      explode
      print "x"`);
  expect(codes(loaded)).toEqual([
    "2 not-in-this-event",
    "3 not-cancellable",
    "5 cannot-change",
    "7 too-late",
    "10 not-allowed-here",
  ]);
});

test("what an addon throws ends one trigger, at the script's line", async () => {
  const loaded = await harness().load(`
    function risky():
      explode
    on load:
      risky()
      print "not reached"
    on load:
      explode later
    on load:
      print "goes on"`);
  await loaded.skript.idle();
  expect(loaded.output).toEqual(["goes on"]);
  expect(loaded.diagnostics).toMatchObject([
    {
      line: 2,
      column: 3,
      code: "addon-error",
      message: expect.stringContaining("boom"),
      hint: expect.stringMatching(/^thrown in `EffExplode` of the addon `football`, at .*\ncalled from test.sk:4$/),
    },
    { line: 7, message: expect.stringContaining("late boom") },
  ]);
});

test("an iterator is read lazily, under the expression's own loop name", async () => {
  const { output } = await harness().run(`
    loop all laps:
      if loop-lap > 2:
        stop
      print loop-lap`);
  expect(output).toEqual(["1", "2"]);
});

test("an expression that simplifies to a literal fits a literal slot", async () => {
  class EffFixed extends Effect.of("fix %*number%") {
    execute(context) {
      context.engine.print(`${this.slots[0]} is ${this.slots[0].getSingle(context)}`);
    }
  }
  const addons = [football, defineAddon({ name: "fixed", syntax: [EffFixed] })];
  expect((await createHarness({ addons }).run("fix The Answer")).output).toEqual(["The Answer is 42"]);
});

test("a structure reads its entries", async () => {
  const loaded = await harness().load(`
    match:
      Venue: the park: north end
      kickoff:
        print "go"
    match:
      venue: a
      venue: b
    match:
      stadium: c`);
  expect(loaded.output).toEqual(["the park: north end", "go"]);
  expect(codes(loaded)).toEqual(["5 missing-entry", "7 bad-entry", "9 bad-entry"]);
});

test("a pattern with an unknown type is refused when it is registered", () => {
  class EffTypo extends Effect.of("kick %plyer%") {
    execute() {}
  }
  expect(() => createHarness({ addons: [defineAddon({ name: "typo", syntax: [EffTypo] })] })).toThrow(
    "no type is named `plyer`\n  kick %plyer%\n        ^",
  );
});
