import { javaRegex } from "skriptkit";
import { createHarness } from "skriptkit/harness";
import standard, { Regex } from "skriptkit/standard";
import { afterEach, describe, expect, test, vi } from "vitest";
import { formatDecimal } from "../../../../patterns/standard/math/number-format.js";
import { formatDate } from "../../../../patterns/standard/time/date-format.js";

const r = String.raw;

describe("a regular expression", () => {
  test.each([
    ["[a-z]*", "ok", "no 😀"],
    ["[^]x]", "y", "]"],
    ["[a-f&&[^cd]]+", "abef", "abc"],
    ["[^x[0-9]]", "y", "5"],
    ["a(?i)b(?-i)c", "aBc", "aBC"],
    ["(?i)é", "é", "É"],
    ["(?iu)é", "É", "e"],
    [r`(?U)\d`, "٣", "x"],
    [r`\s`, "\v", "\u2003"],
    [r`\p{InGreek}\p{IsHan}\p{IsLowercase}`, "λ日é", "λ日É"],
    ["(?x) a + b # two letters", "aab", "a b"],
    ["a*+a|b", "b", "aa"],
    ["(?>a|ab)c", "ac", "abc"],
    [r`(?<twice>\w)\k<twice>`, "oo", "ox"],
    [r`\X\R`, "e\u0301\r\n", "ee\n"],
    [r`\uD83D\uDE00.`, "😀😀", "😀"],
    ["a{2,2000000000}", "aaa", "a"],
  ])("%s takes %j, and not %j", (source, yes, no) => {
    expect([yes, no].map((text) => new Regex(source).matches(text))).toEqual([true, false]);
  });

  test.each([
    ["$", "a\r\n", "!", "a!\r\n!"],
    ["(?m)^", "a\nb\n", ">", ">a\n>b\n"],
    ["", "a😀", "-", "-a-😀-"],
    [r`\G\d`, "12a3", "#", "##a3"],
    [r`(?<n>\d)(x)?`, "a1", `<$10 $2 $3 \\$ \${n}>`, "a<10  $3 $ 1>"],
  ])("%s in %j, replaced with %s", (source, text, replacement, result) => {
    expect(new Regex(source).replace(text, replacement)).toBe(result);
  });

  test.each([
    "(a",
    "a)",
    "[a",
    "*",
    "a{,2}",
    "a{2,1}",
    "[b-a]",
    r`\y`,
    r`\p{Nope}`,
    "(?<a>.)(?<a>.)",
    "(".repeat(9999),
  ])("is malformed: %#", (source) => expect(() => new Regex(source)).toThrow(SyntaxError));

  // Each would be over the budget if it took quadratic time.
  test.each([r`(\w+\s?)+$`, "(a|a)*b", "(a*)*b", "((a?)*)*?b", "a.*a.*a.*b", r`\w+\d`, "(a{1,3}){2,}b"])(
    "%s fails in linear time on a long text",
    (source) => expect(new Regex(source).isFoundIn(`${"a".repeat(10_000)}!`)).toBe(false),
  );

  test("needs no call stack for a long text", () => {
    expect(new Regex("(a|b)*").matches("ab".repeat(50_000))).toBe(true);
  });

  test("that cannot be linear ends in an error at its line", async () => {
    const { run, diagnostics } = createHarness({ addons: [standard] });
    await run(r`if "${"a".repeat(9000)}%{_unset} ? ""%" partially matches "(?=a*)b":${"\n\t"}stop`);
    expect(diagnostics).toMatchObject([{ line: 2, severity: "error", code: "regex-too-slow" }]);
  });

  test("that is translated for JavaScript does not end inside an emoji", () => {
    expect("😀\n😀".replace(javaRegex(r`(?m)\A|\z`, "g"), "!")).toBe("!😀\n😀!");
  });
});

test.each([
  [1225, "0.00E0", "1.22E3"],
  [1235, "0.00E0", "1.24E3"],
  [0.15, "0.0", "0.1"],
  [999.5, "#,##0", "1,000"],
  [12345, "#E0", ".1E5"],
  [9007199254740993n, "0%", "900719925474099300%"],
  [-2, "¤¤ 0", "-USD 2"],
  [1, "0%%", undefined],
])("%s formatted as %s is %s", (value, format, text) => {
  expect(formatDecimal(value, format)).toBe(text);
});

afterEach(() => vi.unstubAllEnvs());

test.each([
  ["Europe/Paris", "CET", "CEST"],
  ["Europe/London", "GMT", "BST"],
  ["Europe/Moscow", "MSK", "MSK"],
  ["America/Chicago", "CST", "CDT"],
  ["Australia/Sydney", "AEDT", "AEST"],
  ["Etc/GMT-3", "GMT+03:00", "GMT+03:00"],
  ["UTC", "UTC", "UTC"],
])("the zone %s is %s in January and %s in July", (zone, ...names) => {
  vi.stubEnv("TZ", zone);
  expect([0, 6].map((month) => formatDate(new Date(Date.UTC(2023, month, 15)), "z"))).toEqual(names);
});
