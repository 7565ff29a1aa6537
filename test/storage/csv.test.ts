import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { createHarness } from "skriptkit/harness";
import minecraft from "skriptkit/minecraft";
import { describe, expect, test } from "vitest";
import { readCsv, writeCsv } from "../../src/storage/csv/variables-csv.js";
import { folderWith, memoryStore, skriptIn, valuesOf } from "./support.js";

const codecs = [await minecraft.csvCodec()];

// The rows are spelt out from the format's rules, and owe nothing to the writer that is tested.
const hex = (text) => Buffer.from(text).toString("hex");
const fixed = (digits) => (number) =>
  BigInt.asUintN(digits * 4, BigInt(number))
    .toString(16)
    .padStart(digits, "0");
const [byte, short, int, long] = [2, 4, 8, 16].map(fixed);
const name = (text) => byte(text.length) + hex(text);
const text = (content) => short(0x8000 + Buffer.byteLength(content)) + hex(content);
const fields = (...pairs) => byte(0x80 + pairs.length) + pairs.map(([key, value]) => name(key) + value).join("");
const string = (content) => `20${text(content)}`;
const [ONE, HALF, MINUS_TWO] = ["3ff0000000000000", "3fe0000000000000", "c000000000000000"];
const XYZ = [
  ["x", `09${ONE}`],
  ["y", `09${HALF}`],
  ["z", `09${MINUS_TWO}`],
];
const UUID = "fedcba98-7654-4321-8000-00000000002a";
const HALVES = [
  ["mostsigbits", "04fedcba9876544321"],
  ["leastSigBits", "04800000000000002a"],
];
const stack = (...lines) =>
  fields(["value", string(["value:", "==: org.bukkit.inventory.ItemStack", ...lines].join("\n  "))]);
const SWORD = stack(
  "v: 3700",
  "type: IRON_SWORD",
  "meta:",
  "  ==: ItemMeta",
  "  meta-type: UNSPECIFIC",
  `  display-name: '{"text":"Fang"}'`,
  "  enchants: {DAMAGE_ALL: 3}",
  "  repair-cost: 7",
);
const BREAD = stack(
  "DataVersion: 4440",
  "id: minecraft:bread",
  "count: 5",
  "components:",
  `  minecraft:custom_name: '{text:"Loaf: 1b",bold:0b}'`,
  "  minecraft:custom_data: '{ids:[I;1,2]}'",
);

const read = (...lines) => readCsv("variables.csv", Buffer.from(lines.join("\n")), codecs);
function written(rows) {
  const leftOut = [];
  const lines = [...writeCsv(rows, codecs, (...what) => leftOut.push(what.join(": ")))];
  return { file: lines.join(""), rows: lines.slice(1, -1).map((line) => line.trim()), leftOut };
}
const engineWith = (rows) => {
  const store = memoryStore(...rows);
  return { store, ...createHarness({ addons: [minecraft], store }) };
};

const KNOWN = [
  ["long", long(-7), -7],
  ["long", long(2n ** 62n + 1n), 2n ** 62n + 1n],
  ["integer", int(-70_000), -70_000],
  ["short", short(300), 300],
  ["byte", byte(-1), -1],
  ["double", ONE, 1],
  ["double", "fff0000000000000", -Infinity],
  ["float", "3fc00000", 1.5],
  ["boolean", "01", true],
  ["string", text("\ufeffKäse 🧀"), "\ufeffKäse 🧀"],
  ["string", int(40_000) + hex("a".repeat(40_000)), "a".repeat(40_000)],
  ["timespan", fields(["millis", `04${long(120_000)}`]), "2 minutes"],
  ["time", fields(["time", `03${int(1000)}`]), "7:00"],
  ["uuid", fields(...HALVES), UUID],
  ["offlineplayer", fields(["uuid", `80${name("UUID")}${fields(...HALVES)}`]), UUID],
  ["vector", fields(...XYZ), "x: 1, y: 0.5, z: -2"],
  ["world", fields(["name", string("isles")]), "isles"],
  [
    "location",
    fields(
      ["world", `80ff${int(1)}${fields(["name", string("isles")])}`],
      ...XYZ,
      ["yaw", "083fc00000"],
      ["pitch", "0800000000"],
    ),
    /x: 1, y: 0.5, z: -2, yaw: 1.5, pitch: 0 in 'isles'/,
  ],
  ["blockdata", `81ff${int(0)}${string("minecraft:oak_log[axis=x]")}`, /oak_log\[axis=x\]/],
  ["blockdata", `81ff${int(0)}${string("minecraft:stone")}`, /stone/],
  ["gamemode", name("SPECTATOR"), "spectator"],
  ["biome", fields(["name", string("minecraft:desert")]), "desert"],
  ["biome", name("DESERT"), "desert"],
  ["textcomponent", fields(["json", string('{"text":"Go","color":"red"}')]), "<red>Go"],
  ["itemstack", stack("v: 2975", "type: TUFF", "amount: 12"), /^12 tuff/],
  ["itemstack", SWORD, 'iron sword of sharpness 3 named "Fang"'],
  ["itemstack", BREAD, /^5 bread.* named ".*Loaf: 1b"/],
];

