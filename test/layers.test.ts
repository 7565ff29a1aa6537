import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, test } from "vitest";

const CORE = [
  "source",
  "pattern",
  "types",
  "runtime",
  "syntax",
  "registry",
  "parser",
  "loader",
  "workspace",
  "catalog",
  "editor",
];
const LAYERS = [...CORE, "storage", "bundle", "host", "analysis", "harness", "reference", "lsp", "cli"];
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

test("a room of the Minecraft addon imports only those above it", () => {
  const ROOMS = ["model", "syntax", "simulation", "testing", "index.ts"];
  const inside = importsOf("patterns/minecraft").filter(({ to }) => to[0] === "patterns");
  expect([...new Set(inside.map(({ from }) => from[2]))].sort()).toEqual(ROOMS.toSorted());
  expect(show(inside.filter(({ from, to }) => ROOMS.indexOf(to[2]) > ROOMS.indexOf(from[2])))).toEqual([]);
});

/**
 * The imports that lie on a cycle of folders, however long. An import counts between the two entries of the folder in
 * which its ends part ways, each with all that is inside it. Files of one folder may import each other.
 */
function circular(imports) {
  const edges = imports.map(({ from, to }) => {
    const depth = from.findIndex((name, index) => name !== to[index]) + 1;
    const [start, end] = [from, to].map((path) => path.slice(0, depth).join("/").replace(/\.js$/, ".ts"));
    return { from, to, start, end, touchesFolder: from.length > depth || to.length > depth };
  });
  const next = new Map();
  for (const { start, end } of edges) next.set(start, (next.get(start) ?? new Set()).add(end));
  const reaches = (start, goal) => {
    const seen = new Set([start]);
    for (const entry of seen) for (const other of next.get(entry) ?? []) seen.add(other);
    return seen.has(goal);
  };
  return edges.filter(({ start, end, touchesFolder }) => touchesFolder && reaches(end, start));
}

test("a cycle of folders is found, also through a third folder or a subfolder", () => {
  const cyclesIn = (...lines) =>
    show(
      circular(
        lines.map((line) => line.split(" -> ").map((path) => path.split("/"))).map(([from, to]) => ({ from, to })),
      ),
    );
  const ring = ["a/x.ts -> b/x.js", "b/deep/y.ts -> c/x.js", "c/y.ts -> a/y.js"];
  expect(cyclesIn(...ring, "d/x.ts -> a/x.js")).toEqual(ring);
  expect(cyclesIn(...ring.slice(1), "a/x.ts -> a/y.js", "a/y.ts -> a/x.js")).toEqual([]);
});

test.each(["src", "patterns"])("no two folders of %s import each other", (folder) => {
  expect(show(circular(importsOf(folder).filter(({ to }) => to.length > 1)))).toEqual([]);
});
