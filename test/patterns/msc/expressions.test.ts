import fc from "fast-check";
import { expect, test } from "vitest";
import { showReal } from "../../../patterns/msc/values/numbers.js";
import { open, run as runIn } from "./project.js";

const project = await open({});
const run = (script) => {
  project.skript.unload();
  return runIn(script, project);
};

const table = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => line.split(" => ").map((part) => part.trim()));

test.each(
  table(String.raw`
    1 + 2 * 3 => 7
    (1 + 2) * 3 => 9
    10 - 3 - 2 => 5
    2 ^ 3 ^ 2 => 64.0
    -2 ^ 2 => 4.0
    2^8 => 256.0
    7 / 2 => 3
    -7 / 2 => -3
    -7 % 3 => -1
    7 / 2.0 => 3.5
    2147483647 + 1 => -2147483648
    -2147483648 / -1 => -2147483648
    100000 * 100000 => 1410065408
    100000L * 100000 => 10000000000
    9223372036854775807L + 1 => -9223372036854775808
    9007199254740993L > 9007199254740992L => true
    0.1 + 0.2 => 0.3
    0.1D + 0.2D => 0.30000000000000004
    0.1 + 0D => 0.10000000149011612
    0.1 == 0.1D => false
    1 == 1D => true
    16777217 == 16777216.0 => true
    1 / 3.0 => 0.33333334
    10000000D => 1.0E7
    9999999D => 9999999.0
    0.001D => 0.001
    0.00012D => 1.2E-4
    4.9e-324D => 4.9E-324
    3.4028235e38 => 3.4028235E38
    -0D => -0.0
    0 * -1 => 0
    1 / 0D => Infinity
    0 / 0D => NaN
    pi => 3.141592653589793
    Int(-3.9) => -3
    Int(1e20D) => 2147483647
    Int(0 / 0D) => 0
    Int(4294967297L) => 1
    Long(-1e30D) => -9223372036854775808
    Int("-12") + Double("1.5") => -10.5
    String(1D) + Boolean("TRUE") => 1.0true
    !true || 1 < 2 && 2 <= 2 => true
    true || 1 / 0 == 0 => true
    1 < 2 == true => true
    1 + 2 + "a" + 1 + 2 => 3a12
    "a" + null + Int[1] => anull[1]
    "a" == "A" => false
    "x{{1 + 1}} {{"y{{3}}"}}" => x2 y3
    "\"\\n\{{" => "\n{{
    Double[1D, 2.5D] => [1.0, 2.5]
    Int[] => []
    Int[][Int[1], Int[]][0][0] => 1
    Int[1, 2] == Int[1, 2] => true
    Int[4, 5].find(5) + Int[4].find(5) => 0
    String["a", null].contains(null) => true
    Int[1, 2].sum() + " " + Int[1, 2].avg() => 3 1.5
    String["a", "b"].join("-") + String["c", "d"].concat() => a-bcd
    list::range(2, 5) + " " + list::range(5, 2) => [2, 3, 4] []
    "a,b,,".split(",") => [a, b]
    "abc".split("") => [a, b, c]
    "a1b".split("(\d)") => [a, b]
    "ab".matches("a|ab") && !"abc".matches("b") => true
    "a.b.".replace(".", "$&") => a$&b$&
    " Hello ".trim().substring(1, 3).toUpperCase() => EL
    "Hi".equalsIgnoreCase("hI") && "Hi".startsWith("H") && "Hi".contains("i") => true
    "Hi".toLowerCase().indexOf("i") + "Hi".length() + 5.string() => 35
    math::abs(-3) + math::floor(-1.5D) + math::ceil(1.2D) => 3
    math::sqrt(16D) + math::pow(2D, 3D) => 12.0
    math::sin(90D) + math::radcos(0D) + math::arctan(1D) => 47.0
    math::randomInt(4, 5) => 4
    Player("steve") == player => true
    Player("Nobody") => null
    Position(1D, 2D, 3D, 90.0, 0.0, "Theta") => 1.0 2.0 3.0 90.0 0.0 Theta
    Block(1, 2, 3, "world").getRelative(0, 1, 0) == Block(1, 3, 3, "world") => true
    Item("gold_ingot", 2) => ItemStack{GOLD_INGOT x 2}
  `),
)("%s is %s", async (expression, text) => {
  expect(await run(`@player {{${expression}}}`)).toEqual([text]);
});

