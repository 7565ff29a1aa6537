import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { openPage } from "../browser.js";
import { createProject } from "../project.js";

const project = createProject(
  {
    "disk.ts": `import { defineAddon, Effect } from "skriptkit";
      import { existsSync } from "node:fs";
      /**
       * Looks.
       * @example
       * peek
       */
      class EffPeek extends Effect.of("peek") { execute() { existsSync("."); } }
      export default defineAddon({ name: "disk", syntax: [EffPeek] });`,
  },
  false,
);
beforeAll(() => {
  cpSync(join(import.meta.dirname, "fixtures/garden"), join(project.folder, "garden"), { recursive: true });
  expect(project.npx("skript", "docs", "garden/index.ts", "disk.ts", "--out", "site").status).toBe(0);
}, 120_000);
afterAll(project.remove);

test("a reader opens an example, edits it, sees an error, mends it and runs it", async (context) => {
  const { page, problems } = await openPage(context);
  const visit = (name) => page.goto(pathToFileURL(join(project.folder, "site", name)).href);
  const entry = page.locator("#EffPluck");
  const press = (name) => entry.getByRole("button", { name, exact: true }).click();
  const output = entry.getByRole("log");
  const { keyboard } = page;

  await visit("disk.html");
  expect(await page.locator("main").innerText()).toContain("does not run in a browser: disk.ts imports node:fs.");
  expect(await page.locator("#EffPeek button").allInnerTexts()).toEqual(["Copy"]);

  await visit("garden.html");
  await press("Copy");
  await entry.getByText("Copied").waitFor();
  expect(await page.evaluate("typeof playgroundWorker")).toBe("undefined");
  await press("Try it");
  await entry.locator(".cm-line .keyword", { hasText: "pluck it" }).waitFor();

  await keyboard.press("ControlOrMeta+End");
  await keyboard.press("Enter");
  await keyboard.insertText("watter tulip");
  await entry.locator(".cm-lintRange-error").waitFor();
  expect(await entry.getByLabel("Problems").innerText()).toMatch(/^Line 3: .*did you mean `water`/s);
  await press("Run");
  await output.getByText("error[unknown-effect]").waitFor();
  await entry.getByLabel("Problems").getByRole("button").click();
  await entry.locator(".cm-lintRange-error").waitFor({ state: "detached" });

  await entry.getByLabel("Script").focus();
  await keyboard.press("ControlOrMeta+End");
  await keyboard.press("Enter");
  await keyboard.type("plu");
  await entry.getByRole("option", { name: "pluck it" }).click();
  await keyboard.press("Enter");
  await keyboard.insertText('send "<img src=x onerror=window.attacked=1>" to player\n\tset {_n} to seeds(2) ');
  // Outside the editor, this key goes to the search box.
  await keyboard.press("/");
  await keyboard.insertText(" 4");
  await keyboard.press("ControlOrMeta+Enter");
  await output.getByText("{_n} is 6").waitFor();
  expect(await output.innerText()).toMatch(/snap\nsplash\nsnap\n\[to Alex\] <img src=x onerror=window.attacked=1>\n/);

  await entry.getByLabel("Prompt").fill("!print seeds(1)");
  await keyboard.press("Enter");
  await output.getByText("12", { exact: true }).waitFor();

  await entry.getByLabel("Script").fill('on load:\n\tprint "spinning"\n\twhile 1 is 1:\n\t\tadd 1 to {_n}');
  await press("Run");
  await output.getByText("spinning").waitFor();
  await press("Stop");
  await output.getByText("Stopped.").waitFor();
  await entry.getByLabel("Script").fill('on load:\n\twhile 1 is 1:\n\t\tprint "again"');
  await press("Run");
  await output.getByText("Stopped after 2000 lines.").waitFor();

  await press("Close");
  expect(await entry.locator("pre").innerText()).toBe("pluck it");
  await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(0);
  expect(await page.evaluate("window.attacked")).toBeUndefined();
  expect(problems).toEqual([]);
}, 120_000);

test("the site does not tell where it was built", () => {
  expect(project.read("site/assets/playground-worker.js")).not.toContain(project.folder);
});

test("--no-playground keeps the addon's code out of the site", () => {
  project.write("pure.ts", project.read("disk.ts").replace(/import .*"node:fs";/, ""));
  const flags = ["--out", "plain", "--no-defaults", "--no-playground"];
  expect(project.npx("skript", "docs", "pure.ts", ...flags).status).toBe(0);
  expect(existsSync(join(project.folder, "plain/assets/playground-worker.js"))).toBe(false);
  expect(project.read("plain/index.html")).not.toContain("data-addons");
});
