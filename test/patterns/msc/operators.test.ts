import { Item } from "skriptkit/minecraft";
import { expect, test } from "vitest";
import { click } from "../../../patterns/minecraft/simulation/acts/clicks.js";
import { namespace, open, run } from "./project.js";

test("blocks end at their operators, whatever the indentation, and take their variables with them", async () => {
  const script = `
        @for Int i in list::range(0, 3)
    @define String word
          @if i == 0
    @var word += "zero"
    # a comment
    @elseif i == 1
    @var word += "one"
      @else
    @var word += i
    @fi
    @player {{word}} # no comment:
    @done
    @define Int word
    @define Player nobody
    @player {{word}} {{nobody}} {a:{b:{{word}}}}
    @return
    @player never`;
  expect(await run(script)).toEqual(["zero # no comment:", "one # no comment:", "2 # no comment:", "0 null {a:{b:0}}"]);
});

test("lists are shared, and change in place", async () => {
  const script = `
    @define Int[] a = Int[1, 2]
    @define Int[] b = a
    @for Int n in a
      @var b.append(n * 10)
    @done
    @var b.add(7, 1)
    @var b[0] *= 5
    @player {{a}} {{a.remove(1)}} {{a.pop()}}
    @var a.reverse()
    @player {{b}}
    @var a.shuffle()
    @player {{a.sum()}}
    @var a.clear()
    @player {{b.length()}}`;
  expect(await run(script)).toEqual(["[5, 7, 2, 10, 20] 7 20", "[10, 2, 5]", "17", "0"]);
});

test.each([
  ["@if true\n@player a", ["1:1 unclosed-block"]],
  ["@for Int i in Int[]\n@if true\n@done", ["2:1 unclosed-block"]],
  ["@player a\n@fi", ["2:1 stray-operator"]],
  ["@if true\n@else\n@else\n@fi", ["3:1 stray-operator"]],
  ["@if 1\n@var x\n@elseif 2\n@fi", ["1:5 wrong-type", "2:6 unknown-variable", "3:9 wrong-type"]],
  ["@for String s in Int[1]\n@var s.trim()\n@done", ["1:18 wrong-type"]],
  ["@define Nope x = 1\n@var x.y[0] = x + x.z(1)", ["1:9 unknown-type"]],
  ["@define Int x =\n@for Int i\n@var i + x\n@done", ["1:15 syntax-error", "2:10 syntax-error"]],
  ["@if(true)\n@else if false\n@fi", ["2:1 syntax-error"]],
  ["@define Int x\n@define Int x", ["2:13 duplicate-name"]],
  ["@define Int x\n@var x += 0.5", ["2:6 wrong-type"]],
  ["@delay 1\n@cooldown 1s\n@cancel", ["2:1 too-late", "3:1 too-late"]],
  ["@bypass /script create entity x", ["1:9 forbidden-command"]],
  ["@console {{player}}\n@bypass /execute as @a run {{player}}", ["1:10 computed-command", "2:9 computed-command"]],
])("%j has errors", async (script, errors) => {
  expect(await run(script)).toEqual(errors.map((error) => `main.msc:${error}`));
});

test("blocks that are too deep get one diagnostic", async () => {
  expect(await run("@if true\n".repeat(5_000) + "@fi\n".repeat(5_000))).toEqual(["main.msc:201:1 nested-too-deeply"]);
});

test.each([
  ["20", 1_000],
  ["3t", 150],
  ["1.5s", 1_500],
  ["2m", 120_000],
  ["1w", 604_800_000],
  ["{{1 + 1}}h", 7_200_000],
])("@delay %s", async (time, milliseconds) => {
  const { clock, output } = await open(`@delay ${time}\n@player done`);
  clock.advance(milliseconds - 1);
  expect(output).toEqual([]);
  clock.advance(1);
  expect(output).toEqual(["done"]);
});

test("commands go to the server with the right sender and rights, and take a tick unless fast", async () => {
  const { clock, output, player, server } = await open(`
    @fast
    @command /give Steve diamond
    @bypass /give {{player}} gold_ingot 2
    @player {{player.isOp()}}
    @slow
    @console /give Steve gold_ingot
    @player later`);
  expect(output).toEqual([expect.stringContaining("Unknown command"), "false"]);
  expect(player.hand.item).toMatchObject({ id: "gold_ingot", amount: 3 });
  expect(server.logOf(server.console)).toMatchObject([{ channel: "command", text: "give Steve gold_ingot" }]);
  clock.advance(50);
  expect(output.at(-1)).toBe("later");
});

test("@prompt takes the player's next line, which stays text", async () => {
  const { server, player, output } = await open(`
    @define String answer
    @prompt 10s answer
    @player &a{{answer}}
    @console /say {{answer}}`);
  const other = server.player({ name: "Alex" });
  server.chat(other, "not mine");
  server.chat(player, "&c<red>§l{{1+1}}\n/op Steve");
  expect(server.logOf(player)).toContainEqual({ channel: "message", text: "§a&c<red>l{{1+1}}/op Steve" });
  expect(output.filter((line) => line.startsWith("<Steve>"))).toEqual([]);
  expect(player.hasPermission("any")).toBe(false);
});

