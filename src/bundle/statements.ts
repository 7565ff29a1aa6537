import type { Class, Method } from "./classes.js";
import type { Range } from "./code-scan.js";
import { ExpressionCompiler, type Setting } from "./expressions.js";
import { NAME } from "./names.js";
import { functionHeader } from "./objects.js";
import { type Chunk, depthOf, generated, opensBlock, type Row, remark } from "./rows.js";

export interface BlockSetting extends Setting {
  readonly keepsDebug: boolean;
}

/** Structures whose lines are not statements. */
const DATA = /^(?:options|aliases|variables|import) *:$/i;
/** `usage: /shop [item]` */
const ENTRY = /^[\w -]+:\s/;
const KEYWORD = /^(debug|free) +(?!:$)/i;
/** `if [isOpen]:` or `while [queue]->hasNext():`, as `surface` shows them. Skript wants a comparison there. */
const BARE_CONDITION = /^ ?(?:(?:else )?if|(?:do )?while) +(?:\[_*|[^\s=<>]+(?:->[^\s=<>]+)+) *:?$/u;
const TYPE = new RegExp(`(?! )(?<=(?::|->| returns) *)${NAME}(?= *(?:[,)=]|:$))`, "gu");

/** A structure that is no class. */
export function compileStructure({ header, body }: Chunk, setting: BlockSetting): Row[] {
  if (DATA.test(header.code)) return [header, ...body];
  const isClass = (name: string): boolean => setting.objects.classes.some((type) => type.name === name);
  const isFunction = !header.isRaw && /^(?:local +)?function /i.test(header.code);
  const code = isFunction ? header.code.replace(TYPE, (name) => (isClass(name) ? "object" : name)) : header.code;
  return compileBlock({ ...header, code }, body, setting);
}

/** Each method becomes a function, whose first parameter is the object. */
export function compileClass(owner: Class, outer: BlockSetting): Row[] {
  const setting = { ...outer, owner };
  return [
    remark(owner.header.origin, `# class ${owner.name}${owner.header.comment}`),
    ...owner.members.flatMap((member) => ("parameters" in member ? compileMethod(member, setting) : member)),
  ];
}

function compileMethod(method: Method, setting: BlockSetting): Row[] {
  const { header, body, parameters, returns } = method;
  const compiler = new ExpressionCompiler(header.origin, setting);
  const declarations = parameters.map(
    ({ name, type, fallback }) => `${name}: ${type.text}${fallback ? ` = ${compiler.code(...fallback)}` : ""}`,
  );
  const code = functionHeader(setting.objects.bodyOf(method), ["this: object", ...declarations], returns);
  return compileBlock({ ...header, code }, body, setting, true);
}

/**
 * Skript warns of a block with no lines, so one that has lost its `debug` lines gets a statement that does nothing.
 * @param mayBeEmpty whether that goes also for a header that never had any lines
 */
function compileBlock(header: Row, body: readonly Row[], setting: BlockSetting, mayBeEmpty = false): Row[] {
  const lines = body.filter(({ code }) => code);
  const unit = lines[0]?.indent ?? "\t";
  const filler = ({ origin }: Row, indent: string): Row =>
    generated(origin, indent, `delete ${setting.objects.temporary("nothing")}`);
  if (lines.length === 0 && mayBeEmpty) return [header, filler(header, unit), ...body];
  let [lastKept, count] = [header, 0];
  const compile = (row: Row): Row[] => {
    if (!row.code) return [row];
    const next = lines[++count];
    const rows = row.isRaw || ENTRY.test(row.code) ? [row] : compileStatement(row, unit, setting);
    const leavesEmpty =
      opensBlock(lastKept) && depthOf(lastKept) < depthOf(row) && !(next && depthOf(next) >= depthOf(row));
    if (rows.length === 0 && !leavesEmpty) return [];
    lastKept = row;
    return rows.length > 0 ? rows : [filler(row, row.indent)];
  };
  return [header, ...body.flatMap(compile)];
}

function compileStatement(row: Row, unit: string, setting: BlockSetting): Row[] {
  const { origin, indent, code } = row;
  const [{ length: start }, word] = (opensBlock(row) ? null : KEYWORD.exec(code)) ?? [""];
  const keyword = word?.toLowerCase();
  if (keyword === "debug" && !setting.keepsDebug) return [];
  if (!keyword && !/\[|->|\bnew /i.test(code)) return [row];

  const compiler = new ExpressionCompiler(origin, setting);
  const surface = compiler.scan.surface(0, code.length);
  // In `effect if condition`, what the effect needs first must not run unless the condition holds.
  const guard = surface.lastIndexOf(" if ");
  const isGuarded = guard > 0 && !opensBlock(row) && !/ (?:else|otherwise) /.test(surface.slice(guard));
  const end = isGuarded ? guard : code.length;
  const compile = (from: number, to: number, changed?: Range): string => {
    const result = compiler.code(from, to, changed);
    return BARE_CONDITION.test(surface.slice(from, to)) ? result.replace(/ *(:?)$/, " is true$1") : result;
  };
  const effect =
    keyword === "debug"
      ? `send ${compiler.code(start, end)} to console`
      : keyword === "free"
        ? setting.objects.free(compiler.argument(start, end), origin)
        : compile(0, end, changedPart(surface.slice(0, end)));
  const condition = compile(end, code.length);
  if (compiler.preparations.length === 0) return [{ ...row, code: effect + condition }];
  const inner = isGuarded ? indent + unit : indent;
  return [
    ...(isGuarded ? [generated(origin, indent, `${condition.trim()}:`)] : []),
    ...compiler.preparations.map((preparation) => generated(origin, inner, preparation)),
    { ...row, indent: inner, code: effect },
  ];
}

/** The part of a statement that names what it changes. */
function changedPart(surface: string): Range | undefined {
  if (/^(?:set|delete|clear|reset|increase|decrease|reduce|toggle|sort|filter|transform|map) /.test(surface)) {
    return [0, `${surface} to `.search(/ (?:to|by|using|with) /)];
  }
  const lead = /^(?:add|give|remove|subtract|(?:regex )?replace) .* (?:to|from|in) /.exec(surface);
  return lead ? [lead[0].length, surface.length] : undefined;
}
