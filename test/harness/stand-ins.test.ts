import { createSkript } from "skriptkit";
import minecraft from "skriptkit/minecraft";
import testing from "skriptkit/testing";
import { expect, test } from "vitest";
import { withCatalogs } from "../../src/catalog/addons.js";
import { readDocumentation } from "../../src/catalog/documentation.js";
import { Bench } from "../../src/harness/bench.js";
import { standInsFor } from "../../src/harness/stand-ins/addon.js";
import { testProject } from "../../src/harness/test-project.js";
import { Plugins, targeting } from "../../src/registry/plugins.js";

const town = {
  metadata: { version: "1.0" },
  types: [{ id: "Plot", name: "Plot", patterns: ["plot[s]"] }],
  effects: [
    { id: "EffBadge", patterns: ["pin %string% on %player% [at %-plot%]"] },
    { id: "EffShow", patterns: ["show %inventory% to %player%"] },
  ],
  conditions: [{ id: "CondMayor", patterns: ["%player% is the mayor"] }],
  expressions: [
    { id: "ExprCoins", patterns: ["%player%'s coins"], "return type": "Number", changers: ["set", "add", "remove"] },
    { id: "ExprPlot", patterns: ["[the] plot of %player%"], "return type": "Plot" },
  ],
  sections: [{ id: "SecVote", patterns: ["hold a vote"] }],
  structures: [{ id: "StructLaws", patterns: ["town laws"] }],
  events: [{ id: "elect", name: "On Election", patterns: ["[on] election"], "event values": ["event-player"] }],
};
const plugins = new Plugins([{ name: "Skript", version: "2.8" }]);
const loaded = [targeting(plugins), testing, minecraft];
const server = withCatalogs(
  loaded.slice(1),
  [readDocumentation("town.json", Buffer.from(JSON.stringify(town)))],
  plugins,
).addons;

/** Parsing changes nothing, so one engine serves the server's addons in all tests, and one the loaded ones. */
const engines = new Map();
function engineOf(addons) {
  if (!engines.has(addons === server)) engines.set(addons === server, createSkript({ addons }));
  return engines.get(addons === server);
}

function run(script: string, ...test: string[]) {
  const lines = ["test:", 'set {_p} to a new simulated player named "Alex"', ...test];
  const sources = [{ name: "a.sk", text: `${script}\n${lines.join("\n ")}` }];
  const standIns = standInsFor(sources, loaded, server, engineOf);
  return testProject(sources, () => new Bench({ addons: [...loaded, standIns] }));
}

async function passes(script: string, ...test: string[]) {
  const report = await run(script, ...test);
  expect([report.diagnostics, report.tests.map(({ message }) => message)]).toEqual([[], [undefined]]);
  return report;
}

test("an effect is recorded with its values and listed, and the rest of its trigger runs", async () => {
  const { standIns, tests } = await passes(
    'on join:\n pin "No. %1 + 1%" on player at plot of player\n send "hi"',
    'assert the last message received by {_p} is "hi"',
    'assert the stand-in effects are "pin ""No. 2"" on Alex at plot of player"',
    'assert the stand-in "PIN * on Alex *" was reached once',
    'assert the stand-in "pin * on player *" was reached',
    'assert the stand-in "pin * on Sam *" was not reached',
    "clear the stand-in effects",
    'assert the stand-in "*" was reached 0 times',
  );
  expect(standIns).toMatchObject([
    { line: 2, kind: "effect", count: 1 },
    { line: 2, kind: "expression", text: "plot of player" },
  ]);
  expect(tests[0].standIns).toEqual(standIns);
});

const BUY =
  "command /buy:\n trigger:\n  player is the mayor\n  if player's coins >= 5:\n   remove 5 from player's coins";

test("an expression and a condition have the values that they are given, and changes are made to them", async () => {
  await passes(
    BUY,
    'set the stand-in "* is the mayor" to true',
    `set the stand-in "*'s coins" to 0`,
    `set the stand-in "Alex's coins" to 7`,
    ...Array(2).fill('make {_p} execute command "/buy"'),
    "assert {_p}'s coins is 2",
    `assert the stand-in "Alex's coins" is 2`,
    `assert the stand-in "Sam's coins" is 0`,
    `assert the stand-in effects are "remove 5 from Alex's coins"`,
  );
});

test.each([
  [[], 3, 'set the stand-in "Alex is the mayor" to true'],
  [['set the stand-in "* mayor" to 1'], 3, "must be given true or false, and was given 1"],
  [['set the stand-in "* mayor" to true'], 4, "`player's coins` cannot be simulated"],
  [['set the stand-in "* mayor" to true', 'set the stand-in "* coins" to "x"'], 4, "must be given a number"],
])("without a fitting value, a stand-in fails the test from any trigger: %j", async (given, line, text) => {
  const { tests } = await run(BUY, ...given, 'make {_p} execute command "/buy"');
  expect(tests[0].failure).toMatchObject({ code: "stand-in-without-value", line });
  expect(tests[0].message).toContain(text);
});

test("outside a test, that is a warning", async () => {
  const { diagnostics } = await run('on load:\n set {x} to player("Sam")\'s coins', "assert 1 is 1");
  expect(diagnostics).toMatchObject([{ severity: "warning", code: "stand-in-without-value" }]);
});

test("a section runs its block only if it is told to", async () => {
  await passes(
    "function vote():\n hold a vote:\n  add 1 to {votes}\n add 1 to {calls}",
    "vote()",
    'set the stand-in "hold a vote" to true',
    "vote()",
    "assert {votes} is 1",
    "assert {calls} is 2",
    'assert the stand-in "hold a vote" was reached 2 times',
  );
});

test("an event is fired by the test, and a structure is listed", async () => {
  const { standIns } = await passes(
    'town laws:\n first: be kind\non election:\n send "won" to player',
    'simulate the stand-in event "election" with {_p}',
    'assert the last message received by {_p} is "won"',
  );
  expect(standIns.map(({ kind }) => kind)).toEqual(["structure", "event"]);
});

test("a type that only the catalog has can be a parameter, and its values are texts", async () => {
  await passes(
    'function show(p: plot) :: text:\n return "[%{_p}%]"',
    'set the stand-in "plot of *" to "Hill"',
    'assert show(plot of {_p}) is "[Hill]"',
  );
});

test("a line that the server refuses too is still an error", async () => {
  const { diagnostics } = await run('on join:\n pinn "a" on player\n hold a vote:\n  frob', "assert 1 is 1");
  expect(diagnostics.map(({ line }) => line)).toEqual([2, 4]);
});

test("old syntax that the addons can run does not stand in", async () => {
  const show = "show (a new chest inventory with 1 row) to {_p}";
  expect((await passes("", show, "assert {_p}'s current inventory is set")).standIns).toEqual([]);
});
