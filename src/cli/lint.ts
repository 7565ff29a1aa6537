import { type Finding, lint as lintAddons, type PatternName } from "../analysis/lint.js";
import { loadAddon } from "../host/addons.js";
import { colorsFor, countOf } from "./output.js";
import { createEngine, type Flags, openProject } from "./project.js";

const { cyan, dim, red, yellow } = colorsFor(process.stdout);

export default async function lint(
  names: readonly string[],
  flags: Flags & { readonly format: string; readonly quiet?: boolean },
): Promise<number> {
  const project = await openProject(flags);
  const addons = await Promise.all(names.map((name) => loadAddon(name)));
  const skript = createEngine({ ...project, addons: [...project.addons, ...addons] });
  const report = lintAddons(skript, addons);
  const count = (severity: string): number => report.findings.filter((item) => item.severity === severity).length;
  const findings = report.findings.filter(({ severity }) => severity !== "note" || !flags.quiet);

  if (flags.format === "json") process.stdout.write(`${JSON.stringify({ ...report, findings })}\n`);
  else {
    const totals = ["error", "warning", "note"].map((severity) => countOf(count(severity), severity)).join(", ");
    const { length } = report.untried;
    const untried = length > 0 ? `; for ${length} no line could be made up (--format json lists them)` : "";
    process.stdout.write(
      `${findings.map(show).join("")}${countOf(report.patterns, "pattern")} checked: ${totals}${untried}\n`,
    );
  }
  return count("error") > 0 ? 1 : 0;
}

function show({ severity, code, message, hint, subject, winner, input }: Finding): string {
  const paint = { error: red, warning: yellow, note: cyan }[severity];
  const row = (label: string, { addon, element, pattern }: PatternName): string =>
    `  ${label}  ${pattern}  ${dim(`(${element} from ${addon})`)}`;
  const rows = [
    `${paint(`${severity}[${code}]`)}: ${message}`,
    ...(input === undefined || message.includes(input) ? [] : [`  input  ${input}`]),
    ...(winner ? [row("wins ", winner), row("loses", subject)] : [row("in   ", subject)]),
    `  ${dim("=")} ${hint}`,
  ];
  return `${rows.join("\n")}\n\n`;
}
