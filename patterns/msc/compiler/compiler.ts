import { type Context, type Excerpt, type Parser, type Problem, quote, ScriptError, type Span } from "skriptkit";
import { type Project, projectOf } from "../project/project.js";
import { Fault, unknown } from "../syntax/fault.js";
import { parse } from "../syntax/parse.js";
import type { Goals, Node, Parts, Place } from "../syntax/tree.js";
import { parseNumber } from "../values/numbers.js";
import { bind, type Evaluate, evaluateAll, type Outcome } from "../values/outcome.js";
import { describe, fits, isNumber, type Type, UNKNOWN, type Value } from "../values/types.js";
import { compileCall, compileMethodCall, toText } from "./calls.js";
import { compileAssignment, compileBinary, compileUnary } from "./operators.js";
import { compileField, compileIndex, compileName } from "./places.js";
import { type Local, type Scope, scriptScope } from "./scope.js";

/** An expression that has been checked. */
export interface Typed {
  readonly type: Type;
  readonly evaluate: Evaluate;
  /** For what can be assigned to: works out which variable, field or element it is. */
  readonly locate?: Evaluate<Reference>;
  readonly isFinal?: boolean;
}

export interface Reference {
  get(): Outcome;
  set(value: Value): undefined;
}

/** A long sum is as deep as it is long. */
const MAX_DEPTH = 1_000;

export const constant = (type: Type, value: Value): Typed => ({ type, evaluate: () => value });

/** Checks the types in one stretch of a line, and turns its trees into functions. It throws a `Fault` at the first error. */
export class Compiler {
  readonly project: Project;
  private depth = 0;

  constructor(
    private readonly parser: Parser,
    readonly words: Excerpt,
    readonly scope: Scope = parser.script.state(scriptScope),
  ) {
    this.project = projectOf(parser);
  }

  /** All the words, as a value of a type. */
  expression<T extends Value>(wanted: Type): Evaluate<T> {
    return this.expect(parse(this.parser, this.words, "expression"), wanted);
  }

  /** All the words, as text with `{{…}}` in it. Only what the script itself spells out goes through `format`. */
  text(format?: (plain: string) => string, guard?: (value: string) => string): Evaluate<string> {
    return this.join(parse(this.parser, this.words, "text"), format, guard);
  }

  /** All the words, as `Type name …`. `rest` compiles what follows the name, which cannot yet use the variable. */
  define<Goal extends "definition" | "loop">(goal: Goal, rest: (tree: Goals[Goal], type: Type) => void): Local {
    const { parser, words, scope } = this;
    let type = UNKNOWN;
    try {
      const tree = parse(parser, words, goal);
      type = this.type(tree.type);
      rest(tree, type);
      return scope.define(parser, words, tree.name, type);
    } catch (error) {
      // The lines that use the variable are not to blame.
      const name = words.text.split(/[\s=]+/)[1];
      if (name) scope.add(parser, name, type);
      throw error;
    }
  }

  /** An expression that may give nothing, as an assignment does. */
  effect(node: Node): Typed {
    if (++this.depth > MAX_DEPTH) {
      const message = "this has more operations within each other than the limit of 1,000";
      throw this.fault(node, { code: "nested-too-deeply", message, hint: "keep a part in a variable" });
    }
    const typed = this.dispatch(node);
    this.depth--;
    return typed;
  }

  value(node: Node): Typed {
    const typed = this.effect(node);
    if (typed.type !== "Void") return typed;
    const hint = node.kind === "assignment" ? "`==` compares" : "call it with `@var` on a line of its own";
    throw this.fault(node, { code: "wrong-type", message: `${this.quote(node)} gives no value`, hint });
  }

  expect<T extends Value>(node: Node, wanted: Type): Evaluate<T> {
    const { type, evaluate } = this.value(node);
    this.checkFit(node, type, wanted);
    // The check has just shown that the values are those of `wanted`, which the caller knows as `T`.
    return evaluate as Evaluate<T>;
  }

  checkFit(place: Place, type: Type, wanted: Type): void {
    if (fits(type, wanted)) return;
    const converts = wanted === "String" || (isNumber(wanted) && (isNumber(type) || type === "String"));
    throw this.fault(place, {
      code: "wrong-type",
      message: `${this.quote(place)} is ${describe(type)}, but this needs ${describe(wanted)}`,
      hint: converts ? `nothing is converted unasked: write \`${wanted}(…)\` around it` : undefined,
    });
  }

  type(node: Node): Type {
    const type = this.project.typeOf(node, this.scope.namespaces);
    if (type) return type;
    const name = this.words.text.slice(node.start, node.end).replace(/[[\] ]/g, "");
    throw this.fault(node, unknown("type", name, this.project.types));
  }

  /** Evaluates something whose field, element or method is wanted. */
  present<T extends Value>(node: Node, evaluate: Evaluate): Evaluate<T> {
    const where = this.where(node);
    const check = (value: Value): T => {
      if (value !== null) return value as T;
      throw new ScriptError({ code: "null-value", message: `${this.quote(node)} is null` }, where);
    };
    return (context) => bind(evaluate(context), check);
  }

  where({ start, end }: Place): { readonly span: Span } {
    return { span: this.words.line.span(this.words.start + start, this.words.start + end) };
  }

  quote({ start, end }: Place): string {
    return quote(this.words.text.slice(start, end));
  }

  fault(place: Place, problem: Problem): Fault {
    return new Fault(problem, this.words, place);
  }

  /** @param sign belongs to the literal, since the least Int has no opposite */
  number(node: Place & { readonly text: string }, sign = ""): Typed {
    const [, digits, suffix] = /^(.*?)([LDF]?)$/.exec(node.text.toUpperCase()) ?? [];
    const type = { L: "Long", D: "Double", F: "Float" }[suffix] ?? (/[.E]/.test(digits) ? "Float" : "Int");
    const value = parseNumber(sign + digits, type);
    if (value !== undefined && Number.isFinite(Number(value))) return constant(type, value);
    const hint = { Int: "an `L` after it makes a Long", Float: "a `D` after it makes a Double" }[type];
    throw this.fault(node, {
      code: "bad-number",
      message: `${this.quote(node)} does not fit in ${describe(type)}`,
      hint,
    });
  }

  private dispatch(node: Node): Typed {
    switch (node.kind) {
      case "number":
        return this.number(node);
      case "string":
        return { type: "String", evaluate: this.join(node.parts) };
      case "name":
        return compileName(this, node);
      case "index":
        return compileIndex(this, node);
      case "field":
        return compileField(this, node);
      case "call":
        return compileCall(this, node);
      case "method":
        return compileMethodCall(this, node);
      case "unary":
        return compileUnary(this, node);
      case "binary":
        return compileBinary(this, node);
      case "assignment":
        return compileAssignment(this, node);
    }
  }

  private join(parts: Parts, format = same, guard = same): Evaluate<string> {
    const pieces = parts.map((part): Evaluate => {
      if (typeof part === "string") return constant("String", format(part)).evaluate;
      const text = toText(this, part, this.value(part));
      return (context: Context) => bind(text(context), guard);
    });
    return (context) => bind(evaluateAll(pieces, context), (texts) => texts.join(""));
  }
}

const same = (text: string): string => text;
