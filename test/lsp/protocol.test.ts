import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { applyEdits } from "skriptkit/workspace";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ROLES } from "../../src/editor/highlighting.js";
import { createProject } from "../project.js";
import { startServer } from "./client.mjs";

const BANK = [
  "# Moves money to <b>somebody</b>.",
  "function pay(who: player, amount: number) :: number:",
  "\tadd {_amount} to {money::%{_who}%}",
  "\treturn 1",
  "command /balance:",
  "\ttrigger:",
  "\t\tstop",
].join("\n");

const SHOP = [
  "options:",
  "\tprice: 5",
  "# The first line",
  "# and the second",
  "on join:",
  '\tsend "😀 %pay(player, {@price})%" to player',
  "\tdelete {money::*}",
  '\texecute player command "/balance now"',
  "",
].join("\r\n");

const range = (line, from, to) => ({ start: { line, character: from }, end: { line, character: to } });
/** The position of some words in a line of the shop, counted from 0. */
const at = (line, words, text = SHOP) => ({ position: { line, character: text.split(/\r?\n/)[line].indexOf(words) } });
const edited = (text, edits) =>
  applyEdits(
    text,
    edits.map(({ range: { start, end }, newText }) => ({
      line: start.line + 1,
      column: start.character + 1,
      endLine: end.line + 1,
      endColumn: end.character + 1,
      text: newText,
    })),
  );

