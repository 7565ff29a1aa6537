import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { namespace, open, run } from "./project.js";

test("a function is defined by a command, and called with or without its namespace", async () => {
  const { load, server, player, output } = await open({
    "demo.nms": "/function define demo Double away(Player who, Int[] point)",
    "demo/away.msc": `
      @define Double dx = who.getX() - point[0]
      @define Double dz = who.getZ() - point[1]
      @return (dx^2 + dz^2)^0.5`,
    "main.msc": "",
  });
  server.teleport(player, Object.assign(player.location, { x: 0, z: 0 }));
  server.teleport(server.player({ name: "Alex" }), Object.assign(player.location, { x: 3, z: 2 }));
  await load(`
    @define Double far
    @var far = demo::away(player, Int[3, 4])
    @using demo
    @player {{far}} {{away(Player("Alex"), Int[3, 4])}}`);
  expect(output).toEqual(["5.0 2.0"]);
});

test("functions take and give lists and players, or give nothing", async () => {
  expect(
    await run({
      ...namespace(
        "f",
        "Player anyOf(Player[] all)",
        "Int top(Int[] all)",
        "Int topTwo(Int[] all)",
        "Void reward(Player p)",
        "Int[] upTo(Int from, Int to)",
      ),
      "f/anyOf.msc": "@return all[math::randomInt(0, all.length())]",
      "f/top.msc": "@define Int m = all[0]\n@for Int n in all\n@var m = math::max(m, n)\n@done\n@return m",
      "f/topTwo.msc": "@return all.remove(all.find(top(all))) + top(all)",
      "f/reward.msc": "@bypass /give {{p}} mangrove_propagule",
      "f/upTo.msc": `@if from >= to\n@return Int[]\n@fi
        @define Int[] rest = upTo(from + 1, to)\n@var rest.add(from, 0)\n@return rest`,
      "main.msc": `@using f
        @var reward(anyOf(Player[player]))
        @player {{top(Int[-4, 9, 3])}} {{topTwo(Int[-4, 9, 3])}} {{upTo(1, 4)}} {{player.getItem(0).getItemType()}}`,
    }),
  ).toEqual(["9 12 [1, 2, 3] MANGROVE_PROPAGULE"]);
});

test("a delay in a function pauses its caller wherever the call stands", async () => {
  const { clock, output } = await open({
    ...namespace("t", "Int slow(Int n)", "Int late = slow(8)"),
    "t/slow.msc": "@delay 1s\n@return n",
    "main.msc": `@using t
      @define Int[] l = Int[slow(1), 2, slow(slow(3))]
      @var l[slow(0)] += slow(4) * slow(2)
      @if slow(1) == 2 && slow(1) == 1
      @elseif slow(1) == 1
        @for Int n in list::range(0, slow(2))
          @player {{l}} {{slow(n)}} {{late}}
        @done
      @fi`,
  });
  clock.advance(9_999);
  expect(output).toEqual([]);
  clock.advance(1_001);
  expect(output).toEqual(["[9, 2, 3] 0 8", "[9, 2, 3] 1 8"]);
});

test("recursion works, and endless recursion is an error with a place", async () => {
  const [first, error] = await run({
    ...namespace("r", "Long sum(Int n)"),
    "r/sum.msc": "@if n == 0\n@return 0L\n@fi\n@return n + sum(n - 1)",
    "main.msc": "@player {{r::sum(500)}}\n@player {{r::sum(-1)}}",
  });
  expect(first).toBe("125250");
  expect(error).toMatch(/^r\/sum.msc:\d:\d+ (too-many-calls|nested-too-deeply)$/);
});

test("variables have their first values before any script runs, and a relative one is each player's own", async () => {
  const { load, server, output } = await open(
    namespace("v", "Int b = a + 1", "Int a = 1", "Int c = a + 2", "relative Int[] seen = Int[]", "relative Int n = 5"),
  );
  server.player({ name: "Alex" });
  await load(`@using v
    @var a = 10
    @var seen.append(1)
    @var n[Player("Alex")] += 1
    @player {{b}} {{c}} {{seen[0]}} {{seen[Player("Alex")]}} {{n}} {{n[Player("Alex")]}}`);
  expect(output).toEqual(["2 3 1 [] 5 6"]);
});

const shapes = {
  ...namespace(
    "geo",
    "@class Point",
    "Int x = 7",
    "final String label",
    "Point next",
    "Point(Int x)",
    "Point(String label)",
    "Point shift(Int by)",
    "String string()",
    "@endclass",
    "@class Box",
    "Point[] corners = Point[]",
    "@endclass",
    "Box box = Box()",
  ),
  "geo/Point/Point(Int).msc": "@var this.x = x",
  "geo/Point/Point(String label).msc": "@var this.label = label\n@return this",
  "geo/Point/shift.msc": "@var this.x += by\n@return this",
  "geo/Point/string.msc": '@return "{{this.label}}@{{this.x}}"',
};

