import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { inFolder } from "./support.js";

const SHOP = "# Prices\n\n# By the loaf\nbread:\n  price: 3\n  sellers: [Alex]\nsale:\n";
const FILES = { "p/shop.yml": SHOP, "p/b.yaml": "b: 1\n", "p/notes.txt": "n: 1\n", "p/deep/c.yml": "c: 1\n" };

/** Runs lines with `p/shop.yml` loaded as `shop`. */
async function after(...lines) {
  const here = inFolder(FILES);
  await here.run(['load yaml "p/shop.yml"', ...lines].join("\n").replaceAll("@folder", here.folder));
  return { ...here, files: readdirSync(join(here.folder, "p")).sort().join(" ") };
}

test.each([
  ['yaml value "bread.price" from "shop"', "3"],
  ['value "bread.nothing" of "shop"', "<none>"],
  ['skript-yaml list "bread.sellers" in "shop"', "Alex"],
  ['yaml list "bread.price" in "shop"', "<none>"],
  ['yaml node keys "bread" from "shop"', "price and sellers"],
  ['yml nodes with keys "" from "shop"', "bread and sale"],
  ['yaml node list "bread" from "shop"', "bread.price and bread.sellers"],
  ['all yaml nodes of "shop"', "bread, bread.price, bread.sellers and sale"],
  ['comment of yaml node "bread" from "shop"', "By the loaf"],
  ['header of "shop"', "Prices"],
  ["all loaded yaml files", "shop"],
  ["the loaded yaml directories", "p"],
])("%s is %s", async (expression, text) => {
  const { output, diagnostics } = await after(`print "%${expression}%"`);
  expect([diagnostics, output]).toEqual([[], [text]]);
});

test.each([
  ['yaml "shop" is loaded', 'yamls "shop" and "other" are loaded'],
  ['yaml "other" isn\'t loaded', 'yaml "shop" is not loaded'],
  ['yaml "shop" is not empty', 'yaml "shop" is empty'],
  ['yaml path "sale" in "shop" exists', 'yaml paths "sale" and "x" in "shop" exists'],
  ['yaml "x" in "shop" doesn\'t exist', 'yaml node "bread" of "shop" does not exist'],
  ['yaml path "bread.price" in "shop" has a value', 'yaml path "sale" in "shop" has a value'],
  ['yaml path "sale" in "shop" doesn\'t have a value', 'yaml path "bread" in "shop" does not have a value'],
  ['yaml node "bread.sellers" from "shop" is a list', 'yaml node "bread" from "shop" has a list'],
  ['yaml value "bread.price" from "shop" is 3', 'yaml value "sale" from "shop" is set'],
])("%s, and not %s", async (yes, no) => {
  const { output, diagnostics } = await after(`if ${yes}:`, '\tprint "yes"', `if ${no}:`, '\tprint "no"');
  expect([diagnostics, output]).toEqual([[], ["yes"]]);
});

test.each([
  ['set yaml value "bread.price" from "shop" to "04"', "3", "4"],
  ['set yaml value "bread.price" from "shop" without string checks to "4"', "3", '"4"'],
  ['set yaml value "sale" from "shop" to "yes"', "sale:", "sale: true"],
  ['set yaml value "bread.sellers" from "shop" to "Sam"', "[Alex]", "Sam"],
  ['add 2 to yaml value "bread.price" from "shop"', "3", "5"],
  ['delete yaml value "bread.price" from "shop"', "  price: 3\n", ""],
  ['set yaml value "open" from "shop" to true', "sale:\n", "sale:\n\nopen: true\n"],
  ['add "Sam" to yaml list "bread.sellers" from "shop"', "Alex", "Alex, Sam"],
  ['remove "Alex" from yaml list "bread.sellers" from "shop"', "Alex", ""],
  ['add 1 to yaml list "sale" from "shop"', "sale:", "sale:\n  - 1"],
  ['set yaml list "bread.sellers" from "shop" to "Kim"', "Alex", "Kim"],
  ['add "stock" to yaml node keys "bread" from "shop"', "sale", "  stock: null\nsale"],
  ['remove "price" from yaml node keys "bread" from "shop"', "  price: 3\n", ""],
  [
    'set comments of yaml node "sale" from "shop" with an extra line to "a" and "b%nl%c: 1"',
    "sale",
    "\n# a\n# b\n# c: 1\nsale",
  ],
  ['delete comment of yaml node "bread" from "shop"', "# By the loaf\n", ""],
  ['set the comment at the top of "shop" to "Coins"', "Prices", "Coins"],
  ['delete the header of "shop"', "# Prices\n\n", ""],
])("%s reaches the file when it is saved", async (line, before, then) => {
  const { read, run, diagnostics } = await after(line);
  expect(read("p/shop.yml")).toBe(SHOP);
  await run('save yaml "shop"');
  expect([diagnostics, read("p/shop.yml")]).toEqual([[], SHOP.replace(before, then)]);
});

