import { expect, onTestFinished, test } from "vitest";
import { differences, hasJava17 } from "./oracle.js";
import { dateQuestion, numberQuestion, regexQuestion, seeded, ZONES } from "./questions.js";

test.skipIf(!hasJava17())("seeded regular expressions, number formats and date formats give what Java gives", () => {
  const { TZ } = process.env;
  onTestFinished(() => {
    if (TZ === undefined) delete process.env.TZ;
    else process.env.TZ = TZ;
  });
  const random = seeded(1);
  const questions = [
    ...Array.from({ length: 1500 }, () => regexQuestion(random)),
    ...Array.from({ length: 1000 }, () => numberQuestion(random)),
    ...ZONES.flatMap((zone) => Array.from({ length: 25 }, () => dateQuestion(random, zone))),
  ];
  expect(differences(questions)).toEqual([]);
});
