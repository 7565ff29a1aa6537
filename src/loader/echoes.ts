import { withColon, writtenLines } from "../parser/fixes.js";
import type { Script } from "../runtime/script.js";
import { type Diagnostic, diagnostic, isError } from "../source/diagnostic.js";

/** A file with no more errors than this is told of each, whatever it looks like. */
const FEW = 3;

const YAML = /^(- |-$|[^\s:][^:]*:( |$)|[[\]{}],?$)/;

/**
 * A file's diagnostics in the order of its lines, without those that only follow from another.
 * @param hasStructure whether any of its top-level lines was understood
 */
export function withoutEchoes(items: Diagnostic[], script: Script, hasStructure: boolean): Diagnostic[] {
  if (!hasStructure && items.filter(isError).length > FEW && isData(script)) return [notAScript(script)];
  return items
    .sort((a, b) => a.line - b.line)
    .filter(isNoEcho)
    .map((item) => (item.code === "missing-colon" && !item.fixes ? withColon(item, script) : item));
}

/** A forgotten colon also leaves the lines after it indented too far. */
function isNoEcho({ code, column }: Diagnostic, index: number, all: readonly Diagnostic[]): boolean {
  return !(code === "bad-indentation" && all[index - 1]?.code === "missing-colon" && column > all[index - 1].column);
}

/** Nearly every line of YAML or JSON is a key or an item of a list, and most lines of a script are neither. */
function isData(script: Script): boolean {
  const lines = writtenLines(script).filter(({ code }) => code);
  return lines.filter(({ code }) => YAML.test(code)).length >= 0.85 * lines.length;
}

function notAScript(script: Script): Diagnostic {
  const { number = 1, indent = "", code = "" } = writtenLines(script).find(({ code }) => code) ?? {};
  const column = indent.length + 1;
  return diagnostic(
    "error",
    { file: script.name, line: number, column, endColumn: column + code.length },
    {
      code: "not-a-script",
      message: "this file holds data such as YAML, and no script",
      hint: "give it another ending, or put a `-` before its name to switch it off",
    },
  );
}
