import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createHarness } from "skriptkit/harness";
import minecraft from "skriptkit/minecraft";
import { expect, onTestFinished, test } from "vitest";
import { bundle } from "../../src/bundle/bundle.js";

test("the manual's example logs what it says", async () => {
  const page = readFileSync(join(import.meta.dirname, "../../docs/bundle.md"), "utf8");
  const folder = mkdtempSync(join(tmpdir(), "bundle-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [, text, name] of page.matchAll(/```skript\n(#@ ([\w.]+).*?)```/gs))
    writeFileSync(join(folder, name), text);
  const name = join(folder, "main.sk");
  const harness = createHarness({ addons: [minecraft] });
  const { text, diagnostics } = bundle(
    { name, text: readFileSync(name) },
    { skript: harness.skript, keepsDebug: false },
  );
  await harness.load(text);
  expect([diagnostics, harness.output]).toEqual([[], [/which logs: (.*)/.exec(page)[1]]]);
});
