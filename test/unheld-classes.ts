/**
 * The addons, and the topics of `minecraft`, of which some class is run by no script under test/patterns. The test fails
 * once one of them is fully run, so the list can only shrink. `HOLD_ALL=1 npx vitest run test/scripts.test.ts` names their
 * classes. `minecraft` alone stands for its syntax for tests.
 */
export const NOT_YET_HELD: readonly string[] = [
  // This is another language, so its tests are in TypeScript.
  "msc",

  // Each of these is fired and read in the table of test/patterns/minecraft/firing.test.ts.
  "minecraft/events",
  // Its `before:`, `test:` and `after:` are run by test/patterns/skbee/skbee.test.ts.
  "skbee",
];
