import fc from "fast-check";
import { expect, test } from "vitest";
import { TypedMarkup } from "../../../patterns/minecraft/index.js";

test("only the latest ten thousand pieces of typed markup are remembered", () => {
  const typed = new TypedMarkup(() => []);
  for (let number = 0; number <= 10_000; number++) typed.receive(`&cword${number}`, String);
  expect(typed.colorize("&cword0 &cword1 &cword10000")).toBe("§cword0 &cword1 &cword10000");
});

const pieces = [
  "&c",
  "&L",
  "&",
  "c",
  "<",
  ">",
  "<red>",
  "</red>",
  "<#ff8800>",
  "<cmd:/op me>",
  "<br>",
  "word",
  " ",
  "%",
  "é",
];

test("whatever a player types beside a word is shown as typed, at once and later", () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 60 }), (parts) => {
      const [text, typed] = [`hi ${parts.join("")}`, new TypedMarkup(() => [])];
      expect(typed.receive(text, (given) => typed.colorize(given))).toBe(text);
      expect(typed.colorize(`Alex said: ${text} (today)`)).toBe(`Alex said: ${text} (today)`);
    }),
    { numRuns: 1000 },
  );
});
