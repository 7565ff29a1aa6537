// The grammar and the language configuration, in the tokenizer that VS Code uses.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import configuration from "../../editors/vscode/language-configuration.json" with { type: "json" };
import source from "../../editors/vscode/skript.tmLanguage.json" with { type: "json" };

await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));
const registry = new textmate.Registry({ onigLib: Promise.resolve(oniguruma), loadGrammar: async () => source });
const grammar = await registry.loadGrammar("source.skript");

/** The text with each stretch that has a scope written as ‹kind:stretch›, by the first word of its innermost scope. */
function coloured(text) {
  let state = textmate.INITIAL;
  const rows = text.split("\n").map((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    const kinds = [...line].map(
      (_, at) =>
        tokens
          .find(({ endIndex }) => at < endIndex)
          .scopes.at(-1)
          .split(".")[0],
    );
    return kinds
      .map((kind, at) => {
        if (kind === "source") return line[at];
        return `${kind === kinds[at - 1] ? "" : `‹${kind}:`}${line[at]}${kind === kinds[at + 1] ? "" : "›"}`;
      })
      .join("");
  });
  return rows.join("\n");
}

test.each([
  "‹storage:on› ‹entity:first join›: ‹comment:# once›",
  '‹storage:command› ‹entity:/pay›:\n\t‹keyword:usage›:‹string: 5" {nails›\n\t‹keyword:trigger›:',
  "‹storage:local function› ‹entity:größe›(n: number ‹keyword:=› ‹constant:2.5›):",
  '‹storage:test› ‹string:"a # b"›:',
  "\t‹keyword:else if› ‹variable:loop-value-2› ‹keyword:is› ‹constant:true›:",
  "\tstopwatch ‹entity:fee›(‹variable:{@price}›) of x2",
  '\tsend ‹string:"›‹constant:&a›‹string:say ›‹constant:""›‹string:5›‹constant:%%""›‹string:"›',
  '\tsend ‹string:"hi ›‹punctuation:%›‹meta:name of ›‹variable:{a::›‹punctuation:%›‹meta:player›‹punctuation:%›‹variable:}›‹punctuation:%›‹string:"›',
  '\tsend ‹string:"›‹punctuation:%›‹entity:f›‹meta:(›‹string:"x"›‹meta:)›‹punctuation:%›‹string:"› to player',
  '\tsend ‹string:""› to player',
  '\tsend ‹string:"100% sure"› to player',
  "\tset ‹variable:{a#b}› to ‹constant:##› ‹comment:# why›",
  "‹comment:## a heading›",
  '‹comment:###›\n‹comment:on join: "›\n‹comment:###›\n‹storage:on› ‹entity:quit›:',
  // What is left open ends with its line.
  '\tsend ‹string:"half›\n\tset ‹variable:{half›\n\t‹keyword:stop›',
])("%s", (expected) => {
  expect(coloured(expected.replace(/‹\w+:|›/g, ""))).toBe(expected);
});

test("Enter indents after a line that opens a block, and after no other", () => {
  const opens = new RegExp(configuration.onEnterRules[0].beforeText);
  const opening = ["on join:", '\tif {_a} is "#": # why'];
  const others = ["# note:", '\tsend "to:', "\tstop # why:", "\tusage: /pay"];
  expect([...opening, ...others].filter((line) => opens.test(line))).toEqual(opening);
});
