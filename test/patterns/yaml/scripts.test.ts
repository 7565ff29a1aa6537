import { readFileSync } from "node:fs";
import minecraft from "skriptkit/minecraft";
import testing from "skriptkit/testing";
import { expect, test } from "vitest";
import { inFolder } from "./support.js";

test("scripts keep notes, statistics, homes and lists in files", async () => {
  const { load, runTests, diagnostics, read } = inFolder({}, [testing, minecraft]);
  await load(readFileSync(new URL("fixtures/uses.sk", import.meta.url), "utf8"));
  expect((await runTests()).map(({ status, message }) => message ?? status)).toEqual(Array(5).fill("passed"));
  expect(diagnostics).toMatchObject([{ severity: "warning", code: "computed-name", line: 47 }]);
  expect(read("lists.yml")).toBe("count: 3\none:\n  - Alex\n");
});
