import { defineAddon, defineType, Effect, SimpleExpression } from "skriptkit";
import { createHarness } from "skriptkit/harness";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import extras from "../../patterns/extras/index.js";
import { StoreBusyError } from "../../src/runtime/stored/store.js";
import { memoryStore } from "./support.js";

class Crate {
  constructor(public weight) {}
}
class Ghost {}

/** Crates can be read only while the yard is open, and ghosts have no serialiser. */
function yardAddon(yard = { isOpen: true }) {
  class ExprCrate extends SimpleExpression.of("crate", "a fresh crate") {
    get = () => [new Crate(1)];
  }
  class ExprGhost extends SimpleExpression.of("ghost", "a fresh ghost") {
    get = () => [new Ghost()];
  }
  class EffFill extends Effect.of("fill up %crate%") {
    execute(context) {
      this.slots[0].getSingle(context).weight++;
    }
  }
  class EffDawdle extends Effect.of("dawdle") {
    execute() {
      vi.spyOn(performance, "now").mockReturnValue(performance.now() + 100);
    }
  }
  const serializer = { write: ({ weight }) => weight, read: (json) => (yard.isOpen ? new Crate(json) : undefined) };
  return defineAddon({
    name: "yard",
    requires: [extras],
    syntax: [ExprCrate, ExprGhost, EffFill, EffDawdle],
    types: [
      defineType({ name: "crate", is: (value) => value instanceof Crate, serializer }),
      defineType({ name: "ghost", is: (value) => value instanceof Ghost }),
    ],
  });
}

const open = (store, addon = yardAddon()) => createHarness({ addons: [addon], store });
const crate = (name, weight = 5) => ({ name, type: "crate", value: String(weight) });
const aSecond = () => vi.advanceTimersByTimeAsync(1000);

beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }));
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe("changes", () => {
  test("are saved within a second, without local and memory variables", async () => {
    const store = memoryStore();
    await open(store).run(`
      set {A::01} to 1
      set {a::1} to 2
      set {_local} to 3
      set {-memory::1} to 4
      wait 1 hour`);
    await aSecond();
    expect(store.batches).toEqual([{ "a::01": "1", "a::1": "2" }]);
    expect(vi.getTimerCount()).toBe(0);
  });

  test("include deleted lists, and what unload triggers do", async () => {
    const store = memoryStore(crate("a::b::c"), crate("a"));
    const { skript } = await open(store).load("on unload:\n\tdelete {a::*}\n\tset {last} to true");
    await skript.close();
    expect(store.json()).toEqual({ a: 5, last: true });
  });

  test("are saved while short triggers leave no time for a timer", async () => {
    const store = memoryStore();
    const { clock } = await open(store).load("every tick:\n\tadd 1 to {a}\n\tdawdle\n\tadd 1 to {b}");
    clock.advance(10 * 50);
    expect(store.batches.length).toBeGreaterThan(1);
    for (const { a, b } of store.batches) expect(a).toBe(b);
  });

  test("are saved during a later trigger that takes long, and without its own", async () => {
    const store = memoryStore();
    const harness = await open(store).run("set {a} to 1");
    await harness.run("set {a} to 2\nloop 1000 times:\n\tdawdle\n\tset {b} to 2");
    await harness.skript.close();
    expect(store.batches).toEqual([{ a: "1" }, { a: "2", b: "2" }]);
  });

  test("to an object through another reference are noticed", async () => {
    const store = memoryStore(crate("old"));
    const harness = await open(store).run("set {new} to a fresh crate");
    await aSecond();
    await harness.run("loop {old} and {new}:\n\tfill up loop-value");
    await aSecond();
    expect(store.json()).toEqual({ old: 6, new: 2 });
  });

  test("to one of very many objects are noticed in turn, or at the end", async () => {
    const store = memoryStore(...Array.from({ length: 9000 }, (_, index) => crate(`all::${index + 1}`)));
    const harness = await open(store).run("fill up {all::8999}");
    await vi.runAllTimersAsync();
    await harness.run("fill up {all::5000}");
    await harness.skript.close();
    expect(store.batches).toEqual([{ "all::8999": "6" }, { "all::5000": "6" }]);
  });

  test("that a host makes are saved too", async () => {
    const store = memoryStore();
    open(store).skript.variables.set("motd", "hello");
    await aSecond();
    expect(store.json()).toEqual({ motd: "hello" });
  });
});

