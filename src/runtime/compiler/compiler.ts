import type { Context } from "../context.js";
import type { Engine } from "../engine.js";
import { type Located, locate } from "../script-error.js";

/** A piece of JavaScript. Only a `Compiler` makes one. */
export class Code {
  constructor(readonly source: string) {}
}

/** An element that may know how to do its work in JavaScript. */
export interface Compilable {
  toJavaScript?(compiler: Compiler): Code | undefined;
}

/** A `Cell`, or a local variable with a fixed name. */
export interface Slotted {
  readonly slot: number;
}

/** V8 lets functions with the same source share what it learns of them, and then fits neither to its own constants. */
let serial = 0;

/**
 * Writes one JavaScript function, in which `context` is the run's context. Its source is made only of what stands in the
 * templates of `js`. All else reaches it as a value, and so no text of a script is ever read as code.
 */
export class Compiler {
  /** @internal The statements that have been written. In the function, `at` is the index of the one that is running. */
  readonly statements: Located[] = [];
  private readonly constants = new Map<unknown, Code>();
  private readonly temporaries: Code[] = [];
  /** How many of them the statement that is being written has taken. */
  private inUse = 0;
  /** The index of that statement. */
  private current = -1;

  constructor(readonly engine: Engine) {}

  /** A tag for templates. A `Code` is put in as it is, and an array of them in a row. Anything else is passed as a value. */
  readonly js = (template: TemplateStringsArray, ...parts: readonly unknown[]): Code =>
    new Code(parts.reduce<string>((done, part, at) => done + this.sourceOf(part) + template[at + 1], template[0]));

  /**
   * The context, for a rare path that hands it to nothing but the element's own parts. A script's function that uses it
   * in no other way is called without one, until such a path is taken.
   */
  get lateContext(): Code {
    return this.js`context`;
  }

  /** @internal The context if it has been made, and else that of the nearest caller which has one. */
  get nearestContext(): Code {
    return this.js`context`;
  }

  /** A variable of the function, which is the element's own until its statement has run. */
  temporary(): Code {
    const index = this.inUse++;
    this.temporaries[index] ??= new Code(`t${index}`);
    return this.temporaries[index];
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

  /** What a cell's `get` gives. */
  get({ slot }: Slotted): Code {
    return this.js`context.slots[${slot}]`;
  }

  /** What a cell's `set` does. */
  set(cell: Slotted, value: Code): Code {
    return this.js`(${this.get(cell)} = ${value})`;
  }

  /** @internal What `write` gives, as the work of a statement: it is timed, and blamed for what it throws. */
  statement(where: Located, write: () => Code): Code {
    const { js, engine, current } = this;
    const index = this.statements.push(where) - 1;
    this.current = index;
    const work = write();
    this.current = current;
    // Few variables make a small stack frame, which leaves room for recursion.
    if (current < 0) this.inUse = 0;
    const timing = engine.watchdog.isTimed ? js`${engine.watchdog}.checkTime(),` : [];
    return js`(at = ${index}, ${timing} flow = ${work}, at = ${current}, flow)`;
  }

  /**
   * @internal Makes the function.
   * @throws EvalError where code may not be generated
   */
  link<Compiled>(body: Code): Compiled | undefined {
    const { js } = this;
    const variables = js`let flow, at = -1${this.temporaries.map((temporary) => js`, ${temporary}`)};`;
    const blame = js`throw at < 0 ? error : ${locate}(error, ${this}.statements[at]);`;
    const { source } = this.define(js`${variables} try { ${body} } catch (error) { ${blame} }`);
    const names = Array.from(this.constants.values(), (constant) => constant.source);
    // The brackets tell V8 to compile it now, and not to parse it once more at its first call.
    return new Function(...names, `"use strict"; return (${source}); // ${serial++}`)(...this.constants.keys());
  }

  /** @internal The function around a body. */
  protected define(body: Code): Code {
    return this.js`function (context, argument) { ${body} }`;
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
