import { createHarness } from "skriptkit/harness";
import minecraft from "skriptkit/minecraft";
import standard from "skriptkit/standard";
import { expect, test } from "vitest";

async function hintsOf(...lines) {
  const { diagnostics } = await createHarness({ addons: [standard, minecraft] }).load(lines.join("\n"));
  return diagnostics.map(({ code, hint }) => [code, hint.split("\n")[0]]);
}

const cause = (line) =>
  `in line ${line}, \`teleport\` may wait for a chunk to load, which \`force teleport\` never does`;

test("what comes too late after a teleport names it", async () => {
  expect(await hintsOf("on damage:", "\tteleport victim to {spawn}", "\tset damage to 2")).toEqual([
    ["too-late", cause(2)],
  ]);
  expect(
    await hintsOf(
      "function home(p: player) :: boolean:",
      "\tif {home} is set:",
      "\t\tteleport {_p} to {home}",
      "\treturn true",
    ),
  ).toEqual([["too-late", cause(3)]]);
});

test("a teleport is not blamed for another wait", async () => {
  const wait = ["\tif {slow} is set:", "\t\twait 1 tick", "\tset damage to 2"];
  const teleport = "teleport victim to {spawn}";
  expect(await hintsOf("on damage:", `\t${teleport}`, "on damage:", `\tforce ${teleport}`, ...wait)).toEqual([
    ["too-late", "move this line above them"],
  ]);
  const inOtherBranch = ["\tif {far} is set:", `\t\t${teleport}`, "\telse:", ...wait.map((line) => `\t${line}`)];
  expect(await hintsOf("on damage:", ...inOtherBranch)).toEqual([["too-late", "move this line above them"]]);
  expect(await hintsOf("on damage:", `\t${teleport}`, "\twait 1 tick", "\tset damage to 2")).toEqual([
    ["too-late", "move this line above the wait"],
  ]);
});
