import { defineAddon, Effect, type Language, Line, Structure } from "skriptkit";
import extras from "skriptkit/extras";
import { createHarness } from "skriptkit/harness";
import { expect, test } from "vitest";

// `begin` opens a block, and `end` closes it.
const language: Language = {
  extensions: [".blocks"],
  outline(lines, file, report) {
    const open = [Object.assign(new Line(file, 1, 1, ""), { children: [] })];
    for (const line of lines) {
      if (line.text === "oops") report({ ...line.span(), severity: "error", code: "oops", message: "oops" });
      else if (line.text === "end") open.pop();
      else open.at(-1).children.push(line);
      if (line.text === "begin") open.push(Object.assign(line, { children: [] }));
    }
    return open[0].children;
  },
};

class Begin extends Structure.of("begin") {
  load(parser, line) {
    this.trigger = parser.trigger(line);
  }
  start() {
    this.trigger.run();
  }
}

class Say extends Effect.of("say <.+>") {
  init() {
    return this.regexes[0].text.includes("!") ? { code: "too-loud", message: "too loud" } : true;
  }
  execute(context) {
    context.engine.print(this.regexes[0].text);
  }
}

const blocks = defineAddon({ name: "blocks", language, syntax: [Begin, Say] });
const load = (text, name = "a.BLOCKS") => createHarness({ addons: [extras, blocks] }).load(text, name);

test("a language's files are nested by its own rules", async () => {
  expect(await load('begin\r\n      say "a # b:\r\n\r\nsay c\r\nend')).toMatchObject({
    output: ['"a # b:', "c"],
    diagnostics: [],
  });
});

test("neither language sees the other's patterns", async () => {
  expect((await load("begin\nprint 1\nend")).diagnostics).toMatchObject([{ line: 2, code: "unknown-effect" }]);
  expect((await load("on load:\n\tsay a", "a.sk")).diagnostics).toMatchObject([{ line: 2, code: "unknown-effect" }]);
});

test("a refusal is not blamed on Skript's rules for brackets", async () => {
  expect((await load("begin\n  say :)!\nend")).diagnostics).toMatchObject([{ line: 2, column: 3, code: "too-loud" }]);
});

test.each([
  ["oops", "oops"],
  [`say ${"a".repeat(100_000)}`, "line-too-long"],
  ["begin\n".repeat(20_000) + "end\n".repeat(20_000), "nested-too-deeply"],
])("a file with a fault in its outline does not start (%#)", async (text, code) => {
  const { output, diagnostics } = await load(`begin\nsay a\nend\nbegin\n${text}\nend`);
  expect(diagnostics.map((item) => item.code)).toContain(code);
  expect(output).toEqual([]);
});
