import { spawn } from "node:child_process";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { createProject, root } from "../project.js";

/** Starts the command in a project. `shows` waits for a text that comes after the last one that was waited for. */
function start({ onTestFinished }, files, ...args) {
  const project = createProject(files);
  const child = spawn(process.execPath, [join(root, "dist/skript.cjs"), ...args], { cwd: project.folder });
  const ended = new Promise((resolve) => child.once("exit", resolve));
  let unread = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (unread += data));
  onTestFinished(async () => {
    child.kill();
    await ended;
    project.remove();
  });
  async function shows(text) {
    await vi.waitFor(() => expect(unread).toContain(text), { timeout: 50_000 });
    unread = unread.slice(unread.indexOf(text) + text.length);
  }
  return { write: project.write, type: (line) => child.stdin.write(`${line}\n`), shows };
}

const addon = (from) => `
  import { defineAddon, defineType, Effect } from "skriptkit";
  import { pattern, sound } from "${from}";
  class Bell {}
  const bell = defineType({
    name: "bell",
    is: (value) => value instanceof Bell,
    parse: (text) => (text === "big ben" ? new Bell() : undefined),
    toText: () => "a bell that says " + sound,
    serializer: { write: () => 0, read: () => new Bell() },
  });
  class EffRing extends Effect.of(pattern) {
    execute(context) { context.engine.print(sound); }
  }
  export default defineAddon({ name: "bells", types: [bell], syntax: [EffRing] });`;
const words = (pattern, sound) => `export const pattern = "${pattern}", sound = "${sound}";`;

test("--console reloads a saved addon, keeps the variables, and outlasts a broken one", async (context) => {
  const files = { "bells.ts": addon("./words.ts"), "words.ts": words("ring", "ding"), "a.sk": "on load:\n\tring" };
  const { write, type, shows } = start(context, files, "run", "a.sk", "--console", "--addon", "bells.ts");
  await shows("ding");
  type("!set {bell} to big ben");
  type("!print {bell}");
  await shows("a bell that says ding");

  write("words.ts", "export const (");
  await shows("Did not reload the addons");
  write("words.ts", words("toll", "dong"));
  await shows("unknown-effect");
  type("!ring");
  await shows("ding");

  write("a.sk", "on load:\n\ttoll");
  await shows("dong");
  type("!print {bell}");
  await shows("a bell that says dong");
}, 120_000);

test("--watch reloads an addon that is written in JavaScript", async (context) => {
  const files = { "bells.js": addon("./words.js"), "words.js": words("ring", "ding"), "a.sk": "on load:\n\ttoll" };
  const { write, shows } = start(context, files, "check", "a.sk", "--watch", "--addon", "bells.js");
  await shows("1 error");
  await shows("Watching");
  write("words.js", words("toll", "dong!"));
  await shows("0 errors");
}, 120_000);
