import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createBot } from "../src/host.js";

test("the greeter answers a greeting, and nothing else", async () => {
  const answer = await createBot([{ name: "greeter.sk", text: readFileSync("scripts/greeter.sk") }]);
  expect(answer("Hello there")).toEqual(["Hello! That makes 1."]);
  expect(answer("Goodbye")).toEqual([]);
});

test("a script with an error is refused", async () => {
  await expect(createBot([{ name: "bad.sk", text: "on message:\n\treply 5" }])).rejects.toThrow("wrong-type");
});
