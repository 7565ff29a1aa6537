import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import * as core from "skriptkit";
import { createHarness } from "skriptkit/harness";
import menus from "skriptkit/menus";
import * as minecraft from "skriptkit/minecraft";
import skbee from "skriptkit/skbee";
import testing from "skriptkit/testing";
import { expect, test } from "vitest";

/** The addons that a page's `ts` blocks export. */
const addonsIn = (text) =>
  Array.from(text.matchAll(/^```ts\n(.*?)^```$/gms), ([, source]) => {
    const [module, modules] = [{}, { skriptkit: core, "skriptkit/minecraft": minecraft }];
    const { code } = transformSync(source, { loader: "ts", format: "cjs" });
    new Function("module", "require", code)(module, (name) => ({ __esModule: true, ...modules[name] }));
    return module.exports.default;
  });

test.each(["minecraft", "aliases", "events", "text", "menus", "skbee"])(
  "the scripts in docs/%s.md load, and their tests pass",
  async (page) => {
    const text = readFileSync(new URL(`../../../docs/${page}.md`, import.meta.url), "utf8");
    const script = Array.from(text.matchAll(/^```skript\n(.*?)^```$/gms), ([, code]) => code).join("\n");
    const { diagnostics, runTests } = await createHarness({
      addons: [{ menus, skbee }[page] ?? minecraft.default, testing, ...addonsIn(text)],
    }).load(script);
    const statuses = (await runTests()).map(({ status, message }) => message ?? status);
    expect([diagnostics, new Set(statuses)]).toEqual([[], new Set(["passed"])]);
  },
);
