import extras from "skriptkit/extras";
import { createHarness } from "skriptkit/harness";
import { expect, test } from "vitest";

const SLOW = `
function visit(name: text, lock: text):
	with lock {_lock}:
		print "%{_name}% in"
		wait 1 second
		print "%{_name}% out"`;

async function outputOf(...statements) {
  const harness = await createHarness({ addons: [extras] }).load(SLOW);
  for (const text of statements) await harness.run(text);
  harness.clock.advance(10_000);
  expect(harness.skript.isIdle).toBe(true);
  return [...harness.output, ...harness.diagnostics.map(({ code }) => code)];
}

test("a lock is held through waits, and passed on in the order of asking", async () => {
  const output = await outputOf('visit("a", "x")\nvisit("b", "X")\nvisit("c", "x")\nvisit("other", "y")');
  expect(output).toEqual(["a in", "other in", "a out", "other out", "b in", "b out", "c in", "c out"]);
});

test.each([
  ["stop", []],
  ["exit 1 section", []],
  ["with lock {_unset}:\n\t\tstop", ["unnamed-lock"]],
])("a lock is given up on `%s`, before a wait or after one", async (leave, codes) => {
  for (const wait of ["", "\twait a tick\n"]) {
    expect(await outputOf(`with lock "x":\n${wait}\t${leave}`, 'visit("a", "x")')).toEqual(["a in", "a out", ...codes]);
  }
});

test("a trigger can enter a lock that it holds, and a loop can take one each round", async () => {
  const script =
    'loop 2 times:\n\twith lock "x":\n\t\twith lock "x":\n\t\t\twait a tick\n\t\tprint loop-value\n\t\tcontinue';
  expect(await outputOf(script)).toEqual(["1", "2"]);
});

test("unloading a script gives up what it holds, and its place in the queue", async () => {
  const harness = await createHarness({ addons: [extras] }).load(SLOW);
  const hog = 'on load:\n\twith lock "x":\n\t\twait 1 day';
  await harness.load(hog, "holder.sk");
  await harness.load(hog, "waiter.sk");
  await harness.run('visit("a", "x")');
  harness.skript.unload(["holder.sk", "waiter.sk"]);
  harness.clock.advance(1000);
  expect(harness.output).toEqual(["a in", "a out"]);
});

test("what cannot follow a wait is refused within a lock, though this store would not wait", async () => {
  const script = 'function f() :: number:\n\twith lock "x":\n\t\treturn 1';
  const { diagnostics } = await createHarness({ addons: [extras] }).load(script);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toMatchObject([{ line: 3 }]);
});
