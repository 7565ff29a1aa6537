import { type Line, type Parser, quote, ScriptError } from "skriptkit";
import { type Callable, scriptFunctions } from "./callable.js";

const HEADER = /^(local )?function +([\p{L}_][\p{L}\d_]*)/diu;

/** Declares a function whose header has an error as one that takes anything, so that its calls add no errors. */
export function salvageFunction(line: Line, parser: Parser): void {
  const match = HEADER.exec(line.text);
  if (!match?.indices) return;
  const [, local, name] = match;
  const returns = /\).*s$/i.test(line.text) ? "objects" : "object";
  const value: Callable = {
    name,
    parameters: [{ name: "values", type: "objects", isPlural: true, isOptional: true }],
    returns,
    script: parser.script,
    isLocal: local !== undefined,
    call(_context, _args, site) {
      const message = `the function ${quote(name)} has errors, so it cannot run`;
      throw new ScriptError({ code: "broken-function", message }, site);
    },
  };
  const span = line.span(...match.indices[2]);
  parser.declare({ kind: scriptFunctions, name, span, reach: local ? "file" : "project", value, summary: returns });
}