describe("a known value", () => {
  test("is read, written back as it was, and written anew to the same effect", async () => {
    const lines = KNOWN.map(([type, bytes], index) => `a::${index}, ${type}, ${bytes.toUpperCase()}`);
    const expected = Object.fromEntries(
      KNOWN.map(([, , value], index) => [
        `a::${index}`,
        value instanceof RegExp ? expect.stringMatching(value) : value,
      ]),
    );
    const { rows, diagnostics } = read(...lines);
    expect([diagnostics, written(rows).rows]).toEqual([[], lines]);
    const { skript, store, run } = engineWith(rows);
    expect(valuesOf(skript)).toEqual(expected);
    await run("loop {a::*}:\n\tset {a::%loop-index%} to loop-value");
    await skript.close();
    const anew = written(store.rows.values());
    expect(anew.leftOut).toEqual([]);
    expect(read(anew.file).rows.map((row) => row.type)).not.toContain("csv");
    expect(valuesOf(engineWith(read(anew.file).rows).skript)).toEqual(expected);
  });

  test("a player from before uuids is known by name", () => {
    expect(valuesOf(engineWith(read(`a, offlineplayer, ${fields(["name", string("Ann")])}`).rows).skript)).toEqual({
      a: "Ann",
    });
  });

  test.each(["timestamp", "time"])("a date's field may be `%s`", (field) => {
    const { rows } = read(`a, date, ${fields([field, `04${long(86_400_001)}`])}`);
    expect(engineWith(rows).skript.variables.get("a")).toEqual(new Date(86_400_001));
  });

  test("an item keeps the data that is not modelled when a script changes a copy of it", async () => {
    const { skript, store, run } = engineWith(read(`a, itemstack, ${SWORD}`, `b, itemstack, ${BREAD}`).rows);
    await run('set {c} to {a} named "Claw"\nset {d} to 2 of {b}');
    await skript.close();
    const [, , sword, bread] = written(store.rows.values()).rows.map((row) =>
      String(Buffer.from(row.split(", ")[2], "hex")),
    );
    expect(sword).toMatch(/v: 3700\n.*repair-cost: 7\n.*Claw/s);
    expect(bread).toMatch(/DataVersion: 4440\n.*count: 2\n.*\{ids:\[I;1,2\]\}/s);
  });

  test("an item type of several kinds survives", async () => {
    const { skript, store, run } = engineWith([]);
    await run('set {a} to 2 of any sword\nset {b} to all logs\nset {c} to block at location(1, -2, 3, world("world"))');
    await skript.close();
    const { file, rows } = written(store.rows.values());
    expect(rows.map((row) => row.split(", ")[1])).toEqual(["itemtype", "itemtype", "block"]);
    expect(valuesOf(engineWith(read(file).rows).skript)).toEqual(valuesOf(skript));
  });
});

test("a value that is not known is kept through a run, and holds its place in its list", async () => {
  const lines = [
    `l::1, pet, ${fields(["owner", string("Ann")])}`,
    `l::2, itemstack, ${stack("type: WOOL", "damage: 3")}`,
  ];
  const { skript, store, run } = engineWith(read(...lines).rows);
  await run("add true to {l::*}");
  await skript.close();
  expect(written(store.rows.values()).rows.map((row) => row.toLowerCase())).toEqual([...lines, "l::3, boolean, 01"]);
});

test("later rows replace and delete, and a name may hold anything but a line break", () => {
  const odd = '" a,""b"" #c\\d:::e"';
  const { rows, diagnostics } = read(
    "# note",
    "a, boolean, 00",
    "b,boolean,00",
    " a , boolean , 01 ",
    "b, null, ",
    `${odd}, boolean, 01`,
    "A, boolean, 01",
  );
  expect(written(rows).rows).toEqual(["a, boolean, 01", `${odd}, boolean, 01`]);
  expect(diagnostics).toMatchObject([{ severity: "warning", code: "same-name", line: 7 }]);
  expect(
    written([
      { name: "a\nb", type: "boolean", value: "true" },
      { name: "q", type: "queue", value: "[]" },
    ]),
  ).toMatchObject({
    rows: [],
    leftOut: ["a\nb: a line cannot hold its name", "q: the type `queue` cannot be written for a server"],
  });
});

