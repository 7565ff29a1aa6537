import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { defineAddon, SkriptEvent } from "skriptkit";
import { createHarness } from "skriptkit/harness";
import minecraft, { chatEvent, events } from "skriptkit/minecraft";
import testing from "skriptkit/testing";
import { expect, test } from "vitest";

test("an addon hears an inventory click, with its data, and a script can cancel it", async () => {
  const heard = [];
  class EvtTakeBread extends SkriptEvent.of(events.inventoryClick, "taking bread") {
    override check(_context, { player, slot, click }) {
      heard.push([player.name, slot.index, click.id]);
      return slot.item.id === "bread";
    }
  }
  const bakery = defineAddon({ name: "bakery", requires: [minecraft], syntax: [EvtTakeBread] });
  const { diagnostics, runTests } = await createHarness({ addons: [bakery, testing] }).load(`
on taking bread:
	cancel event
	send "No %event-item% for you."

test "bread stays":
	set {_alex} to a new simulated player named "Alex"
	set slot 4 of {_alex}'s inventory to bread
	simulate {_alex} clicking slot 3
	simulate {_alex} right clicking slot 4
	assert the messages received by {_alex} are "No bread for you."
	assert slot 4 of {_alex}'s inventory is bread
`);
  expect([diagnostics, (await runTests()).map(({ status, message }) => message ?? status)]).toEqual([[], ["passed"]]);
  expect(heard).toEqual([
    ["Alex", 3, "left"],
    ["Alex", 4, "right"],
  ]);
});

test("an event's fields are known at run time, with those of its parents", () => {
  const plain = { isList: false, isOptional: false, isChangeable: false };
  expect(events.chat).toBe(chatEvent);
  expect(Object.fromEntries(events.chat.fields)).toMatchObject({
    player: { ...plain, type: "player" },
    message: { ...plain, type: "textcomponent", isPacked: true, isOptional: true, isChangeable: true },
    format: { ...plain, type: "textcomponent", isPacked: true, isOptional: true, isChangeable: true },
    recipients: { ...plain, type: "player", isList: true, isChangeable: true },
  });
  expect(events.click.fields.get("button")).toMatchObject({ ...plain, type: "string", words: ["left", "right"] });
});

test("every field and value of an event names a type", () => {
  const { types } = createHarness({ addons: [minecraft] }).skript;
  const named = Object.values(events).flatMap(({ fields, values }) => [...fields.values(), ...values]);
  expect(named.filter(({ type }) => !types.byName(type))).toEqual([]);
  expect(Object.keys(events).length).toBeGreaterThan(160);
});

test("traits are declared in the model, and nowhere else", () => {
  const root = join(import.meta.dirname, "../../../patterns/minecraft");
  const DECLARES = /new (Trait|Table|Countdown)\b|import \{[^}]*\b(flag|optional)\b[^}]*\} from "[^"]*holder\.js"/;
  const folders = readdirSync(root, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts") && DECLARES.test(readFileSync(join(root, name), "utf8")))
    .map((name) => name.split(sep).slice(0, 2).join("/"));
  expect([...new Set(folders)].sort()).toEqual(["model/traits", "model/world"]);
});
