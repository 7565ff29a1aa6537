// Follows the manual as a reader would. A `ts`, `jsonc` or `skript` block is the file that its first line names. In a `console`
// block, each `$ npx …` is run and must print what stands under it, where `…` is any text.
import { readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { type Context, defineAddon, Effect } from "skriptkit";
import { createHarness } from "skriptkit/harness";
import standard from "skriptkit/standard";
import { afterAll, expect, test } from "vitest";
import { createProject, root } from "./project.js";

const PAGES = [
  "tutorial",
  "patterns",
  "addons",
  "recipes",
  "embedding",
  "shared-variables",
  "workspace",
  "reference",
  "../README",
];
const textOf = (page) => readFileSync(join(root, "docs", `${page}.md`), "utf8");
const asRegex = (expected) =>
  new RegExp(`^${expected.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(/\n?…\n?/g, ".*")}$`, "s");

const project = createProject();
afterAll(project.remove);

test.each(PAGES)("docs/%s.md", (page) => {
  let commands = 0;
  for (const [, language, code] of textOf(page).matchAll(/^```(\w+)\n(.*?)^```$/gms)) {
    if (["ts", "skript", "jsonc"].includes(language)) {
      const name = /^(?:\/\/|#) (\S+\.(?:ts|sk|json))\n/.exec(code)?.[1];
      expect(name, `no file is named for:\n${code}`).toBeDefined();
      project.write(name, code);
    }
    for (const session of language === "console" ? code.split(/^\$ npx /m).slice(1) : []) {
      const [command, ...expected] = session.trimEnd().split("\n");
      const words = Array.from(command.matchAll(/'([^']*)'|\S+/g), ([word, quoted]) => quoted ?? word);
      const { output } = project.npx(...words);
      expect(output.trim(), command).toMatch(asRegex(expected.join("\n")));
      commands++;
    }
  }
  expect(commands).toBeGreaterThan(0);
});

test("the manual's TypeScript compiles under strict, and its typedoc.json builds both references", () => {
  rmSync(join(project.folder, "site"), { recursive: true });
  const config = JSON.parse(/^```json\n(.*?)^```$/ms.exec(textOf("reference"))[1]);
  // TypeDoc looks for a plugin beside itself, and here it is not in the project.
  const plugin = config.plugin.map((name) => createRequire(join(project.folder, "index.js")).resolve(name));
  project.write(
    "typedoc.json",
    JSON.stringify({ ...config, plugin, entryPoints: [...config.entryPoints, "src/working.ts"] }),
  );
  // TypeDoc stops at a compiler error in any file of the project.
  const { status, output } = project.npx("typedoc");
  expect(status, output).toBe(0);
  expect(output).not.toMatch(/unknown block tag/i);
  expect(project.read("site/index.html")).toContain("It never goes below 0.");
  expect(project.read("site/api/classes/working.SecWork.html")).toContain('<span class="text">&quot;Find the key');
});

const rows = textOf("patterns")
  .split("\n")
  .map((line) =>
    line
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll("\\|", "|")),
  )
  .filter((cells) => cells.length === 5 && cells[1].startsWith("`"))
  .map((cells) => cells.map((cell) => cell.replaceAll("`", "")));

test.each(rows)("the pattern table's row for %s", async (_, pattern, matching, other, tags) => {
  class EffRing extends Effect.of(pattern) {
    execute(context: Context) {
      context.engine.print(this.tags.join(", "));
    }
  }
  const run = (line) =>
    createHarness({ addons: [standard, defineAddon({ name: "ring", syntax: [EffRing] })] }).run(line);
  expect(await run(matching)).toMatchObject({ diagnostics: [], output: [tags] });
  expect(await run(other)).toMatchObject({ diagnostics: [{ severity: "error" }], output: [] });
});
