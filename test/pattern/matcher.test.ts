import fc from "fast-check";
import { defineAddon, Effect } from "skriptkit";
import { createHarness } from "skriptkit/harness";
import standard from "skriptkit/standard";
import { expect, test } from "vitest";

/** What an effect with this pattern makes of a line, through the index, the matcher and the parser. */
async function match(pattern, line) {
  const seen = [];
  class Probe extends Effect.of(pattern) {
    execute(context) {
      const slots = this.slots.map((slot) => slot?.getSingle(context));
      seen.push({ mark: this.mark, tags: this.tags, slots, regexes: this.regexes.map(({ text }) => text) });
    }
  }
  await createHarness({ addons: [standard, defineAddon({ name: "probe", syntax: [Probe] })] }).run(line);
  return seen[0];
}

test.each([
  ["[the] big [red] door", "BIG   door", {}],
  ["expir[ation|y] date", "expiry date", {}],
  ["pick[ ]up now", "pickup now", {}],
  ["greet %string%'[s] dog", 'greet "Ada"\' dog', { slots: ["Ada"] }],
  ["take %integer%(st|nd) one", "take 2nd one", { slots: [2] }],
  ["go (1¦north|2¦south)[4¦east]", "go southeast", { mark: 6 }],
  ["go 3:(1:up|down)", "go up", { mark: 2 }],
  ["turn :(left|right)", "turn right", { tags: ["right"] }],
  ["roll <\\d+>d<\\d+>", "roll 2d20", { regexes: ["2", "20"] }],
  ["jump [%number% high] [at %-number%]", "jump", { slots: [1, undefined] }],
  ["say %string% to %string%", 'say "a to b" to "c"', { slots: ["a to b", "c"] }],
  ["verify %=boolean%", "verify 1 < 2", { slots: [true] }],
  ["İzmir %*number%", "İZMİR 4", { slots: [4] }],
])("%s takes %s", async (pattern, line, expected) => {
  expect(await match(pattern, line)).toMatchObject(expected);
});

test.each([
  ["big door", "bigdoor"],
  ["open [the] door", "open thedoor"],
  ["keep %*number%", "keep {_x}"],
  ["keep %~number%", "keep 5"],
  ["keep %^object%", "keep 1 + 1"],
  ["keep %number%", "keep 1 and 2"],
  ["keep %number@-1%", "keep {_x}"],
])("%s refuses %s", async (pattern, line) => {
  expect(await match(pattern, line)).toBeUndefined();
});

const { sequence } = fc.letrec((tie) => ({
  node: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom({ kind: "word" }, { kind: "suffixed" }, { kind: "slot" }, { kind: "regex" }, { kind: "escape" }),
    fc.record({
      kind: fc.constantFrom("optional", "choice"),
      branches: fc.array(
        fc.record({ label: fc.constantFrom("", "mark", "tag"), mark: fc.nat(15), nodes: tie("sequence") }),
        {
          minLength: 1,
          maxLength: 3,
        },
      ),
    }),
  ),
  sequence: fc.array(tie("node"), { maxLength: 3 }),
}));

/** Writes a pattern, and one spelling of it with what that must give. No word is used twice, so there is one reading. */
function spell(tree, picks) {
  const expected = { mark: 0, tags: [], slots: [], regexes: [] };
  let count = 0;
  const pick = (bound) => picks.next().value % bound;
  const word = () => `q${[...String(count++)].map((digit) => "bcdfghjklm"[digit]).join("")}z`;
  const write = (nodes, isTaken) => {
    const parts = nodes.map((node) => writeNode(node, isTaken));
    return [0, 1].map((side) => parts.map((part) => part[side]).join(" "));
  };
  function writeNode(node, isTaken) {
    const [name, value] = [word(), pick(1000)];
    const text = pick(2) ? name : name.toUpperCase();
    if (node.kind === "word") return [name, text];
    if (node.kind === "suffixed") return [`${name}[s|ing]`, text + ["", "s", "ing"][pick(3)]];
    if (node.kind === "escape") return [`${name}\\|`, `${text}|`];
    if (node.kind === "regex") {
      if (isTaken) expected.regexes.push(String(value));
      return [`${name} <\\d+>`, `${text} ${value}`];
    }
    if (node.kind === "slot") {
      expected.slots.push(isTaken ? value : undefined);
      return [`${name} %-number%`, `${text} ${pick(2) ? value : `${value - 1} + 1`}`];
    }
    const chosen = pick(node.branches.length + (node.kind === "optional" ? 1 : 0));
    const branches = node.branches.map(({ label, mark, nodes }, index) => {
      const tag = { "": "", mark: String(mark), tag: word() }[label];
      if (isTaken && index === chosen && tag) expected.tags.push(tag);
      if (isTaken && index === chosen && label === "mark") expected.mark ^= mark;
      const [pattern, line] = write([{ kind: "word" }, ...nodes], isTaken && index === chosen);
      return [(tag && tag + (label === "mark" ? "¦" : ":")) + pattern, line];
    });
    const inner = branches.map(([pattern]) => pattern).join("|");
    return [node.kind === "optional" ? `[${inner}]` : `(${inner})`, branches[chosen]?.[1] ?? ""];
  }
  const [pattern, line] = write([...tree.slice(0, 1), { kind: "word" }, ...tree.slice(1)], true);
  return { pattern, line: line.trim(), expected };
}

test("every spelling of a random pattern gives its marks, tags, slots and regexes", async () => {
  const property = fc.asyncProperty(sequence, fc.infiniteStream(fc.nat()), async (tree, picks) => {
    const { pattern, line, expected } = spell(tree, picks);
    expect(await match(pattern, line), `${pattern}\n${line}`).toEqual(expected);
  });
  await fc.assert(property, { seed: 20_261_220, numRuns: 200 });
});