test.each(
  table(`
    @define Double d = 1 => 20 wrong-type
    @define Long n = 1 => 18 wrong-type
    @define Int n = null => 17 wrong-type
    @define Int n = 2 ^ 2 => 17 wrong-type
    @define Int n = 2147483648 => 17 bad-number
    @define Integer n = 1 => 9 unknown-type
    @define Int true => 13 reserved-name
    @define n = 1 => 11 syntax-error
    @var math::sqrt(4) => 17 wrong-type
    @var math::sqrt() => 6 wrong-arguments
    @var sqrt(4D) => 6 unknown-function
    @var Int[1, "a"] => 13 wrong-type
    @var Nit[1, 2] => 6 unknown-type
    @var "a" - 1 => 6 wrong-type
    @var "1" == 1 => 6 wrong-type
    @var "a".lenght() => 10 unknown-method
    @var "a".length => 10 unknown-field
    @var "a".constructor() => 10 unknown-method
    @var String["a"].sum() => 18 unknown-method
    @var pi = 3D => 6 not-assignable
    @var 1 + => 8 syntax-error
    @var (1 + 2 => 6 unpaired-bracket
    @var 1) => 7 unpaired-bracket
    @var "a => 6 unclosed-text
    @var “a” => 6 syntax-error
    @player :) "{{plyer}} => 15 unknown-variable
    @player {{1 => 9 unpaired-bracket
    @player {{Int[].clear()}} => 11 wrong-type
    @plyer hi => 2 unknown-effect
    @using geo => 8 unknown-namespace
    @return 1 => 9 wrong-type
    @delay soon => 8 bad-time
    @prompt 1s player => 12 wrong-type
    @chatscript a 1s => 1 syntax-error
  `),
)("%s is refused at load", async (line, error) => {
  expect(await run(`@player never\n${line}`)).toEqual([`main.msc:2:${error}`]);
});

test.each(
  table(`
    1 / 0 => 1 division-by-zero
    1L % 0 => 1 division-by-zero
    Int[1][1] => 6 out-of-range
    Int[].pop() => 1 out-of-range
    "abc".substring(2, 1) => 1 out-of-range
    Int("1.5") => 1 bad-argument
    "a".split("(") => 1 bad-argument
    list::range(0, 2000000000) => 1 bad-argument
    Player("Nobody").getX() => 6 null-value
    "a".contains(null) => 6 null-value
  `),
)("%s ends the script", async (expression, error) => {
  expect(await run(`@player a\n@var ${expression}\n@player b`)).toEqual(["a", `main.msc:2:${error}`]);
});

test.each([
  ["brackets", `${"(".repeat(20_000)}1${")".repeat(20_000)}`, "nested-too-deeply"],
  ["signs", `${"-".repeat(9_000)}1`, "nested-too-deeply"],
  ["strings", `${'"{{'.repeat(5_000)}1${'}}"'.repeat(5_000)}`, "nested-too-deeply"],
  ["a sum", `1${"+1".repeat(4_000)}`, "nested-too-deeply"],
  ["a chain", `"a"${".trim()".repeat(2_000)}`, "nested-too-deeply"],
  ["a list", `Int[1${",1".repeat(40_000)}]`, "line-too-complex"],
])("too much of %s gets a diagnostic", async (_, expression, code) => {
  expect((await open(`@player {{${expression}}}`)).diagnostics).toMatchObject([{ line: 1, code }]);
});

test("long lines within the limits run", async () => {
  expect(await run(`@player {{1${"+1".repeat(900)}}} {{Int[1${",1".repeat(3_000)}].sum()}}`)).toEqual(["901 3001"]);
});

test("a Float or a Double is printed so that it reads back the same", () => {
  fc.assert(fc.property(fc.double(), (value) => Object.is(Number(showReal(value, "Double")), value)));
  fc.assert(fc.property(fc.float(), (value) => Object.is(Math.fround(Number(showReal(value, "Float"))), value)));
});

test("no run of tokens is the addon's fault", async () => {
  const { skript } = await open({});
  const tokens = 'Int String[] x player . ( ) [ ] , = += - ! ^ && == 1 2D " {{ }} :: null length list range'.split(" ");
  const operators = "@var @define @player @if @for @return @prompt @delay @chatscript @console".split(" ");
  const line = fc.tuple(fc.constantFrom(...operators), fc.array(fc.constantFrom(...tokens), { maxLength: 7 }));
  const isSound = (lines) => {
    const text = lines.map(([operator, rest]) => `${operator} ${rest.join(" ")}`).join("\n");
    return skript.parse([{ name: "main.msc", text }]).diagnostics.every(({ code }) => code !== "addon-error");
  };
  fc.assert(fc.property(fc.array(line), isSound), { numRuns: 300 });
});
