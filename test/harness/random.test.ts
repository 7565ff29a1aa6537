import { expect, test } from "vitest";
import { SeededRandom } from "../../src/harness/random.js";

// A seed that a failed test has printed must bring that failure back on any machine, and after an update.
test("a seed always gives the same numbers", () => {
  const random = new SeededRandom(42);
  expect([random.next(), random.next(), random.next()]).toEqual([
    0.07237195062545043, 0.642895926833082, 0.1327041188740361,
  ]);
});
