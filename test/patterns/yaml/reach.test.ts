import { closeSync, existsSync, linkSync, openSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { inFolder } from "./support.js";

const SECRET = "k: hidden\n";
const OWN = [
  "skript.config.json",
  "shop/main.sk",
  "addon.ts",
  "package.json",
  "node_modules/a/b.yml",
  "data/variables.db",
  "data/variables.db-wal",
  "data/variables.lock",
];
const project = (more = {}) => inFolder({ ...Object.fromEntries(OWN.map((name) => [name, SECRET])), ...more });

/** Reads and writes a path with the syntax of both addons, and expects each try to be refused. */
async function expectRefused({ run, diagnostics, output }, path) {
  const lines = [`print yaml value "k" from file "${path}"`, `set yaml value "k" in file "${path}" to 1`];
  if (path.endsWith(".yml")) lines.push(`load yaml "${path}" as "it"`);
  for (const line of lines) await run(line);
  expect([path, diagnostics.splice(0).map(({ code }) => code), output]).toEqual([
    path,
    lines.map(() => "yaml-path"),
    [],
  ]);
}

test("the project's own files are out of reach under any spelling, and none can be made", async () => {
  const here = project();
  const spellings = [
    "./shop/../skript.config.json",
    "SKRIPT.Config.JSON",
    "shop\\main.sk",
    "shop/main.sk. ",
    "addon.ts::$DATA",
  ];
  const fresh = ["new.sk", "new.mjs", "other/skript.config.json", "other/variables.db/x.yml", ".git/config"];
  for (const path of [...OWN, ...spellings, ...fresh, join(here.folder, "addon.ts")]) await expectRefused(here, path);
  expect(OWN.map((name) => here.read(name))).toEqual(OWN.map(() => SECRET));
  expect(fresh.filter((name) => existsSync(join(here.folder, name)))).toEqual([]);
});

test.each([
  ["symbolic", symlinkSync],
  ["hard", linkSync],
])("nor does a %s link lead to them", async (_, link) => {
  const here = project();
  for (const [index, name] of OWN.entries()) {
    link(join(here.folder, name), join(here.folder, `${index}.yml`));
    await expectRefused(here, `${index}.yml`);
  }
});

test("a file that stands in for one of them is out of reach too", async () => {
  const here = inFolder({ "settings.yml": SECRET, "open.yml": SECRET, "script.yml": SECRET });
  const at = (name) => join(here.folder, name);
  symlinkSync("settings.yml", at("skript.config.json"));
  symlinkSync("unborn.yml", at("later.sk"));
  writeFileSync(join(here.outside, "far"), SECRET);
  linkSync(join(here.outside, "far"), at("near.yml"));
  const descriptor = openSync(at("open.yml"), "r");
  onTestFinished(() => closeSync(descriptor));
  await here.load("on load:\n\tstop", at("script.yml"));
  for (const path of ["settings.yml", "unborn.yml", "near.yml", "open.yml", "script.yml"])
    await expectRefused(here, path);
});

test("so is an addon's file, whatever its ending", async () => {
  const here = inFolder({ plug: SECRET });
  process.argv.push("--addon", join(here.folder, "plug"));
  onTestFinished(() => void process.argv.splice(-2));
  await expectRefused(here, "plug");
});

test("other files stay within reach, whatever their ending or number of names", async () => {
  const { run, folder, output, diagnostics } = project({
    "a.yml": "k: 1",
    "b.json": '{"k": 2}',
    c: "k: 3",
    "variables.yml": "k: 4",
  });
  linkSync(join(folder, "a.yml"), join(folder, "shop/copy.yml"));
  await run(
    ["a.yml", "b.json", "c", "variables.yml"].map((name) => `print yaml value "k" from file "${name}"`).join("\n"),
  );
  expect([diagnostics, output]).toEqual([[], ["1", "2", "3", "4"]]);
});
