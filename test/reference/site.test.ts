import { cpSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { openPage } from "../browser.js";
import { createProject } from "../project.js";

// The addon lies outside any project, under a name that means something in a glob.
const project = createProject({}, false);
let build: ReturnType<typeof project.npx>;
beforeAll(() => {
  cpSync(join(import.meta.dirname, "fixtures/garden"), join(project.folder, "my [garden]"), { recursive: true });
  build = project.npx("skript", "docs", "my [garden]/index.ts", "--out", "site");
}, 60_000);
afterAll(project.remove);

test("docs.json is in Skript's layout", () => {
  expect(build).toMatchObject({ status: 0, output: expect.stringMatching(/^The reference is at .*index.html\n$/) });
  expect(JSON.parse(project.read("site/docs.json"))).toMatchObject({
    source: { name: "garden" },
    events: [
      {
        id: "EvtBloom",
        name: "On Bloom",
        cancellable: true,
        eventValues: [
          { id: "plant", name: "plant" },
          { id: "number", name: "past petals" },
        ],
      },
    ],
    effects: [
      {
        patterns: ["(water|irrigat(e|ion of)) %plants% [softly] [with \\<script> <.+>|with a note %text%]"],
        since: ["2.1"],
        deprecated: true,
        keywords: ["hose", "sprinkler"],
      },
      { id: "EffPluck", events: [{ id: "EvtBloom", name: "On Bloom" }] },
    ],
    expressions: [
      { name: "Height", description: ["How tall a plant is."], returns: { id: "number", name: "Number" } },
      { name: "Width", examples: [] },
    ],
    functions: [
      { description: ["How many seeds some beds need."], patterns: ["seeds(beds: integer, each: integer = 12)"] },
    ],
    types: [{ id: "plant", patterns: ["rose, tulip"] }],
  });
});

test("check reads docs.json in place of the addon", () => {
  const lines = [
    "on bloom:",
    "water tulip softly",
    "set {_n} to seeds(2) + girth of event-plant",
    "pluck it",
    "water 5",
    "prune it",
  ];
  project.write("bed.sk", lines.join("\n\t"));
  const { stdout } = project.npx("skript", "check", "bed.sk", "--syntax", "site/docs.json", "--format", "json");
  expect(JSON.parse(stdout).diagnostics.map(({ line }) => line)).toEqual([5, 6]);
});

test("a reader searches, opens an entry and follows a slot's link", async (context) => {
  const { page, problems } = await openPage(context);
  await page.goto(pathToFileURL(join(project.folder, "site/index.html")).href);

  // This word stands in the pattern only in pieces.
  await page.getByRole("searchbox").fill("irrigation");
  await page.locator(".results a").click();
  const entry = page.locator(":target");
  expect(await entry.locator("h4").innerText()).toBe("Water <b>well</b>");
  expect(await entry.locator(".pattern").innerText()).toBe(
    "(water|irrigat(e|ion of)) %plants% [softly] [with <script> <.+>|with a note %text%]",
  );
  expect(await entry.locator(".spelling").allInnerTexts()).toEqual([
    "water plants",
    "water plants softly with <script> …",
  ]);
  expect(await entry.locator("aside strong").allInnerTexts()).toEqual(["Deprecated", "Note", "Caveat"]);
  expect(await entry.locator("pre .literal").allInnerTexts()).toEqual(["rose"]);
  expect(await entry.locator("pre .comment").allInnerTexts()).toEqual(["# said %nobody%"]);
  expect(await entry.innerText()).toContain("</pre><script>window.attacked = true</script>");

  await entry.locator(".pattern").getByRole("link", { name: "plants" }).click();
  expect(await entry.innerText()).toContain("Something that grows in a bed.");
  await page.locator("#EffWater .pattern").getByRole("link", { name: "text" }).click();
  expect(await entry.innerText()).toContain("between double quotes");

  await page.keyboard.press("/");
  // These words are the type's too, but only one pattern has the shape of the line.
  await page.keyboard.type("stature of something in a bed");
  await page.keyboard.press("Enter");
  expect(await entry.innerText()).toMatch(/Changers\s+set number · reset/);
  expect(await page.locator("#EvtBloom").innerText()).toMatch(
    /Cancellable\s+yes\s+Event values\s+event-plant past event-petals/,
  );

  const background = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
  const light = await background();
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await background()).not.toBe(light);
  await page.getByRole("button", { name: "light and dark" }).click();
  expect(await background()).toBe(light);

  await page.setViewportSize({ width: 360, height: 700 });
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
  expect(await page.locator('img, b, [href^="javascript"]').count()).toBe(0);
  expect(await page.evaluate("window.attacked")).toBeUndefined();
  expect(problems).toEqual([]);
});
