// Mutates the project's own scripts and patterns. For a long run: FUZZ_RUNS=200000 FUZZ_SEED=1 npx vitest run test/fuzz
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { PatternError } from "skriptkit";
import { createHarness } from "skriptkit/harness";
import { expect, test } from "vitest";
import { DEFAULT_ADDONS } from "../src/host/addons.js";
import { Pattern } from "../src/pattern/pattern.js";

const options = { seed: Number(process.env.FUZZ_SEED ?? 2026), numRuns: Number(process.env.FUZZ_RUNS ?? 400) };
const timeout = options.numRuns * 200;
const addons = await Promise.all(
  DEFAULT_ADDONS.map(async (name) => (await import(`../patterns/${name}/index.ts`)).default),
);

const structures = DEFAULT_ADDONS.flatMap((addon) => {
  const folder = join(import.meta.dirname, "patterns", addon);
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".sk"))
    .flatMap((name) => readFileSync(join(folder, name), "utf8").split(/\n(?=\w)/));
}).map((text) => text.replace(/^test ".*/, "on load:"));
const patterns = addons.flatMap(({ syntax }) => syntax.flatMap(({ definition }) => definition.patterns));

const PIECES = [
  ...`"%{}()[]<>|\\:¦#,*-+^\t\n\rİ\u00a0\ud83d`,
  ...[" and ", " or ", " of ", " if ", "::*", "{@a}", "{_x}", "###", "-1", "0", "(0/0)", "1e400", "9999999999", '""'],
];

const edit = fc.tuple(fc.nat(), fc.nat(4), fc.nat(), fc.constantFrom(...PIECES));

/** Inserts, overwrites, deletes or doubles a few tokens, or puts something odd where a value stood. */
function mutate(text, edits) {
  const tokens = text.match(/\w+|\{[^{}]*\}|"[^"%]*"|[\s\S]/g) ?? [];
  for (const [place, kind, length, piece] of edits) {
    const at = place % (tokens.length + 1);
    const value = tokens.findIndex((token, index) => index >= at && /^[\d{"]/.test(token));
    const stretch = tokens.slice(at, at + 1 + (length % 8));
    tokens.splice(
      ...[
        [at, 0, piece],
        [at, 1, piece],
        [at, stretch.length],
        [at, 0, ...stretch],
        [value, 1, PIECES.at(-1 - (length % 6))],
      ][kind],
    );
  }
  return tokens.join("");
}

const mutants = (samples) =>
  fc
    .tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 4 }))
    .map(([text, edits]) => mutate(text, edits));

test("a mutated script gives only diagnostics that lie in the file, and none that blames an addon", {
  timeout,
}, async () => {
  let harness = createHarness({ addons, maxSteps: 10_000 });
  let runs = 0;
  const property = fc.asyncProperty(mutants(structures), async (text) => {
    if (++runs % 200 === 0) harness = createHarness({ addons, maxSteps: 10_000 });
    const { skript, clock, diagnostics } = harness;
    const parsed = await skript.load([{ name: "a.sk", text }]);
    clock.advance(2000);
    skript.unload();
    const lines = text.split(/\r\n?|\n/);
    for (const { line, column, endColumn, code, message } of [...parsed.diagnostics, ...diagnostics.splice(0)]) {
      expect(code, `${message}\n${lines[line - 1]}`).not.toBe("addon-error");
      expect(column >= 1 && column <= endColumn && endColumn <= lines[line - 1].length + 1, message).toBe(true);
    }
  });
  await fc.assert(property, { ...options, endOnFailure: true });
});

test("a mutated pattern compiles, or gets an error within it", { timeout }, () => {
  const property = fc.property(mutants(patterns), (source) => {
    try {
      expect(new Pattern(source).program.start).toBeDefined();
    } catch (error) {
      expect(error).toBeInstanceOf(PatternError);
      expect(error.offset).toBeLessThan(source.length);
    }
  });
  fc.assert(property, options);
});
