import { eventsOfHeader, explainLine, LINE_NAME } from "../analysis/explain-line.js";
import { nameOf } from "../analysis/probe.js";
import type { Tree } from "../analysis/tree.js";
import type { Stop } from "../parser/nearest.js";
import { quote } from "../source/diagnostic.js";
import { listInWords } from "../types/names.js";
import { colorsFor, Printer } from "./output.js";
import { createEngine, type Flags, openServerProject } from "./project.js";
import { UsageError } from "./usage-error.js";

const { bold, cyan, dim, green, red } = colorsFor(process.stdout);

export default async function explain(
  line: string,
  flags: Flags & { readonly format: string; readonly in?: string },
): Promise<number> {
  const source = line.trim();
  if (/[\r\n]/.test(source)) throw new UsageError("explain takes one line; for a script, use `skript check`");
  const skript = createEngine(await openServerProject(flags));
  const events = flags.in === undefined ? undefined : eventsOfHeader(skript, flags.in);
  if (flags.in !== undefined && !events) throw new UsageError(`${quote(flags.in)} is not the header of an event`);
  const { text, tree, diagnostics, nearest } = explainLine(skript, source, events);
  if (!text && diagnostics.length === 0) throw new UsageError("there is no code in this line");

  if (flags.format === "json") {
    const stops = nearest.map(({ rule, at, expected }) => ({
      element: nameOf(rule.syntax),
      addon: rule.addon.name,
      pattern: rule.pattern.source,
      column: at + 1,
      expected,
    }));
    process.stdout.write(`${JSON.stringify({ tree, diagnostics, nearest: stops })}\n`);
  } else {
    new Printer(process.stdout, [{ name: LINE_NAME, text: source }]).print(diagnostics);
    const rows = tree ? showTree(tree) : nearest.flatMap((stop) => ["", ...showStop(text, stop)]);
    if (nearest.length > 0) rows.unshift("The nearest patterns:");
    process.stdout.write(rows.map((row) => `${row}\n`).join(""));
  }
  return tree ? 0 : 1;
}

function showTree({ text, kind, element, addon, pattern, tags, type, convertedTo, isDefault, parts }: Tree): string[] {
  const facts = [
    element ? `${kind} ${cyan(element)} from ${addon}` : kind,
    type && `gives ${green(type)}${convertedTo ? `, taken as ${green(convertedTo)}` : ""}`,
    tags && `tagged ${tags.join(", ")}`,
    isDefault && "by default",
  ];
  const rows = [`${bold(text)}  ${dim("←")} ${facts.filter(Boolean).join(", ")}`];
  if (pattern) rows.push(dim(`${parts.length > 0 ? "│" : " "} ${pattern}`));
  parts.forEach((part, index) => {
    const [first, later] = index < parts.length - 1 ? ["├─ ", "│  "] : ["└─ ", "   "];
    rows.push(...showTree(part).map((row, number) => dim(number === 0 ? first : later) + row));
  });
  return rows;
}

function showStop(text: string, { rule, at, expected }: Stop): string[] {
  const choices = expected.length > 6 ? [...expected.slice(0, 5), `${expected.length - 5} more`] : expected;
  const reason = expected.length > 0 ? `expected ${listInWords(choices, "or")}` : "it fits, but the element refused it";
  return [
    `${rule.kind} ${cyan(nameOf(rule.syntax))} from ${rule.addon.name}: ${rule.pattern.source}`,
    `  ${green(text.slice(0, at))}${text.slice(at)}`,
    `  ${" ".repeat([...text.slice(0, at)].length)}${red("^")} ${reason}`,
  ];
}
