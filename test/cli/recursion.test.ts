import { join } from "node:path";
import { expect, test } from "vitest";
import { seemsToRecurse } from "../../src/cli/recursion.js";
import { folderWith } from "../storage/support.js";

test.each([
  ["function fib(n: number) :: number:\r\n\r\n\treturn 1 + fib({_n} - 1)\r\n", true],
  ["function fib(n: number):\n\tprint myfib(1)\non load:\n\tfib(1)\n", false],
  ['on load:\n\tprint "hello"\n', false],
])("whether %j seems to recurse is %s", (text, expected) => {
  const folder = folderWith({ "a.sk": text });
  expect(seemsToRecurse(["--addon", folder, join(folder, "a.sk")])).toBe(expected);
});
