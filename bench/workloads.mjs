// The project's own workloads, beside those of the shared generator. Each prints one line.
const lines = (...all) => `${all.flat().join("\n")}\n`;
const onLoad = (...body) =>
  lines(
    "on script load:",
    body.flat().map((line) => `\t${line}`),
  );

const calls = (n) => [
  lines(
    "function fib(n: number) :: number:",
    "\tif {_n} < 2:",
    "\t\treturn {_n}",
    "\treturn fib({_n} - 1) + fib({_n} - 2)",
  ) + onLoad(`print "%fib(${n})%"`),
  String(Math.round(((1 + Math.sqrt(5)) / 2) ** n / Math.sqrt(5))),
];

const rounds = (count) => [
  onLoad(`loop ${count} times:`, "\tif mod(loop-value, 3) is 0:", "\t\tadd loop-value to {-sum}", 'print "%{-sum}%"'),
  String((3 * Math.floor(count / 3) * (Math.floor(count / 3) + 1)) / 2),
];

const events = (count) => [
  lines("on sneak toggle:", '\tname of player is "Alex"', "\tadd 1 to {-heard}") +
    onLoad(
      'set {_p} to a new simulated player named "Alex"',
      `loop ${count / 2} times:`,
      "\tsimulate {_p} sneaking",
      "\tsimulate {_p} no longer sneaking",
      'print "%{-heard}%"',
    ),
  String(count),
];

const texts = (count) => [
  onLoad(
    'set {_all} to ""',
    "set {_i} to 0",
    `while {_i} < ${count}:`,
    "\tadd 1 to {_i}",
    '\tset {_all} to "%{_all}%row %{_i}%;"',
    'print "%length of {_all}%"',
  ),
  String(Array.from({ length: count }, (_, index) => `row ${index + 1};`).join("").length),
];

/** Lines are repeated so that the work, and not the start of the process, is what is measured. */
const list = (items) => [
  onLoad(
    Array(50).fill(`set {_l::*} to ${Array.from({ length: items }, (_, index) => index).join(", ")}`),
    'print "%size of {_l::*}%"',
  ),
  String(items),
];

const properties = (depth) => [
  onLoad(
    "set {_l::*} to 7",
    Array(200).fill(`set {_x} to ${"first element of ".repeat(depth)}{_l::*}`),
    'print "%{_x}%"',
  ),
  "7",
];

const waits = (count) => [
  lines("function later():", "\twait 1 tick", "\tadd 1 to {-done}", `\t{-done} is ${count}`, '\tprint "%{-done}%"') +
    onLoad(`loop ${count} times:`, "\tlater()"),
  String(count),
];

/** By name: the script, and the line that it prints. */
export const workloads = {
  "calls-30": calls(30),
  "rounds-1m": rounds(1_000_000),
  "events-300k": events(300_000),
  "texts-1m": texts(1_000_000),
  "list-500": list(500),
  "list-5k": list(5000),
  "properties-20": properties(20),
  "properties-200": properties(200),
  "waits-1k": waits(1000),
  "waits-10k": waits(10_000),
};
