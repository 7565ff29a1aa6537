// Writes the public API of each entry point to api/, from the declarations that `npm run build` makes. With --check it
// writes nothing, and fails if a report differs. Either way it fails for an export with no doc comment or no category.
//
// The compiler is asked directly, since a report must also hold what addons add to `Types` by `declare module`.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import ts from "typescript";
import { CATEGORIES, categoryOf, ESSENTIALS } from "./api-categories.mjs";
import { entryPoints } from "./entry-points.mjs";

const TYPES = resolve("dist/types");
const entries = Object.entries(entryPoints()).map(([name, path]) => [
  name,
  resolve(TYPES, path.replace(/ts$/, "d.ts")),
]);
if (!entries.every(([, path]) => existsSync(path))) throw new Error("dist/types is not complete: run `npm run build`");

const program = ts.createProgram(
  entries.map(([, path]) => path),
  { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const pathOf = (node) => relative(TYPES, node.getSourceFile().fileName).replaceAll("\\", "/");
const isOwn = (node) => !pathOf(node).startsWith("..");
const tagOf = (node, name) => ts.getJSDocTags(node).find(({ tagName }) => tagName.text === name);
const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const isAugmentation = (node) => ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name);
const byName = ([a], [b]) => Number(a > b) - Number(a < b);

/** The top-level statements that declare a symbol in this package. */
const statementsOf = ({ declarations = [] }) =>
  declarations
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => node.parent && ts.isSourceFile(node.parent) && isOwn(node));

const isHidden = (member) =>
  ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private || tagOf(member, "internal");

/** A declaration as users can see it, with no comments and no paths. `mentioned` gains the symbols that it names. */
function signatureOf(statement, mentioned) {
  const visitor = (context) => (root) => {
    const visit = (node) => {
      if ((ts.isClassElement(node) || ts.isTypeElement(node)) && isHidden(node)) return undefined;
      if (node.kind === ts.SyntaxKind.ExportKeyword || node.kind === ts.SyntaxKind.DeclareKeyword) return undefined;
      const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      if (symbol) mentioned.add(resolved(symbol));
      return ts.visitEachChild(node, visit, context);
    };
    return visit(root);
  };
  const [visible] = ts.transform(statement, [visitor]).transformed;
  const text = printer.printNode(ts.EmitHint.Unspecified, visible, statement.getSourceFile());
  return `${tagOf(statement, "deprecated") ? "// deprecated\n" : ""}${text.replace(/import\("(\.|skriptkit)[^"]*"\)\./g, "")}`;
}

const exportsOf = new Map(
  entries.map(([entry, path]) => {
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)));
    return [entry, exported.map((symbol) => [symbol.name, resolved(symbol)]).sort(byName)];
  }),
);
/** What some report has already. */
const reported = new Set([...exportsOf.values()].flat().map(([, symbol]) => symbol));
const faults = ESSENTIALS.filter((name) => !exportsOf.get("skriptkit").some(([other]) => other === name)).map(
  (name) => `scripts/api-categories.mjs: ${name} is among the essentials, and is not exported`,
);

/** The category of an export. Its faults are noted. */
function judge(name, [statement]) {
  const path = pathOf(statement);
  const source = path.replace(/d\.ts$/, "ts");
  // A default export is described by the comment of its module.
  const comment =
    name === "default" ? /^\/\*\*\s+\* \w/.test(readFileSync(source, "utf8")) : statement.jsDoc?.at(-1)?.comment;
  const category = tagOf(statement, "category")?.comment ?? categoryOf(name, path);
  if (!comment && !tagOf(statement, "deprecated")) faults.push(`${source}: ${name} has no doc comment`);
  if (!CATEGORIES.includes(category)) faults.push(`${source}: ${name} has no category in scripts/api-categories.mjs`);
  return category;
}

function reportOf(entry, path) {
  const mentioned = new Set();
  const sections = new Map(CATEGORIES.map((category) => [category, []]));
  for (const [name, symbol] of exportsOf.get(entry)) {
    const statements = statementsOf(symbol);
    if (statements.length === 0) throw new Error(`${entry} exports ${name}, which is no declaration of this package`);
    const renaming = symbol.name === name ? [] : [`export { ${symbol.name} as ${name} };`];
    const signatures = statements.map((statement) => signatureOf(statement, mentioned));
    const isType = symbol.flags & ts.SymbolFlags.Class && isTypeOnly(path, name);
    const text = [...(isType ? ["// exported as a type only"] : []), ...signatures, ...renaming].join("\n");
    sections.get(judge(name, statements))?.push(text);
  }
  const folder = pathOf(program.getSourceFile(path)).replace(/index\.d\.ts$/, "");
  const additions = program
    .getSourceFiles()
    .filter((file) => folder !== "src/" && pathOf(file).startsWith(folder))
    .flatMap((file) => file.statements.filter(isAugmentation).flatMap(({ body }) => body.statements))
    .flatMap(({ name, members }) => members.map((member) => `${name.text} { ${signatureOf(member, mentioned)} }`));
  // The set grows while it is read.
  const reached = [];
  for (const symbol of mentioned) {
    if (reported.has(symbol)) continue;
    reported.add(symbol);
    for (const statement of statementsOf(symbol)) reached.push([symbol.name, signatureOf(statement, mentioned)]);
  }
  sections.set(
    "Added to the core's interfaces",
    [
      additions
        .sort()
        .map((text) => `interface ${text}`)
        .join("\n"),
    ].filter(Boolean),
  );
  sections.set(
    "Not exported, but part of a signature",
    reached.sort(byName).map(([, text]) => text),
  );
  const parts = [...sections]
    .filter(([, texts]) => texts.length > 0)
    .map(([title, texts]) => `## ${title}\n\n\`\`\`ts\n${texts.join("\n\n")}\n\`\`\`\n`);
  return [`# ${entry}\n`, "The public API of this entry point. `npm run api` writes this file.\n", ...parts].join("\n");
}

function isTypeOnly(path, name) {
  const { exports } = checker.getSymbolAtLocation(program.getSourceFile(path));
  return exports.get(name)?.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
}

const reports = new Map(entries.map(([entry, path]) => [`api/${entry.split("/").at(-1)}.md`, reportOf(entry, path)]));
mkdirSync("api", { recursive: true });
const files = new Set([...reports.keys(), ...readdirSync("api").map((name) => `api/${name}`)]);
for (const file of files) {
  const [old, now] = [
    existsSync(file) ? readFileSync(file, "utf8").replaceAll("\r\n", "\n") : undefined,
    reports.get(file),
  ];
  if (old === now) continue;
  if (process.argv.includes("--check")) faults.push(`${file} is not the API as it is now:\n${differences(old, now)}`);
  else if (now === undefined) rmSync(file);
  else writeFileSync(file, now);
}

function differences(old = "", now = "") {
  const only = (sign, text, other) => {
    const lines = new Set(other.split("\n"));
    return text.split("\n").flatMap((line) => (lines.has(line) ? [] : `  ${sign} ${line.slice(0, 150)}`));
  };
  const shown = [...only("-", old, now).slice(0, 10), ...only("+", now, old).slice(0, 10)];
  return [...shown, "  If the change is meant and breaks no program, run `npm run api` and commit the result."].join(
    "\n",
  );
}

for (const fault of new Set(faults)) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
