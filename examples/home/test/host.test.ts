import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { openHome } from "../src/host.js";
import { askToUnlock } from "../src/sensors.js";

const rules = [{ name: "house.sk", text: readFileSync("rules/house.sk") }];

test("the door opens for residents, and tells them of anyone else", async () => {
  const notify = vi.fn(async () => undefined);
  const skript = await openHome(rules, notify);
  expect([askToUnlock(skript, "Ada"), askToUnlock(skript, "Mallory")]).toEqual([true, false]);
  expect(notify.mock.calls).toEqual([["Mallory is at the door."]]);
  await skript.close();
});

test("a rule that never ends is stopped, and the door stays locked", async () => {
  const onDiagnostic = vi.fn();
  const endless = { name: "endless.sk", text: "on unlock with priority lowest:\n\twhile 1 is 1:\n\t\tadd 1 to {_n}" };
  const skript = await openHome([...rules, endless], async () => undefined, { onDiagnostic });
  expect(askToUnlock(skript, "Mallory")).toBe(false);
  expect(onDiagnostic.mock.calls).toMatchObject([[{ file: "endless.sk", severity: "error" }]]);
  await skript.close();
});

test("the language has nothing of Minecraft's", async () => {
  const script = { name: "game.sk", text: 'on join:\n\tbroadcast "hello"' };
  await expect(openHome([script], async () => undefined)).rejects.toThrow("game.sk:1");
});
