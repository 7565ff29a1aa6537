import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { createSkript, defineAddon, Effect } from "skriptkit";
import minecraft from "skriptkit/minecraft";
import standard from "skriptkit/standard";
import { createWorkspace } from "skriptkit/workspace";
import { describe, expect, test } from "vitest";

/** A workspace with some files, and the names of those that each question makes it parse. */
function open(files, addons = [standard]) {
  const parsed = new Set();
  const spy = defineAddon({ name: "spy", rewrite: (line) => (parsed.add(line.file) ? line : undefined) });
  const workspace = createWorkspace({ addons: [...addons, spy] });
  for (const [name, text] of Object.entries(files)) workspace.set(name, text);
  const reparsed = () => {
    parsed.clear();
    workspace.diagnostics();
    return [...parsed].sort();
  };
  reparsed();
  return { workspace, reparsed, codes: (name) => workspace.diagnostics(name).map(({ code }) => code) };
}

const PROJECT = {
  "a.sk": "function twice(n: number) :: number:\n\treturn {_n} * 2",
  "b.sk": "on load:\n\tset {x} to twice(2)",
  "c.sk": "on load:\n\tset {y} to 1",
};

describe("an edit", () => {
  test("of a body parses that file alone, which still sees the others' functions", () => {
    const { workspace, reparsed, codes } = open(PROJECT);
    workspace.set("a.sk", `\n\n${PROJECT["a.sk"]} + 1`);
    expect(reparsed()).toEqual(["a.sk"]);
    workspace.set("b.sk", `${PROJECT["b.sk"]} + 1`);
    expect(reparsed()).toEqual(["b.sk"]);
    expect(codes()).toEqual([]);
  });

  test("of a signature parses its callers too", () => {
    const { workspace, reparsed, codes } = open(PROJECT);
    workspace.set("a.sk", "function twice() :: number:\n\treturn 2");
    expect(reparsed()).toEqual(["a.sk", "b.sk"]);
    expect(codes("b.sk")).toEqual(["wrong-call"]);
    workspace.delete("a.sk");
    expect(reparsed()).toEqual(["b.sk"]);
    expect(codes("b.sk")).toEqual(["unknown-function"]);
  });

  test("that changes nothing parses nothing", () => {
    const { workspace, reparsed } = open(PROJECT);
    workspace.setAll(Object.entries(PROJECT).map(([name, text]) => ({ name, text })));
    expect(reparsed()).toEqual([]);
  });

  test("parses all files where an addon goes through the scripts by itself", () => {
    class EffAlone extends Effect.of("be alone") {
      init(parser) {
        return parser.scripts.every(({ text }) => !text.includes("company")) || "there is company";
      }
      execute() {}
    }
    const files = { "a.sk": "on load:\n\tbe alone", "b.sk": "" };
    const { workspace, codes } = open(files, [standard, defineAddon({ name: "alone", syntax: [EffAlone] })]);
    workspace.set("b.sk", "# company");
    expect(codes("a.sk")).toEqual(["invalid-effect"]);
  });
});

const STRUCTURES = [
  "function f(n: number) :: number:\n\treturn {_n}",
  "function f(n: number) :: text:\n\treturn g()",
  "function f(t: text):\n\tstop",
  "local function f(n: number) :: numbers:\n\treturn 1 and 2",
  'function g() :: text:\n\treturn "g"',
  "function g(n: nuber):\n\tstop",
  "function gg(n: number = f(1)):\n\tstop",
  "on load:\n\tset {_x} to f(1) + 1",
  'on join:\n\tf("a")\n\tsend g() to player',
  "on load:\n\tggg(n: 1)",
  "command /a:\n\ttrigger:\n\t\tgg()",
  "\ncommand /A <text>:\n\ttrigger:\n\t\tstop",
  "options:\n\tn: 1",
  "on load:\n\tf({@n})",
  "soft:\n\tminecraft version = 1.13 or newer\n\trug¦s = minecraft:red_carpet",
  "softer:\n\tminecraft version = 1.13 or newer\n\tmat¦s = rug",
  "on break of rug:\n\tgive player a mat",
  "on nothing:\n\tf(1)",
];

