import fc from "fast-check";
import extras from "skriptkit/extras";
import { createHarness } from "skriptkit/harness";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { encode } from "../../src/runtime/stored/encoding.js";
import { settle, sharedMemory } from "./shared-memory.js";
import { seededRandom, valuesOf } from "./support.js";

const join = (database) => createHarness({ addons: [extras], store: database.connect() });

/** What an engine's scripts see, in the form that the database has. */
const rowsOf = ({ variables, types }) =>
  Object.fromEntries(
    variables
      .entries()
      .filter(({ key }) => !key.startsWith("-"))
      .map(({ key, value }) => [key, JSON.parse(encode(types, key, value).value)]),
  );

beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] }));
afterEach(() => void vi.useRealTimers());

describe("two engines that have not heard of each other's change", () => {
  // biome-ignore format: a table
  test.each([
    ["add up", "set {n} to 10", "add 1 to {n}", "remove 4 from {n}\nadd 1 and 2 to {n}", { n: 10 }],
    ["add to an unset variable", "", "add 1 to {n}", "add 1 to {n}", { n: 2 }],
    ["add time spans", "", "add 1 second to {t}", "add 2 seconds to {t}\nadd 3 seconds to {t}", { t: "6000" }],
    ["add past 2^53", "set {n} to 9007199254740993", "add 1 to {n}", "add 1 to {n}", { n: "9007199254740995" }],
    ["add to what the other has deleted", "set {n} to 10", "delete {n}", "add 1 to {n}", { n: 1 }],
    ["add to what the other has made a text", "set {n} to 10", 'set {n} to "x"', "add 1 to {n}", { n: "x" }],
    ["set in the database's order", "", "set {n} to 1", "set {n} to 2\nadd 1 to {n}", { n: 3 }],
    ["append", "", 'add "a" to {l::*}', 'add "b" and "c" to {l::*}', { "l::1": "a", "l::2": "b", "l::3": "c" }],
    ["set a whole list", "", "set {l::*} to 1, 2 and 3", "set {l::*} to 4", { "l::1": 4 }],
    ["change their own appended value", "", "add 1 to {l::*}", "add 5 to {l::*}\nadd 1 to {l::1}", { "l::1": 1, "l::2": 6 }],
    ["take back their own appended value", "", "add 1 to {l::*}", "add 2 to {l::*}\nremove 2 from {l::*}", { "l::1": 1 }],
    ["remove a value whose index is used anew", "add 1 to {l::*}", "remove 1 from {l::*}\nadd 2 to {l::*}", "remove 1 from {l::*}", { "l::1": 2 }],
    ["remove one each of two equal values", "add 1, 1 and 1 to {l::*}", "remove 1 from {l::*}", "remove 1 from {l::*}", { "l::3": 1 }],
    ["keep memory variables to themselves", "", "add 1 to {-n}", "add 1 to {-l::*}", {}],
  ])("%s", async (_, before, first, second, expected) => {
    const database = sharedMemory();
    const engines = [join(database), join(database)];
    if (before) await engines[0].run(before);
    await settle();
    await Promise.all([engines[0].run(first), engines[1].run(second)]);
    await settle();
    expect(database.json()).toEqual(expected);
    for (const { skript, diagnostics } of engines) expect([rowsOf(skript), diagnostics]).toEqual([expected, []]);
  });

  test("give a variable its default only once", async () => {
    const database = sharedMemory();
    const script = 'variables:\n\t{n} = 100\n\t{m::%text%} = 50\non load:\n\tadd 1 to {n}\n\tadd 1 to {m::%"a"%}';
    await Promise.all([join(database), join(database)].map((engine) => engine.load(script)));
    await settle();
    expect(database.json()).toEqual({ n: 102, "m::a": 52 });
  });
});

test("an engine alone ends with exactly what it has without a store, whatever is merged", async () => {
  const name = fc.constantFrom("{n}", "{l::1}", "{l::2}", "{l::3}", "{l::2::1}", "{l}");
  const list = fc.constantFrom("{l::*}", "{l::2::*}");
  const value = fc.constantFrom("1", "2", "0.1", "0.7", '"x"', "1 second", "1 and 0.1");
  const line = fc.oneof(
    fc
      .tuple(fc.constantFrom("add % to", "remove % from"), value, fc.oneof(name, list))
      .map(([verb, v, to]) => `${verb.replace("%", v)} ${to}`),
    fc.tuple(name, value).map(([to, v]) => `set ${to} to ${v.split(" and")[0]}`),
    fc.tuple(list, value).map(([to, v]) => `set ${to} to ${v}`),
    fc.oneof(name, list).map((to) => `delete ${to}`),
  );
  const triggers = fc.array(fc.tuple(fc.array(line, { minLength: 1, maxLength: 6 }), fc.nat(3)), { minLength: 4 });
  const database = sharedMemory({ delay: () => 2 });
  const [shared, plain] = [join(database), createHarness({ addons: [extras] })];
  for (const sample of fc.sample(triggers, { seed: 19, numRuns: 60 })) {
    for (const [lines, pause] of sample) {
      await Promise.all([shared, plain].map((engine) => engine.run(lines.join("\n"))));
      await vi.advanceTimersByTimeAsync(pause);
      expect(valuesOf(shared.skript), JSON.stringify(sample)).toEqual(valuesOf(plain.skript));
    }
    for (const { skript } of [shared, plain]) skript.unload();
  }
  await settle();
  expect(database.json()).toEqual(rowsOf(plain.skript));
});

