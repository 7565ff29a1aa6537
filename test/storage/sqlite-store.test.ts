import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import Database from "libsql";
import { createSkript } from "skriptkit";
import { createHarness } from "skriptkit/harness";
import standard from "skriptkit/standard";
import { openSqliteStore } from "skriptkit/storage";
import { expect, test } from "vitest";
import { folderWith } from "./support.js";

const open = async (folder) => createSkript({ addons: [standard], store: await openSqliteStore(folder) });

function withFixture() {
  const folder = folderWith();
  const file = join(folder, "variables.db");
  copyFileSync(join(import.meta.dirname, "fixtures/format-1.db"), file);
  return { folder, file };
}

test("a database of format 1 is read, and reading leaves it as it is", async () => {
  const { folder, file } = withFixture();
  const before = readFileSync(file);
  const skript = await open(folder);
  const entries = skript.variables.entries().map(({ key, value }) => [key, skript.types.toText(value)]);
  await skript.close();
  expect(Object.fromEntries(entries)).toEqual({
    "ids::1": "one",
    "ids::01": "zero one",
    "back\\slash": "true",
    cooldown: "30 seconds",
    kind: "number",
    long: "9007199254740993",
    motd: 'Grüße, "friend"',
    ratio: "0.25",
  });
  expect(readFileSync(file)).toEqual(before);
});

test("any name and any text or number come back exactly", async () => {
  const unit = fc.constantFrom("\0", "\ud800", "\udc00", "\\", "u0000", "'", '"', "\n", "é", "😀", "0", "1", " ", "%");
  const text = fc.string({ unit, maxLength: 5 });
  const key = fc.tuple(text, fc.constantFrom("", "", ":", ":a")).map((parts) => parts.join(""));
  const odd = fc.constantFrom(-0, Number.NaN, Infinity, -Infinity, 2n ** 63n - 1n, -(2n ** 63n));
  const samples = fc.sample(fc.tuple(fc.array(key, { minLength: 1, maxLength: 3 }), fc.oneof(text, fc.double(), odd)), {
    seed: 6,
    numRuns: 2000,
  });
  const folder = folderWith();
  const first = await open(folder);
  for (const [path, value] of samples) first.variables.set(path, value);
  await first.close();
  const second = await open(folder);
  await second.close();
  expect(second.variables.entries().length).toBe(first.variables.entries().length);
  expect(samples.map(([path]) => second.variables.get(path))).toEqual(
    samples.map(([path]) => first.variables.get(path)),
  );
});

test("a folder serves one engine at a time", async () => {
  const folder = folderWith();
  const first = await open(folder);
  await expect(open(folder)).rejects.toThrow(`${folder} is in use by another process or engine`);
  await first.close();
  await (await open(folder)).close();
});

test("another program's long read stalls no script, and the changes are saved when it ends", async () => {
  const { folder, file } = withFixture();
  const { skript, diagnostics } = createHarness({ addons: [standard], store: await openSqliteStore(folder) });
  const reader = new Database(file);
  reader.exec("BEGIN; CREATE TEMP TABLE copy AS SELECT * FROM variables");
  skript.variables.set("late", 1);
  const start = performance.now();
  await sleep(600);
  // A save that waited for the reader would take its full five seconds.
  expect(performance.now() - start).toBeLessThan(4000);
  const closing = skript.close();
  expect(await Promise.race([closing, sleep(300, "waiting")])).toBe("waiting");
  reader.exec("COMMIT");
  await closing;
  expect(diagnostics).toEqual([]);
  expect(reader.prepare("SELECT value FROM variables WHERE name = 'late'").all()).toEqual([{ value: "1" }]);
});

const sql = (statement) => (file) => {
  const database = new Database(file);
  database.exec(statement);
  database.close();
};
const bytes = (edit) => (file) => writeFileSync(file, edit(readFileSync(file)));

test.each([
  ["of a newer format", sql("PRAGMA user_version = 2"), /newer format 2.*reads format 1/],
  ["of another program", sql("PRAGMA application_id = 7"), /another program's database/],
  ["without its table", sql("DROP TABLE variables"), /cannot be opened: no such table/],
  ["that is text", bytes(() => "name,type,value\n".repeat(50)), /is damaged/],
  ["that is empty", bytes(() => ""), /is damaged \(it is empty\)/],
  ["that is cut short", bytes((data) => data.subarray(0, 6000)), /is damaged/],
  ["with a ruined page", bytes((data) => data.fill(0xff, 4096, 4200)), /is damaged/],
])("a file %s is refused, and left as it is", async (_, spoil, message) => {
  const { folder, file } = withFixture();
  spoil(file);
  const before = readFileSync(file);
  await expect(open(folder)).rejects.toThrow(message);
  await expect(open(folder)).rejects.toThrow(message);
  expect(readFileSync(file)).toEqual(before);
});

test("a file in the folder's place is named", async () => {
  const path = join(folderWith({ data: "" }), "data");
  await expect(open(path)).rejects.toThrow("a file is where its folder should be");
});
