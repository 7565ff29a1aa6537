import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, start } from "../../storage/support.js";

const greeter = (word) => `on load:\n\tprint "ready ${word}"\ncommand /hi:\n\ttrigger:\n\t\tsend "${word}, %sender%"\n`;

test("lines are typed as the console or as a player", async () => {
  const { child, ended } = start(folderWith({ "a.sk": `${greeter("Hello")}every 1 hour:\n\tstop` }), [
    "run",
    ".",
    "--console",
  ]);
  child.stdin.end("hi\n@Alex\n/hi\ngood day\n@console\n!print size of all players\nstop\nhi\n");
  const lines = ["ready Hello", "Hello, CONSOLE", "[to Alex] Hello, Alex", "[to Alex] <Alex> good day", "1", ""];
  expect(await ended).toMatchObject({ code: 0, stdout: lines.join("\n"), stderr: "" });
});

test("a saved script is loaded again, unless it has an error", async () => {
  const folder = folderWith({ "a.sk": greeter("Hello") });
  const { child, printed, ended } = start(folder, ["run", ".", "--console"]);
  await printed("ready Hello");
  writeFileSync(join(folder, "a.sk"), greeter("Howdy there"));
  await printed("ready Howdy there");
  writeFileSync(join(folder, "a.sk"), `${greeter("Broken")}\t\tsned "x"`);
  child.stdin.write("hi\n");
  await printed("Howdy there, CONSOLE");
  rmSync(join(folder, "a.sk"));
  child.stdin.end("hi\n");
  const { stdout, stderr } = await ended;
  expect(stdout).toMatch(/Unknown command: \/hi\n$/);
  expect(stderr).toMatch(/Reloaded a.sk.*sned "x".*Did not reload a.sk.*Unloaded a.sk/s);
});

test("a script with a recursive function gets its typed lines too", async () => {
  const script = "function down(n: number) :: number:\n\treturn 0 if {_n} is 0 else down({_n} - 1) + 1\n";
  const { child, ended } = start(folderWith({ "a.sk": script }), ["run", ".", "--console"]);
  child.stdin.end("!print down(3)\n");
  expect(await ended).toMatchObject({ code: 0, stdout: "3\n", stderr: "" });
});
