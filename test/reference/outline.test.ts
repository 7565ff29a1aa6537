// The round trip: what is valid with an addon is valid with only its docs.json.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createSkript } from "skriptkit";
import { expect, test } from "vitest";
import { addonsOf } from "../../src/catalog/outline/addons.js";
import { BUNDLED_ADDONS, DEFAULT_ADDONS, entryFileOf, loadAddon } from "../../src/host/addons.js";
import { buildReference } from "../../src/reference/build.js";
import { docsJson } from "../../src/reference/docs-json.js";
import { ExampleChecker } from "../../src/reference/examples.js";
import { withRequirements } from "../../src/registry/addon.js";
import { createProject, root } from "../project.js";

const scriptsIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".sk"))
    .map((name) => ({ name: join(folder, name), text: readFileSync(join(root, folder, name)) }));

/** An engine's addons with `addon` known only by its docs.json, as it would be if it were not bundled. */
async function roundTrip(addon, file) {
  const { reference } = await buildReference([{ addon, file }], { title: addon.name, context: [] });
  const bundled = reference.bundled.filter((other) => other !== addon);
  const { skriptkit: outline } = JSON.parse(JSON.stringify(docsJson({ ...reference, bundled })));
  const present = withRequirements(await Promise.all(outline.bundled.map((name) => loadAddon(name))));
  return { addons: [...present, ...addonsOf(outline, present)], entries: reference.chapters[0].entries };
}

const errorsIn = (addons, sources) =>
  createSkript({ addons })
    .parse(sources)
    .diagnostics.filter(({ severity }) => severity === "error")
    .map(({ file, line, message }) => `${file}:${line}: ${message}`);

// The default addons are always loaded whole, and an outline has no language besides Skript.
const OUTLINED = BUNDLED_ADDONS.filter((name) => !DEFAULT_ADDONS.includes(name) && name !== "msc");

test.each(OUTLINED)("the outline of %s accepts all its examples", async (name) => {
  const { addons, entries } = await roundTrip(await loadAddon(name), await entryFileOf(name));
  const checker = new ExampleChecker([
    ...(await Promise.all(DEFAULT_ADDONS.map((other) => loadAddon(other)))),
    ...addons,
  ]);
  const errors = entries
    .flatMap(({ subject }) => checker.check(subject).diagnostics)
    .filter(({ code }) => code !== "example-misses-its-element");
  expect(entries.length).toBeGreaterThan(0);
  expect(errors.map(({ message }) => message)).toEqual([]);
});

test.each([
  ["examples/dice", "dice.ts", ["set {_d} to 2x6", "print roll of 5"]],
  [
    "examples/home",
    "src/testing.ts",
    ["turn on the lights in the attic", "set the thermostat to the hall", "notify 5"],
  ],
  ["templates/addon", "src/index.ts", ["greet 5", 'set greeting count of "a" to 1']],
  ["templates/language", "src/index.ts", ['reply "outside a message"']],
  [
    "test/reference/fixtures/canteen",
    "index.ts",
    ["show a menu 5", "print event-choice", "tip the waiter", "set {_x} to 5 pounds"],
  ],
])("the docs.json of %s accepts its scripts, and refuses what it would", async (folder, entry, mistakes) => {
  const file = join(root, folder, entry);
  const { addons } = await roundTrip((await import(file)).default, file);
  const all = [...(await Promise.all(["extras", "testing"].map((name) => loadAddon(name)))), ...addons];
  expect(errorsIn(all, scriptsIn(folder))).toEqual([]);
  for (const line of mistakes)
    expect(errorsIn(all, [{ name: "a.sk", text: `on load:\n\t${line}` }]), line).toHaveLength(1);
});

test("the command loads the bundled addons that a docs.json names, and refuses a broken outline", async ({
  onTestFinished,
}) => {
  const project = createProject({
    "a.sk": 'on load:\n\tprint "%roll of 2d6%"\n\tload yaml "a.yml" as "a"\n\tset {_x} to roll of 5',
  });
  onTestFinished(project.remove);
  expect(project.npx("skript", "docs", join(root, "examples/dice/dice.ts"), "yaml", "--out", ".").status).toBe(0);
  const check = () => project.npx("skript", "check", "a.sk", "--syntax", "docs.json", "--format", "json");
  expect(JSON.parse(check().stdout).diagnostics).toMatchObject([{ line: 4 }]);

  project.write("docs.json", JSON.stringify({ effects: [], skriptkit: { format: 1, bundled: 5 } }));
  expect(check()).toMatchObject({ status: 2, output: expect.stringContaining("docs.json cannot be used") });
});
