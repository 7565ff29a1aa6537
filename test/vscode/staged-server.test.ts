// The command as the extension carries it: away from the checkout, with only some of its dependencies.
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { stageServer } from "../../editors/vscode/stage.mjs";
import { startServer } from "../lsp/client.mjs";
import { createProject, npx } from "../project.js";

const TEXT = 'test "sum":\n\tassert 1 + 1 is 2\n';
const project = createProject(
  {
    "own/a.sk": TEXT,
    "own/mine.ts": 'import { defineAddon } from "skriptkit";\nexport default defineAddon({ name: "mine" });',
    "own/skript.config.json": '{ "defaults": false, "addons": ["./mine.ts", "testing"] }',
  },
  false,
);
const folder = join(project.folder, "own");
const command = join(project.folder, "server/dist/skript.cjs");
beforeAll(() => stageServer(join(project.folder, "server")), 60_000);
afterAll(project.remove);

test("it serves a project with an addon of its own, and has the doc comments", async () => {
  const server = await startServer(folder, { command, flags: ["--trust"] });
  expect(await server.open("a.sk", TEXT)).toEqual([]);
  const { contents } = await server.ask("hover", "a.sk", { position: { line: 1, character: 2 } });
  expect(contents.value).toMatch(/testing.*```skript\n.*assert/s);
  expect(server.messages).toEqual([]);
  await server.stop();
});

test("it runs a test by its line", () => {
  const { stdout } = npx(folder, command, "test", folder, `${join(folder, "a.sk")}:1`, "--format=json");
  expect(JSON.parse(stdout).tests).toMatchObject([{ line: 1, status: "passed" }]);
});
