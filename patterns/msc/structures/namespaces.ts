import { type Context, type Excerpt, type Line, type Parser, quote, type Script, Structure } from "skriptkit";
import { Compiler } from "../compiler/compiler.js";
import { checkName, Scope } from "../compiler/scope.js";
import { type Declaration, declared, fullName, isVoid, type Stored, shortName } from "../project/project.js";
import { live, read } from "../runtime/live.js";
import { save } from "../runtime/saving.js";
import { Fault, reporting } from "../syntax/fault.js";
import { parse } from "../syntax/parse.js";
import type { Name, Signature, Variable } from "../syntax/tree.js";
import { type Evaluate, finish } from "../values/outcome.js";
import { defaultOf, type Type } from "../values/types.js";

const NAME = /^[\p{L}_][\p{L}\d_]*$/u;

/** A structure that gives a namespace members. */
abstract class Declarer extends Structure {
  private readonly members: Declaration[] = [];
  private readonly initialisers = new Map<Stored, Evaluate>();
  declare private context: Context;

  /** Before the scripts. */
  override get loadingPriority(): number {
    return 10;
  }

  /** Says whether the name is sound. */
  protected open(parser: Parser, name: Excerpt): boolean {
    parser.script.state(declared).namespaces.push(name.text);
    if (NAME.test(name.text)) return true;
    parser.error(name, { code: "syntax-error", message: "a namespace's name is one word of letters, digits and `_`" });
    return false;
  }

  protected add(
    parser: Parser,
    goal: "member" | "variable" | "signature",
    words: Excerpt,
    namespace: string,
    owner?: Type,
  ): void {
    reporting(parser, () => {
      const member = { namespace, owner, words, tree: parse(parser, words, goal) };
      this.members.push(member);
      parser.script.state(declared).members.push(member);
    });
  }

  override load(parser: Parser): void {
    this.context = parser.createContext();
    for (const member of this.members) {
      const { namespace, words, tree } = member;
      const compiler = new Compiler(parser, words, Object.assign(new Scope(), { home: namespace }));
      reporting(parser, () => {
        checkName(words, tree.name);
        if (tree.kind === "variable") this.checkVariable(compiler, { ...member, tree });
        else checkRoutine(parser, compiler, { ...member, tree });
      });
    }
  }

  private checkVariable(compiler: Compiler, member: Declaration<Variable>): void {
    const { tree, words } = member;
    const type = compiler.type(tree.type);
    const stored = compiler.project.variables.get(fullName(member));
    if (stored?.tree !== tree) throw duplicate(words, tree.name, stored);
    if (stored.owner && stored.isRelative) {
      throw new Fault({ code: "syntax-error", message: "a field cannot be `relative`" }, words);
    }
    this.initialisers.set(stored, tree.value ? compiler.expect(tree.value, type) : () => defaultOf(type));
  }

  /** First values are worked out once the functions have started, and before a script can change what they read. */
  override start(script: Script): void {
    const { engine, context } = this;
    for (const [{ key }, evaluate] of this.initialisers) engine.state(live).initialisers.set(key, evaluate);
    engine.schedule(script, 0, () => {
      for (const { key, owner, isRelative, words } of this.initialisers.keys()) {
        if (owner || isRelative) continue;
        engine.run(script, { span: words.line.span() }, () => finish(read(key, key, context), () => undefined));
      }
    });
  }

  override stop(): void {
    const { initialisers, values } = this.engine.state(live);
    for (const { key } of this.initialisers.keys()) initialisers.delete(key);
    // The last to go saves for all, as values can be shared.
    if (values && initialisers.size === 0 && this.initialisers.size > 0) save(this.engine, values);
  }
}

function checkRoutine(parser: Parser, compiler: Compiler, member: Declaration<Signature>): void {
  const { tree, words, namespace, owner } = member;
  const { project, scope } = compiler;
  if (!isVoid(tree.returns)) compiler.type(tree.returns);
  for (const { type, name } of tree.parameters) scope.define(parser, words, name, compiler.type(type));
  const name = fullName(member);
  const namesakes = project.userRoutines(name);
  const routine = namesakes.find((each) => each.tree === tree);
  if (!routine || (!owner && project.types.has(name)))
    throw duplicate(words, tree.name, routine ? undefined : namesakes[0]);
  if (project.files.has(routine.link)) return;
  const folder = owner ? `${namespace}/${shortName(owner)}` : namespace;
  const list = namesakes.length > 1 ? `(${routine.parameters.map(shortName).join(", ")})` : "";
  parser.warn(words, {
    code: "missing-body",
    message: `${quote(name)} has no body, so calling it is an error`,
    hint: `write it in \`${folder}/${tree.name.text}${list}.msc\``,
  });
}

function duplicate(words: Excerpt, name: Name, first: Declaration | undefined): Fault {
  const place = first ? ` at ${first.words.line.file}:${first.words.line.number}` : "";
  return new Fault({ code: "duplicate-name", message: `${quote(name.text)} is already declared${place}` }, words, name);
}

/**
 * Declares a namespace's variables, functions and types, which scripts reach as `namespace::name`. A `final` variable
 * cannot be changed, and a `relative` one has a value for each player. The body of a function is the file
 * `namespace/name.msc`, and that of a method `namespace/Type/name.msc`.
 * @example
 * ```msc
 * @namespace race
 *   final Int laps = 3
 *   relative Long best
 *   @class Gate
 *     Int number
 *   @endclass
 * @endnamespace
 * ```
 */
export class StructNamespace extends Declarer {
  static readonly definition = Structure.of("@namespace <.+>").definition;

  override declare(parser: Parser, { children = [] }: Line): void {
    const [name] = this.regexes;
    if (!this.open(parser, name)) return;
    for (const line of children) {
      if (line.children) this.declareType(parser, line, name.text);
      else this.add(parser, "member", line.slice(0), name.text);
    }
  }

  private declareType(parser: Parser, line: Line, namespace: string): void {
    const name = /^@class\s+(\p{Lu}[\p{L}\d_]*)$/u.exec(line.text.replace(/^@class/i, "@class"))?.[1];
    const type = `${namespace}::${name}`;
    if (!name) {
      const message = "a type is declared as `@class Name`, with a capital, and no other block can be in a namespace";
      parser.error(line, { code: "syntax-error", message });
    } else if (parser.scripts.some((script) => script.state(declared).types.includes(type))) {
      parser.error(line, { code: "duplicate-name", message: `${quote(type)} is already declared` });
    } else {
      parser.script.state(declared).types.push(type);
      for (const member of line.children ?? []) this.add(parser, "member", member.slice(0), namespace, type);
    }
  }
}

/**
 * Declares one variable or function of a namespace, in the words of the server's commands. The namespace need not be
 * declared anywhere else.
 * @example
 * ```msc
 * /variable define race relative Int lap = 1
 * ```
 */
export class StructDefine extends Declarer {
  static readonly definition = Structure.of(["/(:variable|function) define <\\S+> <.+>", "/namespace define <.+>"], {
    body: "none",
  }).definition;

  override declare(parser: Parser): void {
    const [name, member] = this.regexes;
    const goal = this.hasTag("variable") ? "variable" : "signature";
    if (this.open(parser, name) && member) this.add(parser, goal, member, name.text);
  }
}
