// Runs every .sk file under test/patterns, with the default addons and the one that its folder is named for,
// or with those that its first line names, as in `# addons: standard testing`.
// Its `test` blocks must pass. Beyond that, a script says in comments what must come of it, and nothing else may:
//   print "a"   # prints: a
//   frobnicate  # error: unknown-effect
//   …           # warning: mixed-list
// Between them, the scripts must run every class of every bundled addon.
import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import type { Addon } from "skriptkit";
import { createHarness } from "skriptkit/harness";
import { expect, test } from "vitest";
import * as topics from "../patterns/minecraft/syntax/topics.js";
import { DEFAULT_ADDONS } from "../src/host/addons.js";
import { ClassUsage } from "./class-usage.js";
import { settingsFor } from "./hosts.js";
import { NOT_YET_HELD } from "./unheld-classes.js";

const root = join(import.meta.dirname, "patterns");
const names = readdirSync(root, { recursive: true, encoding: "utf8" }).filter(
  (name) => name.endsWith(".sk") && !name.includes(`fixtures${sep}`),
);

const addonNamed = async (name: string): Promise<Addon> => (await import(`../patterns/${name}/index.ts`)).default;
const usage = new ClassUsage();
const finished = new Set<string>();

test.each(names)("%s", async (name) => {
  const text = readFileSync(join(root, name), "utf8");
  const expectations = text.split("\n").flatMap((line, index) => {
    const match = /# (prints|error|warning): ?(.*)$/.exec(line);
    return match ? [{ line: index + 1, kind: match[1], value: match[2] }] : [];
  });
  const [folder] = name.split(sep);
  const chosen = /^# addons: (.+)/.exec(text)?.[1].split(" ") ?? [...DEFAULT_ADDONS, folder];
  const addons = await Promise.all(chosen.map(addonNamed));
  const harness = createHarness({ addons, settings: await settingsFor(folder) });
  usage.follow(harness.skript);
  const { clock, output, diagnostics, runTests } = await harness.load(text, name);
  const tests = await runTests();
  clock.advance(60_000);
  finished.add(name);

  expect(tests.filter(({ status }) => status === "failed").map(({ message }) => message)).toEqual([]);
  expect([...expectations, ...tests.filter(({ status }) => status === "passed")]).not.toEqual([]);
  expect(diagnostics.toSorted((a, b) => a.line - b.line)).toMatchObject(
    expectations
      .filter(({ kind }) => kind !== "prints")
      .map(({ line, kind, value }) => ({ line, severity: kind, code: value })),
  );
  expect(output).toEqual(expectations.filter(({ kind }) => kind === "prints").map(({ value }) => value));
});

test("the scripts run every class of the bundled addons", async ({ skip }) => {
  // Compiled code bypasses the methods that are watched.
  skip(finished.size < names.length || Boolean(process.env.COMPILE_ALL), "it needs all scripts, interpreted");
  const unused: Record<string, string> = {};
  for (const name of readdirSync(join(import.meta.dirname, "../patterns"))) {
    for (const syntax of (await addonNamed(name)).syntax ?? []) {
      const topic = Object.entries(topics).find(([, { syntax: own }]) => own?.includes(syntax))?.[0];
      const group = topic ? `${name}/${topic}` : name;
      if (!usage.has(syntax)) unused[group] = `${unused[group] ?? ""} ${syntax.name}`.trim();
    }
  }
  const excused = process.env.HOLD_ALL ? [] : NOT_YET_HELD;
  expect(Object.entries(unused).filter(([group]) => !excused.includes(group))).toEqual([]);
  expect(
    excused.filter((group) => !unused[group]),
    "these can be taken off NOT_YET_HELD",
  ).toEqual([]);
});
