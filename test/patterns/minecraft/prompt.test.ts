import { createHarness } from "skriptkit/harness";
import minecraft from "skriptkit/minecraft";
import { expect, test } from "vitest";

const SHOP = `
  command /shop [<page: integer>]:
    description: Opens the shop
    trigger:
      open a chest inventory with 1 row named "&6Shop" to player
      wait 1 tick
      set slot 0 of player's current inventory to a diamond named "&bGem"
      set slots 1 and 2 of player's current inventory to stone
  on inventory click:
    cancel the event
    give 2 apples to player`;

/** Gives a function from a typed line to what is printed within a second. */
async function open(script = SHOP) {
  const { skript, clock, output, diagnostics } = await createHarness({ addons: [minecraft] }).load(script);
  expect(diagnostics).toEqual([]);
  const prompt = minecraft.openPrompt(skript);
  return async (line) => {
    prompt.enter(line);
    clock.advance(1000);
    await Promise.resolve();
    return output.splice(0).join("\n");
  };
}

test("the console shows a menu as it is filled, and the items that a player gets and loses", async () => {
  const type = await open();
  expect(await type(":click 0")).toContain("Only a player");
  await type("@Alex");
  expect(await type("/shop")).toContain(
    '[Alex sees] the menu "Shop", with 9 slots\n  slot 0: diamond named "Gem"\n  slots 1-2: stone',
  );
  expect(await type(":click 9")).toContain("from 0 to 8");
  expect(await type(":click 0")).toBe("[Alex gets] 2 apples");
  expect(await type(":close")).toBe("[Alex sees] no menu");
  expect(await type(":inventory")).toBe("the inventory of Alex:\n  slot 0: 2 apples");
  await type("@console");
  expect(await type("clear Alex")).toBe("[Alex loses] 2 apples");
});

test("help lists the scripts' commands, and yields to a script's own", async () => {
  expect(await (await open())("help")).toMatch(/^@NAME.*\n\/shop \[<page: integer>\] - Opens the shop$/s);
  const type = await open('command /help:\n\ttrigger:\n\t\tsend "Mine"');
  expect([await type("help"), await type(":help")]).toEqual(["Mine", expect.stringContaining("@NAME")]);
});
