import { ScriptError } from "skriptkit";

/** Each part takes a hundred times the room of the characters that spell it. No client would take such a message. */
const MOST_PARTS = 100_000;

/** @throws ScriptError if a text would have more styled parts than the limit */
export function checkParts(count: number): void {
  if (count <= MOST_PARTS) return;
  throw new ScriptError({ code: "text-too-long", message: "a formatted text can have at most 100,000 parts" });
}

/** As `checkParts`, before a text's codes and tags are read. */
export function checkMarkup(text: string): void {
  if (text.length <= MOST_PARTS) return;
  let count = 0;
  for (const _ of text.matchAll(/[<&§]/g)) checkParts(++count);
}
