// The playground's worker, without a browser.
import { join } from "node:path";
import { defineAddon, defineEvent, SkriptEvent } from "skriptkit";
import extras from "skriptkit/extras";
import minecraft from "skriptkit/minecraft";
import testing from "skriptkit/testing";
import { afterAll, describe, expect, test } from "vitest";
import { Linker } from "../../src/reference/playground/link.js";
import { serve } from "../../src/reference/playground/worker.js";
import { createProject } from "../project.js";

/** Tries an example, and gives a way to ask more, and the lines that have been put out. */
function tryOut(example, addons = [extras, testing, minecraft], linked = {}) {
  const lines = [];
  let reply: { answer?: { script: string }; fault?: string };
  const scope = {
    onmessage: null,
    postMessage: (message) => {
      if (message.output) lines.push(message.output.text);
      else reply = message;
    },
  };
  serve(scope, Object.fromEntries(addons.map((addon) => [addon.name, () => ({ default: addon })])), linked);
  const setting = { addons: [...addons.map(({ name }) => name), ...Object.keys(linked).slice(0, 1)] };
  scope.onmessage({ data: { setting } });
  const ask = (name, ...args) => {
    scope.onmessage({ data: { name, args } });
    expect(reply.fault).toBeUndefined();
    return reply.answer;
  };
  ask("run", ask("prepare", example).script);
  return { ask, lines };
}

test("loose statements run with a player, and their variables are shown", () => {
  const { lines } = tryOut("function two() :: number:\n  return 2\nset {_who} to player\nset {count} to two()");
  expect(lines.slice(-2)).toEqual(["{_who} is Alex", "{count} is 2"]);
});

test("a variable that an example takes for granted is made up", () => {
  expect(tryOut("heal {_player}").lines.slice(-2)).toEqual([
    "{_player} is made up: Alex",
    "Done, with nothing printed.",
  ]);
});

test("an event's trigger runs once, whatever its filter, and one that starts by itself is left to", () => {
  const { lines } = tryOut('on load:\n\tprint "up"\non break of bedrock:\n\tcancel event\n\tsend "no" to player');
  expect(lines.slice(-4)).toEqual([
    "up",
    "`on break of bedrock` runs once, with made-up values:",
    "[to Alex] no",
    "The event was cancelled.",
  ]);
  expect(lines.filter((line) => line === "up")).toHaveLength(1);
});

test("an addon's event runs with the data that the addon makes up, and else says why it does not", () => {
  const ring = defineEvent({ name: "ring", values: [{ type: "number", get: ({ times }) => times }] });
  const bell = defineAddon({ name: "bell", syntax: [class extends SkriptEvent.of(ring, "ring") {}] });
  const example = "on ring:\n\tprint event-number";
  expect(tryOut(example, [extras, bell]).lines).toEqual([expect.stringContaining("has no made-up values")]);
  const sampled = { ...bell, openSamples: () => ({ data: () => ({ times: 3 }) }) };
  expect(tryOut(example, [extras, sampled]).lines.at(-1)).toBe("3");
});

test("a command is typed at the prompt, and tests are run", async () => {
  const { ask, lines } = tryOut('command /hi:\n\ttrigger:\n\t\tsend "hi %player%"\ntest "sum":\n\tassert 1 + 1 is 3');
  expect(ask("enter", "/hi")).toMatchObject({ label: "Alex" });
  expect(lines).toContain("[to Alex] hi Alex");
  await expect.poll(() => lines, { timeout: 30_000 }).toContain("failed: sum");
});

describe("linking", () => {
  const project = createProject(
    {
      "main.mts": `import { name } from "./name.js"; import type { Stats } from "node:fs"; import shout from "shout";
        export default { name, setup: (engine: { print(text: string, _?: Stats): void }) => engine.print(shout(name)),
        csvCodec: () => import("node:fs") };`,
      "name.ts": 'import data from "./data.json"; import "./main.mjs"; export const name: string = data.name;',
      "data.json": '\uFEFF{ "name": "linked" }',
      "node_modules/shout/package.json": '{ "exports": { "browser": "./web.js", "default": "./node.js" } }',
      "node_modules/shout/web.js": "module.exports = (text) => text.toUpperCase();",
      "node_modules/shout/node.js": 'require("os");',
      "deep.ts": 'export * from "./node_modules/shout/node.js";',
      "files.ts": 'export { default } from "skriptkit/yaml";',
      "meta.ts": "export default { name: import.meta.url };",
    },
    false,
  );
  afterAll(project.remove);
  const linker = new Linker({ "skriptkit/yaml": "node:fs" });

  test("takes TypeScript, JSON, cycles and a package's form for browsers", () => {
    const main = join(project.folder, "main.mts");
    expect(linker.obstacleTo(main)).toBeUndefined();
    linker.add(main);
    expect(tryOut("", [extras], new Function(`return ${linker.toCode()}`)()).lines).toContain("LINKED");
  });

  test.each([
    ["deep.ts", "`node.js` imports `os`"],
    ["files.ts", "`skriptkit/yaml` imports `node:fs`"],
    ["meta.ts", "`meta.ts` cannot be linked (Cannot use 'import.meta' outside a module)"],
  ])("says why %s cannot run in a browser", (name, reason) => {
    expect(linker.obstacleTo(join(project.folder, name))).toBe(reason);
  });
});
