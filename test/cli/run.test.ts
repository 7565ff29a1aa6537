import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";

const BIN = resolve("dist/skript.cjs");

function folderOf(files) {
  const cwd = mkdtempSync(join(tmpdir(), "skript-run-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
  return cwd;
}

const skript = (cwd, ...args) => spawnSync(process.execPath, [BIN, ...args], { cwd, encoding: "utf8" });
const prints = (text) => `on load:\n\tprint ${text}`;
const DEPTH =
  "function depth(n: integer) :: integer:\n\tloop once:\n\t\tif {_n} > 1:\n\t\t\treturn 1 + depth({_n} - 1)\n\treturn 1\n";

test("a folder is one project, without its disabled files, and a loop of links ends", () => {
  const cwd = folderOf({
    "mes scripts/été.sk": prints("twice(2)"),
    "mes scripts/lib/twice.SK": "function twice(n: number) :: number:\n\treturn {_n} * 2",
    "mes scripts/-old.sk": "nonsense",
    "mes scripts/empty.sk": "",
  });
  symlinkSync("..", join(cwd, "mes scripts/lib/up"));
  symlinkSync("self", join(cwd, "mes scripts/self"));
  expect(skript(cwd, "run", "mes scripts")).toMatchObject({ status: 0, stdout: "4\n", stderr: "" });
});

test("a folder with no scripts gets a warning", () => {
  expect(skript(folderOf({ "map/main.msc": "@player hi" }), "run", "map")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^warning: no \.sk file is in map; .*--addon/),
  });
});

test("the config may have no-break spaces, and a fault in it is named with its line", () => {
  const run = (config) => skript(folderOf({ "skript.config.json": config, "a.sk": prints(1) }), "check", "a.sk");
  expect(run('{\n\u00a0\u00a0"addons":\u00a0[]\n}').stderr).toBe("");
  expect(run('{\n"addons": [],\n}').stderr).toContain("at line 2: a comma has nothing after it");
});

test("errors go to standard error, and the other triggers run to the end of their waits", () => {
  const result = skript(
    folderOf({ "a.sk": `${prints("oops oops")}\non load:\n\twait 1 tick\n\tprint 1` }),
    "run",
    "a.sk",
  );
  expect(result).toMatchObject({ status: 1, stdout: "1\n", stderr: expect.stringContaining("a.sk:2:") });
});

test.each([[["run", "missing.sk"]], [["run"]], [["run", "a.sk", "--addon", "nowhere"]], [["frobnicate"]]])(
  "%j is bad usage",
  (args) => {
    expect(skript(folderOf({ "a.sk": "" }), ...args)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^error: /),
    });
  },
);

test("an addon in TypeScript is loaded by a flag or by the config", () => {
  const cwd = folderOf({
    "a.sk": prints("the lucky number + 1"),
    "lucky.ts": `
      import { defineAddon, SimpleExpression } from "skriptkit";
      class Lucky extends SimpleExpression.of("number", "the lucky number") { get(): number[] { return [7]; } }
      export default defineAddon({ name: "lucky", syntax: [Lucky] });`,
  });
  expect(skript(cwd, "run", "a.sk", "--addon", "lucky.ts").stdout).toBe("8\n");
  writeFileSync(join(cwd, "skript.config.json"), '{ "addons": ["lucky.ts"] }');
  expect(skript(cwd, "run", "a.sk").stdout).toBe("8\n");
});

test("a script with `auto reload` is loaded again when it is saved", async () => {
  const cwd = folderOf({ "a.sk": 'auto reload\nevery 1 tick:\n\tprint "old"' });
  const child = spawn(process.execPath, [BIN, "run", "a.sk"], { cwd });
  onTestFinished(() => void child.kill());
  const output = [];
  child.stdout.on("data", (chunk) => output.push(chunk));
  child.stdout.once("data", () => writeFileSync(join(cwd, "a.sk"), prints('"new"')));
  expect((await once(child, "close"))[0]).toBe(0);
  expect(output.join("")).toMatch(/^(old\n)+new\n$/);
});

test("calls nest up to their limit, and past it are an error with a trace", () => {
  const result = skript(
    folderOf({ "a.sk": `${DEPTH}${prints("depth(2000)")}\n${prints("depth(2001)")}` }),
    "run",
    "a.sk",
  );
  expect(result).toMatchObject({ status: 1, stdout: "2000\n" });
  expect(result.stderr).toMatch(/too-many-calls.*2,000[\s\S]*called from a.sk:4 \(1999 times\)\s+called from a.sk:9/);
});

test.each([
  ["", "one thread"],
  [DEPTH, "a deep stack"],
])("a signal unloads the scripts (%$)", async (functions) => {
  const cwd = folderOf({ "a.sk": `${functions}every 1 tick:\n\tprint "up"\non unload:\n\tprint "bye"` });
  const child = spawn(process.execPath, [BIN, "run", "a.sk"], { cwd });
  const output = [];
  child.stdout.on("data", (chunk) => output.push(chunk)).once("data", () => child.kill("SIGTERM"));
  expect((await once(child, "close"))[0]).toBe(143);
  expect(output.join("")).toMatch(/^(up\n)+bye\n$/);
});
