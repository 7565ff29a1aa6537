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
  const kept: Diagnostic[] = [];
  let lastOfBlock = 0;
  for (const item of items.sort((a, b) => a.line - b.line)) {
    // A forgotten colon also leaves the lines after it indented too far, and among entries they are no entries.
    if (item.line <= lastOfBlock && (item.code === "bad-indentation" || item.code === "bad-entry")) continue;
    const end = item.code === "missing-colon" || item.code === "bad-entry" ? endOfStrayBlock(script, item.line) : 0;
    lastOfBlock = Math.max(lastOfBlock, end);
    kept.push(item.code === "missing-colon" || end > 0 ? withColon(item, script, end > 0) : item);
  }
  return kept;
}

/** The last of the lines that are indented under one with no colon, or 0 if there are none. */
function endOfStrayBlock(script: Script, number: number): number {
  const lines = writtenLines(script);
  const header = lines[number - 1];
  let last = 0;
  for (let index = number; header && !header.code.endsWith(":") && index < lines.length; index++) {
    if (!lines[index].code) continue;
    if (lines[index].indent.length <= header.indent.length) break;
    last = index + 1;
  }
  return last;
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
