import { type Line, type Parser, type Script, Structure, type Verdict } from "skriptkit";
import { AliasReader } from "../../model/names/alias-reader.js";
import { aliasFiles, aliasFilesSoFar, loadedAliases, scriptAliases } from "../../model/names/alias-scopes.js";
import { AliasTable } from "../../model/names/alias-table.js";

function read(parser: Parser, line: Line, table: AliasTable, unknownItems: "error" | "warning"): void {
  const rewritten = (lines: readonly Line[]): Line[] => lines.flatMap((child) => parser.rewrite(child) ?? []);
  const report: ConstructorParameters<typeof AliasReader<Line>>[1] = (where, severity, problem) =>
    severity === "error" ? parser.error(where, problem) : parser.warn(where, problem);
  new AliasReader(table, report, unknownItems).read(rewritten(line.children ?? []));
}

/**
 * Gives names of your own to items, or to several at once, for use in this script.
 * @example
 * aliases:
 *   snack¦s = apple, bread, cookie
 *   [open] hatch = minecraft:oak_trapdoor[open=true]
 */
export class StructAliases extends Structure.of("aliases", { isDirective: true }) {
  override load(parser: Parser, line: Line): void {
    const aliases = parser.script.state(scriptAliases);
    aliases.own ??= new AliasTable(aliasFilesSoFar(parser));
    read(parser, line, aliases.own, "error");
  }

  override get loadingPriority(): number {
    return -2;
  }
}

/** A line of an alias file. Conditions such as `{_x} = 1` start otherwise, or have no item on their right. */
const isAliasLine = ({ text, children }: Line): boolean =>
  children
    ? /^\{[\w -]+\}$/.test(text) ||
      (!/^(if|else|while|loop)\b/i.test(text) && children.length > 0 && children.every(isAliasLine))
    : /^[^"%=<>!]*[^\s"%=<>!]\s*=[^=]/.test(text);

const looksLikeAliases = ({ text, children }: Line): boolean =>
  children
    ? /^\{[\w -]+\}$/.test(text) || children.some(looksLikeAliases)
    : /^minecraft version\s*=|¦|=\s*minecraft:|=[a-z ]+,/.test(text);

/**
 * A section of an alias file, under any name. Its aliases serve every script of the project.
 * @example
 * soft blocks:
 *   minecraft version = 1.13 or newer
 *   {dyed}:
 *     red = minecraft:red_-
 *     blue = minecraft:blue_-
 *   {dyed} rug¦s = -carpet
 */
export class StructAliasSection extends Structure.of('<(?!(on|every|options|variables|aliases)\\b)[^"%{}/]+>', {
  isDirective: true,
  order: 200,
}) {
  override init(): Verdict {
    const { children = [] } = this.origin.line;
    return children.every(isAliasLine) && children.some(looksLikeAliases);
  }

  override load(parser: Parser, line: Line): void {
    // Each file adds to those before it, in a table of its own, so that parsing changes no loaded script.
    const aliases = parser.script.state(scriptAliases);
    if (!aliases.declared) {
      aliases.declared = new AliasTable(aliasFilesSoFar(parser));
      parser.declare({ kind: aliasFiles, name: "", span: line.span(), value: aliases.declared });
    }
    read(parser, line, aliases.declared, "warning");
  }

  override start(script: Script): void {
    const { declared } = script.state(scriptAliases);
    if (declared) this.engine.state(loadedAliases).add(declared);
  }

  override stop(script: Script): void {
    const { declared } = script.state(scriptAliases);
    if (declared) this.engine.state(loadedAliases).delete(declared);
  }

  override get loadingPriority(): number {
    return -1;
  }
}
