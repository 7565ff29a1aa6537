import type { Context } from "../context.js";
import type { Engine } from "../engine.js";

/** A piece of JavaScript. Only a `Compiler` makes one. */
export class Code {
  constructor(readonly source: string) {}
}

/** An element that may know how to do its work in JavaScript. */
export interface Compilable {
  toJavaScript?(compiler: Compiler): Code | undefined;
}

/**
 * Writes one JavaScript function, in which `context` is the run's context. Its source is made only of what stands in the
 * templates of `js`. All else reaches it as a value, and so no text of a script is ever read as code.
 */
export class Compiler {
  private readonly constants = new Map<unknown, Code>();
  private readonly temporaries: string[] = [];

  constructor(readonly engine: Engine) {}

  /** A tag for templates. A `Code` is put in as it is, and an array of them in a row. Anything else is passed as a value. */
  readonly js = (template: TemplateStringsArray, ...parts: readonly unknown[]): Code =>
    new Code(parts.reduce<string>((done, part, at) => done + this.sourceOf(part) + template[at + 1], template[0]));

  /** A new variable of the function. */
  temporary(): Code {
    const name = `t${this.temporaries.length}`;
    this.temporaries.push(name);
    return new Code(name);
  }

  /** What `getSingle` gives. */
  value(expression: Compilable & { getSingle(context: Context): unknown }): Code {
    return this.inline(expression) ?? this.js`${expression}.getSingle(context)`;
  }

  /** What `check` gives. */
  test(condition: Compilable & { check(context: Context): boolean }): Code {
    return this.inline(condition) ?? this.js`${condition}.check(context)`;
  }

  /** What `execute` gives, for any statement but a condition. */
  flow(statement: Compilable & { execute(context: Context): unknown }): Code {
    return this.inline(statement) ?? this.js`${statement}.execute(context)`;
  }

  /**
   * @internal Makes the function, whose parameters are `context` and `argument`.
   * @throws EvalError where code may not be generated
   */
  link<Compiled>(body: Code): Compiled {
    const names = Array.from(this.constants.values(), ({ source }) => source);
    // The brackets tell V8 to compile it now, and not to parse it once more at its first call.
    const source = `"use strict"; return (function (context, argument) {
      ${this.temporaries.map((name) => `let ${name};`).join(" ")}
      ${body.source}
    });`;
    return new Function(...names, source)(...this.constants.keys());
  }

  /** The hook is not inherited, since a subclass may have changed what it stands for. */
  private inline(element: Compilable): Code | undefined {
    const code = Object.hasOwn(Object.getPrototypeOf(element), "toJavaScript") && element.toJavaScript?.(this);
    return code ? this.js`(${code})` : undefined;
  }

  private sourceOf(part: unknown): string {
    if (part instanceof Code) return part.source;
    if (Array.isArray(part) && part.every((item) => item instanceof Code))
      return part.map(({ source }) => source).join("");
    // V8 makes the most of a count or a flag that it can see. A `Map` would also take -0 for 0.
    if (typeof part === "boolean" || Number.isSafeInteger(part)) return Object.is(part, -0) ? "(-0)" : `(${part})`;
    let constant = this.constants.get(part);
    if (!constant) {
      constant = new Code(`k${this.constants.size}`);
      this.constants.set(part, constant);
    }
    return constant.source;
  }
}
