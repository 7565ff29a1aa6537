import {
  type Diagnostic,
  defineSymbolKind,
  type Line,
  narrow,
  nearestWord,
  type Parser,
  quote,
  type Script,
  Structure,
} from "skriptkit";

const options = defineSymbolKind<string>("option");

/**
 * Names pieces of script. Each `{@name}` in the same file is replaced by its piece before the line is read. Options in a
 * block of their own are named `{@block.name}`.
 * @example
 * options:
 *   limit: 10
 *
 * on load:
 *   set {_left} to {@limit}
 */
export class StructOptions extends Structure.of("options", { isDirective: true }) {
  override get loadingPriority(): number {
    return 100;
  }

  override declare(parser: Parser, line: Line): void {
    readOptions(parser, line, "");
  }
}

function readOptions(parser: Parser, block: Line, prefix: string): void {
  for (const child of block.children ?? []) {
    const line = parser.rewrite(child);
    const colon = line?.text.indexOf(":") ?? -1;
    if (!line) continue;
    const { start, end, text } = narrow(line.slice(0), 0, colon < 0 ? undefined : colon);
    const declare = (value: string): void =>
      parser.declare({
        kind: options,
        name: prefix + text,
        span: line.span(start, end),
        reach: "file",
        value,
        summary: "",
        written: `{@${prefix}${text}}`,
      });
    if (colon < 0 && line.children?.length) readOptions(parser, line, `${prefix}${line.text}.`);
    else if (colon < 0 && line.children) declare("");
    else if (colon < 0) parser.error(line, { code: "bad-entry", message: "an option is written `name: value`" });
    else declare(line.text.slice(colon + 1).trim() + (line.children ? ":" : ""));
  }
}

/** Replaces each `{@name}` in a line. */
export function fillInOptions(line: Line, script: Script, report: (diagnostic: Diagnostic) => void): Line | undefined {
  if (!line.text.includes("{@")) return line;
  const { symbols } = script;
  let isComplete = true;
  const filled = line.replace(/\{@([^{}]+)\}/g, ([whole, name], { start, end }) => {
    symbols.use({ kind: options, name, span: line.span(start + 2, end - 1), reach: "file" });
    const value = symbols.declared(options, name).at(-1)?.value;
    if (value !== undefined) return value;
    const nearest = nearestWord(
      name,
      symbols.all(options).map((option) => option.name),
    );
    isComplete = false;
    report({
      ...line.span(start, end),
      severity: "error",
      code: "unknown-option",
      message: `this script has no option named ${quote(name)}`,
      hint: nearest ? `did you mean ${quote(nearest)}?` : `add \`${name}: …\` under \`options:\` in this file`,
    });
    return whole;
  });
  return isComplete ? filled : undefined;
}
