import minecraft from "skriptkit/minecraft";
import { createWorkspace } from "skriptkit/workspace";
import { expect, test } from "vitest";
import { Completer } from "../../src/editor/completion/completer.js";

const workspace = createWorkspace({ addons: [minecraft] });
workspace.set(
  "bank.sk",
  'function pay(who: player, span: timespan) :: number:\n\tset {money::%{_who}%} to 1\nlocal function peek():\n\tstop\nfunction pet() :: text:\n\treturn "a"',
);
const completer = new Completer(workspace);

/** The labels that are offered at the `|`. */
function offered(text) {
  const lines = text.split("\n");
  const line = lines.findIndex((each) => each.includes("|"));
  workspace.set("a.sk", text.replace("|", ""));
  return completer
    .at({ file: "a.sk", line: line + 1, column: lines[line].indexOf("|") + 1 })
    .items.map(({ label }) => label);
}

test.each([
  ["an event", "on jo|", ["join"], []],
  ["a structure, and no effect", "o|", ["options"], ["op %offlineplayers%"]],
  ["an effect with its slots", "on join:\n\ttele|", ["teleport %entities% to %location%"], []],
  ["the rest of a pattern", "on join:\n\tteleport player |", ["to %location%"], ["for %timespan%"]],
  ["in the middle of a line", "on join:\n\tteleport pla| to {spawn}", ["player"], []],
  ["a condition after `if`", "on join:\n\tif player is sn|:\n\t\tstop", ["sneaking"], []],
  ["a property", "on join:\n\tset {_a} to player's hea|", ["health"], []],
  ["only what has the slot's type", "on join:\n\twait p|", [], ["player", "pi", "pet() :: text", "pig"]],
  ["a unit after a number", "on join:\n\twait 2 |", ["seconds"], ["diamonds"]],
  ["an item's name, word by word", "on join:\n\tgive player diamond sw|", ["sword"], []],
  ["what this event has, inside a text", 'on damage:\n\tbroadcast "😀 %vic|%"', ["victim"], []],
  ["nothing of another event", 'on join:\n\tbroadcast "%vic|', [], ["victim"]],
  ["an event's values", "on break:\n\tset {_a} to event-|", ["event-block", "event-player"], ["event-string"]],
  ["a loop's value in a loop", "on load:\n\tloop all players:\n\t\tkill loop-|", ["loop-value", "loop-player"], []],
  [
    "on a later line of an inner block",
    "on load:\n\tloop all players:\n\t\twait 1 tick\n\t\tkill loop-|",
    ["loop-player"],
    [],
  ],
  ["no loop's value outside one", "on load:\n\tkill loop-|", [], ["loop-value"]],
  ["`else` after an `if`", "on load:\n\tif 1 is 1:\n\t\tstop\n\tels|", ["else"], []],
  ["no `else` without one", "on load:\n\tels|", [], ["else"]],
  ["no cancelling after a wait", "on break:\n\twait 1 tick\n\tcancel e|", [], ["event"]],
  ["the functions within reach", "on load:\n\tpe|", ["pet() :: text"], ["peek()"]],
  ["what fits an argument", "on join:\n\tpay(player, 2 |)", ["ticks"], ["diamonds"]],
  [
    "the structure's own locals",
    "on load:\n\tset {_other} to 1\nfunction f(n: numbers):\n\tset {_own} to 1\n\tset {_|}",
    ["{_n::*}", "{_own}"],
    ["{_other}"],
  ],
  ["globals of other files", "on load:\n\tadd 1 to mo|", ["{money::%{_who}%}"], []],
  ["options", 'options:\n\tprefix: Shop\non load:\n\tbroadcast "{@|', ["{@prefix}"], []],
  ["the entries that a command lacks", "command /a:\n\tusage: b\n\t|", ["permission:", "trigger:"], ["usage:"]],
])("it offers %s", (_, text, some, none) => {
  const labels = offered(text);
  expect(labels).toEqual(expect.arrayContaining(some));
  expect(labels.filter((label) => none.includes(label))).toEqual([]);
});

test.each(['on load:\n\tbroadcast "pla|', "on load:\n\tstop # pla|", "###\npla|\n###"])(
  "prose gets nothing: %j",
  (text) => {
    expect(offered(text)).toEqual([]);
  },
);

test("what the project usually says comes first, and each next word has a place", () => {
  const labels = offered('on join:\n\tkill player\n\tkill player\n\tbroadcast "a"\n\t|');
  expect(labels[0]).toBe("kill %entities%");
  expect(new Set(labels.slice(0, 10).map((label) => label.split(" ")[0])).size).toBe(10);
});

test("no half-typed line makes it throw", () => {
  const line = '\tsend "a %pay(player, {_b::%{_c}%} * 2)% ""#" to all players where [input is op] # d';
  for (let at = 0; at <= line.length; at++) expect(offered(`on join:\n${line.slice(0, at)}|`)).toBeInstanceOf(Array);
});

test("a plural is offered after an amount, and a literal only of a type that fits", () => {
  expect(offered("on join:\n\tgive player 2 diam|")).toEqual(expect.arrayContaining(["diamonds", "diamond swords"]));
  expect(offered("on join:\n\twait 2 rai|")).toEqual([]);
});

test("what is offered depends neither on earlier questions nor on having prepared", () => {
  const text = `on join:\n\tkill player\n${'\tbroadcast "a"\n'.repeat(3)}\tkill player\n\tkill player\n\tstop`;
  const labelsBy = (asked, line) => asked.at({ file: "a.sk", line, column: 2 }).items.map(({ label }) => label);
  workspace.set("a.sk", text);
  const prepared = new Completer(workspace);
  expect([...prepared.prepare()].length).toBeGreaterThan(2);
  for (const line of [2, 8, 4, 2]) expect(labelsBy(prepared, line)).toEqual(labelsBy(new Completer(workspace), line));
});

test("a change in another file is seen by the next question about the same line", () => {
  const ask = () => offered("on load:\n\tzo|");
  workspace.set("zoo.sk", "function zoom():\n\tstop");
  workspace.diagnostics();
  expect(ask()).toContain("zoom()");
  workspace.delete("zoo.sk");
  expect(ask()).not.toContain("zoom()");
});
