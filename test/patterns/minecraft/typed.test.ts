import { expect, test } from "vitest";
import { TypedMarkup } from "../../../patterns/minecraft/index.js";

test("only the latest ten thousand pieces of typed markup are remembered", () => {
  const typed = new TypedMarkup(() => []);
  for (let number = 0; number <= 10_000; number++) typed.receive(`&cword${number}`, String);
  expect(typed.colorize("&cword0 &cword1 &cword10000")).toBe("§cword0 &cword1 &cword10000");
});