test("one line that is not UTF-8 spoils no other", () => {
  const bytes = Buffer.concat([Buffer.from("süß, boolean, 01\r\n"), Buffer.from("café, boolean, 01\r\n", "latin1")]);
  expect(readCsv("variables.csv", bytes, codecs).rows.map((row) => row.name)).toEqual(["süß", "café"]);
});

test.each([
  ["a, long", "it is not of the form `name, type, hex`"],
  ["a, b, long, 00", "it is not of the form `name, type, hex`"],
  ['"a, long, 00', "it is not of the form `name, type, hex`"],
  ["a, pet, 0G", "its value has a character that is no hex digit"],
  ["a, pet, 001", "it is cut short"],
  ["a, long, 0001", "it is cut short"],
  ["a, string, 7FFFFFFF41", "it is cut short"],
  ["a, boolean, 0100", "it goes on after its end"],
  [`a, vector, ${fields(...XYZ.slice(1))}`, "it lacks its `x`"],
  [`a, world, ${fields(["name", "ff8009"])}`, "it refers to a part that it does not have"],
  [`a, world, ${`81${name("a")}80${name("b")}`.repeat(5000)}`, "it is nested too deeply"],
])("a damaged row is reported with its line, and the rest is read: %#", (line, reason) => {
  const { rows, diagnostics } = read("a, boolean, 01", "", line, "z, boolean, 01");
  expect(written(rows).rows).toEqual(["a, boolean, 01", "z, boolean, 01"]);
  expect(diagnostics).toMatchObject([{ severity: "error", line: 3, message: `this row is left out: ${reason}` }]);
});

test("a row with a byte changed is either reported or written back as it is", () => {
  const samples = fc.sample(
    fc.tuple(fc.constantFrom(...KNOWN.filter(([, bytes]) => bytes.length < 999)), fc.nat(), fc.nat(255)),
    { seed: 3, numRuns: 1000 },
  );
  for (const [[type, original], at, value] of samples) {
    const bytes = Buffer.from(original, "hex");
    bytes[at % bytes.length] = value;
    const line = `a, ${type}, ${bytes.toString("hex").toUpperCase()}`;
    const { rows, diagnostics } = read(line);
    expect(written(rows).rows).toEqual(diagnostics.length > 0 ? [] : [line]);
  }
});

test("a file from before Skript 2.1 is refused", () => {
  expect(() => read("# version: 2.0.2", "a, boolean, true")).toThrow("from before Skript 2.1");
});

describe("the command", () => {
  const ROWS = [`coins::ann, integer, ${int(5)}`, `pet, pet, ${fields(["owner", string("Ann")])}`];
  const FILE = `${ROWS.join("\n")}\n`;

  test("lists a file or its packed backup in words, and points at a damaged row", async () => {
    const folder = folderWith({ "old.csv.gz": gzipSync(`${FILE}torn, long, 00\n`) });
    expect(await skriptIn(folder, "variables", "old.csv.gz")).toMatchObject({
      code: 1,
      stdout: '{coins::ann} = 5\n{pet} = {owner: "Ann"} (pet, which is kept as the server wrote it)\n2 variables\n',
      stderr: expect.stringContaining("old.csv.gz:3:1"),
    });
  });

  test("imports and exports, and overwrites only when told to", async () => {
    const folder = folderWith({ "a.csv": FILE, "b.csv": `coins::ann, long, ${long(9)}\nnew, boolean, 01\n` });
    const variables = (...args) => skriptIn(folder, "variables", "--data", "data", ...args);
    expect(await variables("--import", "a.csv")).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("Imported 2 variables"),
    });
    expect(await variables("--import", "b.csv")).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/nothing was imported.*\{coins::ann\}/),
    });
    const { stdout } = await variables("--format", "skript");
    expect(
      stdout
        .toLowerCase()
        .split("\n")
        .filter((line) => /^\w/.test(line)),
    ).toEqual(ROWS);
    expect((await variables("--import", "b.csv", "--overwrite")).stdout).toContain("Replaced: `{coins::ann}`");
    expect((await variables("coins", "new")).stdout).toBe("{coins::ann} = 9\n{new} = true\n2 variables\n");
  });

  test("starts each file's tests from a file's values, and leaves it as it is", async () => {
    const script = 'test "pay":\n\tadd 1 to {coins::ann}\n\tassert {coins::ann} is 6';
    const folder = folderWith({ "a.csv": FILE, "a.sk": script, "b.sk": script });
    const { code, stdout, stderr } = await skriptIn(folder, "test", ".", "--variables", "a.csv");
    expect([code, stdout]).toEqual([0, expect.stringContaining("2 passed")]);
    expect(stderr.match(/\{pet\}/g)).toHaveLength(1);
    expect(readFileSync(join(folder, "a.csv"), "utf8")).toBe(FILE);
  });
});
