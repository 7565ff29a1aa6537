import minecraft from "skriptkit/minecraft";
import { createWorkspace } from "skriptkit/workspace";
import { describe, expect, test } from "vitest";
import { withCatalogs } from "../../src/catalog/addons.js";
import { readDocumentation } from "../../src/catalog/documentation.js";
import { Pattern } from "../../src/pattern/pattern.js";
import { sketchRequirement } from "../../src/pattern/sketch.js";
import { compareVersions, Plugins } from "../../src/registry/plugins.js";
import { directory, docs, docsOf, under } from "./support.js";

const read = (json) => readDocumentation("a.json", typeof json === "string" ? json : JSON.stringify(json));

/** Gives a function from a script to its errors' causes, or their codes where they have none. */
function serverWith(catalogs, ...plugins) {
  const named = new Plugins(plugins.map((text) => ({ name: text.split("@")[0], version: text.split("@")[1] })));
  const workspace = createWorkspace(withCatalogs([minecraft], catalogs.map(read), named));
  return (code) => {
    workspace.set("a.sk", code.startsWith("on ") && code.includes("\n") ? code : under("on join", code));
    return workspace
      .diagnostics()
      .flatMap(({ severity, cause, code }) => (severity === "error" ? (cause ?? code) : []));
  };
}

describe("a plugin of SkriptHub's list", () => {
  const [off, on] = [serverWith([docs, directory]), serverWith([docs, directory], "kitchen@1.0")];

  test.each([
    "descale {_k}",
    "descale the nearest kettle",
    "set {_k} to nearest kettle",
    "set {_n} to steep(3)",
    "on the whistle of {_k} run:\n\tset {_x} to 1",
    "on boil:\n\tset {_x} to event-player",
  ])("is the cause of %j until it is named", (code) => {
    const script = code.startsWith("on the") ? under("on join", code) : code;
    expect(off(script)).toEqual([{ plugin: "Kitchen" }]);
    expect(on(script)).toEqual([]);
  });

  test("has the literals that the list gives, and any where it gives none", () => {
    expect(on("light copper with low simmer")).toEqual([]);
    expect(on("light tin with low simmer")).toEqual(["unknown-expression"]);
  });

  test("leaves the others off", () => {
    expect(on("weed the lawn")).toEqual([{ plugin: "Garden" }]);
  });

  test.each(["descael {_k}", "descale playr", "descale 5", 'whisper "a" to 5', 'whisper "a" to playr'])(
    "is never the cause of the mistake in %j",
    (code) => {
      expect(off(code)).toEqual([expect.any(String)]);
    },
  );

  test("loses an element in the version that removed it", () => {
    expect(on("polish {_k}")).toEqual([]);
    expect(serverWith([docs, directory], "Kitchen@2.0")("polish {_k}")).toEqual([{ removedIn: "Kitchen 2.0" }]);
  });

  test("tells which later version of Skript has a line", () => {
    expect(off("juggle player")).toEqual([{ addedIn: "Skript 9.2" }]);
  });

  test("is not read until a line fails", () => {
    const catalog = read(directory);
    let reads = 0;
    const counted = catalog.directory.map(({ name, read }) => ({ name, read: () => ++reads && read() }));
    const workspace = createWorkspace(withCatalogs([minecraft], [read(docs), { ...catalog, directory: counted }]));
    workspace.set("a.sk", 'on join:\n\twhisper "a"');
    expect([workspace.diagnostics(), reads]).toEqual([[], 0]);
    workspace.set("a.sk", "on join:\n\tweed the lawn");
    expect([workspace.diagnostics().length, reads]).toEqual([1, 3]);
  });
});

test("of several catalogs of Skript, the server's own counts and the others explain", () => {
  const effect = (word, since) => ({ id: `Eff${word}`, patterns: [`${word} %players%`], since });
  const check = serverWith(
    [docsOf("2.11.2", effect("bow")), docsOf("2.12.0", effect("nod")), docsOf("2.14.3", effect("wave", ["2.13"]))],
    "Skript@2.12.1",
  );
  expect(check("nod player\nbow player\nwave player")).toEqual([
    { removedIn: "Skript 2.12" },
    { addedIn: "Skript 2.13" },
  ]);
});

