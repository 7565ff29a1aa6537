import { readFileSync } from "node:fs";
import { createHarness } from "skriptkit/harness";
import minecraft from "skriptkit/minecraft";
import testing from "skriptkit/testing";
import { expect, test } from "vitest";

test.each(["minecraft", "aliases", "text"])("the scripts in docs/%s.md load, and their tests pass", async (page) => {
  const text = readFileSync(new URL(`../../../docs/${page}.md`, import.meta.url), "utf8");
  const script = Array.from(text.matchAll(/^```skript\n(.*?)^```$/gms), ([, code]) => code).join("\n");
  const { diagnostics, runTests } = await createHarness({ addons: [minecraft, testing] }).load(script);
  const statuses = (await runTests()).map(({ status, message }) => message ?? status);
  expect([diagnostics, new Set(statuses)]).toEqual([[], new Set(["passed"])]);
});
