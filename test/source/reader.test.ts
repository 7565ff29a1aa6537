import { describe, expect, test } from "vitest";
import { readLines } from "../../src/source/reader.js";
import { renderDiagnostic } from "../../src/source/render.js";

function read(text) {
  const diagnostics = [];
  const outline = (lines) => lines.map((line) => (line.children ? { [line.text]: outline(line.children) } : line.text));
  const lines = readLines({ name: "a.sk", text }, (item) => diagnostics.push(item));
  return {
    lines,
    outline: outline(lines),
    errors: diagnostics.map(({ line, code }) => `${line} ${code}`),
    diagnostics,
  };
}

test.each([
  ["a # b", "a"],
  ["a ## b # c", "a # b"],
  ['say "#1 ## two" # c', 'say "#1 ## two"'],
  ['say "a ""#"" b" # c', 'say "a ""#"" b"'],
  ['say "%join "#"%" # c', 'say "%join "#"%"'],
  ["set {a#b} # c", "set {a#b}"],
  ["chance of 50% # of 100%", "chance of 50%"],
])("the code of %s", (line, code) => {
  expect(read(line).outline).toEqual([code]);
});

test("each structure has its own unit, and comments have none", () => {
  const { outline, errors } = read("a:\n\tb: # x\n   # odd\n\t\tc\n###\nhidden\n###\nd:\n e:\n  f\n g");
  expect(outline).toEqual([{ a: [{ b: ["c"] }] }, { d: [{ e: ["f"] }, "g"] }]);
  expect(errors).toEqual([]);
});

test.each([
  ["a:\n\tb\n\t\tc\n\t\td\n\te", ["3 bad-indentation"]],
  ["a:\n\tb\n    c", ["3 bad-indentation"]],
  ["  a:\n    b\nc:\n  d", ["1 bad-indentation"]],
  ["a:\n  b:\n   c\n  d", ["3 bad-indentation"]],
  ["a\n###\nb", ["2 unclosed-comment"]],
  ["a\0b", ["1 not-text"]],
])("%j has one error", (text, errors) => {
  expect(read(text).errors).toEqual(errors);
});

describe("a file as people save it", () => {
  const text = 'on load:\n\tsay "§é€"\n';
  const utf16 = Buffer.from(text, "utf16le");
  test.each([
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
    ["UTF-16 LE", Buffer.concat([Buffer.from([0xff, 0xfe]), utf16])],
    ["UTF-16 BE", Buffer.concat([Buffer.from([0xff, 0xfe]), utf16]).swap16()],
    ["UTF-16 with no mark", utf16],
    ["Windows-1252", Buffer.from(text.replace("€", "\x80"), "latin1")],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["CR", text.replaceAll("\n", "\r")],
    ["no final newline, and trailing spaces", text.replaceAll("\n", "  \n").trimEnd()],
    ["no-break spaces", text.replace("\t", "\u00a0 \u00a0").replace(":", ":\u00a0")],
  ])("%s", (_, saved) => {
    expect(read(saved)).toMatchObject({ outline: [{ "on load": ['say "§é€"'] }], errors: [] });
  });

  test.each([
    ["Windows-1251", Buffer.from('on load:\r\n\tsay "\xcf\xf0\xe8\xe2\xe5\xf2"', "latin1")],
    ["UTF-8 with a stray byte", Buffer.concat([Buffer.from('on load:\n\tsay "§a'), Buffer.from([0xe9, 0x22])])],
  ])("%s gets a warning where it shows", (_, saved) => {
    expect(read(saved).diagnostics).toMatchObject([{ code: "guessed-encoding", line: 2, column: 7 }]);
  });
});

test("spans point into the file after replacements", () => {
  const [line] = read("a:\n  x ## {@long} end").lines[0].children;
  const filled = line.replace(/\{@long\}/g, () => "12");
  expect(filled.text).toBe("x # 12 end");
  expect(filled.span(4, 6)).toEqual({ file: "a.sk", line: 2, column: 8, endColumn: 15 });
  expect(filled.span(7, 10)).toMatchObject({ column: 16, endColumn: 19 });
});

test("a diagnostic underlines its words, and passes no control character on", () => {
  const item = {
    file: "a.sk",
    line: 4,
    column: 2,
    endColumn: 6,
    severity: "error",
    code: "c",
    message: "m\x1b",
    hint: "h",
  };
  expect(renderDiagnostic(item, "\tword \x1b[2J")).toBe(
    ["error[c]: m\uFFFD", "  a.sk:4:2", "4 |     word \uFFFD[2J", "  |     ^^^^", "  = h"].join("\n"),
  );
});