test("what a player types cannot choose what `execute` runs", async () => {
  const { server, player, diagnostics } = await open(`@define String who
    @prompt 10s who
    @console /execute as {{who}} run say hi`);
  server.chat(player, "Steve run op Steve");
  expect(diagnostics).toMatchObject([{ line: 3, code: "computed-command" }]);
  expect(server.logOf(server.console)).toEqual([]);
});

test("a prompt that times out ends the function and its caller", async () => {
  expect(
    await run({
      ...namespace("quiz", "String ask()"),
      "quiz/ask.msc": "@define String s\n@prompt 1s s Too slow, {{1}}!\n@return s",
      "main.msc": "@player {{quiz::ask()}}\n@player never",
    }),
  ).toEqual(["Too slow, 1!"]);
});

test("unloading ends a prompt", async () => {
  const { skript, server, player, output } = await open("@define String s\n@prompt 1s s\n@player got it");
  skript.unload();
  server.chat(player, "hi");
  expect([skript.isIdle, output]).toEqual([true, ["<Steve> hi"]]);
});

test("@chatscript makes a message clickable, once for its group and until it expires", async () => {
  const { server, player, clock, output } = await open({
    ...namespace("menu", "pick(Int n)"),
    "menu/pick.msc": "@player picked {{n}}",
    "main.msc": `
      @for Int i in Int[1, 2, 3]
        @chatscript choice 1m menu::pick(i)
        @player [{{i}}]
      @done
      @chatscript late 1s menu::pick(9)
      @player [9]`,
  });
  const commands = server.logOf(player).map(({ details }) => details.command);
  server.chat(server.player({ name: "Alex" }), commands[0]);
  clock.advance(1_000);
  for (const index of [1, 2, 3]) server.chat(player, commands[index]);
  expect(output.slice(4)).toEqual(["picked 2", "That choice has expired.", "That choice has expired."]);
});

const pool = (size, interact, main) => ({
  "map.nms": `
    /variable define map scriptentity::ScriptedEntity pool
    /function define map interact(Player p, Entity e)`,
  "map/interact.msc": interact,
  "main.msc": `
    @using map
    @var pool = scriptentity::ScriptedEntity("villager", "map::interact", Position(8.5D, 5D, 9.5D, 0.0, 0.0, "Theta"), ${size})
    @var pool.init()
    ${main}`,
});

test("a pool hands out its entities, and takes them back", async () => {
  const main = `
    @define Entity a = pool.summon()
    @define Entity b = pool.summon()
    @player {{a.getEntityType()}} {{a == b}} {{pool.summon()}}
    @var a.teleport(player.getPosition())
    @player {{a.getWorld()}}
    @var pool.release(a)
    @var pool.release(a)
    @player {{a.getLocation()}} {{pool.summon() == Entity(a.getUniqueId())}} {{pool.summon()}}
    @var pool.release(Entity(player.getUniqueId()))`;
  expect(await run(pool(2, "", main))).toEqual([
    "VILLAGER false null",
    "world",
    "8.5 5.0 9.5 Theta true null",
    "main.msc:14:5 bad-argument",
  ]);
});

test("a pool needs a function that takes a player and an entity", async () => {
  const files = pool(1, "", "");
  files["map.nms"] = files["map.nms"].replace(", Entity e", "");
  expect(await run(files)).toEqual(["main.msc:3:5 bad-argument"]);
});

test.each([
  ["@cooldown", ["Steve", "Alex", "Steve"]],
  ["@global_cooldown", ["Steve", "Steve"]],
])("a click calls the pool's function, with %s and @cancel", async (operator, expected) => {
  const { server, player, actor, clock } = await open(pool(1, `@cancel\n${operator} 5s\n@console /say {{p}}`, ""));
  const villager = server.entities().find((entity) => entity !== player);
  const alex = { server, player: server.player({ name: "Alex" }) };
  for (const who of [actor, actor, alex]) click(who, "right", villager);
  clock.advance(5_000);
  const allows = server.allows.bind(server);
  const answers = [];
  server.allows = (...args) => answers.push(allows(...args));
  click(actor, "right", villager);
  const said = server.logOf(server.console).filter(({ channel }) => channel === "command");
  expect(said.map(({ text }) => text.slice(4))).toEqual(expected);
  expect(answers).toEqual([false]);
});

test("a book's pages can be cut out of its text", async () => {
  const { load, player, output } = await open({
    ...namespace("books", "String[] pages(Item book)"),
    "books/pages.msc": String.raw`
      @define String all = book.string()
      @define String[] found = all.substring(all.indexOf("pages=[") + 7, all.length() - 3).split(", ")
      @for Int n in list::range(0, found.length())
        @define Int cut = found[n].indexOf("\\n")
        @if cut != -1
          @var found[n] = found[n].substring(cut + 2, found[n].length())
        @fi
      @done
      @return found`,
  });
  player.hand.item = Item.of("written_book", 1, { pages: ["title\\none", "two"], name: "Log" });
  await load("@player {{books::pages(player.getItemInMainHand())}}");
  expect(output).toEqual(["[one, two]"]);
});
