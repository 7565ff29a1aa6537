import { cpSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { openPage } from "./browser.js";
import { createProject, npx, root } from "./project.js";

test.each([
  [["examples/hello.sk"], /^Hello, world!\n.* 23 and 29.\nThey add up to 129.\n$/],
  [["examples/dice/game.sk", "--addon", "examples/dice/dice.ts"], /^3d6 give 3 to 18.\nYou rolled ([3-9]|1[0-8]).\n$/],
])("skript run %s", (args, output) => {
  expect(npx(root, "skript", "run", ...args)).toMatchObject({ status: 0, output: expect.stringMatching(output) });
});

test("the example server's tests pass, and run every line of it", ({ onTestFinished }) => {
  const { folder, remove } = createProject({}, false);
  onTestFinished(remove);
  const args = ["test", ".", "--coverage-dir", folder, "--format", "json"];
  const { status, stdout } = npx(join(root, "examples/server"), "skript", ...args);
  const { diagnostics, tests, coverage } = JSON.parse(stdout);
  expect([status, diagnostics, tests.filter((each) => each.status !== "passed")]).toEqual([0, [], []]);
  const lines = coverage.flatMap(({ file, lines }) => lines.map((line) => ({ file, ...line })));
  expect(lines.length).toBeGreaterThan(40);
  expect(lines.filter(({ count }) => count === 0)).toEqual([]);
});

test("the built package runs a script in a browser", async (context) => {
  const { page, problems } = await openPage(context);
  const { folder, remove } = createProject();
  context.onTestFinished(remove);
  cpSync(join(root, "examples/browser"), folder, { recursive: true });
  const common = { absWorkingDir: folder, bundle: true, platform: "browser", outfile: "dist/main.js" } as const;
  await build({
    ...common,
    write: false,
    stdin: { contents: 'export * from "skriptkit/minecraft"; export * from "skriptkit/testing"', resolveDir: folder },
  });
  await build({ ...common, entryPoints: ["main.ts"] });

  await page.goto(pathToFileURL(join(folder, "index.html")).href);
  await page.getByRole("button").click();
  await page.getByRole("log").getByText("Go!").waitFor();
  expect(await page.getByRole("log").innerText()).toBe("3…\n2…\n1…\nGo!\n");
  expect(problems).toEqual([]);
});

test("the project that init writes builds, tests and documents", ({ onTestFinished }) => {
  const parent = createProject();
  onTestFinished(parent.remove);
  expect(parent.npx("skript", "init", "hello-kit").status).toBe(0);
  const { scripts } = JSON.parse(parent.read("hello-kit/package.json"));
  for (const command of [scripts.build, scripts.test, scripts.docs].flatMap((script) => script.split(" && "))) {
    const { status, output } = npx(join(parent.folder, "hello-kit"), ...command.split(" "));
    expect(status, `${command}\n${output}`).toBe(0);
  }
  expect(parent.read("hello-kit/dist/index.js")).toContain('name: "hello-kit"');
  expect(parent.read("hello-kit/site/index.html")).toContain("Greeting Count");

  for (const name of ["hello-kit", "Not A Name", "standard"]) expect(parent.npx("skript", "init", name).status).toBe(2);
}, 120_000);
