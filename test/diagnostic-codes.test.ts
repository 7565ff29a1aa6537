import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PAGE, renderPage } from "../scripts/diagnostic-codes.mjs";

test("the page of diagnostic codes is current: run `node scripts/diagnostic-codes.mjs`", () => {
  const page = renderPage();
  // One that is written out, one from a template, one from a constant, and one that is passed to a helper.
  for (const code of ["lone-percent", "unknown-effect", "assertion-failed", "duplicate-class"])
    expect(page).toContain(`| \`${code}\` |`);
  expect(readFileSync(PAGE, "utf8").replaceAll("\r\n", "\n")).toBe(page);
}, 120_000);
