import fc from "fast-check";
import { createHarness } from "skriptkit/harness";
import minecraft from "skriptkit/minecraft";
import testing from "skriptkit/testing";
import { expect, test } from "vitest";
import { componentFromJson, componentToJson } from "../../../patterns/minecraft/model/text/json.js";
import { parseLegacy, toLegacy } from "../../../patterns/minecraft/model/text/legacy.js";
import { parseMarkup, stripMarkup } from "../../../patterns/minecraft/model/text/markup.js";
import { toMarkup } from "../../../patterns/minecraft/model/text/markup-writer.js";
import { packText, packTyped, unpackText } from "../../../patterns/minecraft/model/text/packing.js";

test.each([
  ["<red>a<pink>b<brown>c", "§ca§db§x§8§3§5§4§3§2c"],
  ["&la&cb", "§la§cb"],
  ["<dark red>a<Dark Red>b</dark red>", "§4a<Dark Red>b</dark red>"],
  ["<##22aa88>a&x&F&F&5&5&5&5b&#22aa88", "§x§2§2§a§a§8§8a§cb&#22aa88"],
  ["<c:grey>a</c>b<color:pink>", "§7a§rb<color:pink>"],
  ["<b>a<red>b</b>c</red>", "§la§cb§rc</red>"],
  ["<u>a<u:false>b", "§na§rb"],
  ["<u:0041><!magic><br>", "A<!magic><br>"],
  ["\\<b> \\\\ \\n \\&c \\\\&c", "<b> \\ \\n &c <red>"],
  ["&a\\§c", "&a\\§c"],
  ["<gradient:#000000:#0000ff>abc", "§0a§x§0§0§0§0§8§0b§x§0§0§0§0§f§fc"],
  ["<b><gradient:red:blue>a<gold>b</gold>c", "§c§la§6b§9§lc"],
  ["<gradient:red>a<transition:red:blue:1>b", "<gradient:red>a§9b"],
  ["<rainbow>ab", "§x§f§f§0§0§0§0a§x§0§0§f§f§f§fb"],
])("%s is sent as %s", (markup, legacy) => {
  expect(toLegacy(parseMarkup(markup))).toBe(legacy);
});

test.each([
  ["<cmd:/tp a:b>x", "<click:run_command:'/tp a'>x"],
  ["<link:https://a.b/c>x</link>y", "<click:open_url:'https://a.b/c'>x</click>y"],
  ["<run command:/x>y", "\\<run command:/x>y"],
  ["<ttp:'&lit\\'s'>x", "<hover:show_text:'<bold>it\\'s'>x"],
  ["<b>a<i>b</i>c<br/>", "<bold>a<italic>b</italic>c\n"],
  ["<f:a:b><key:key.jump><lang:k:'<b>v'>", "<font:a:b><key:key.jump><lang:k:'<bold>v'>"],
])("formatted %s is written %s", (markup, written) => {
  expect(toMarkup(parseMarkup(markup, "full"))).toBe(written);
});

const PIECES =
  `&c &l &r & § c \\ < > ' : <red> </red> <#ff8800> <b> </b> <!i> <cmd:/op> <ttp:'&aa'> <br> <rainbow> <shadow:red>
  <key:k> <lang_or:k:%s:v> <score:a:b> <hover:show_item:stone:2> <click:custom:a:b> word é 🐛 §[ "x"]`.split(/\s+/);
const markups = fc.array(fc.constantFrom(...PIECES), { maxLength: 14 }).map((pieces) => pieces.join(""));

test("a component comes back whole from its packed form and its JSON", () => {
  fc.assert(
    fc.property(markups, (markup) => {
      const component = parseMarkup(markup, "full");
      expect(unpackText(packText(component)).equals(component)).toBe(true);
      expect(componentFromJson(componentToJson(component)).equals(component)).toBe(true);
    }),
    { numRuns: 500 },
  );
});

test("no text gets a click from the safe parser or from being typed, and stripping leaves no style", () => {
  fc.assert(
    fc.property(markups, (markup) => {
      expect(parseMarkup(markup).runs.filter(({ style }) => style.click || style.hover)).toEqual([]);
      expect(unpackText(packTyped(markup)).runs).toEqual(markup ? [{ text: markup, style: {} }] : []);
      expect(toLegacy(parseMarkup(stripMarkup(markup, "full"), "full"))).not.toMatch(/§[\da-fk-or]/);
    }),
    { numRuns: 500 },
  );
});

test("codes alone are read without tags, and the older JSON is read too", () => {
  expect(toMarkup(parseLegacy("&c&la<b>§9b&rc"))).toBe("<red><bold>a\\<b></bold></red><blue>b</blue>c");
  const json = [{ text: "a", clickEvent: { action: "run_command", value: "/x" } }, "b"];
  expect(toMarkup(componentFromJson(json))).toBe("<click:run_command:'/x'>ab");
});

test("a text of twenty thousand codes is read", () => {
  expect(toLegacy(parseMarkup("&a#&b#".repeat(10_000)))).toBe("§a#§b#".repeat(10_000));
});

test("an item as the first release stored it is the item that a script names today", async () => {
  const { skript, run } = createHarness({ addons: [minecraft, testing] });
  const stored = { kinds: [{ id: "stick", meta: { name: "<gold>Wand", lore: ["&7One", "§7Two"] } }] };
  const { serializer } = skript.types.get("itemtype").definition;
  const item = serializer.read(stored, skript.types.environment);
  skript.variables.set(["wand"], item);
  const { diagnostics, output } = await run(
    'broadcast "same" if {wand} is stick named "&6Wand" with lore "<gray>One" and "&7Two"',
  );
  expect([diagnostics, output, serializer.write(item, skript.types.environment)]).toEqual([[], ["same"], stored]);
});

test.each([
  ["Rules", '"Rules" cannot be clicked'],
  ["Help", 'no message to Alex says "Help"'],
])("clicking %s fails the test", async (words, message) => {
  const script = `test "t":\n\tset {_p} to a new simulated player named "Alex"\n\tsend "<cmd:/x>Rules" to {_p}\n\tsimulate {_p} clicking "${words}" in the chat`;
  const { runTests } = await createHarness({ addons: [minecraft, testing] }).load(script);
  expect(await runTests()).toMatchObject([{ status: "failed", message: expect.stringContaining(message) }]);
});
