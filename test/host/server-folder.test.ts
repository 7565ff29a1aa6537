import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { createWorkspace } from "skriptkit/workspace";
import { expect, onTestFinished, test } from "vitest";
import { openProjectIn, openServerProjectIn } from "../../src/host/project.js";
import { readServerFolder } from "../../src/host/server-folder.js";
import { createSkript } from "../../src/loader/skript.js";
import { directory, docs, docsOf } from "../catalog/support.js";
import { createProject } from "../project.js";

const jar = (manifest, name = "plugin.yml") => zipSync({ [name]: strToU8(manifest), "a/B.class": strToU8("") });

function folderWith(files) {
  const project = createProject(files, false);
  onTestFinished(project.remove);
  return project.folder;
}

const pluginsIn = (files) =>
  readServerFolder(folderWith(files)).plugins.map(({ name, version, isAddon }) =>
    [name, version, isAddon && "addon"].filter(Boolean).join(" "),
  );

test("manifests tell the plugins, whatever the jars are called", () => {
  expect(
    pluginsIn({
      "plugins/a.jar": jar("\uFEFFname: Skript\r\nversion: 2.10 # not 2.1\r\n"),
      "plugins/b.jar": jar("version: '3.1'\nname: \"Kitchen\"\ndepend:\n  - Skript\ncommands:\n  name: x"),
      "plugins/c.jar": jar("name: SkPaper\nversion: 1.0\ndependencies:\n  server:\n    Skript: {}", "paper-plugin.yml"),
      "plugins/Shops-4.2.jar": jar("name: Shops\nversion: @version@\nsoftdepend: [Skript]"),
      "plugins/Removed/config.yml": "",
      "plugins/Old.jar.disabled": jar("name: Old"),
    }),
  ).toEqual(["Kitchen 3.1 addon", "Shops 4.2", "SkPaper 1.0 addon", "Skript 2.10"]);
});

test("without manifests, file names, folders and config.sk tell them", () => {
  expect(
    pluginsIn({
      "plugins/SkBee-3.5.0 (1).jar": "",
      "plugins/skRayFall v1.9.28.jar": "a pointer to a large file",
      "plugins/worldguard-bukkit-7.0.9-dist.jar": "",
      "plugins/Vault/config.yml": "",
      "plugins/Skript/config.sk": "# version: 1\nlanguage: english\nversion: 2.9.5\n",
    }),
  ).toEqual(["SkBee 3.5.0 addon", "skRayFall 1.9.28 addon", "Skript 2.9.5", "Vault", "worldguard 7.0.9-dist"]);
});

test("of two jars of Skript, the one that last ran counts, or else the newer", () => {
  const jars = { "plugins/Skript-2.9.5.jar": "", "plugins/Skript-2.10.1.jar": "" };
  expect(pluginsIn(jars)).toEqual(["Skript 2.10.1"]);
  expect(pluginsIn({ ...jars, "plugins/Skript/config.sk": "version: 2.9.5" })).toEqual(["Skript 2.9.5"]);
});

test("the plugins folder itself will do, and any other is refused", () => {
  const folder = folderWith({
    "plugins/Skript/scripts/a.sk": "",
    "plugins/Skript/aliases/b.sk": "",
    "world/level.dat": "",
  });
  expect(readServerFolder(join(folder, "plugins")).sources).toEqual(
    ["aliases", "scripts"].map((name) => join(folder, "plugins/Skript", name)),
  );
  expect(() => readServerFolder(join(folder, "world"))).toThrow("has no folder named plugins");
  expect(() => readServerFolder(join(folder, "gone"))).toThrow("there is no server folder");
});

test("a project is opened from its own folder, and says what its server has and lacks", async () => {
  const folder = folderWith({
    "skript.config.json": JSON.stringify({ server: "live", syntax: ["docs.json", "hub.json"], plugins: ["Garden"] }),
    "docs.json": JSON.stringify(docs),
    "hub.json": JSON.stringify(directory),
    "live/plugins/Skript.jar": jar("name: Skript\nversion: 8.1.2"),
    "live/plugins/Kitchen.jar": jar("name: Kitchen\nversion: 1.0\ndepend: [Skript]"),
    "live/plugins/Attic.jar": jar("name: Attic\nversion: 2.0\ndepend: [Skript]"),
  });
  const { addons, notes, warnings } = await openServerProjectIn(folder, { plugin: ["Kitchn"] });
  expect(notes).toEqual([
    expect.stringContaining("has Skript 8.1.2 (by Skript.jar), with Kitchen 1.0."),
    expect.stringContaining("no catalog for Attic 2.0"),
    expect.stringContaining("the catalog of 9.0 stands in. To get it: skript syntax add skript@8.1.2"),
  ]);
  expect(warnings).toEqual(["no catalog has a plugin named Kitchn; did you mean Kitchen?"]);
  const workspace = createWorkspace({ addons });
  workspace.set("a.sk", "on join:\n\tdescale the nearest kettle\n\tweed the lawn\n\tset {_x} to player's balance");
  expect(workspace.diagnostics()).toMatchObject([{ line: 4, cause: { plugin: "Vault" } }]);
});

test.each([
  [{ plugins: ["Skript@2.9"] }, ["golden sword"]],
  [{ syntax: ["old.json"] }, ["golden sword"]],
  [{ plugins: ["Skript@2.10"] }, []],
])("a script that runs has the old names of items if its project is %j", async (config, printed) => {
  const old = JSON.stringify({ skriptVersion: "2.9.5", ...docsOf("2.9.5") });
  const folder = folderWith({ "skript.config.json": JSON.stringify(config), "old.json": old });
  const lines = [];
  const skript = createSkript({ addons: (await openProjectIn(folder)).addons, print: (text) => lines.push(text) });
  await skript.load([{ name: "a.sk", text: 'on load:\n\tprint "%gold sword%"' }]);
  await skript.close();
  expect(lines).toEqual(printed);
});