describe("a value that cannot be stored", () => {
  test("is named once for its list, and leaves no older value behind", async () => {
    const store = memoryStore(crate("seen::1"));
    const { skript, diagnostics } = await open(store).run("set {seen::*} to a fresh ghost and a fresh ghost");
    await skript.close();
    expect(store.json()).toEqual({});
    expect(diagnostics).toMatchObject([
      {
        severity: "warning",
        file: "snippet-1.sk",
        line: 1,
        message: "`{seen::1}` will be unset after a restart: a ghost has no stored form",
      },
    ]);
  });

  test("gets no warning if the trigger deletes it again", async () => {
    const { skript, diagnostics } = await open(memoryStore()).run("set {a} to a fresh ghost\ndelete {a}");
    await skript.close();
    expect(diagnostics).toEqual([]);
  });

  test("may be inside a queue", async () => {
    const script = "using queues\non load:\n\tset {line} to a new queue of 1 and a fresh ghost";
    const { diagnostics } = await open(memoryStore()).load(script);
    expect(diagnostics).toMatchObject([{ code: "not-stored", message: expect.stringContaining("holds a ghost") }]);
  });

  test("may be one whose JSON would have lost a part", async () => {
    const store = memoryStore();
    const { skript, diagnostics } = open(store);
    skript.variables.set("odd", new Crate([Number.NaN]));
    skript.variables.set("far", new Crate({ up: Infinity, down: -Infinity, zero: -0 }));
    await skript.close();
    expect(store.json()).toEqual({ far: { up: Infinity, down: -Infinity, zero: -0 } });
    expect(diagnostics).toMatchObject([{ code: "not-stored", file: "memory" }]);
  });
});

describe("a value that cannot be restored", () => {
  test("is kept while its addon is missing, even when its list grows", async () => {
    const store = memoryStore(crate("all::1"), crate("all::3"), { name: "torn", type: "number", value: "{" });
    const { skript, diagnostics } = await open(store, extras).run('add "a" and "b" to {all::*}');
    await skript.close();
    expect(diagnostics.map(({ message }) => message)).toEqual([
      "`{all::1}` and 1 more are unset for now: no addon has the type `crate`",
      "`{torn}` is unset for now: the type `number` cannot read what is stored",
    ]);
    expect(store.rows.get("torn").value).toBe("{");
    expect(open(store).skript.variables.list("all").values()).toEqual([new Crate(5), "a", new Crate(5), "b"]);
  });

  test("is not replaced by the default under `variables`", async () => {
    const store = memoryStore(crate("spawn"));
    await (await open(store, extras).load("variables:\n\t{spawn} = 0\n\t{other} = 0")).skript.close();
    expect(store.json()).toEqual({ spawn: 5, other: 0 });
  });

  test("is kept beside a template of `variables`, which alone is not stored", async () => {
    const store = memoryStore(crate("spawn"));
    const { skript } = await open(store, extras).load(
      "variables:\n\t{n::%text%} = 1\non load:\n\tset {n::%{_unset}%} to 2\n\tset {size} to size of {n::*}",
    );
    await skript.close();
    expect(store.json()).toEqual({ spawn: 5, "n::<none>": 2, size: 2 });
  });

  test("comes back by itself, or at once when asked, and is not written again", async () => {
    const yard = { isOpen: false };
    const store = memoryStore(crate("home"));
    const [patient, hasty] = [open(store, yardAddon(yard)), open(store, yardAddon(yard))];
    expect(patient.skript.variables.get("home")).toBeUndefined();
    await patient.run("set {_a} to 1");
    yard.isOpen = true;
    hasty.skript.restoreVariables();
    expect(hasty.skript.variables.get("home")).toEqual(new Crate(5));
    await aSecond();
    expect(patient.skript.variables.get("home")).toEqual(new Crate(5));
    await patient.skript.close();
    expect(store.batches).toEqual([]);
  });

  test("goes when a script sets it, deletes it, or deletes its list", async () => {
    const yard = { isOpen: false };
    const store = memoryStore(...["a", "b", "c", "c::1", "c::d::e"].map((name) => crate(name)));
    const { skript } = await open(store, yardAddon(yard)).run("set {a} to 1\ndelete {b}\ndelete {c::*}");
    yard.isOpen = true;
    skript.restoreVariables();
    expect(skript.variables.entries()).toEqual([
      { key: "a", value: 1 },
      { key: "c", value: new Crate(5) },
    ]);
    await skript.close();
    expect(store.json()).toEqual({ a: 1, c: 5 });
  });
});

