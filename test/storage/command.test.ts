import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { createSkript } from "skriptkit";
import { openSqliteStore } from "skriptkit/storage";
import { describe, expect, test } from "vitest";
import { COMMAND, folderWith, skriptIn, start } from "./support.js";

const RUN = ["run", "main.sk", "--data", "data"];
const COUNTER = "on load:\n\tadd 1 to {runs}\n\tprint {runs}";
const WAITER = 'on load:\n\tset {a} to 1\n\tprint "ready"\n\twait 1 day\non unload:\n\tset {b} to 2';

async function stored(folder) {
  const skript = createSkript({ addons: [], store: await openSqliteStore(join(folder, "data")) });
  await skript.close();
  return Object.fromEntries(skript.variables.entries().map(({ key, value }) => [key, value]));
}

test("variables last only with --data or the config's key", async () => {
  const folder = folderWith({ "main.sk": COUNTER });
  await skriptIn(folder, "run", "main.sk");
  expect(existsSync(join(folder, "data"))).toBe(false);
  expect(await skriptIn(folder, ...RUN)).toMatchObject({ code: 0, stdout: "1\n", stderr: "" });
  const other = folderWith({
    "main.sk": COUNTER,
    "skript.config.json": JSON.stringify({ data: join(folder, "data") }),
  });
  expect(await skriptIn(other, "run", "main.sk")).toMatchObject({ code: 0, stdout: "2\n" });
});

test("`variables` lists and exports", async () => {
  const folder = folderWith({
    "main.sk": 'on load:\n\tset {a::10} to "say ""hi"""\n\tset {a::9} to 1 / 8\n\tset {ab} to 2 seconds',
  });
  expect(await skriptIn(folder, "variables", "--data", "data")).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/no variables/),
  });
  await skriptIn(folder, ...RUN);
  expect((await skriptIn(folder, "variables", "--data", "data")).stdout).toBe(
    '{a::9} = 0.125\n{a::10} = "say ""hi"""\n{ab} = 2 seconds (time span)\n3 variables\n',
  );
  expect(JSON.parse((await skriptIn(folder, "variables", "{A::*}", "--data=data", "--format=json")).stdout)).toEqual({
    version: 1,
    variables: [
      { name: "a::9", type: "number", value: 0.125 },
      { name: "a::10", type: "string", value: 'say "hi"' },
    ],
  });
});

test("a second process is refused, while a reader sees what a waiting script has set", async () => {
  const folder = folderWith({ "main.sk": WAITER });
  await start(folder, RUN).printed("ready");
  const second = await skriptIn(folder, ...RUN);
  expect(second).toMatchObject({ code: 2, stdout: "" });
  expect(second.stderr).toMatch(/^error: data is in use/);
  const list = async () => (await skriptIn(folder, "variables", "--data", "data")).stdout;
  await expect.poll(list, { timeout: 20_000 }).toBe("{a} = 1\n1 variable\n");
});

test("a closed pipe ends the run in good order", async () => {
  const folder = folderWith({ "main.sk": 'every tick:\n\tprint "tick"\non unload:\n\tset {b} to 2\n\tprint "bye"' });
  const { child, printed, ended } = start(folder, RUN);
  await printed("tick");
  child.stdout.destroy();
  expect(await ended).toMatchObject({ code: 0, stderr: "" });
  expect(await stored(folder)).toEqual({ b: 2 });
});

test.each([
  [["test", "main.sk"], 0],
  [["check", "main.sk", "--format=json"], 0],
  [["explain", "print 1"], 0],
  [["check", "main.sk", "--watch"], 141],
])("a closed pipe ends `%s` quietly", async (args, code) => {
  const { child, ended } = start(folderWith({ "main.sk": 'test "sum":\n\tassert 1 + 1 is 2' }), args);
  child.stdout.destroy();
  expect(await ended).toMatchObject({ code, stderr: expect.stringMatching(/^(Watching .*\n)?$/) });
});

describe.skipIf(process.platform === "win32")("with POSIX signals and limits", () => {
  test.each([
    ["SIGINT", 130],
    ["SIGTERM", 143],
  ])("%s unloads the scripts and saves", async (signal, code) => {
    const folder = folderWith({ "main.sk": WAITER });
    const { child, printed, ended } = start(folder, RUN);
    await printed("ready");
    child.kill(signal);
    expect(await ended).toMatchObject({ code, stderr: "" });
    expect(await stored(folder)).toEqual({ a: 1, b: 2 });
  });

  test("an endless loop can be interrupted, and only its own changes are lost", async () => {
    const folder = folderWith({
      "main.sk":
        'on load:\n\tset {a} to 1\n\twait a tick\n\tprint "stuck"\n\twhile {_never} is not set:\n\t\tadd 1 to {a}',
    });
    const { child, printed, ended } = start(folder, RUN);
    await printed("stuck");
    const pressing = setInterval(() => child.kill("SIGINT"), 200);
    expect(await ended.finally(() => clearInterval(pressing))).toMatchObject({ signal: "SIGINT" });
    expect(await stored(folder)).toEqual({ a: 1 });
  });

  test("a disk without room gets an error, and keeps what it had", async () => {
    const folder = folderWith({
      "main.sk": COUNTER,
      "big.sk": "on load:\n\tset {runs} to 99\n\tloop 20000 times:\n\t\tadd loop-value to {big::*}",
    });
    await skriptIn(folder, ...RUN);
    const limited = ["sh", "-c", 'ulimit -f 64 && exec "$@"', "sh", process.execPath, COMMAND];
    const { code, stderr } = await start(folder, ["run", "big.sk", "--data", "data"], limited).ended;
    expect(stderr).toMatch(/error: the last changes to 20001 variables are lost: .*variables\.db cannot be written/);
    expect(code).toBe(2);
    expect(await stored(folder)).toEqual({ runs: 1 });
  });

  // A kill at any moment would nearly always fall between batches, so each is timed from the start of the second.
  test("after SIGKILL at 20 seeded moments, what a trigger changed together still agrees", async () => {
    const script = [
      "on load:",
      "\twhile {_never} is not set:",
      "\t\tadd 1 to {first}",
      "\t\tloop 400 times:",
      "\t\t\tset {middle::%loop-value%} to {first}",
      "\t\tadd 1 to {second}",
      "\t\twait a tick",
    ].join("\n");
    const delays = fc.sample(fc.noBias(fc.integer({ min: 0, max: 12 })), { seed: 6, numRuns: 20 });
    const killRepeatedly = async (moments) => {
      const folder = folderWith({ "main.sk": script });
      await stored(folder);
      let count = 0;
      for (const delay of moments) {
        const { child, ended } = start(folder, RUN);
        const isWriting = () => existsSync(join(folder, "data/variables.db-journal"));
        const lastWrite = () => statSync(join(folder, "data/variables.db")).mtimeMs;
        const before = lastWrite();
        for (const isReached of [() => lastWrite() !== before, () => !isWriting(), isWriting]) {
          while (!isReached() && child.exitCode === null) await sleep(1);
        }
        await sleep(delay);
        child.kill("SIGKILL");
        expect(await ended).toMatchObject({ signal: "SIGKILL", stderr: "" });
        const { first, second, ...middle } = await stored(folder);
        expect(second).toBe(first);
        expect(Object.values(middle)).toEqual(Array(400).fill(first));
        expect(first).toBeGreaterThan(count);
        count = first;
      }
    };
    await Promise.all([0, 5, 10, 15].map((from) => killRepeatedly(delays.slice(from, from + 5))));
  });
});
