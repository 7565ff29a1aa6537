import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import extras from "skriptkit/extras";
import { createHarness } from "skriptkit/harness";
import yaml from "skriptkit/yaml";
import { onTestFinished } from "vitest";

/** An engine whose working folder is new and holds `files`. The folder around that one is the test's own too. */
export function inFolder(files = {}, addons = [extras]) {
  const outside = mkdtempSync(join(tmpdir(), "skript-yaml-"));
  const folder = join(outside, "server");
  mkdirSync(folder);
  onTestFinished(() => rmSync(outside, { recursive: true }));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  const harness = createHarness({ addons: [...addons, yaml], settings: { yaml: { folder } } });
  return { ...harness, outside, folder, read: (name, encoding = "utf8") => readFileSync(join(folder, name), encoding) };
}
