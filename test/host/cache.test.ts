import { readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { sketchAll } from "../../src/catalog/absent.js";
import { entryPointsUsedBy } from "../../src/host/addon-imports.js";
import { Cache } from "../../src/host/cache.js";
import { cachedCatalog, cachedSketcher, withCachedPatterns } from "../../src/host/catalog-cache.js";
import { readLazyJson, writeLazyJson } from "../../src/host/lazy-json.js";
import { Pattern } from "../../src/pattern/pattern.js";
import { createProject } from "../project.js";

function projectWith(files = {}) {
  const project = createProject(files, false);
  onTestFinished(project.remove);
  return { ...project, cache: join(project.folder, "cache") };
}
const entriesIn = (folder) => readdirSync(folder).map((name) => join(folder, name));
const get = (cache, key, text) => cache.get(key, () => Buffer.from(text)).toString();

describe("the cache", () => {
  test("gives what was kept only for the same key and the same build", () => {
    const folder = projectWith().cache;
    const cache = new Cache(folder, "build");
    expect([get(cache, ["a", "b"], "first"), get(cache, ["a", "b"], "second")]).toEqual(["first", "first"]);
    expect(get(cache, ["ab", ""], "third")).toBe("third");
    expect(get(new Cache(folder, "other"), ["a", "b"], "fourth")).toBe("fourth");
  });

  test.each([
    ["empty", () => ""],
    ["cut short", (bytes) => bytes.subarray(0, -1)],
    ["changed", (bytes) => Buffer.concat([bytes.subarray(0, -1), Buffer.from("!")])],
  ])("replaces an entry that is %s", (_, damage) => {
    const folder = projectWith().cache;
    const cache = new Cache(folder, "build");
    get(cache, ["a"], "first");
    for (const file of entriesIn(folder)) writeFileSync(file, damage(readFileSync(file)));
    expect([get(cache, ["a"], "second"), get(cache, ["a"], "third")]).toEqual(["second", "second"]);
  });

  test("does without a folder that cannot be made", () => {
    const cache = new Cache(join(projectWith({ cache: "a file" }).cache, "inside"), "build");
    expect([get(cache, ["a"], "first"), get(cache, ["a"], "second")]).toEqual(["first", "second"]);
  });

  test("drops its oldest entries when it is full, and no other file", () => {
    const project = projectWith({ "cache/notes.txt": "mine" });
    const cache = new Cache(project.cache, "build");
    cache.entry(["old"]).write(Buffer.alloc(33 * 2 ** 20));
    for (const file of entriesIn(project.cache)) utimesSync(file, 1, 1);
    cache.entry(["new"]).write(Buffer.alloc(33 * 2 ** 20));
    expect(["old", "new"].map((key) => cache.entry([key]).read() !== undefined)).toEqual([false, true]);
    expect(project.read("cache/notes.txt")).toBe("mine");
  });
});

test("lazy JSON gives back maps and the results of functions, and refuses what it would spoil", () => {
  const data = {
    list: [{ map: new Map([["é\n", [1]]]), more: () => ({ inner: () => ["é"], none: () => undefined }) }],
  };
  const [{ map, more }] = readLazyJson(writeLazyJson(data)).list;
  expect([map, more().inner(), more().none()]).toEqual([data.list[0].map, ["é"], undefined]);
  for (const value of [/a/, new Set(), (text) => text]) expect(() => writeLazyJson({ value })).toThrow("is not data");
});

const catalogWith = (pattern) =>
  JSON.stringify({
    source: { name: "Waving" },
    effects: [{ id: "EffWave", patterns: [pattern] }, { id: "EffBroken" }],
    events: [{ id: "wave", patterns: ["wave"], "event values": ["event-player"] }],
  });

test("a catalog is kept by its content", () => {
  const project = projectWith();
  const cache = new Cache(project.cache, "build");
  for (const pattern of ["wave", "wave", "wive"]) {
    project.write("docs.json", catalogWith(pattern));
    const { elements, warnings } = cachedCatalog(cache, join(project.folder, "docs.json"));
    expect([elements[0].patterns, elements[1].event.values().length, warnings.length]).toEqual([[pattern], 1, 1]);
  }
  expect(entriesIn(project.cache)).toHaveLength(2);
});

test("a pattern from the cache is the one that the grammar gives", () => {
  const cache = new Cache(projectWith().cache, "build");
  const factsOf = (pattern) => [
    pattern.pack(),
    pattern.tree,
    pattern.requirement,
    pattern.slots,
    pattern.hasRegex,
    pattern.words,
  ];
  const sources = ["a:(wave|bow) [at %-players%] <\\d+>", "tab\tand\nbreak", ""];
  for (const round of [sources.slice(0, 2), sources, sources]) {
    const patterns = withCachedPatterns(cache, { paths: ["docs.json"], plugins: [] }, (compile) => round.map(compile));
    expect(patterns.map(factsOf)).toEqual(round.map((source) => factsOf(new Pattern(source))));
  }
});

test("the words of absent syntax come from the cache only for the very same patterns", () => {
  const sketch = cachedSketcher(new Cache(projectWith().cache, "build"));
  const [some, others] = [
    ["wave [at %player%]", "(bow|nod) twice"],
    ["wave [at %player%]", "(bow|nod) once"],
  ];
  for (const patterns of [some, others, some, []]) expect(sketch(patterns)).toEqual(sketchAll(patterns));
});

test.each([
  ['import { a } from "skriptkit";\nimport "./b.js";\nimport "node:fs";', ["skriptkit", "skriptkit/yaml"]],
  ["export * from './b'", ["skriptkit/yaml"]],
  ['import "./c.js";', undefined],
  ['import "./missing.js";', undefined],
  ['import other from "another-addon";', undefined],
  ["await import(name);", undefined],
  ["require(name);", undefined],
])("what an addon may import is known from %j, or is not known at all", (source, expected) => {
  const { folder } = projectWith({ "a.ts": source, "b.ts": 'import "skriptkit/yaml"; import "./a.ts";', "c.js": "" });
  expect(entryPointsUsedBy(join(folder, "a.ts"))).toEqual(expected);
});

test("the command says the same with a cache that is new, full, stale, damaged or unwritable", () => {
  const addonWith = (pattern) => `
    import { defineAddon, Effect } from "skriptkit";
    import yaml from "skriptkit/yaml";
    class EffBow extends Effect.of("${pattern}") { execute(): void {} }
    export default defineAddon({ name: "bowing", requires: [yaml], syntax: [EffBow] });`;
  const project = projectWith({
    "docs.json": catalogWith("wave at %string%"),
    "addon.ts": addonWith("bow"),
    "a.sk": 'on wave:\n\twave at "a"\n\tbow\n\twive at "a"\n\tcurtsy\n',
  });
  const { SKRIPTKIT_CACHE } = process.env;
  onTestFinished(() => void Object.assign(process.env, { SKRIPTKIT_CACHE }));
  const check = (cache) => {
    process.env.SKRIPTKIT_CACHE = cache;
    return project.npx("skript", "check", "a.sk", "--syntax=docs.json", "--addon=addon.ts", "--format=json");
  };
  const linesOf = ({ stdout }) => JSON.parse(stdout).diagnostics.map(({ line }) => line);

  const expected = check("a.sk/unwritable");
  expect(linesOf(expected)).toEqual([4, 5]);
  expect(check("cache")).toEqual(expected);
  expect(entriesIn(project.cache)).toHaveLength(4);
  expect(check("cache")).toEqual(expected);
  for (const file of entriesIn(project.cache)) writeFileSync(file, readFileSync(file).fill("x", 40, 60));
  expect(check("cache")).toEqual(expected);
  project.write("docs.json", catalogWith("wive at %string%"));
  project.write("addon.ts", addonWith("curtsy"));
  expect(linesOf(check("cache"))).toEqual([2, 3]);
});
