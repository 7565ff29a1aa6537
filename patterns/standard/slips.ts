import type { Slip } from "skriptkit";

const habit = (found: RegExp, replacement: string, message: string, hint: string): Slip => ({
  found,
  replacement,
  problem: { code: "foreign-habit", message, hint },
});

/** What people write who know another language. */
export const slips: readonly Slip[] = [
  habit(/=(?<=^set .*)/, " to ", "a value is set with `to`", "write `set … to …`"),
  habit(/^(elif|elsif|elseif)\b/, "else if", "a further branch starts with two words", "write `else if`"),
  habit(/ (then|do)$/, "", "the colon alone opens a block", "remove this word"),
  habit(/(\+\+|[+*/]=.*)$/, " is set", "no sign changes a variable", "write `add 1 to …` or `set … to …`"),
  habit(/(--|-=.*)$/, " is set", "no sign changes a variable", "write `remove 1 from …`"),
  habit(/(?<= )\[[^[\]]*\]$/, "{_list::*}", "a list has no square brackets", "write `1, 2 and 3`"),
  habit(/^\/\/.*/, "stop", "a comment starts with `#`", "write `#` in place of `//`"),
];
