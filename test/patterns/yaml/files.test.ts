import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse as parseYaml } from "yaml";
import { parse } from "../../../patterns/yaml/format.js";
import { inFolder } from "./support.js";

const set = (key, value, file = "a.yml") => `set yaml value "${key}" in file "${file}" to ${value}`;
const show = (key) => `print "%yaml value "${key}" from file "a.yml"%"`;
const remove = (key) => `delete yaml value "${key}" from file "a.yml"`;

async function edited(text, ...lines) {
  const { run, read, diagnostics } = inFolder({ "a.yml": text });
  await run(lines.join("\n"));
  expect(diagnostics).toEqual([]);
  return read("a.yml");
}

describe("a user's file", () => {
  const config = `# The shop

# Who gets in
zone: 007 # an agent
open: yes
nothing:
motto: 'It''s ${"very ".repeat(30)}cheap'
prices:
    # per stack
    bread: 1.50
    id: 123456789012345678901234567890

    tags: [a, b]
    staff:
        - Alex # the boss
        - Sam
poem: |
    one
    two

# The end
`;

  test.each([
    [set("prices.bread", 2), "1.50", "2"],
    [set("zone", 8), "007", "8"],
    [set("motto", '"Buy"'), /'It.*/, "'Buy'"],
    [set("prices.staff", '"Alex" and "Kim"'), "Sam", "Kim"],
    ['add "c" to yaml value "prices.tags" from file "a.yml"', "b]", "b, c]"],
    [set("prices.y", 64), "poem", "    y: 64\npoem"],
    [set("nothing.yet", "true"), "nothing:", "nothing:\n    yet: true"],
    [remove("zone"), "zone: 007 # an agent\n", ""],
  ])("changes in one place by %s", async (line, before, after) => {
    expect(await edited(config, line)).toBe(config.replace(before, after));
  });

  test.each([
    ["", "k: 1\n"],
    ["{}\n", "k: 1\n"],
    ["# Nothing yet\n", "# Nothing yet\n\nk: 1\n"],
    ["---\n# Nothing yet\n", "---\n# Nothing yet\nk: 1\n"],
    ["list:\n- a\n", "list:\n- a\nk: 1\n"],
  ])("%j takes a new key", async (before, after) => {
    expect(await edited(before, set("k", 1))).toBe(after);
  });

  test.each([
    ["UTF-8 with a mark", (text) => Buffer.from(`\uFEFF${text}`)],
    ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["big-endian UTF-16 with no mark", (text) => Buffer.from(text, "utf16le").swap16()],
    ["Windows-1252", (text) => Buffer.from(text.replace("€", "\x80"), "latin1")],
    ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
  ])("stays %s", async (_, save) => {
    const { run, read, output } = inFolder({ "a.yml": save("name: café €5\n") });
    await run(`${show("name")}\n${set("town", '"Köln"')}`);
    expect(output).toEqual(["café €5"]);
    expect(read("a.yml", null)).toEqual(save("name: café €5\ntown: Köln\n"));
  });

  test("from a web page has no-break spaces, which stay only in its values", async () => {
    const pasted = (text) => text.replaceAll("~", "\u00a0");
    const text = pasted("shop:~\n~ name~:~5~€\n~~items:\n~ ~ -~a\nnote: |\n  ~b:~c\n");
    const { run, output } = inFolder({ "a.yml": text });
    await run(["shop.name", "shop.items", "note"].map(show).join("\n"));
    expect(output).toEqual(["5~€", "a", "~b:~c\n"].map(pasted));
  });

  test("in another code page gets a warning, and keeps its bytes", async () => {
    const { run, read, output, diagnostics } = inFolder({ "a.yml": Buffer.from("a: \xb0\xaa\x80\n", "latin1") });
    await run(set("b", '"日😀"'));
    await run(show("b"));
    expect(diagnostics).toMatchObject([{ severity: "warning", code: "yaml-encoding" }]);
    expect([read("a.yml", "latin1"), output]).toEqual(['a: \xb0\xaa\x80\nb: "\\U000065e5\\U0001f600"\n', ["日😀"]]);
  });

  test("is read with its anchors, and a change reaches only the key that it names", async () => {
    const text = "base: &base\n  hp: 5\n  mp: 1\ncopy: *base\nboss:\n  <<: *base\n";
    const base = { hp: 5, mp: 1 };
    const after = async (line) => parseYaml(await edited(text, line), { merge: true });
    expect(await after(set("copy.hp", 6))).toEqual({ base, copy: { hp: 6, mp: 1 }, boss: base });
    expect(await after(set("boss.hp", 9))).toEqual({ base, copy: base, boss: { hp: 9, mp: 1 } });
    expect(await after(remove("boss.hp"))).toEqual({ base, copy: base, boss: { hp: null, mp: 1 } });
    expect(await after(remove("base"))).toEqual({ copy: base, boss: base });
  });

  test("gives its scalars their types, and keys may be numbers or hold dots", async () => {
    const { run, output } = inFolder({ "a.yml": "1: off\ny: '1.0'\nexample.com:\n  id: 9007199254740993\n" });
    await run([show("1"), show("y"), show("example.com.id"), show("example.com")].join("\n"));
    expect(output).toEqual(["false", "1.0", "9007199254740993", "{id: 9007199254740993}"]);
  });

  test("is read again once it is edited, and keeps its mode", async () => {
    const { run, folder, read } = inFolder({ "a.yml": "a: 1\n" });
    await run(set("b", 2));
    writeFileSync(join(folder, "a.yml"), "c: 3\n");
    chmodSync(join(folder, "a.yml"), 0o600);
    await run(set("d", 4));
    expect(read("a.yml")).toBe("c: 3\nd: 4\n");
    expect(statSync(join(folder, "a.yml")).mode & 0o777).toBe(0o600);
    expect(readdirSync(folder)).toEqual(["a.yml"]);
  });

  test.each([
    ["a: 1\nb: [1\nc: 2\n", 3],
    ["a:\n\tb: 1\n", 2],
    ["a: 1\n b: 2\n", 1],
    ["a: 1\n---\nb: 2\n", 2],
    ["- a\n", 1],
    ["a: 1\nb: *bold\n", 2],
    ["a: &a\n  b: *a\n", 2],
  ])("%j is reported with its line, and never overwritten", async (text, line) => {
    const { run, read, diagnostics, skript } = inFolder({ "a.yml": text });
    await run(set("k", 1));
    await skript.close();
    expect(diagnostics).toMatchObject([
      { line: 2, code: "yaml-syntax", message: expect.stringContaining(`a.yml:${line} `) },
    ]);
    expect(read("a.yml")).toBe(text);
  });
});

test("any text comes back as it went in, here and for other parsers", () => {
  const tricky = fc.constantFrom(
    "yes",
    "~",
    "",
    "007",
    "1e3",
    "12:30",
    "a: b",
    "#",
    " x",
    "a\n",
    "\r",
    "<<",
    "---",
    "\0",
    "\u00a0x",
    "x\u00a0",
    "a:\u00a0b",
    "-\u00a0b",
  );
  const text = fc.oneof(tricky, fc.string(), fc.string({ unit: "grapheme" }));
  fc.assert(
    fc.property(text, text, (name, value) => {
      const key = name.replaceAll(".", "") || "k";
      const file = parse(new Uint8Array(), "a.yml");
      file.document.set(key, value);
      expect(file.document.get(key)).toBe(value);
      expect(parse(file.serialize(), "a.yml").document.get(key)).toBe(value);
      expect(parseYaml(Buffer.from(file.serialize()).toString(), { mapAsMap: true }).get(key)).toBe(value);
    }),
    { numRuns: 500 },
  );
});

test.each([
  [set("a.b", 2), "yaml-key"],
  [set("b..c", 2), "yaml-key"],
  [set("k", 1, "."), "yaml-path"],
  [set("k", 1, "a.yml/b.yml"), "yaml-file"],
])("%s is refused", async (line, code) => {
  const { run, read, diagnostics } = inFolder({ "a.yml": "a: 1\n" });
  await run(line);
  expect(diagnostics).toMatchObject([{ line: 2, code }]);
  expect(read("a.yml")).toBe("a: 1\n");
});

test("no path leaves the working folder", async () => {
  const { run, folder, outside, diagnostics, output, read } = inFolder({ "a.yml": "a: 1\n" });
  writeFileSync(join(outside, "secret.yml"), "k: hidden\n");
  symlinkSync(outside, join(folder, "up"));
  symlinkSync(join(outside, "secret.yml"), join(folder, "link.yml"));
  symlinkSync(join(outside, "new.yml"), join(folder, "dangling.yml"));
  const paths = ["../new.yml", "x/../../secret.yml", "..\\new.yml", "../server2/a.yml", join(outside, "secret.yml")];
  paths.push("up/new/new.yml", "link.yml", "dangling.yml");
  for (const path of paths) {
    await run(set("k", 1, path));
    await run(`print yaml value "k" from file "${path}"`);
  }
  expect(diagnostics.filter(({ code }) => /^yaml-(path|file)$/.test(code))).toHaveLength(paths.length * 2);
  expect([output, readdirSync(outside), read("link.yml")]).toEqual([[], ["secret.yml", "server"], "k: hidden\n"]);

  symlinkSync("a.yml", join(folder, "same.yml"));
  await run(`${set("b", 2, "same.yml")}\n${set("c", 3, "x/../a.yml")}`);
  expect([read("a.yml"), lstatSync(join(folder, "same.yml")).isSymbolicLink()]).toEqual(["a: 1\nb: 2\nc: 3\n", true]);
});

test("changes are written by the first wait, and reading makes no file", async () => {
  const { run, read, folder } = inFolder();
  await run(`${show("k")}\n${remove("k")}\n${set("k", 1, "x/y/b.yml")}\nwait 1 second`);
  expect([readdirSync(folder), read("x/y/b.yml")]).toEqual([["x"], "k: 1\n"]);
});
