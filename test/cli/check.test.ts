import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { Line } from "skriptkit";
import { expect, onTestFinished, test, vi } from "vitest";
import { Progress } from "../../src/cli/progress.js";
import { directory, docs, docsOf, hub } from "../catalog/support.js";

const BIN = resolve("dist/skript.cjs");

function project(files) {
  const cwd = mkdtempSync(join(tmpdir(), "skript check é-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const write = (name, content) =>
    writeFileSync(join(cwd, name), typeof content === "string" ? content : JSON.stringify(content));
  for (const [name, content] of Object.entries(files)) write(name, content);
  const skript = (...args) =>
    new Promise((done) => {
      execFile(process.execPath, [BIN, ...args], { cwd }, (error, stdout, stderr) =>
        done({ code: error?.code ?? 0, stdout, stderr }),
      );
    });
  return { cwd, write, skript, config: () => JSON.parse(readFileSync(join(cwd, "skript.config.json"), "utf8")) };
}

async function serve(pages) {
  const server = createServer(({ url }, response) => response.writeHead(pages[url] ? 200 : 404).end(pages[url]));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

test("catalogs come from the config and the flags, and switch extras off", async () => {
  const { skript } = project({
    "a.sk": 'on boil:\n\twhisper "%heat of copper%"\n\tprint "extra"',
    "docs.json": docs,
    "kitchen.json": { ...hub, effects: [{ id: "EffEmpty" }] },
    "skript.config.json": { syntax: ["docs.json"] },
  });
  const { code, stdout, stderr } = await skript("check", ".", "--syntax", "kitchen.json", "--format", "json");
  expect(code).toBe(1);
  expect(JSON.parse(stdout).diagnostics).toMatchObject([{ line: 3, code: "unknown-effect" }]);
  expect(stderr).toBe('warning: kitchen.json, "effects": entry 1 (EffEmpty) is skipped: "patterns" is missing\n');
});

test.each([
  ["missing.json", "there is no catalog missing.json"],
  ["a.sk", "a.sk is not valid JSON"],
  [".", "it has no Types.json"],
])("the catalog %s is bad usage", async (path, message) => {
  const result = await project({ "a.sk": "on load:" }).skript("check", "a.sk", "--syntax", path);
  expect(result).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("the github format annotates lines, and escapes what would end a field", async () => {
  const { stdout } = await project({ "a,b.sk": 'on load:\n\tprint "5% off"' }).skript(
    "check",
    "a,b.sk",
    "--format",
    "github",
  );
  expect(stdout.split("\n")).toEqual([
    "::error file=a%2Cb.sk,line=2,col=10,endColumn=10,title=lone-percent::this `%25` starts a value, and no `%25` ends it%0Awrite `%25%25` for a percent sign",
    "1 file checked: 1 error, 0 warnings",
    "",
  ]);
});

test("many unknown lines and no catalog bring advice", async () => {
  const { skript } = project({ "a.sk": `on load:${"\n\tpolish the kettle".repeat(5)}`, "b.sk": "" });
  const { stdout } = await skript("check", ".");
  expect(stdout).toContain("2 files checked: 5 errors in 1 file, 0 warnings\n");
  expect(stdout).toContain("skript syntax add skript@VERSION");
});

test("--watch checks again when a script or the config changes, and outlasts a bad config", async () => {
  const { cwd, write } = project({ "a.sk": 'on join:\n\tsend "hi"', "docs.json": docs });
  const child = spawn(process.execPath, [BIN, "check", "a.sk", "--watch"], { cwd });
  onTestFinished(() => void child.kill());
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  const sees = async (text) => {
    await vi.waitFor(() => expect(output).toContain(text), { timeout: 30_000 });
    await vi.waitFor(() => expect(output).toContain("Watching"));
    output = "";
  };
  await sees("0 errors");
  write("a.sk", 'on join:\n\twhisper "hello"');
  await sees("1 error");
  write("skript.config.json", "{");
  await sees("is not valid JSON");
  write("skript.config.json", { syntax: ["docs.json"] });
  await sees("0 errors");
});

test("progress shows only on a long run, and leaves no trace", () => {
  const written = [];
  let now = 0;
  const progress = new Progress({ write: (text) => written.push(text), columns: 80 }, () => now);
  const sources = ["a.sk", "b.sk"].map((name) => ({ name, text: "" }));
  progress.during(sources, () => {
    progress.reach(new Line("a.sk", 2, 2, "stop"));
    now = 600;
    progress.reach(new Line("b.sk", 7, 2, "stop"));
    progress.reach(new Line("b.sk", 8, 2, "stop"));
  });
  expect(written).toEqual(["\r\x1b[Kchecking file 2 of 2: b.sk:7", "\r\x1b[K"]);
});

test("syntax add downloads a version, a URL or takes a file, and keeps the rest of the config", async () => {
  const text = JSON.stringify(docs);
  const url = await serve({
    "/9.0/docs.json": text,
    "/9.1/docs.json": text,
    "/lists/kitchen.json": JSON.stringify(hub),
  });
  const { skript, config } = project({
    "a.sk": 'on boil:\n\twhisper "hot"',
    "own.json": { effects: [] },
    "skript.config.json": { addons: ["testing"] },
  });
  for (const source of ["skript@9.0", `${url}/lists/kitchen.json`, "./own.json", "own.json", "skript@9.1"]) {
    expect(await skript("syntax", "add", source, "--archive", url)).toMatchObject({ code: 0, stderr: "" });
  }
  expect(config()).toEqual({
    addons: ["testing"],
    syntax: ["syntax/kitchen.json", "own.json", "syntax/skript-9.1.json"],
  });
  expect(await skript("check", "a.sk")).toMatchObject({ code: 0 });
});

test.each([
  ["skript@1.0", "the server answered 404"],
  ["skript@2.9", "is not valid JSON"],
  ["skript@../x", "is no file, folder or URL"],
])("syntax add %s changes nothing", async (source, message) => {
  const url = await serve({ "/2.9/docs.json": '{"skriptVersion": "2.9", "effects": [{},]}' });
  const { cwd, skript } = project({});
  const result = await skript("syntax", "add", source, "--archive", url);
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  expect(["syntax", "skript.config.json"].filter((name) => existsSync(join(cwd, name)))).toEqual([]);
});

test("a server's folder is checked, fixed and given a baseline", async () => {
  const url = await serve({ "/hub": JSON.stringify(directory), "/2.15.4/docs.json": JSON.stringify(docsOf("2.15.4")) });
  const { cwd, skript } = project({});
  const script = join(cwd, "live/plugins/Skript/scripts/a.sk");
  const save = (code) => writeFileSync(script, Buffer.from(`on join: # é\r\n\t${code.join("\r\n\t")}\r\n`, "latin1"));
  mkdirSync(dirname(script), { recursive: true });
  writeFileSync(join(cwd, "live/plugins/Skript-2.15.4.jar"), "");
  save(["set {_x} to gold sword", "weed the lawn"]);
  await skript("syntax", "add", "skripthub", "--hub", `${url}/hub`);
  await skript("syntax", "add", "skript@2.15.4", "--archive", url);
  const check = (...flags) => skript("check", "--server", "live", ...flags);

  const { code, stdout } = await check();
  expect(code).toBe(1);
  expect(stdout).toContain("live has Skript 2.15.4");
  expect(stdout).toContain(
    "  1  syntax that went in Skript 2.10 (in 1 file, 1 fixable)\n  1  syntax of the plugin Garden",
  );
  expect((await check("--fix", "--diff")).stdout).toContain("+\tset {_x} to golden sword");
  expect(readFileSync(script, "latin1")).toContain("gold sword");

  expect(await check("--fix", "--update-baseline")).toMatchObject({ code: 0 });
  expect(readFileSync(script, "latin1")).toBe("on join: # é\r\n\tset {_x} to golden sword\r\n\tweed the lawn\r\n");
  save(["set {_x} to 1", "set {_y} to 2", "weed the lawn", "weed the lawn"]);
  const { diagnostics } = JSON.parse((await check("--format", "json")).stdout);
  expect(diagnostics).toMatchObject([{ line: 5, cause: { plugin: "Garden" } }]);
});

test.each([
  [[], "name the scripts to check"],
  [["a.sk", "--baseline", "old.json"], "there is no baseline old.json"],
  [["a.sk", "--baseline", "other.json", "--update-baseline"], "other.json is not a baseline"],
])("check %j is bad usage", async (args, message) => {
  const result = await project({ "a.sk": "", "other.json": { name: "mine" } }).skript("check", ...args);
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});
