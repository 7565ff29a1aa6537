import {
  type Code,
  type Compiler,
  type Context,
  defineState,
  defineSymbolKind,
  type Engine,
  type Expression,
  ExpressionList,
  type FunctionDefinition,
  type Parser,
  type Script,
  type SyntaxElement,
  type TypeSystem,
} from "skriptkit";

/** The values of an argument or a result, with their indices if they keep them. */
export interface Values {
  readonly values: readonly unknown[];
  readonly keys?: readonly string[];
}

export interface Parameter {
  readonly name: string;
  /** Written as in a slot. */
  readonly type: string;
  readonly isPlural: boolean;
  /** Whether a call may leave it out. */
  readonly isOptional: boolean;
  readonly range?: readonly [least: number, greatest: number];
}

export const isOutside = (value: unknown, [least, greatest]: readonly [number, number]): boolean =>
  Number(value) < least || Number(value) > greatest;

/** A value that is known only while running as one for a parameter, or nothing if it cannot be that. */
export function asArgument(types: TypeSystem, value: unknown, { type }: Parameter): unknown {
  const wanted = types.allNamed(type).types;
  return wanted.some(({ definition }) => definition.is(value)) ? value : types.convert(value, wanted[0]);
}

/** A function of a script or of an addon. */
export interface Callable {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  /** Written as in a slot. */
  readonly returns: string | undefined;
  /** The script that declares it. An addon's function has none. */
  readonly script: Script | undefined;
  readonly isLocal: boolean;
  /** Whether the host has taken it away. The parser still finds it, so that it can say so. */
  readonly isForbidden?: boolean;
  /** Whether it gives one result for each value of its first argument, under the same index. */
  readonly isElementwise?: boolean;
  /** What stands for a parameter that a call leaves out, as script text. A script's function fills in its own. */
  defaultText?(index: number): string | undefined;
  /** @param args one for each parameter, or `undefined` for one that is left out */
  call(context: Context, args: readonly (Values | undefined)[], site: SyntaxElement): Values;
  /** The first value of `call`, as JavaScript, for arguments that each have one value at most and no index. */
  callToJavaScript?(compiler: Compiler, args: readonly Expression[], site: SyntaxElement): Code | undefined;
}

export const NO_VALUES: Values = { values: [] };

/** As `getArray`, and faster, for an expression that has one value at most. */
export function valuesOfSingle(expression: Expression, context: Context): unknown[] {
  const value = expression.getSingle(context);
  return value === undefined ? [] : [value];
}

/** The values of an argument. */
export function evaluate(expression: Expression, context: Context, wantsKeys = false): Values {
  if (wantsKeys && expression.isKeyed) {
    const entries = expression.getEntries(context);
    return { values: entries.map(({ value }) => value), keys: entries.map(({ key }) => key) };
  }
  const items = expression instanceof ExpressionList && expression.isAnd ? expression.items : undefined;
  if (!expression.keepsKeys && !items?.some(({ keepsKeys }) => keepsKeys))
    return { values: expression.getArray(context) };
  // Of values with the same index the first is kept, and those with none take the first free number.
  const byKey = new Map<string, unknown>();
  let free = 1;
  for (const item of items ?? [expression]) {
    for (const { key, value } of item.getEntries(context)) {
      while (byKey.has(String(free))) free++;
      const index = item.keepsKeys ? key : String(free);
      if (!byKey.has(index)) byKey.set(index, value);
    }
  }
  return { values: [...byKey.values()], keys: [...byKey.keys()] };
}

export const signatureOf = ({ parameters }: Callable): string => parameters.map(({ type }) => type).join();

/** The functions that scripts declare. */
export const scriptFunctions = defineSymbolKind<Callable>("function");

const native = defineState(() => new Map<string, Callable[]>());

/** The functions of a name that `script` can call: its local ones first, then the addons', then all global ones. */
export function findFunctions(engine: Engine, script: Script, name: string): Callable[] {
  const loaded = engine.scripts.flatMap(({ symbols }) => symbols.declared(scriptFunctions, name));
  return inOrder(engine, script, name, loaded).filter(({ isForbidden }) => !isForbidden);
}

/** As `findFunctions`, among the scripts that are being parsed. */
export function lookUpFunctions(parser: Parser, name: string): Callable[] {
  return inOrder(parser.engine, parser.script, name, parser.lookUp(scriptFunctions, name));
}

function inOrder(engine: Engine, script: Script, name: string, all: readonly { value: Callable }[]): Callable[] {
  const natives = engine.state(native);
  if (!natives.has(name)) {
    const definitions = engine.functions.filter((definition) => definition.name === name);
    if (definitions.length > 0)
      natives.set(
        name,
        definitions.map((definition) => nativeFunction(engine, definition)),
      );
  }
  return [
    ...script.symbols
      .declared(scriptFunctions, name)
      .map(({ value }) => value)
      .filter(({ isLocal }) => isLocal),
    ...(natives.get(name) ?? []),
    ...all.map(({ value }) => value).filter(({ isLocal }) => !isLocal),
  ];
}

const firstOf = (result: unknown): unknown =>
  (Array.isArray(result) ? result.find((value) => value !== undefined && value !== null) : result) ?? undefined;

function nativeFunction(engine: Engine, definition: FunctionDefinition): Callable {
  const { types } = engine;
  const specs = Object.entries(definition.parameters).map(([name, spec]) => {
    const [written, fallback] = spec.split(" = ");
    const type = written.replace(/^-/, "");
    const mayBeMissing = written !== type;
    return {
      name,
      type,
      fallback,
      mayBeMissing,
      range: definition.ranges?.[name],
      isPlural: types.allNamed(type).isPlural,
      isOptional: mayBeMissing || fallback !== undefined,
    };
  });
  return {
    name: definition.name,
    parameters: specs,
    returns: definition.returns,
    script: undefined,
    isLocal: false,
    isForbidden: !engine.allows(definition),
    isElementwise: definition.isElementwise,
    defaultText: (index) => specs[index].fallback,
    call(context, args) {
      const named: Record<string, unknown> = {};
      for (const [index, { name, isPlural, mayBeMissing, range }] of specs.entries()) {
        const values = args[index]?.values;
        named[name] = isPlural ? values : values?.[0];
        if (named[name] === undefined && !mayBeMissing) return NO_VALUES;
        if (range && values?.some((value) => isOutside(value, range))) return NO_VALUES;
      }
      const result = definition.call(named, context);
      if (!Array.isArray(result)) return result === undefined || result === null ? NO_VALUES : { values: [result] };
      const values = result.filter((value) => value !== undefined && value !== null);
      return { values, keys: definition.isElementwise ? args[0]?.keys : undefined };
    },
    callToJavaScript(compiler, args) {
      if (definition.ranges) return undefined;
      const { js } = compiler;
      const [named, values] = [compiler.temporary(), args.map(() => compiler.temporary())];
      const needed = values.filter((_, index) => !specs[index].isPlural && !specs[index].mayBeMissing);
      const entries = specs.map(({ name, isPlural }, index) => {
        const value = values[index];
        return js`${named}[${name}] = ${isPlural ? js`${value} === undefined ? [] : [${value}]` : value}, `;
      });
      return js`(
        ${args.map((arg, index) => js`${values[index]} = ${compiler.value(arg)}, `)}
        ${needed.map((value) => js`${value} === undefined ? undefined : `)}
        (${named} = {}, ${entries} ${firstOf}(${definition}.call(${named}${definition.isPure ? [] : js`, context`})))
      )`;
    },
  };
}
