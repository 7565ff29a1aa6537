// Runs every .sk file under test/patterns, with the default addons and the one that its folder is named for.
// Its `test` blocks must pass. Beyond that, a script says in comments what must come of it, and nothing else may:
//   print "a"   # prints: a
//   frobnicate  # error: unknown-effect
//   …           # warning: mixed-list
import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { createHarness } from "skriptkit/harness";
import { expect, test } from "vitest";
import { DEFAULT_ADDONS } from "../src/host/addons.js";

const root = join(import.meta.dirname, "patterns");
const names = readdirSync(root, { recursive: true, encoding: "utf8" }).filter(
  (name) => name.endsWith(".sk") && !name.includes(`fixtures${sep}`),
);

test.each(names)("%s", async (name) => {
  const text = readFileSync(join(root, name), "utf8");
  const expectations = text.split("\n").flatMap((line, index) => {
    const match = /# (prints|error|warning): ?(.*)$/.exec(line);
    return match ? [{ line: index + 1, kind: match[1], value: match[2] }] : [];
  });
  const addons = await Promise.all(
    [...DEFAULT_ADDONS, name.split(sep)[0]].map(
      async (addon) => (await import(`../patterns/${addon}/index.ts`)).default,
    ),
  );
  const { clock, output, diagnostics, runTests } = await createHarness({ addons }).load(text, name);
  const tests = await runTests();
  clock.advance(60_000);

  expect(tests.filter(({ status }) => status === "failed").map(({ message }) => message)).toEqual([]);
  expect([...expectations, ...tests.filter(({ status }) => status === "passed")]).not.toEqual([]);
  expect(diagnostics.toSorted((a, b) => a.line - b.line)).toMatchObject(
    expectations
      .filter(({ kind }) => kind !== "prints")
      .map(({ line, kind, value }) => ({ line, severity: kind, code: value })),
  );
  expect(output).toEqual(expectations.filter(({ kind }) => kind === "prints").map(({ value }) => value));
});
