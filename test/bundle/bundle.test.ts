import {
  existsSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { createHarness } from "skriptkit/harness";
import minecraft from "skriptkit/minecraft";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { bundle } from "../../src/bundle/bundle.js";
import { main } from "../../src/cli/main.js";

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "bundle-"));
});
afterEach(() => {
  rmSync(folder, { recursive: true });
  vi.restoreAllMocks();
});

function write(files) {
  for (const [name, text] of Object.entries(typeof files === "string" ? { "main.sk": files } : files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return join(folder, "main.sk");
}

function compile(files, keepsDebug = false) {
  const name = write(files);
  const harness = createHarness({ addons: [minecraft] });
  const { text, diagnostics } = bundle({ name, text: readFileSync(name) }, { skript: harness.skript, keepsDebug });
  const errors = diagnostics.map((it) => `${relative(folder, it.file)}:${it.line}:${it.column} ${it.code}`);
  return { text, errors, harness };
}

/** What the bundle logs on a server with no addon. */
async function run(files, keepsDebug = false) {
  const { text, errors, harness } = compile(files, keepsDebug);
  expect(errors).toEqual([]);
  await harness.load(text);
  harness.clock.advance(1_000);
  expect(harness.diagnostics).toEqual([]);
  return harness.output;
}

const load = (...lines) => `on load:\n${lines.map((line) => `  ${line}\n`).join("")}`;
const say = (text) => `send "${text}" to console`;

const NODE = `
class Node:
  method constructor(value = 0):
    set [this]->value to [value]

  # Counts its calls.
  method self():
    add 1 to [this]->calls
    return [this]

  method next():
    add 1 to [this]->value
    return [this]->value

  method push(items::*):
    add [items::*] to [this]->items::*

  method all():
    return [this]->mine()

  method mine():
    return [this]->items::*

  method count():
    return size of [this]->items::*

  method factorial(n: number) :: number:
    if [n] <= 1:
      return 1
    return [n] * [this]->factorial([n] - 1)
`;

describe("classes", () => {
  test("objects are passed by reference, also to functions and through fields", async () => {
    const script = `${NODE}function raise(node: Node) :: Node:\n  add 5 to [node]->value\n  return [node]\n${load(
      "set [a] to a new Node(1)",
      "set [a]->other to new Node()",
      "set {_b} to raise([a]->other)",
      "set [a]->other->other to [a]",
      say("%{_b}->value% %[a]->other->other->value% %raise([a])->self()->value% %new Node(9)->value% %[a]%"),
      "loop [a] and {_b}:",
      `  ${say("%loop-value->next()%")}`,
    )}`;
    expect(await run(script)).toEqual(["5 1 6 9 Node@1", "7", "6"]);
  });

  test("the object's class chooses the method", async () => {
    const script = `
class Cat:
\tmethod speak(times: integer = 1):
\t\treturn "meow %[times]%"
class Dog:
    method speak(words::* = "woof"):
        return [words::*]
class Fish:
    method speak():
${load("loop new Cat(), new Dog() and new Fish():", `  ${say("%loop-value->speak()%")}`, say('%new Cat()->speak(2)%, %new Dog()->speak("a", "b")%'))}`;
    expect(await run(script)).toEqual(["meow 1", "woof", "<none>", "meow 2, a and b"]);
  });

  test("methods recurse, and take and return lists", async () => {
    const script = load(
      "set [a] to new Node()",
      "[a]->push(1, 2)",
      "[a]->push(3 and 4)",
      "set [i] to 2",
      "set [size] to [a]->count()",
      say("%[a]->factorial(5)% %[size]% %[a]->all()%"),
      say("%[a]->items::1% %[a]->items::%[i]%% %[a]->self()->items::([i] + 1)% %size of [a]->self()->items::*%"),
    );
    expect(await run(NODE + script)).toEqual(["120 4 1, 2, 3 and 4", "1 2 3 4"]);
  });

  test("a call runs when it is reached, once, and not otherwise", async () => {
    const script = load(
      "set [a] to new Node()",
      "while [a]->next() < 3:",
      `  ${say("round")}`,
      "if [a]->self()->value is 3:",
      `  ${say("%[a]->calls%")}`,
      "else if [a]->self()->next() > 0:",
      `  ${say("never")}`,
      "add 10 to [a]->self()->value",
      "add 100 to [a]->self()->value if [a]->value is 0",
      say("%[a]->next()% %[a]->self()->value% %[a]->calls%"),
    );
    expect(await run(NODE + script)).toEqual(["round", "round", "1", "14 14 3"]);
  });

  test("freeing leaves no variable, and a later call says what is wrong", async () => {
    const script = load("set [a] to new Node()", "[a]->push(1)", "free [a] and new Node()", "[a]->next()");
    const { text, harness } = compile(NODE + script);
    await harness.load(text);
    expect(harness.output).toEqual([expect.stringContaining("Node@1 is freed")]);
    expect(harness.skript.variables.list("bundle.object")).toBeUndefined();
  });

  test("the functions that it writes take no name that a source uses", async () => {
    const own = "function Node_next() :: number:\n  return 7\nfunction new_Node() :: number:\n  return 8\n";
    expect(await run(NODE + own + load(say("%new Node()->next()% %Node_next()% %new_Node()%")))).toEqual(["1 7 8"]);
  });
});

describe("lines", () => {
  test.each([
    ["set [my-list::%[i]%::*] to [a::[i]]", "set {_my-list::%{_i}%::*} to {_a::%{_i}%}"],
    ['send "[a] 5%% -> %[a]% %[l::%[i]%]%"', 'send "[a] 5%% -> %{_a}% %{_l::%{_i}%}%"'],
    ["set {x::[a]::%[a]%} to 1 # [a] #@ gone", "set {x::[a]::%{_a}%} to 1 # [a]"],
    ['send "#@ stays"', 'send "#@ stays"'],
    ["loop [l::*] where [input is [a]]:", "loop {_l::*} where [input is {_a}]:"],
    ["set [l::*] to [l::*] mapped with [input]", "set {_l::*} to {_l::*} mapped with [input]"],
    ["while [open]:", "while {_open} is true:"],
    ["stop if {_a}->next->done", "stop if {bundle.object::%{bundle.object::%{_a}%::next}%::done} is true"],
    ["if [a]=[b]:", "if {_a}={_b}:"],
    ["if ([a] is 1):", "if ({_a} is 1):"],
    ["set [b] to campfire[lit]", "set {_b} to campfire[lit]"],
    ["set [v] to a new vector(1, 2, 3)", "set {_v} to a new vector(1, 2, 3)"],
  ])("%s", (line, expected) => {
    expect(compile(load(line)).text).toContain(`\n  ${expected}\n`);
  });

  test("a command's arguments and entries, options, raw sections and comment blocks are left alone", () => {
    const kept = ["command /a [on] [<text>]:\n  usage: /a [on]\n  trigger:\n", "options:\n  tag: [shop]\n"];
    const raw = 'on load:\n  debug [a] #@ kept\n@include "nothing"\n';
    const block = '###\n@include "nothing"\n###\n';
    const { text } = compile(`${kept[0]}    send [a]\n${kept[1]}@start "raw"\n${raw}@end "raw"\n${block}`);
    expect(text).toContain(`${kept[0]}    send {_a}\n${kept[1]}${raw}${block}`);
  });

  test("debug lines are kept only when asked for, and leave no empty block", async () => {
    const script = `${NODE}options:\n  debug mode: on\n${load(
      "set [a] to new Node()",
      "if [a] is set:",
      '  debug "at %[a]->next()%"',
      '  debug "again"',
      "else:",
      '  debug "never"',
      say("%[a]->value% {@debug mode}"),
    )}`;
    expect(await run(script)).toEqual(["0 on"]);
    expect(await run(script, true)).toEqual(["at 1", "again", "1 on"]);
    expect(compile(script).text.match(/delete \{_nothing\}/g)).toHaveLength(2);
  });
});

describe("includes", () => {
  test("each file comes once, by a path from the file that includes it, however it was saved", async () => {
    expect(
      await run({
        "main.sk": `@include "lib\\a"\r\n@include "lib/b.sk"\r\n${load(say("main"))}`,
        "lib/a.sk": Buffer.from(`\uFEFF@include "../lib/b"\n${load(say("ä"))}`, "utf16le"),
        "lib/b.sk": load(say("b")).trim(),
      }),
    ).toEqual(["b", "ä", "main"]);
  });

  test("each file keeps its own options and local functions", async () => {
    const file = (name, more = "") =>
      `options:\n  who: ${name}\n  deep:\n    call: id()\n${more}local function id() :: text:\n  return "{@who}"\n${load(say("id() %id()% %{@deep.call}% {@shared}"))}`;
    expect(
      await run({
        "main.sk": `@include "a"\n@include "b"\n${file("m")}`,
        "a.sk": file("a", "  shared: s\n"),
        "b.sk": file("b"),
      }),
    ).toEqual(["id() a a s", "id() b b s", "id() m m s"]);
  });
});

test.each([
  [{ "main.sk": '@include "a"', "a.sk": '\n@include "main"' }, ["a.sk:2:1 include-cycle"]],
  ['@include "gone"\non load:\n  gone()', ["main.sk:1:10 missing-include"]],
  ["@include gone", ["main.sk:1:1 bad-directive"]],
  [load('@include "a"'), ["main.sk:2:3 bad-directive"]],
  [{ "main.sk": '@include "a"\n  stop', "a.sk": load("stop") }, ["main.sk:2:3 bad-indentation"]],
  [{ "main.sk": Buffer.from("# a\n# café é", "latin1") }, ["main.sk:2:6 guessed-encoding"]],
  [`class A:\n  method f(${") :: a".repeat(15_000)}`, ["main.sk:2:3 bad-method"]],
  [load(`send "${"%[a::".repeat(18_000)}"`), [expect.stringMatching(/^main.sk:2:/)]],
  ['@start "raw"', ["main.sk:1:1 unclosed-raw-section"]],
  ["###", ["main.sk:1:1 unclosed-comment"]],
  ["class A B:", ["main.sk:1:1 bad-class"]],
  ["class A:\nclass a:", ["main.sk:2:1 duplicate-class"]],
  ["class A:\n  set [x] to 1", ["main.sk:2:3 bad-method"]],
  ["class A:\n  method a(this, 1):", ["main.sk:2:12 bad-method", "main.sk:2:18 bad-method"]],
  ["class A:\n  method a():\n  method a(b):", ["main.sk:3:3 duplicate-method"]],
  ["class A:\n  method constructor():\n    return 1", ["main.sk:3:5 bad-method"]],
  ["class A:\n  method a():\n    [this]->next()", ["main.sk:3:13 unknown-method"]],
  [
    load("new Nod()", "[a]->nxt()", "[a]->next(1)", "new Node(1, 2)") + NODE,
    [
      "main.sk:2:3 unknown-class",
      "main.sk:3:8 unknown-method",
      "main.sk:4:8 wrong-arguments",
      "main.sk:5:3 wrong-arguments",
    ],
  ],
  [load(`set [a] to ${"(".repeat(5_000)}1${")".repeat(5_000)}`), ["main.sk:2:214 nested-too-deeply"]],
  [
    { "main.sk": '#@ a\n@include "a"', "a.sk": "class A:\n  #@ b\n  method a():\n    sned [this]->x to console" },
    ["a.sk:4:5 unknown-effect"],
  ],
  ["class A:\n  method a():\n    wait 1 tick\n    return 1", ["main.sk:4:5 too-late"]],
  [
    { "main.sk": `@include "a"\n${load("f()")}`, "a.sk": "local function f():\n  stop" },
    ["main.sk:3:3 unknown-function"],
  ],
  [
    {
      "main.sk": `@include "a"\n@include "b"\n${load(say("{@x}"))}`,
      "a.sk": "options:\n  x: 1",
      "b.sk": "options:\n  x: 2",
    },
    ["main.sk:4:11 ambiguous-option"],
  ],
  [
    { "main.sk": '@include "a"\noptions:\n  x: 1', "a.sk": '@start "raw"\noptions:\n  x: 2\n@end "raw"' },
    ["a.sk:3:3 raw-name-clash"],
  ],
])("errors point at the source (%#)", (files, errors) => {
  expect(compile(files).errors).toEqual(errors);
});

describe("the command", () => {
  const command = (...args) => {
    for (const stream of [process.stdout, process.stderr]) vi.spyOn(stream, "write").mockReturnValue(true);
    return main(["bundle", ...args]);
  };

  test("writes the whole script or nothing", async () => {
    const [path, out] = [write(load("set [a] to 1")), join(folder, "out/all.sk")];
    expect(await command(path, "--out", out)).toBe(0);
    write(load("frobnicate [a]"));
    expect(await command(path, "--out", out)).toBe(1);
    expect(readFileSync(out, "utf8")).toContain("set {_a} to 1");
    expect(await command(path, "--out", out, "--no-check")).toBe(0);
    expect(readFileSync(out, "utf8")).toContain("frobnicate {_a}");
    expect(readdirSync(dirname(out))).toEqual(["all.sk"]);
    write("class A B:");
    expect(await command(path, "--out", `${out}2`, "--no-check")).toBe(1);
    expect(existsSync(`${out}2`)).toBe(false);
  });

  test("never overwrites a source, under any name", async () => {
    const path = write({ "main.sk": '@include "a"', "a.sk": "# a" });
    linkSync(join(folder, "a.sk"), join(folder, "link.sk"));
    for (const out of ["main.sk", "a.sk", "link.sk", "."])
      expect(await command(path, "--out", join(folder, out))).toBe(2);
    expect(readFileSync(join(folder, "a.sk"), "utf8")).toBe("# a");
  });
});
