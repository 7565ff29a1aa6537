// Types in a real project over the protocol, and reports how long the language server takes and how well it guesses.
//
//   node bench/editor.mjs SCRIPTS [--places 300] [--seed 1] [--idle 3] [-- LSP FLAGS]
//
// At each seeded place it cuts a line off before one of its words, as if the author had got that far. The line counts for
// nothing in the order of the completions, but the rest of the project does. The typing starts --idle seconds after the
// first file is opened.
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { parseArgs } from "node:util";
import { splitLines } from "skriptkit/workspace";
import { startServer } from "../test/lsp/client.mjs";
import { printHeader, printRow } from "./support.mjs";

const options = {
  places: { type: "string", default: "300" },
  seed: { type: "string", default: "1" },
  idle: { type: "string", default: "3" },
  misses: { type: "boolean" },
};
const { values: flags, positionals } = parseArgs({ allowPositionals: true, options });
const [folder, ...lspFlags] = positionals;

let state = Number(flags.seed);
function pick(items) {
  state = (state * 48271) % 2147483647;
  return items[state % items.length];
}

/** Where each word and variable starts that is not inside a text or a variable. Numbers and texts cannot be guessed. */
const wordsOf = (code) =>
  [...code.matchAll(/"(?:[^"]|"")*"|\{(?:[^{}]|\{[^{}]*\})*\}|[\w-]+/g)].filter(
    ({ 0: word, index }) => /^[a-z{]/i.test(word) && (index === 0 || " (".includes(code[index - 1])),
  );

const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".sk"));
const texts = new Map(names.map((name) => [name, readFileSync(resolve(folder, name), "utf8")]));
const lines = names.flatMap((name) => splitLines(texts.get(name)).map((line) => ({ ...line, name })));
const server = await startServer(resolve(folder), { flags: lspFlags });
const opened = new Map();
const times = { edit: [], completion: [], "whole file": [] };
const hits = { all: [], valid: [] };

async function timed(kind, work) {
  const start = performance.now();
  const result = await work();
  times[kind].push(performance.now() - start);
  return result;
}

const inTriggers = lines.filter(({ code, indent }) => indent && !/^[\w -]+: /.test(code) && wordsOf(code).length > 0);
while (hits.all.length < Number(flags.places)) {
  const { name, number, indent, code, comment } = pick(inTriggers);
  const { 0: word, index } = pick(wordsOf(code));
  if (!opened.has(name)) opened.set(name, await server.open(name, texts.get(name)));
  if (hits.all.length === 0) await setTimeout(1000 * Number(flags.idle));
  const position = { line: number - 1, character: indent.length + index };
  const rest = { start: position, end: { line: number - 1, character: (indent + code + comment).length } };
  await timed("edit", () => server.change(name, "", rest));
  const { items } = await timed("completion", () => server.ask("completion", name, { position }));
  const isHit = items
    .slice(0, 10)
    .some(({ label }) => /^\{.*\}$|^[\w-]+/.exec(label)?.[0].toLowerCase() === word.toLowerCase());
  const isValid = !opened.get(name).some(({ range, severity }) => severity === 1 && range.start.line === number - 1);
  hits.all.push(isHit);
  if (isValid) hits.valid.push(isHit);
  if (isValid && !isHit && flags.misses)
    console.error(
      `${code.slice(0, index)}«${word}» ${items
        .slice(0, 10)
        .map(({ label }) => label)
        .join(" | ")}`,
    );
  await timed("edit", () => server.change(name, (code + comment).slice(index), { start: position, end: position }));
  // The author pauses, and a long file gets its final diagnostics.
  await timed("whole file", () => server.ask("codeAction", name, { range: rest, context: { diagnostics: [] } }));
}
await server.stop();

const percentile = (numbers, share) =>
  `${numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length * share)].toFixed(0)} ms`;
const share = (flags) => `${Math.round((100 * flags.filter(Boolean).length) / flags.length)}% of ${flags.length}`;
console.log(`${names.length} files, ${lines.filter(({ code }) => code).length} lines of code`);
printHeader(["", "Median", "95th percentile"]);
for (const [kind, numbers] of Object.entries(times))
  printRow([kind, percentile(numbers, 0.5), percentile(numbers, 0.95)]);
console.log(
  `The next word is among the first ten at ${share(hits.all)} places, and at ${share(hits.valid)} in lines with no error.`,
);
