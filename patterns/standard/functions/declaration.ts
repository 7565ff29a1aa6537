import {
  type Cell,
  type Code,
  type Compiler,
  type Context,
  type DirectFunction,
  type Excerpt,
  type Expression,
  Jump,
  type Line,
  type Mention,
  narrow,
  nearestWord,
  type Output,
  type Parser,
  Pause,
  quote,
  type Script,
  ScriptError,
  Structure,
  type SyntaxElement,
  type Trigger,
  Variable,
  type Verdict,
} from "skriptkit";
import { hint } from "../structures/suppression.js";
import {
  type Callable,
  evaluate,
  lookUpFunctions,
  NO_VALUES,
  type Parameter,
  scriptFunctions,
  signatureOf,
  type Values,
} from "./callable.js";

const HEADER = /^([\p{L}_][\p{L}\d_]*) *\((.*)\)(?: *(?:::|->| returns ) *(.+))?$/diu;
const PARAMETER = /^([^:(){}",=]+?) *: *([a-z][a-z ]*?)(?: *= *(.+))?$/di;

/** A function that can reach this many others may nest as deeply as one that calls itself. */
const LONG_CHAIN = 200;

/** Notes a call in the function that is being parsed, if one is. */
export function noteCall({ enclosing: [structure] }: Parser, callee: Callable | undefined): void {
  if (structure instanceof StructFunction) structure.callees.add(callee);
}

interface ScriptParameter extends Parameter {
  /** The path of its local variable. */
  readonly path: readonly string[];
  readonly fallback: Excerpt | undefined;
  /** Its name in the header. */
  readonly label: Excerpt;
}

/**
 * Declares a function, which any script can call, or with `local` only this one. Each parameter is a local variable,
 * and a list variable if its type is plural. Functions can share a name if their parameters differ.
 * @example
 * function greet(name: text, times: integer = 1) :: text:
 *   return "Hello, %{_name}% x%{_times}%"
 */
export class StructFunction extends Structure.of("[:local] function <.+>") implements Callable {
  name = "";
  parameters: ScriptParameter[] = [];
  returns: string | undefined = undefined;
  readonly isLocal = this.hasTag("local");
  /** What its body calls. `undefined` stands for a function that is chosen while running. */
  readonly callees = new Set<Callable | undefined>();
  declare script: Script;
  declare output: Output;
  declare private result: Cell<Values>;
  /** What is returned where that is one value at most, as it mostly is. */
  declare private singleResult: Cell<unknown>;
  declare private trigger: Trigger;
  private direct: DirectFunction | undefined = undefined;
  private defaults: (Expression | undefined)[] = [];

  override init(parser: Parser): Verdict {
    const [header] = this.regexes;
    const match = HEADER.exec(header.text);
    if (!match?.indices)
      return {
        code: "bad-function",
        message: "a function is declared as `function name(parameter: type, …) :: type:`",
        where: header,
      };
    this.name = match[1];
    this.script = parser.script;
    const list = narrow(header, ...match.indices[2]);
    for (const words of list.text ? parser.split(list, ",") : []) {
      const refusal = this.addParameter(parser, words);
      if (refusal) return refusal;
    }
    this.returns = match[3] && typeNamed(parser, match[3]);
    if (match[3] && !this.returns) return unknownType(parser, narrow(header, ...match.indices[3]));
  }

  override get loadingPriority(): number {
    return 50;
  }

  override get mayRecurse(): boolean {
    const reached = new Set(this.callees);
    for (const callee of reached) {
      if (callee === this || callee === undefined || reached.size > LONG_CHAIN) return true;
      if (callee instanceof StructFunction) for (const next of callee.callees) reached.add(next);
    }
    return false;
  }

  override declare(parser: Parser): void {
    const { name, returns, regexes } = this;
    const where = narrow(regexes[0], 0, name.length);
    const isTwin = (other: Callable): boolean =>
      other.isLocal === this.isLocal && signatureOf(other) === signatureOf(this);
    const twin = lookUpFunctions(parser, name).find(isTwin);
    if (twin) {
      const message = `a function ${quote(this.name)} with these parameters is already ${twin.script ? `in ${twin.script.name}` : "built in"}`;
      parser.error(where, {
        code: "duplicate-function",
        message,
        hint: "rename one, or make this one `local`",
      });
      return;
    }
    parser.declare<Callable>({
      kind: scriptFunctions,
      name,
      span: where.line.span(where.start, where.end),
      reach: this.isLocal ? "file" : "project",
      value: this,
      signature: this,
      summary: JSON.stringify([this.parameters.map((each) => [each.name, each.type, each.isOptional]), returns]),
    });
  }

  override mentions(): Mention[] {
    return this.parameters.map(({ name, isPlural, label: { line, start, end } }) => ({
      kind: Variable.names,
      name: name.toLowerCase(),
      span: line.span(start, end),
      reach: "structure",
      isDeclaration: true,
      written: `{_${name}${isPlural ? "::*" : ""}}`,
    }));
  }

  override load(parser: Parser, line: Line): void {
    const [result, singleResult] = [parser.cell<Values>(), parser.cell()];
    this.result = result;
    this.singleResult = singleResult;
    this.output = {
      type: this.returns,
      put: (context, values, keys) => result.set(context, { values, keys }),
      single: singleResult,
    };
    this.defaults = this.parameters.map(({ fallback, type }) => fallback && parser.expression(fallback, type));
    for (const { name, type, isPlural } of this.parameters)
      hint(parser, `_${name}${isPlural ? "::*" : ""}`, parser.types.allNamed(type).types);
    this.trigger = parser.trigger(line);
    if (this.parameters.some(({ isPlural }) => isPlural)) return;
    const names = this.parameters.map(({ path }) => path[0]);
    this.direct = this.trigger.asFunction(names, (compiler, site) => {
      const run = this.detaching(compiler, this.trigger.body.toJavaScript(compiler), compiler.lateContext, site);
      return compiler.js`${run}, ${compiler.get(singleResult)}`;
    });
  }

  call(caller: Context, args: readonly (Values | undefined)[], site: SyntaxElement): Values {
    const context = this.prepare(caller, args, site);
    const flow = caller.engine.call(site, this.trigger.body, context);
    if (flow instanceof Pause) this.goOnWithout(caller, flow, site);
    return this.resultOf(context);
  }

  /** A call from outside all scripts, which lasts through the function's waits. */
  async callFromHost(args: readonly (Values | undefined)[]): Promise<Values> {
    let context: Context | undefined;
    await this.engine.runToEnd(this.script, this, () => {
      context = this.prepare(undefined, args, this);
      return this.trigger.body.run(context);
    });
    return context ? this.resultOf(context) : NO_VALUES;
  }

  callToJavaScript(compiler: Compiler, args: readonly Expression[], site: SyntaxElement): Code | undefined {
    if (this.hasErrors || !this.direct) return undefined;
    const { js } = compiler;
    const { trigger, types } = this;
    const callee = compiler.temporary();
    const values = args.map(() => compiler.temporary());
    const evaluation = args.map((arg, index) => js`${values[index]} = ${compiler.value(arg)}, `);
    const direct = this.direct.callToJavaScript(compiler, values, site);
    const caller = direct ? compiler.lateContext : js`context`;
    const withContext = js`(
      ${callee} = ${trigger}.createContext(undefined, ${caller}),
      ${this.parameters.map(({ path }, index) => js`${callee}.setLocal(${path}, ${types}.copy(${values[index]})), `)}
      ${this.detaching(compiler, js`${this.engine}.call(${site}, ${trigger.body}, ${callee})`, caller, js`${site}`)},
      ${this.singleResult}.get(${callee}) ?? ${this.result}.get(${callee})?.values[0]
    )`;
    if (!direct) return js`(${evaluation} ${withContext})`;
    const areNumbers = js`${values.map((value) => js`typeof ${value} === "number" && `)} true`;
    return js`(${evaluation} ${areNumbers} ? ${direct} : ${withContext})`;
  }

  /** Code that runs the body, and goes on without it if it waits. */
  private detaching(compiler: Compiler, run: Code, context: Code, site: Code): Code {
    const flow = compiler.temporary();
    return compiler.js`(${flow} = ${run}) !== ${Jump.stop} && ${flow} instanceof ${Pause} &&
      ${this}.goOnWithout(${context}, ${flow}, ${site})`;
  }

  private resultOf(context: Context): Values {
    const value = this.singleResult.get(context);
    return value === undefined ? (this.result.get(context) ?? NO_VALUES) : { values: [value] };
  }

  /** Leaves a run that waits to itself. A wait that the parser knew of has no `return` after it. */
  private goOnWithout(caller: Context, pause: Pause, site: SyntaxElement): void {
    caller.engine.detach(this.script, this.trigger, pause);
    if (this.trigger.body.mayWait || !this.output.type) return;
    caller.error(site, {
      code: "too-late",
      message: `the function ${quote(this.name)} waited, so what it returns is lost`,
      hint: "one of its statements waits without saying so: that statement's class must override `waits`",
    });
  }

  /** The context for one call. This is apart from `call`, whose frame is on the stack once for each nested call. */
  private prepare(caller: Context | undefined, args: readonly (Values | undefined)[], site: SyntaxElement): Context {
    if (this.hasErrors)
      throw new ScriptError(
        { code: "broken-function", message: `the function ${quote(this.name)} has errors, so it cannot run` },
        site,
      );
    const { trigger, parameters, types } = this;
    const context = trigger.createContext(undefined, caller);
    for (let index = 0; index < parameters.length; index++) {
      const { path, isPlural } = parameters[index];
      const fallback = this.defaults[index];
      const { values, keys } = args[index] ?? (fallback ? evaluate(fallback, context) : NO_VALUES);
      if (!isPlural) context.setLocal(path, types.copy(values[0]));
      else {
        values.forEach((value, position) => {
          context.locals.set([...path, ...(keys?.[position] ?? String(position + 1)).split("::")], types.copy(value));
        });
      }
    }
    return context;
  }

  private addParameter(parser: Parser, words: Excerpt): Verdict {
    const match = PARAMETER.exec(words.text);
    if (!match?.indices)
      return {
        code: "bad-function",
        message: "a parameter is written `name: type`, or `name: type = default`",
        where: words,
      };
    const [, name, noun, fallback] = match;
    const path = [`_${name.toLowerCase()}`];
    const type = typeNamed(parser, noun);
    if (!type) return unknownType(parser, narrow(words, ...match.indices[2]));
    if (this.parameters.some((other) => other.path[0] === path[0]))
      return { code: "bad-function", message: `two parameters are named ${quote(name)}`, where: words };
    this.parameters.push({
      name,
      path,
      label: narrow(words, 0, name.length),
      type,
      isPlural: parser.types.allNamed(type).isPlural,
      isOptional: fallback !== undefined,
      fallback: fallback === undefined ? undefined : narrow(words, ...match.indices[3]),
    });
  }
}

/** A script's noun as a slot writes it. A number keeps all its 64 bits on the way in and out. */
function typeNamed({ types }: Parser, noun: string): string | undefined {
  const found = types.byNoun(noun.replace(/ +/g, " "));
  if (!found) return undefined;
  const { type, isPlural } = found;
  return `${isPlural ? type.plural : type.name}${type.extends(types.number) ? "/long" : ""}`;
}

function unknownType({ types }: Parser, where: Excerpt): Verdict {
  const nearest = nearestWord(
    where.text.toLowerCase(),
    types.all.flatMap(({ definition }) => definition.nouns ?? definition.name),
  );
  return {
    code: "unknown-type",
    message: `no type is named ${quote(where.text)}`,
    hint: nearest && `did you mean ${quote(nearest)}?`,
    where,
  };
}