test("any series of edits gives the diagnostics of a fresh parse", () => {
  const skript = createSkript({ addons: [minecraft] });
  const workspace = createWorkspace({ addons: [minecraft] });
  const text = fc.array(fc.constantFrom(...STRUCTURES), { maxLength: 4 }).map((parts) => parts.join("\n"));
  const step = fc.record({
    name: fc.constantFrom("a.sk", "b.sk", "c.sk", "d.sk"),
    text: fc.option(text, { freq: 6 }),
    next: fc.constantFrom("ask", "ask", "walk", "go on"),
  });
  const codes = new Set();
  fc.assert(
    fc.property(fc.array(step, { minLength: 8, maxLength: 16 }), (steps) => {
      const files = new Map();
      workspace.setAll([]);
      for (const { name, text, next } of steps) {
        for (const holder of [files, workspace]) text === null ? holder.delete(name) : holder.set(name, text);
        if (next === "go on") continue;
        if (next === "walk") workspace.document(name);
        const { diagnostics } = skript.parse(Array.from(files, ([name, text]) => ({ name, text })));
        expect(workspace.diagnostics()).toEqual(diagnostics);
        for (const { code } of diagnostics) codes.add(code);
      }
    }),
    { seed: 13, numRuns: 100 },
  );
  expect([...codes]).toEqual(expect.arrayContaining(["duplicate-function", "duplicate-command", "unknown-function"]));
});

describe("a document", () => {
  const SHOP = [
    "options:",
    "\tprice: 5 # each",
    "on load:",
    "\tset {total::%{_id}%} to twice({@price})",
    '\tfrobnicate twice({_id}) with "%{total::1} +%"',
    "\tset {_id}",
    "on unload:",
    "\tdelete {_id}",
  ].join("\n");
  const { workspace } = open({ ...PROJECT, "shop.sk": SHOP });
  const document = workspace.document("shop.sk");
  const places = (line, column) =>
    workspace.usesOf(document.nameAt(line, column)).map(({ span, isDeclaration }) => {
      return `${span.file}:${span.line}:${span.column}-${span.endColumn}${isDeclaration ? " declares" : ""}`;
    });

  test("can be walked from its lines to each element", () => {
    expect(document.lines[1].comment).toBe(" # each");
    expect(document.roots.map(({ children }) => children.length)).toEqual([1, 3, 1]);
    const spans = document
      .lineAt(4)
      .walk()
      .map((element) => [String(element), element.span.column, element.span.endColumn]);
    expect(spans).toEqual(
      expect.arrayContaining([
        ["twice(5)", 26, 41],
        ["5", 32, 40],
        ["{_id}", 15, 20],
      ]),
    );
  });

  test("keeps the values of a failed line, and what could have come next", () => {
    expect(document.code.filter(({ hasFailed }) => hasFailed).map(({ line }) => line.number)).toEqual([5, 6]);
    expect(document.lineAt(5).elements.map(String)).toEqual(["twice({_id})", "{total::1}"]);
    expect(document.lineAt(6).expectation).toEqual({ column: 11, expected: expect.arrayContaining(["`to`"]) });
  });

  test("knows where each name is declared and used, as far as the name reaches", () => {
    expect(places(4, 27)).toEqual(["a.sk:1:10-15 declares", "b.sk:2:13-18", "shop.sk:4:26-31", "shop.sk:5:13-18"]);
    expect(places(4, 35)).toEqual(["shop.sk:2:2-7 declares", "shop.sk:4:34-39"]);
    expect(places(4, 8)).toEqual(["shop.sk:4:7-12", "shop.sk:5:34-39"]);
    expect(places(6, 8)).toEqual(["shop.sk:4:17-19", "shop.sk:5:21-23", "shop.sk:6:8-10"]);
  });
});

test("no addon for Skript makes every edit parse every file", () => {
  const root = join(import.meta.dirname, "../../patterns");
  const sources = readdirSync(root, { recursive: true, encoding: "utf8" }).filter((name) =>
    /^(?!msc).*\.ts$/.test(name),
  );
  expect(sources.filter((name) => readFileSync(join(root, name), "utf8").includes("parser.scripts"))).toEqual([]);
});
