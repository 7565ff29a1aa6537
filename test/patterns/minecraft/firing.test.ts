import { createHarness } from "skriptkit/harness";
import minecraft from "skriptkit/minecraft";
import realms from "skriptkit/realms";
import testing from "skriptkit/testing";
import { expect, test } from "vitest";
import { ROWS } from "./event-table.js";

const addons = [minecraft, realms, testing];
const SET_UP = `
	set {alex} to a new simulated player named "Alex"
	set {_yard} to a new simulated region named "yard" between location(90, 0, 0, "world") and location(99, 0, 9, "world")
	set blocks within test-block and (block 3 east of test-block) to air`;

test("each event runs its trigger with its values, and only where the header's filter lets it", async () => {
  const script = ROWS.map(
    ({ header, fired, text, other }, row) => `
on ${header}:
	{row} is ${row}
	send "${header.replaceAll('"', "'")}: ${text}" to console
test "${row}":
	delete {row}${SET_UP}
	set {row} to ${row}
	simulate the event ${fired}
	${other ? `simulate the event ${other}` : "# It has no filter."}
	assert {row} is ${row}`,
  ).join("\n");
  const { output, diagnostics, runTests } = await createHarness({ addons }).load(script);
  const failures = (await runTests()).flatMap(({ name, message }) =>
    message ? `${ROWS[name].header}: ${message}` : [],
  );
  const lines = script.trim().split("\n");
  const problems = diagnostics.filter(({ code }) => code !== "deprecated");
  expect.soft(problems.map(({ line, message }) => `${lines[line - 1].trim()}: ${message}`)).toEqual([]);
  expect.soft(failures).toEqual([]);
  expect(output).toEqual(ROWS.map(({ header, expected }) => `${header.replaceAll('"', "'")}: ${expected}`));
});

test("the table has a row for every event that a test can fire", () => {
  const { skript } = createHarness({ addons });
  const { triggers, structures } = skript.parse([
    { name: "all.sk", text: ROWS.map(({ header }) => `on ${header}:\n\tstop\n`).join("") },
  ]);
  const met = new Set(structures.map(({ event }) => event.constructor));
  const missing = [minecraft, realms]
    .flatMap(({ syntax }) => syntax)
    .filter((element) => element.definition.kind === "event" && !met.has(element));
  expect(triggers).toHaveLength(ROWS.length);
  expect(missing.map(({ name }) => name).sort()).toEqual(["EvtRealTime", "EvtServer", "EvtWorldTimer"]);
});

test.each([
  ["bell ring with ringer: a cow", "this event has no `ringer`"],
  ["bell ring with entity: a cow, entity: a pig", "`entity` is given twice"],
  ["jump", "the player of this event must be a player, and there is none"],
  ["burn with block: {_nothing}", "the block that this event is given is not set"],
  ["burn of stone with block: dirt", "it is no `burn of stone` event"],
  ["shoot with entity: a cow", "must be a projectile, and cow is not"],
  ['respawn with point: "sofa", player: (a new simulated player named "Sam")', '"spawn", "bed" or "anchor"'],
  ["script load", "cannot be fired"],
])("`simulate the event %s` is told what is wrong", async (words, problem) => {
  const { diagnostics, runTests } = await createHarness({ addons }).load(`test "it":\n\tsimulate the event ${words}`);
  expect([...diagnostics, ...(await runTests())][0].message).toContain(problem);
});

test("a trigger for a real time runs each day at that time", async () => {
  const harness = createHarness({ addons });
  const { clock, output } = await harness.load('at 4:30 and 16:30 in real time:\n\tsend "now" to console');
  const moments = [];
  for (let minute = 0; minute < 2 * 24 * 60; minute++) {
    clock.advance(60_000);
    if (output.length > moments.length) moments.push(new Date(clock.now()).toTimeString().slice(0, 5));
  }
  expect(moments.sort()).toEqual(["04:30", "04:30", "16:30", "16:30"]);
});
