import { createHarness } from "skriptkit/harness";
import standard from "skriptkit/standard";
import { expect, test } from "vitest";
import addon from "../src/index.js";

const run = (statements: string) => createHarness({ addons: [standard, addon] }).run(statements);

test("greets each name, also after a wait", async () => {
  const { output, clock } = await run(`
    greet "Ada"
    wait 1 hour
    greet "Alan" warmly
  `);
  expect(output).toEqual(["Hello, Ada."]);
  clock.advance(3_600_000);
  expect(output).toEqual(["Hello, Ada.", "How good to see you, Alan!"]);
});

test("refuses a number", async () => {
  const { diagnostics } = await run("greet 5");
  expect(diagnostics).toMatchObject([{ code: "wrong-type" }]);
});