test.each([1, 2, 3])("with seeded delays and failures, nothing is lost, doubled or torn (%i)", async (seed) => {
  const random = seededRandom(seed);
  const database = sharedMemory({ delay: () => random() * 40, fails: () => random() < 0.15 });
  const engines = [0, 1, 2].map(() => join(database));
  for (const [index, engine] of engines.entries()) {
    await engine.load(`
      every tick:
        add 1 to {-round}
        if size of {log::*} is not ({n} ? 0):
          print "torn"
        add 1 to {n}
        add "${index} %{-round}%" to {log::*}
        set {last} to ${index}
        add "${index} %{-round}%" to {busy::*}
        remove "${index} %{-round} - 2%" from {busy::*}`);
    expect(engine.diagnostics).toEqual([]);
  }
  for (let step = 0; step < 300; step++) {
    engines[step % 3].clock.advance(50);
    await vi.advanceTimersByTimeAsync(random() * 20);
  }
  await vi.advanceTimersByTimeAsync(20_000);
  const { variables } = engines[0].skript;
  const rounds = (index) => Array.from({ length: 100 }, (_, round) => `${index} ${round + 1}`);
  for (const [index, { skript, output }] of engines.entries()) {
    expect([rowsOf(skript), output]).toEqual([database.json(), []]);
    expect(
      variables
        .list("log")
        .values()
        .filter((entry) => entry.startsWith(index)),
    ).toEqual(rounds(index));
  }
  expect(variables.get("n")).toBe(300);
  expect(variables.list("busy").values().sort()).toEqual([0, 1, 2].flatMap((index) => rounds(index).slice(-2)).sort());
  for (const rows of database.history)
    expect(Object.keys(rows).filter((name) => name.startsWith("log"))).toHaveLength(rows.n);
});

describe("while the database is away", () => {
  async function cutOff() {
    const database = sharedMemory();
    const engine = join(database);
    await settle();
    database.isAway = true;
    return { database, engine };
  }

  test("scripts go on and say so once, and a counter takes no more room as it counts", async () => {
    const { database, engine } = await cutOff();
    for (let round = 0; round < 3; round++) {
      await engine.run("loop 1000 times:\n\tadd 1 to {n}");
      await settle();
    }
    database.isAway = false;
    await settle();
    expect(database.json()).toEqual({ n: 3000 });
    expect(database.sizes).toEqual([1, 1]);
    expect(engine.diagnostics).toMatchObject([{ severity: "warning", code: "store-away" }]);
  });

  test("a trigger is refused whole once too much waits", async () => {
    const { database, engine } = await cutOff();
    await engine.run("set {a} to 0");
    await settle();
    const large = "x".repeat(1_000_000);
    for (let index = 0; index < 65; index++) engine.skript.variables.set(`large::${index}`, large);
    await settle();
    await engine.run("set {-mine} to 1\nset {a} to 1\nset {b} to 1");
    expect(engine.diagnostics.at(-1)).toMatchObject({ code: "outbox-full", line: 3 });
    expect(["-mine", "a", "b"].map((name) => engine.skript.variables.get(name))).toEqual([1, 0, undefined]);
    database.isAway = false;
    await settle();
    await engine.run("set {b} to 2\ndelete {large::*}");
    await settle();
    expect(database.json()).toEqual({ a: 0, b: 2 });
    expect(Object.keys(database.history.at(-2))).toHaveLength(66);
  });

  test.each([
    [10_000, "saved"],
    [40_000, "the last changes to 1 variable are lost: the database is away"],
  ])("closing waits, but not for ever (%i ms)", async (absence, outcome) => {
    const { database, engine } = await cutOff();
    await engine.run("set {a} to 1");
    const closing = engine.skript.close().then(
      () => "saved",
      ({ message }) => message,
    );
    await vi.advanceTimersByTimeAsync(absence);
    database.isAway = false;
    await settle();
    expect([await closing, database.json()]).toEqual([outcome, outcome === "saved" ? { a: 1 } : {}]);
    expect(vi.getTimerCount()).toBe(0);
  });
});

test("additions in a loop that has been compiled still add up", async () => {
  const database = sharedMemory();
  const engines = [0, 1].map(() => createHarness({ addons: [extras], store: database.connect(), compileAfter: 1 }));
  await Promise.all(
    engines.map((engine) => engine.run("loop 500 times:\n\tadd 3 to {n}\n\t{n} -= 1\n\tadd 1 to {l::*}")),
  );
  await settle();
  expect(database.json()).toMatchObject({ n: 2000, "l::1000": 1 });
});

test("an object's change through another reference reaches the others", async () => {
  const database = sharedMemory();
  const [first, second] = [join(database), join(database)];
  await first.run("set {v::1} to vector(1, 2, 3)");
  await settle();
  await second.run("loop {v::*}:\n\trotate loop-value around y-axis by 180");
  await settle();
  expect(valuesOf(first.skript)).toEqual({ "v::1": "x: -1, y: 2, z: -3" });
});