describe("in a folder of scripts", () => {
  const project = createProject({ "bank.sk": BANK, "shop.sk": "", "-off.sk": "nonsense" }, false);
  let server: Awaited<ReturnType<typeof startServer>>;
  const places = (locations) =>
    locations.map(({ uri, range }) => `${uri.split("/").pop()}:${range.start.line}:${range.start.character}`);
  const renamed = async (where, newName) => {
    const { changes } = await server.ask("rename", "shop.sk", { ...where, newName });
    return [edited(BANK, changes[server.uriOf("bank.sk")] ?? []), edited(SHOP, changes[server.uriOf("shop.sk")])];
  };
  beforeAll(async () => {
    server = await startServer(project.folder);
    expect(await server.open("shop.sk", SHOP)).toEqual([]);
  });
  afterAll(async () => {
    expect(await server.stop()).toBe(0);
    project.remove();
  });

  test("diagnostics follow each edit, are those of check, and have quick fixes", async () => {
    const text = `${SHOP}on quit:\r\n\tbroadcast "😀" and “a”\r\n\ttelport player to {spawn}\r\n`;
    const diagnostics = await server.change("shop.sk", text.slice(SHOP.length), range(8, 0, 0));
    project.write("shop.sk", text);
    const checked = JSON.parse(project.npx("skript", "check", ".", "--format", "json").stdout).diagnostics;
    expect(diagnostics).toHaveLength(2);
    expect(diagnostics).toMatchObject(
      checked.map(({ code, line, column, endColumn }) => ({ code, range: range(line - 1, column - 1, endColumn - 1) })),
    );

    const [action] = await server.ask("codeAction", "shop.sk", {
      range: diagnostics[0].range,
      context: { diagnostics },
    });
    expect(edited(text, action.edit.changes[server.uriOf("shop.sk")])).toBe(text.replace("“a”", '"a"'));
    expect(await server.change("shop.sk", SHOP)).toEqual([]);
  });

  test("a change on disk reaches the files that depend on it", async () => {
    for (const [text, codes] of [
      ["", ["unknown-function"]],
      [BANK, []],
    ]) {
      project.write("bank.sk", text);
      const judged = server.next("shop.sk");
      server.connection.sendNotification("workspace/didChangeWatchedFiles", {
        changes: [{ uri: server.uriOf("bank.sk"), type: 2 }],
      });
      expect((await judged).map(({ code }) => code)).toEqual(codes);
    }
    expect(server.last("-off.sk")).toBeUndefined();
  });

  test("completion gives snippets, and their documentation", async () => {
    await server.change("shop.sk", "\ttele", range(8, 0, 0));
    const { items } = await server.ask("completion", "shop.sk", { position: { line: 8, character: 5 } });
    const item = items.find(({ label }) => label === "teleport %entities% to %location%");
    // biome-ignore lint/suspicious/noTemplateCurlyInString: these are a snippet's stops
    expect(item.textEdit).toEqual({ range: range(8, 1, 5), newText: "teleport ${1:entities} to ${2:location}" });
    expect((await server.connection.sendRequest("completionItem/resolve", item)).documentation.value).toMatch(
      /\w.*```skript\n.*teleport/s,
    );
    await server.change("shop.sk", SHOP);
  });

  test("hover tells the element, its addon and its type, and a script's comment stays text", async () => {
    const { contents, range: where } = await server.ask("hover", "shop.sk", at(5, "player,"));
    expect(contents.value).toMatch(/expression from minecraft\\, gives a player\n\n\w/);
    expect(where).toEqual(range(5, 15, 21));
    expect((await server.ask("hover", "shop.sk", at(5, "pay"))).contents.value).toMatch(
      /pay\(who: player, amount: number\) :: number.*money to \\<b\\>somebody/s,
    );
  });

  test("a call has signature help and inlay hints", async () => {
    expect(await server.ask("signatureHelp", "shop.sk", at(5, "{@"))).toMatchObject({
      signatures: [{ label: "pay(who: player, amount: number) :: number" }],
      activeParameter: 1,
    });
    expect(
      await server.ask("inlayHint", "shop.sk", {
        range: { start: { line: 0, character: 0 }, end: { line: 8, character: 0 } },
      }),
    ).toMatchObject([
      { label: "who:", ...at(5, "player,") },
      { label: "amount:", ...at(5, "{@") },
    ]);
  });

  test.each([
    ["function", at(5, "pay"), ["bank.sk:1:9", "shop.sk:5:11"]],
    ["option", at(5, "price"), ["shop.sk:1:1", "shop.sk:5:25"]],
    ["variable", at(6, "money"), ["bank.sk:2:19", "shop.sk:6:9"]],
    ["command", at(7, "balance"), ["bank.sk:4:9", "shop.sk:7:26"]],
  ])("a %s has a definition and references", async (_, where, expected) => {
    expect(places(await server.ask("definition", "shop.sk", where))).toEqual(expected.slice(0, 1));
    expect(
      places(await server.ask("references", "shop.sk", { ...where, context: { includeDeclaration: true } })),
    ).toEqual(expected);
  });

  test.each([
    [at(5, "pay"), /pay/g, "transfer"],
    [at(5, "price"), /price/g, "cost"],
    [at(6, "money"), /money(?=::)/g, "coins"],
    [at(7, "balance"), /balance/g, "bal"],
  ])("renaming reaches files that are not open (%#)", async (where, old, name) => {
    expect(await renamed(where, name)).toEqual([BANK.replace(old, name), SHOP.replace(old, name)]);
  });

  test("a parameter is renamed with its variable", async () => {
    const { changes } = await server.ask("rename", "bank.sk", { ...at(2, "who", BANK), newName: "payee" });
    expect(edited(BANK, changes[server.uriOf("bank.sk")])).toBe(BANK.replaceAll("who", "payee"));
  });

  test("a rename that would break or merge something is refused", async () => {
    await expect(renamed(at(5, "pay"), "two words")).rejects.toThrow(/would break/);
    await expect(renamed(at(6, "money"), "_local")).rejects.toThrow(/cannot be the name/);
    await expect(server.ask("rename", "bank.sk", { ...at(2, "who", BANK), newName: "amount" })).rejects.toThrow(
      /break|exists/,
    );
    expect(await server.ask("prepareRename", "shop.sk", at(5, "send"))).toBeNull();
  });

  test("it has an outline, workspace symbols and folds", async () => {
    expect(await server.ask("documentSymbol", "shop.sk")).toMatchObject([
      { name: "options", children: [{ name: "price" }] },
      { name: "on join", range: { start: { line: 4 }, end: { line: 7 } } },
    ]);
    expect(await server.connection.sendRequest("workspace/symbol", { query: "BAL" })).toMatchObject([
      { name: "balance" },
    ]);
    const folds = await server.ask("foldingRange", "shop.sk");
    expect(folds.map(({ startLine, endLine, kind }) => [startLine, endLine, kind])).toEqual([
      [0, 1, undefined],
      [2, 3, "comment"],
      [4, 7, undefined],
    ]);
  });

  test("semantic tokens follow the parse, into a text", async () => {
    const { data } = await server.ask("semanticTokens/full", "shop.sk");
    const tokens = [];
    for (let index = 0, line = 0, start = 0; index < data.length; index += 5) {
      [line, start] = [line + data[index], (data[index] ? 0 : start) + data[index + 1]];
      tokens.push(`${ROLES[data[index + 3]]} ${SHOP.split("\r\n")[line].slice(start, start + data[index + 2])}`);
    }
    expect(tokens).toEqual(
      expect.arrayContaining([
        "comment # The first line",
        "event join",
        'string "😀 %',
        "function pay",
        "macro {@price}",
        "variable {money::*}",
      ]),
    );
  });

  test("formatting keeps the line ends", async () => {
    const edits = await server.ask("formatting", "shop.sk", { options: { tabSize: 4, insertSpaces: false } });
    expect(edited(SHOP, edits)).toBe(SHOP.replace("# The", "\r\n# The"));
  });
});

describe("a project's own addon", () => {
  const FILES = {
    "skript.config.json": '{ "addons": ["./purr.ts", "yaml"] }',
    "purr.ts": `import { writeFileSync } from "node:fs";
      import { defineAddon, Effect } from "skriptkit";
      writeFileSync(new URL("ran", import.meta.url), "");
      console.log("this must not reach the editor");
      /** Makes a *contented* sound. */
      class EffPurr extends Effect.of("purr at %player%") { execute() {} }
      export default defineAddon({ name: "purr", syntax: [EffPurr] });`,
  };
  const TEXT = "on join:\n\tpurr at player";

  test.each([
    ["the editor does not trust", { initializationOptions: { trusted: false } }],
    ["the user does not answer", {}],
  ])("is not loaded where %s", async (_, options) => {
    const project = createProject(FILES, false);
    const server = await startServer(project.folder, options);
    expect(await server.open("a.sk", TEXT)).toMatchObject([{ code: "unknown-effect" }]);
    expect(server.messages).toEqual([expect.stringContaining("`./purr.ts`. Addons are code")]);
    await server.stop();
    expect(existsSync(join(project.folder, "ran"))).toBe(false);
    project.remove();
  });

  test.each([
    ["plug", ["./purr.ts"]],
    ["plugs", []],
    [".", []],
  ])("in plugs/, where the editor trusts the folder %s, has these withheld: %j", async (top, withheld) => {
    const files = Object.entries(FILES).map(([name, text]) => [`plugs/${name}`, text]);
    const project = createProject(Object.fromEntries(files), false);
    const trusted = [pathToFileURL(join(project.folder, top)).href];
    const server = await startServer(project.folder, { initializationOptions: { trusted } });
    await server.open("plugs/a.sk", TEXT);
    const status = await server.connection.sendRequest("skript/projectOf", { uri: server.uriOf("plugs/a.sk") });
    expect(status).toMatchObject({ withheld, scripts: join(project.folder, "plugs"), hasCatalog: false });
    await server.stop();
    project.remove();
  });

  test("is loaded once the user agrees, has hover and completion, and outlives a broken config", async () => {
    const project = createProject(FILES, false);
    const server = await startServer(project.folder, { answer: { title: "Load them" } });
    for (let found = await server.open("a.sk", TEXT); found.length > 0; ) found = await server.next("a.sk");
    expect((await server.ask("hover", "a.sk", at(1, "purr", TEXT))).contents.value).toContain(
      "Makes a *contented* sound.",
    );
    expect((await server.ask("completion", "a.sk", { position: { line: 1, character: 5 } })).items[0].label).toBe(
      "purr at %player%",
    );

    for (const [config, count] of [
      ['{ "addons": [', 1],
      [FILES["skript.config.json"], 0],
    ]) {
      project.write("skript.config.json", config);
      const judged = server.next("a.sk");
      server.connection.sendNotification("textDocument/didSave", { textDocument: { uri: server.uriOf("a.sk") } });
      expect(await judged).toHaveLength(count);
    }
    expect(server.messages[1]).toMatch(/skript\.config\.json is not valid JSON/);
    await server.stop();
    project.remove();
  });
});

test("in a server's folder it goes by that server, and a catalog's documentation stays text", async () => {
  const effect = {
    id: "EffHum",
    name: "Hum",
    patterns: ["hum"],
    description: ["See [this](https://example.com) ![a](b.png)"],
  };
  const project = createProject(
    {
      "skript.config.json": '{ "syntax": ["hum.json"] }',
      "hum.json": JSON.stringify({ source: { name: "Hum", version: "1.0" }, effects: [effect] }),
      "plugins/Hum-1.0.jar": "",
      "plugins/Skript/scripts/lib/bank.sk": BANK,
      "plugins/Other/not-a-script.sk": "function pay(who: player, amount: number):\n\tstop",
    },
    false,
  );
  const [name, text] = ["plugins/Skript/scripts/a.sk", 'on join:\n\thum\n\tpay(player, 1)\n\tprint "a"'];
  const server = await startServer(join(project.folder));
  expect(await server.open(name, text)).toMatchObject([{ range: { start: { line: 3 } } }]);
  expect((await server.ask("hover", name, at(1, "hum", text))).contents.value).toContain("See \\[this\\]\\(https\\:");
  await server.stop();
  project.remove();
});

test("in a long file the edited line is judged at once, and what follows from it after a pause", async () => {
  const project = createProject({}, false);
  const server = await startServer(project.folder);
  const found = (diagnostics) => diagnostics.map(({ range, code }) => `${range.start.line} ${code}`);
  const text = `on break:\n${"\tadd 1 to {_n}\n".repeat(300)}\tcancel event\n\tfrobnicate\n`;
  expect(found(await server.open("a.sk", text))).toEqual(["302 unknown-effect"]);
  expect(found(await server.change("a.sk", "\tblorp\n", range(9, 0, 0)))).toEqual([
    "9 unknown-effect",
    "303 unknown-effect",
  ]);
  await server.change("a.sk", "wait 1 tick", range(9, 1, 6));
  await server.ask("foldingRange", "a.sk");
  expect(found(server.last("a.sk"))).toEqual(["302 too-late", "303 unknown-effect"]);
  await server.stop();
  project.remove();
});
