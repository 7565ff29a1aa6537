import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, test } from "vitest";

const CORE = ["source", "pattern", "types", "runtime", "syntax", "registry", "parser", "loader", "catalog"];
const LAYERS = [...CORE, "storage", "bundle", "host", "analysis", "reference", "harness", "cli"];
const root = join(import.meta.dirname, "..");

/** Each import under a folder, with relative ones as paths from the root. */
const importsOf = (folder) =>
  readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .flatMap((name) => {
      const path = join(root, folder, name);
      const statements = readFileSync(path, "utf8").matchAll(
        /(?:^(?:import|export|\}) [^"`\n]*from |^import |\bimport\()"([^"]+)"/gm,
      );
      return Array.from(statements, ([, target]) => ({
        from: relative(root, path).split(sep),
        to: target.startsWith(".") ? relative(root, join(dirname(path), target)).split(sep) : [target],
      }));
    });
const show = (imports) => imports.map(({ from, to }) => `${from.join("/")} -> ${to.join("/")}`);
const source = importsOf("src").filter(({ from }) => from.length > 2);

test("every folder of src has its layer", () => {
  expect([...new Set(source.map(({ from }) => from[1]))].filter((folder) => !LAYERS.includes(folder))).toEqual([]);
  expect(source.length).toBeGreaterThan(100);
});

test("a folder of src imports only those above it, and no vocabulary", () => {
  const isWrong = ({ from, to }) =>
    to[0] === "src"
      ? !LAYERS.slice(0, LAYERS.indexOf(from[1]) + 1).includes(to[1])
      : /^(patterns|skriptkit)/.test(to[0]);
  expect(show(source.filter(isWrong))).toEqual([]);
});

test("the core imports nothing of Node's", () => {
  expect(show(source.filter(({ from, to }) => CORE.includes(from[1]) && to[0].startsWith("node:")))).toEqual([]);
});

test("an addon reaches the framework and other addons only through their entry points", () => {
  expect(
    show(importsOf("patterns").filter(({ from, to }) => to.length > 1 && (to[0] !== "patterns" || to[1] !== from[1]))),
  ).toEqual([]);
});
