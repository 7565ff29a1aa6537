// Packs the built package, installs it as a user would but with no install scripts, and runs it on the earliest Node
// that `engines` allows and on each later long-term one. Build first, then: node scripts/try-package.mjs
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

const readJson = (file) => JSON.parse(readFileSync(file, "utf8"));
const run = promisify(execFile);
const { engines, files } = readJson("package.json");
const VERSIONS = [engines.node.replace(">=", ""), "22", "24"];

const SCRIPTS = {
  "hello.sk": 'on load:\n\tprint "Hello, %1 + 1% worlds"',
  "count.sk": "on load:\n\tadd 1 to {runs}\n\tprint {runs}",
  "sum.sk": 'test "a sum":\n\tassert 1 + 1 is 2',
  "slip.sk": 'on load:\n\tbrodcast "hi"',
  "ask.sk": 'on load:\n\tgenerate a chat completion with prompt "Hello?"\n\tprint last generated prompt',
  "addon.ts": 'import { defineAddon } from "skriptkit";\nexport default defineAddon({ name: "own" as string });',
};

const folder = mkdtempSync(join(tmpdir(), "skript-package-"));
const npm = (cwd, ...args) => run("npm", [...args, "--ignore-scripts", "--no-audit", "--prefer-offline"], { cwd });

/** Packs a copy, since npm would run `prepare` and so build again in spite of `--ignore-scripts`. */
async function install() {
  const [copy, project] = [join(folder, "copy"), join(folder, "project")];
  for (const path of [copy, project]) mkdirSync(path);
  await run("cp", ["-R", ...new Set(files.map((path) => path.split("/")[0]).filter((top) => top[0] !== "!")), copy]);
  writeFileSync(join(copy, "package.json"), JSON.stringify({ ...readJson("package.json"), scripts: {} }));
  const tarball = (await npm(copy, "pack", "--silent")).stdout.trim();
  for (const [name, text] of Object.entries({ ...SCRIPTS, "package.json": "{}" }))
    writeFileSync(join(project, name), text);
  await npm(project, "install", join(copy, tarball));
  const installed = Object.entries(readJson(join(project, "package-lock.json")).packages);
  assert.deepEqual(
    installed.filter(([, { hasInstallScript }]) => hasInstallScript).map(([path]) => path),
    [],
  );
  return project;
}

/** The package `node` only picks one of these by an install script. */
async function fetchNode(version) {
  const home = join(folder, version);
  mkdirSync(home);
  const system = process.platform === "darwin" && process.arch === "arm64" ? "bin-darwin" : process.platform;
  const tarball = (await npm(home, "pack", "--silent", `node-${system}-${process.arch}@${version}`)).stdout.trim();
  await run("tar", ["xzf", tarball, "package/bin/node"], { cwd: home });
  return join(home, "package/bin/node");
}

const model = createServer((request, response) => {
  request.resume();
  response.setHeader("content-type", "application/json");
  response.end(
    JSON.stringify({ choices: [{ finish_reason: "stop", message: { role: "assistant", content: "Hi." } }] }),
  );
});

try {
  await once(model.listen(0, "127.0.0.1"), "listening");
  const env = { ...process.env, OPENAI_API_KEY: "none", OPENAI_BASE_URL: `http://127.0.0.1:${model.address().port}` };
  const [cwd, ...nodes] = await Promise.all([install(), ...VERSIONS.map(fetchNode)]);
  mkdirSync(join(cwd, "data"));
  copyFileSync("test/storage/fixtures/format-1.db", join(cwd, "data/variables.db"));

  async function expect(node, command, output, exitCode = 0) {
    const args = ["node_modules/skriptkit/dist/skript.cjs", ...command.split(" ")];
    const { code = 0, signal, stdout, stderr } = await run(node, args, { cwd, env }).catch((failure) => failure);
    assert.equal(signal ?? code, exitCode, `\`${command}\` ended with ${signal ?? code} on ${node}:\n${stderr}`);
    assert.match(stdout + stderr, output);
  }

  for (const [index, node] of nodes.entries()) {
    await Promise.all([
      expect(node, "run hello.sk", /^Hello, 2 worlds\n$/),
      expect(node, "run hello.sk --addon ./addon.ts", /^Hello, 2 worlds\n$/),
      expect(node, "run count.sk --data data", new RegExp(`^${index + 1}\n$`)),
      expect(node, "test sum.sk", /1 passed/),
      expect(node, "check slip.sk", /did you mean `broadcast`/, 1),
      expect(node, "run ask.sk --addon gpt", /^Hi\.\n$/),
    ]);
    console.log(`The package works on Node ${(await run(node, ["--version"])).stdout.trim()}.`);
  }

  rmSync(join(cwd, "node_modules/@libsql"), { recursive: true });
  await expect(nodes[0], "run count.sk --data data", /^error: .* libsql/, 2);
  await expect(nodes.at(-1), "run count.sk --data data", new RegExp(`^${nodes.length + 1}\n`));
  await expect(nodes.at(-1), "variables --data data", /\{ids::01\} = "zero one"/);
  console.log("Without libsql's binary, Node's own SQLite keeps the variables.");
} finally {
  model.close();
  rmSync(folder, { recursive: true });
}
