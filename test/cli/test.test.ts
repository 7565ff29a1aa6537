import { afterAll, expect, test } from "vitest";
import { createProject } from "../project.js";

const catalog = { metadata: { version: "1" }, effects: [{ id: "EffRing", patterns: ["ring the town bell"] }] };
const project = createProject({
  "s/lib.sk": 'function f(n: number):\n\tif {_n} > 0:\n\t\tstop\n\tprint "<b>"\n',
  "s/tests.sk":
    'test "First":\n\tf(random integer between 1 and 5)\n\tassert 1 is 1\n\ntest "second":\n\tassert 1 is 2\n',
  "bell.sk": 'test:\n\tring the town bell\n\tassert the stand-in "ring *" was reached\n',
  "town.json": JSON.stringify(catalog),
});
afterAll(project.remove);
const skript = (...args) => project.npx("skript", "test", ...args);

test("FILE:LINE runs the test around that line, however the file is named", () => {
  const { status, stdout } = skript("s", "./s/tests.sk:3", "--format", "json", "--seed", "12");
  expect([status, JSON.parse(stdout)]).toMatchObject([0, { tests: [{ name: "First", assertions: 1 }], seed: 12 }]);
});

test("a filter that leaves no test, and a bad seed, are usage errors", () => {
  expect(skript("s", "--name", "third")).toMatchObject({
    status: 2,
    output: 'error: no test has "third" in its name\n',
  });
  expect(skript("s", "--seed", "-1").status).toBe(2);
});

test("--coverage prints a table, and writes lcov and HTML", () => {
  const { status, output } = skript("s", "--name", "first", "--coverage");
  expect(output).toMatch(/lib\.sk +2\/3 +66\.6% +4\n.*--seed \d+\n1 test: 1 passed/s);
  expect(status).toBe(0);
  expect(project.read("coverage/lcov.info")).toMatch(/SF:s.lib\.sk\n.*DA:2,1\nDA:3,1\nDA:4,0\n/s);
  expect(project.read("coverage/lib.sk.html")).toContain("&lt;b&gt;");
});

test("with a catalog, the report lists the stand-ins", () => {
  const { status, output } = skript("bell.sk", "--syntax", "town.json");
  expect(output).toContain("bell.sk:2: ring the town bell (effect, 1 time)");
  expect(status).toBe(0);
});