test("a user's type has fields, constructors and methods", async () => {
  const main = `@using geo
    @define Point p = Point(1)
    @var p.next = geo::Point("b")
    @var box.corners.append(p.shift(2).shift(3))
    @player {{box.corners[0]}} {{"" + p.next}} {{p.next.next}} {{p == Point(6)}} {{Box().corners}} {{box}}`;
  expect(await run({ ...shapes, "main.msc": main })).toEqual(["@6 b@7 null false [] geo::Box"]);
  expect(await run({ ...shapes, "main.msc": '@var geo::Point(1).label = "a"\n@var geo::Point(1D)' })).toEqual([
    "main.msc:1:6 not-assignable",
    "main.msc:2:6 wrong-arguments",
  ]);
});

test("variables outlast the engine, with what they share", async () => {
  const files = {
    ...shapes,
    "more.nms": `/variable define geo Point first
      /variable define geo relative Long runs
      /variable define geo Player last
      /variable define geo Position home`,
    "main.msc": `@using geo
      @if first == null
        @var first = Point(1)
        @var first.next = first
        @var box.corners.append(first)
        @var home = Position(1D, -0D, 3D, 0.1, 0.0, "Theta")
      @fi
      @var runs += 1
      @player {{runs}} {{first.next.shift(1)}} {{box.corners[0]}} {{last == player}} {{home}}
      @var last = player`,
  };
  const before = await open(files);
  await before.skript.close();
  const after = await open({});
  after.skript.variables.set("msc::variables", before.skript.variables.get("msc::variables"));
  await after.load(files);
  expect([...before.output, ...after.output]).toEqual([
    "1 @2 @2 false 1.0 -0.0 3.0 0.1 0.0 Theta",
    "2 @3 @3 true 1.0 -0.0 3.0 0.1 0.0 Theta",
  ]);
});

test("one function can be reloaded alone", async () => {
  const { load, clock, output } = await open({
    ...namespace("a", "Int f()"),
    "a/f.msc": "@return 1",
    "main.msc": "@player {{a::f()}}\n@delay 1\n@player {{a::f()}}",
  });
  await load({ "a/f.msc": "@return 2" });
  clock.advance(50);
  expect(output).toEqual(["1", "2"]);
});

test("a lone script runs under any name, and the player can be named", async () => {
  const settings = { msc: { player: "Alex" } };
  expect((await open({ "door.msc": "@player {{player}}" }, { settings })).output).toEqual(["Alex"]);
  expect(await run({ "a.msc": "@player a", "b.msc": "@player b" })).toEqual([]);
});

test.each([
  [["final Int a = 1"], { "main.msc": "@var n::a = 2" }, ["main.msc:1:6 not-assignable"]],
  [["Int a"], { "main.msc": "@var n::a[player]" }, ["main.msc:1:6 wrong-type"]],
  [["Int a", "String a"], {}, ["n.nms:3:8 duplicate-name"]],
  [["f()", "f(Int a)"], { "n/f.msc": "" }, ["n.nms:3:1 duplicate-name"]],
  [["f(Int a, Int a)"], { "n/f.msc": "" }, ["n.nms:2:14 duplicate-name"]],
  [
    ["Nope f(Nope a)"],
    { "n/f.msc": "@return a.b", "main.msc": "@define Int i = n::f(1)\n@fi" },
    ["n.nms:2:1 unknown-type", "main.msc:2:1 stray-operator"],
  ],
  [['Int a = "1"'], { "main.msc": "@var n::a" }, ["n.nms:2:9 wrong-type", "main.msc:1:1 broken-namespace"]],
  [["@class point", "@endclass"], {}, ["n.nms:2:1 syntax-error"]],
  [["Int f()"], { "n/f.msc": "@player a" }, ["n/f.msc:1:1 missing-return"]],
  [["Int f()"], { "n/f.msc": "@return 1L" }, ["n/f.msc:1:9 wrong-type"]],
  [["Int f()"], { "n/f.msc": "@if false\n@return 1\n@fi", "main.msc": "@var n::f()" }, ["main.msc:1:6 missing-return"]],
  [["f()"], { "n/f.msc": "@player {{player}}" }, ["n/f.msc:1:11 unknown-variable"]],
  [["f()"], { "n/f.msc": "", "old/n/f.msc": "" }, ["old/n/f.msc:1:1 duplicate-name"]],
  [
    ["walk()"],
    { "n/wakl.msc": "", "main.msc": "@var n::walk()" },
    ["n.nms:2:1 missing-body", "n/wakl.msc:1:1 undeclared-body", "main.msc:1:6 broken-function"],
  ],
  [[], { "b.nms": "Int stray" }, ["b.nms:1:1 outside-namespace"]],
])("%j with %j is refused", async (members, files, errors) => {
  expect(await run({ ...namespace("n", ...members), ...files })).toEqual(errors);
});

test("the manual's example prints what it says", async () => {
  const page = readFileSync(new URL("../../../docs/msc.md", import.meta.url), "utf8");
  const blocks = Array.from(page.matchAll(/```msc\n(# ([\w./]+).*?)```/gs), ([, text, name]) => [name, text]);
  expect(await run(Object.fromEntries(blocks))).toEqual([/which prints: (.*)/.exec(page)[1]]);
});
