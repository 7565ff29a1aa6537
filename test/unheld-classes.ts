/**
 * The addons, and the topics of `minecraft`, of which some class is run by no script under test/patterns. The test fails
 * once one of them is fully run, so the list can only shrink. `HOLD_ALL=1 npx vitest run test/scripts.test.ts` names their
 * classes. `minecraft` alone stands for its syntax for tests.
 */
export const NOT_YET_HELD: readonly string[] = [
  // These need a host, files or another language, so their tests are in TypeScript.
  "gpt",
  "msc",
  "yaml",

  "extras",
  "minecraft",
  "minecraft/aliases",
  "minecraft/commands",
  "minecraft/effects",
  "minecraft/events",
  "minecraft/text",
  "realms",
  "skbee",
  "standard",
  "testing",
];