test("a new file is made by saving it, in the layout that is asked for", async () => {
  const { files, run, read } = await after(
    'load yaml "p/new" as "n"',
    'set yaml value "a.b" in "n" to 1',
    'set yaml value "c" in "n" to 2',
  );
  expect(files).not.toContain("new");
  await run('save "n" with an indentation of 4 without extra lines between nodes');
  expect(read("p/new.yml")).toBe("a:\n    b: 1\nc: 2\n");
});

const ALL = "b.yaml deep notes.txt shop.yml";

test.each([
  ['load all yaml from directory "p/"', "shop, p/b.yaml and p/shop.yml", ALL],
  ['reload all from directories "p/deep" and "none" using the filename as the id', "shop and c.yml", ALL],
  ['load non-relative yaml "@folder/p/b.yaml"', "shop and b", ALL],
  ['unload yaml "shop"', "<none>", ALL],
  ['unload yaml directory "p"', "<none>", ALL],
  ['delete yaml "shop"', "<none>", "b.yaml deep notes.txt"],
  ['delete "shop"', "<none>", "b.yaml deep notes.txt"],
  ['set {_id} to "shop"\ndelete {_id}', "shop", ALL],
  ['delete all yaml from directory "p"', "<none>", "deep notes.txt"],
  ['delete any loaded yaml from directory "p"', "<none>", "b.yaml deep notes.txt"],
])("after %j, %s are loaded", async (line, ids, left) => {
  const { output, diagnostics, files } = await after(line, 'print "%loaded yaml%"');
  expect([diagnostics, output, files]).toEqual([[], [ids], left]);
});

test("loading again drops what was not saved, and sees what was written by path", async () => {
  const { output } = await after(
    'set yaml value "bread.price" in "shop" to 9',
    'set yaml value "sale" in file "p/shop.yml" to 1',
    'reload yaml "p/shop.yml" as "shop"',
    'loop yaml node keys "" from "shop":',
    '\tprint "%loop-key% %yaml value loop-key from "shop"%"',
  );
  expect(output).toEqual(["bread {price: 3, sellers: [Alex]}", "sale 1"]);
});

test.each([
  ['print yaml value "a" from "typo"', "warning", "yaml-not-loaded"],
  ['save yaml "typo"', "warning", "yaml-not-loaded"],
  ['set comment of yaml node "x" from "shop" to "a"', "warning", "yaml-key"],
  ['save yaml "shop" with an indentation of 0', "error", "yaml-value"],
  ['load all yaml from directory ".."', "error", "yaml-path"],
  ['load non-relative yaml "@folder/../a.yml"', "error", "yaml-path"],
  ['delete all yaml from directory "@folder/.."', "error", "yaml-path"],
])("%s gets a %s", async (line, severity, code) => {
  expect((await after(line)).diagnostics).toMatchObject([{ line: 3, severity, code }]);
});

test("`delete` of a text that cannot be deleted stays an error, and names no file", async () => {
  const { output, diagnostics } = await after('set {_id} to "shop"', "delete lowercase {_id}");
  expect(output).toEqual([]);
  expect(diagnostics).toMatchObject([{ line: 4, severity: "error", code: "cannot-change" }]);
});
