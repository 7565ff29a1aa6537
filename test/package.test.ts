// The package as npm packs it, installed with only the dependencies that it declares.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, renameSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { createProject, npx, root } from "./project.js";

const project = createProject({}, false);
const installed = join(project.folder, "node_modules/skriptkit");
afterAll(project.remove);

beforeAll(() => {
  // A copy is packed, since npm would build the checkout again while other tests use it.
  const copy = join(project.folder, "copy");
  for (const name of new Set(manifest.files.map((glob) => glob.split("/")[0])))
    cpSync(join(root, name), join(copy, name), { recursive: true });
  project.write("copy/package.json", JSON.stringify({ ...manifest, scripts: {} }));
  const tarball = execFileSync("npm", ["pack", "--silent"], { cwd: copy, encoding: "utf8" }).trim();
  execFileSync("tar", ["xf", tarball], { cwd: copy });
  for (const name of [...Object.keys(manifest.dependencies), "vitest", "@types/node"]) {
    const link = join(project.folder, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(root, "node_modules", name), link, "junction");
  }
  renameSync(join(copy, "package"), installed);
}, 120_000);

/** Runs a project's npm scripts, with the installed `skript`, and gives what the last one printed. */
function runScripts(folder, ...names) {
  const { scripts } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const outputs = names
    .flatMap((name) => scripts[name].split(" && "))
    .map((command) => {
      const [program, ...args] = command.split(" ");
      const file = { skript: join(installed, manifest.bin.skript), node: args[0] }[program];
      const { status, output } = npx(folder, file ?? program, ...args);
      expect(status, `${command}\n${output}`).toBe(0);
      return output;
    });
  return outputs.at(-1);
}

test("the home language builds, runs, tests and documents itself, and its slots and tags are typed", () => {
  const folder = join(project.folder, "home");
  const filter = (path) => !/node_modules|dist|site/.test(path.slice(root.length));
  cpSync(join(root, "examples/home"), folder, { recursive: true, filter });
  cpSync(join(root, "test/syntax/fixtures/typed.ts"), join(folder, "src/typed.ts"));

  expect(runScripts(folder, "build", "start").split("\n")).toEqual([
    "[phone] Mallory is at the door.",
    "Mallory stays out",
    "Ada comes in",
    "lit: hall",
    "lit three minutes later: none",
    "[phone] The bedroom is down to 14°C.",
    "heating to 20°C",
    "",
  ]);
  runScripts(folder, "test", "docs");
  const page = project.read("home/site/index.html");
  expect(page).toContain("The temperature that the heating aims for.");
  expect(page).not.toMatch(/minecraft|player/i);
}, 240_000);

test("`init --no-defaults` writes a language that passes its tests", () => {
  expect(npx(project.folder, join(installed, manifest.bin.skript), "init", "bot", "--no-defaults").status).toBe(0);
  runScripts(join(project.folder, "bot"), "build", "test", "docs");
  expect(project.read("bot/site/index.html")).toContain("Answers the message.");
}, 240_000);

test("the core is under 200 KB in a browser", async () => {
  const stdin = { contents: 'export * from "skriptkit"', resolveDir: project.folder };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: "esm", write: false });
  expect(outputFiles[0].contents.length).toBeLessThan(200_000);
});
