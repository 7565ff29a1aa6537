// Writes docs/diagnostics.md from the sources: every object with a `code` and a `message` is a problem.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const root = fileURLToPath(new URL("..", import.meta.url));
export const PAGE = join(root, "docs/diagnostics.md");

/** The first that fits a file's path is the section of its codes. A code that several have is in the earliest. */
const SECTIONS = [
  ["Reading a script", /^src\/(source|parser|loader|syntax|registry|catalog|workspace|types|pattern)\//],
  ["Skript's language", /^patterns\/standard\//],
  ["Minecraft", /^patterns\/minecraft\//],
  ["Running and testing", /^src\/(runtime|harness|cli|host|storage)\/|^patterns\/testing\//],
  ["Bundling", /^src\/bundle\//],
  ["MSC", /^patterns\/msc\//],
  ["Other addons", /^patterns\//],
  ["Tools", /^src\//],
];

const KINDS = ["condition", "effect", "event", "expression", "section", "structure"];

/** The parts of codes that only a type tells. */
const PARTS = {
  expected: KINDS,
  "rule.kind": KINDS,
  "syntax.definition.kind": KINDS,
  severity: ["error", "warning"],
  part: ["description", "example"],
};

const CODE = /^[a-z]+(-[a-z]+)*$/;

function nodesOf(node, found = []) {
  found.push(node);
  ts.forEachChild(node, (child) => void nodesOf(child, found));
  return found;
}

function readFiles() {
  const paths = ["src", "patterns"].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((name) => `${folder}/${name.replaceAll("\\", "/")}`),
  );
  return paths
    .filter((path) => /(?<!\.generated|\.d)\.ts$/.test(path))
    .sort()
    .map((path) => {
      const text = readFileSync(join(root, path), "utf8");
      let nodes;
      const parse = () => nodesOf(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true));
      return { path, text, nodes: () => (nodes ??= parse()) };
    });
}

const nameOf = (owner) =>
  (ts.isConstructorDeclaration(owner) ? owner.parent : owner.name ? owner : owner.parent).name?.getText();

function functionAround(node, parameter) {
  const takes = (other) =>
    ts.isFunctionLike(other) && other.parameters.some(({ name }) => name.getText() === parameter);
  return ts.findAncestor(node, takes);
}

class Sources {
  files = readFiles();

  /** The nodes of the files that can see a name: its own, and those that import it. */
  seeing(name, from) {
    const imports = new RegExp(`(import \\{[^}]*|export const )\\b${name}\\b`);
    const own = from.getSourceFile().fileName;
    const top = (path) =>
      path
        .split("/")
        .slice(0, path.startsWith("src") ? 1 : 2)
        .join();
    const isNear = (path) => top(path) === top(own) || /^[A-Z_]+$/.test(name);
    return this.files
      .filter(({ path, text }) => path === own || (isNear(path) && imports.test(text)))
      .sort((a, b) => Number(b.path === own) - Number(a.path === own))
      .flatMap((file) => file.nodes());
  }

  /** The texts that an expression can be, with `…` for what is known only then. */
  textsOf(node, args = new Map()) {
    if (!node) return ["…"];
    if (ts.isStringLiteralLike(node)) return [node.text];
    if (ts.isParenthesizedExpression(node)) return this.textsOf(node.expression, args);
    if (ts.isConditionalExpression(node))
      return [node.whenTrue, node.whenFalse].flatMap((branch) => this.textsOf(branch, args));
    if (ts.isTemplateExpression(node)) {
      const join = (heads, { expression, literal }) =>
        heads.flatMap((head) => this.textsOf(expression, args).map((part) => head + part + literal.text));
      return node.templateSpans.reduce(join, [node.head.text]);
    }
    if (
      ts.isCallExpression(node) &&
      node.expression.name?.text === "replace" &&
      node.arguments.every(ts.isStringLiteral)
    ) {
      const [from, to] = node.arguments.map(({ text }) => text);
      return this.textsOf(node.expression.expression, args).map((text) => text.replace(from, to));
    }
    const name = node.getText();
    if (args.has(name)) return this.textsOf(args.get(name));
    if (Object.hasOwn(PARTS, name)) return PARTS[name];
    if (!ts.isIdentifier(node) || functionAround(node, name)) return ["…"];
    const isIt = (other) => ts.isVariableDeclaration(other) && other.name.getText() === name && other.initializer;
    const scope = ts.findAncestor(node, (other) => ts.isBlock(other) && nodesOf(other).some(isIt));
    const declaration = (scope ? nodesOf(scope) : /^[A-Z_]+$/.test(name) ? this.seeing(name, node) : []).find(isIt);
    return declaration ? this.textsOf(declaration.initializer, args) : ["…"];
  }

  /** Where a function takes a part of the problem as a parameter: the arguments of each call of it. */
  callsFor(parts) {
    const identifiers = parts.flatMap((part) => nodesOf(part)).filter(ts.isIdentifier);
    const owner = identifiers.map((node) => functionAround(node, node.text)).find(Boolean);
    const name = owner && nameOf(owner);
    const calls = (name ? this.seeing(name, owner) : []).filter(
      (node) =>
        (ts.isCallExpression(node) || ts.isNewExpression(node)) && node.expression.getText().split(".").at(-1) === name,
    );
    const bind = (call) =>
      new Map(
        owner.parameters.map(({ name, initializer }, index) => [
          name.getText(),
          call.arguments?.[index] ?? initializer,
        ]),
      );
    return calls.length > 0 ? calls.map(bind) : [new Map()];
  }

  *problems() {
    for (const file of this.files.filter(
      ({ text }) => /\bcode[:,]/.test(text) && /\b(message|hint|problem)\b/.test(text),
    )) {
      for (const { properties } of file.nodes().filter(ts.isObjectLiteralExpression)) {
        const [code, said, hint] = ["code", "message", "hint"].map((key) => {
          const property = properties.find(({ name }) => name?.getText() === key);
          return property?.initializer ?? property?.name;
        });
        // The message may come from a spread, or be added later to what has a hint.
        const message = said ?? hint ?? properties.find(ts.isSpreadAssignment)?.expression;
        if (!code || !message) continue;
        for (const args of this.callsFor([code, message])) {
          const codes = this.textsOf(code, args).filter((text) => CODE.test(text));
          for (const name of codes) yield { path: file.path, code: name, messages: this.textsOf(message, args) };
        }
      }
    }
  }
}

/** The message that is most like its code, and then has the most words of its own, of those that are short enough for a table. */
function bestOf(code, messages) {
  const kind = KINDS.find((name) => code.endsWith(`-${name}`));
  const echoes = (text) => code.split("-").filter((word) => text.includes(word)).length;
  const score = (text) =>
    (text.length > 110 ? 0 : text.replace(/…/g, "").length) +
    100 * echoes(text) +
    (text.includes(`no ${kind} `) ? 1000 : 0);
  const [best] = [...new Set(messages)].sort((a, b) => score(b) - score(a) || (a < b ? -1 : 1));
  return /[a-z]/.test(best)
    ? best.replace(/…+/g, "…").replace(/\s+/g, " ").replaceAll("|", "\\|")
    : "(the words depend on the case)";
}

export function renderPage() {
  const byCode = new Map();
  for (const { path, code, messages } of new Sources().problems()) {
    const section = SECTIONS.findIndex(([, paths]) => paths.test(path));
    const entry = byCode.get(code);
    if (!entry || section < entry.section) byCode.set(code, { section, messages: [...messages] });
    else if (section === entry.section) entry.messages.push(...messages);
  }
  const tables = SECTIONS.flatMap(([title], index) => {
    const codes = [...byCode.keys()].filter((code) => byCode.get(code).section === index).sort();
    const rows = codes.map((code) => `| \`${code}\` | ${bestOf(code, byCode.get(code).messages)} |\n`);
    return rows.length > 0 ? `\n## ${title}\n\n| Code | Says, for example |\n| --- | --- |\n${rows.join("")}` : [];
  });
  return `# Diagnostic codes

Every error and warning has one of these codes, which stay the same from release to release. Name them in an
[ignore comment](checking.md#adopting-the-check-in-an-old-project), or read them from \`--format json\`.

\`node scripts/diagnostic-codes.mjs\` writes this page from the sources, and a test fails when it is out of date.
${tables.join("")}`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(PAGE, renderPage());