describe("a store that fails", () => {
  test("is reported once, and gets every change when it works again", async () => {
    const store = memoryStore();
    const save = vi.spyOn(store, "save").mockRejectedValue(new Error("the disk is full"));
    const harness = await open(store).run("set {a} to 1\nset {b} to 1");
    await aSecond();
    await harness.run("set {b} to 2");
    await aSecond();
    save.mockRestore();
    await aSecond();
    expect(harness.diagnostics).toMatchObject([{ severity: "error", code: "not-saved", message: "the disk is full" }]);
    expect(store.batches).toEqual([{ a: "1", b: "2" }]);
  });

  test("keeps the newer of two values when the batch with the older one comes back", async () => {
    const store = memoryStore();
    const slowly = () => new Promise((_, fail) => setTimeout(fail, 1500, new Error("the disk is full")));
    vi.spyOn(store, "save").mockImplementationOnce(slowly);
    const harness = await open(store).run("set {a} to 1\nset {b} to 1");
    await aSecond();
    await harness.run("set {b} to 2\nset {c} to 2");
    await vi.runAllTimersAsync();
    expect(store.batches).toEqual([{ a: "1", b: "2", c: "2" }]);
  });

  test("only for being busy gets one warning, and only if that lasts", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
    const store = memoryStore();
    const save = vi.spyOn(store, "save").mockRejectedValue(new StoreBusyError("it is being read"));
    const { diagnostics } = await open(store).run("set {a} to 1");
    await vi.advanceTimersByTimeAsync(9000);
    expect(diagnostics).toEqual([]);
    await vi.advanceTimersByTimeAsync(30_000);
    expect(diagnostics).toMatchObject([{ severity: "warning", code: "save-delayed" }]);
    save.mockRestore();
    await aSecond();
    expect(store.json()).toEqual({ a: 1 });
  });

  test("makes closing fail, and is closed all the same", async () => {
    const store = { ...memoryStore(), save: () => Promise.reject(new Error("the disk is full")), close: vi.fn() };
    const { skript } = await open(store).run("set {a} to 1");
    await expect(skript.close()).rejects.toThrow("the last changes to 1 variable are lost: the disk is full");
    expect(store.close).toHaveBeenCalledOnce();
  });
});

test("a slow store gets one batch at a time, in order", async () => {
  const store = memoryStore();
  const delays = [5000, 1];
  const save = (changes) => new Promise((done) => setTimeout(done, delays.shift())).then(() => store.save(changes));
  const harness = await open({ ...store, save }).run("set {a} to 1");
  await aSecond();
  await harness.run("set {a} to 2");
  await aSecond();
  await Promise.all([harness.skript.close(), vi.runAllTimersAsync()]);
  expect(store.batches).toEqual([{ a: "1" }, { a: "2" }]);
});