test("the syntax of Vault and WorldGuard follows those plugins, once any plugin is named", () => {
  const balance = { id: "ExprBalance", patterns: ["%players%'[s] balance"] };
  const catalog = { ...docs, expressions: [...docs.expressions, balance] };
  const code = "set {_x} to player's balance\nset {_x} to regions at player";
  expect(serverWith([catalog])(code)).toEqual([{ plugin: "WorldGuard" }]);
  expect(serverWith([catalog], "WorldGuard")(code)).toEqual([{ plugin: "Vault" }]);
  expect(serverWith([docs], "Vault", "GriefPrevention")(code)).toEqual([]);
});

test("old syntax of an addon is valid up to the version that dropped it", () => {
  const code = 'set {_x} to stone with nbt "{a:1}"';
  expect(serverWith([docs], "SkBee@1.11.2")(code)).toEqual([]);
  expect(serverWith([docs], "SkBee@3.0")(code)).toEqual([{ removedIn: "SkBee 1.17.2" }]);
});

describe("the docs.json of 2.9 and before", () => {
  const link = (name) => `%<a href='./classes.html#${name}'>${name}</a>%`;
  const entry = (id, ...patterns) => `{
  "id" : "${id}",
  "name" : "${id}",
  "patterns" : [
    ${patterns.map((pattern) => `"${pattern}",`).join("\n")}

    "pattern_end"
  ],
  "since" : "1.0",
  "description" : "A "raw" quote,
and a raw line break.",
  "examples" : "none"
},`;
  const list = (key, ...entries) => `  "${key}" : [\n${entries.join("\n")}\n\n    {"end" : true}\n  ]`;
  const text = `{\n  "skriptVersion" : "2.9.5",\n\n${[
    list("conditions", entry("CondChance", `odds of ${link("number")}[\\\\%]`, `${link("number")} &gt;&gt; "big"`)),
    list("effects", entry("EffChange", "set"), entry("EffSecHatch", `hatch ${link("itemtype")}`)),
    list("events", entry("join", "[on] join")),
  ].join(",\n")}\n}\n`;

  test.each(["\n", "\r\n"])("is read though it is no JSON, with %j at its lines' ends", (ending) => {
    const { elements, plugins, warnings } = read(text.replaceAll("\n", ending));
    expect([plugins, warnings]).toEqual([[{ name: "Skript", version: "2.9.5" }], []]);
    expect(elements[0].patterns).toEqual(["odds of %number%[\\%]", '%number% >> "big"']);
  });

  test("is refused if it is cut off", () => {
    expect(() => read(text.slice(0, -40))).toThrow("is not valid JSON");
  });

  test("gets the blocks and the item names that its version has, and no later ones", () => {
    const check = serverWith([text]);
    expect(check("if odds of 5%:\n\thatch a ripe wheat plant:\n\t\tset {_x} to gold sword")).toEqual([]);
    expect(check("on join:\n\tf()\nfunction f():\n\tset {_x} to a helmet")).toEqual([]);
    expect(check("for each {_x} in 1 and 2:\n\tset {_y} to 1")).toEqual(["unknown-section"]);
  });
});

test.each([
  "[the] (name|title)[s] of %players% [in <.+>]",
  "expir[ation|y] (1¦date|time:hour) of \\(%object%\\)",
  "(:open|:close) [a] gui|shut it",
])("a sketch of %s requires the words that its grammar does", (source) => {
  expect(sketchRequirement(source)).toEqual(new Pattern(source).requirement);
});

test("versions are compared by their numbers", () => {
  expect(["2.10.0-pre1", "2.9.5", "2.2-dev37c", "v2.10.1"].sort(compareVersions)).toEqual([
    "2.2-dev37c",
    "2.9.5",
    "2.10.0-pre1",
    "v2.10.1",
  ]);
});
