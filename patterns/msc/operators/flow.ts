import { type Context, Effect, type Flow, type Line, type Parser, Section, type Verdict } from "skriptkit";
import { Compiler } from "../compiler/compiler.js";
import { type Local, scriptScope } from "../compiler/scope.js";
import { type StructScript, scriptOf } from "../structures/script.js";
import { Fault, refusalOf, reporting } from "../syntax/fault.js";
import { type Evaluate, finish, Interruption } from "../values/outcome.js";
import { describe, type Value } from "../values/types.js";

// A section reads its own words in `load`, so that its block has its own scope even when those words have an error.

/**
 * Runs the lines up to `@fi` if a Boolean is true. `@elseif` and `@else` start lines that run if none before them did.
 * @example
 * ```msc
 * @if player.getY() > 100
 *   @player High up.
 * @elseif player.getY() > 60
 *   @player On the ground.
 * @else
 *   @player Deep down.
 * @fi
 * ```
 */
export class OpIf extends Section.of(["@if( <.+>|<[(!].+>)", "@elseif( <.+>|<[(!].+>)", "@else"]) {
  private condition: Evaluate<boolean> | undefined = undefined;
  /** The `@elseif` or `@else` that follows. */
  private otherwise: OpIf | undefined = undefined;

  override load(parser: Parser, line: Line): void {
    const { previous } = parser;
    const [words] = this.regexes;
    if (this.patternIndex > 0 && previous instanceof OpIf) {
      previous.otherwise = this;
      if (previous.patternIndex === 2)
        parser.error(line, { code: "stray-operator", message: "only `@fi` can end an `@else`" });
    }
    reporting(parser, () => {
      this.condition = words && new Compiler(parser, words).expression("Boolean");
    });
    parser.script.state(scriptScope).within(() => super.load(parser, line));
  }

  /** The first of a chain runs it all. */
  execute(context: Context): Flow {
    return this.patternIndex === 0 ? this.choose(context) : undefined;
  }

  private choose(context: Context): Flow {
    for (let branch: OpIf | undefined = this; branch; branch = branch.otherwise) {
      const { body, otherwise } = branch;
      const holds = branch.condition?.(context) ?? true;
      if (holds instanceof Interruption)
        return finish(holds, (late) => (late ? body.run(context) : otherwise?.choose(context)));
      if (holds) return body.run(context);
    }
    return undefined;
  }
}

/**
 * Runs the lines up to `@done` once for each element that a list has when the loop starts.
 * @example
 * ```msc
 * @for Int i in list::range(1, 4)
 *   @player Round {{i}}
 * @done
 * ```
 */
export class OpFor extends Section.of("@for <.+>") {
  declare private local: Local;
  declare private list: Evaluate<Value[]>;

  override load(parser: Parser, line: Line): void {
    const [words] = this.regexes;
    const compiler = new Compiler(parser, words);
    compiler.scope.within(() => {
      reporting(parser, () => {
        this.local = compiler.define("loop", ({ list }, type) => {
          this.list = compiler.present(list, compiler.expect(list, `${type}[]`));
        });
      });
      super.load(parser, line);
    });
  }

  execute(context: Context): Flow {
    return finish(this.list(context), (list: Value[]) => {
      const items = list.slice();
      let index = 0;
      return this.body.repeat(context, () => {
        this.local.cell.set(context, items[index]);
        return index++ < items.length;
      });
    });
  }
}

/**
 * Ends the script or the function. In a function that has a return type, it gives the value.
 * @example
 * ```msc
 * @if player.isSneaking()
 *   @return
 * @fi
 * ```
 */
export class OpReturn extends Effect.of(["@return <.+>", "@return"]) {
  declare private script: StructScript;
  private value: Evaluate | undefined = undefined;

  override init(parser: Parser): Verdict {
    this.script = scriptOf(parser);
    const [words] = this.regexes;
    const { returns = "Void", isConstructor } = this.script.routine ?? {};
    return refusalOf(() => {
      if (words && returns !== "Void") this.value = new Compiler(parser, words).expression(returns);
      else if (words || (returns !== "Void" && !isConstructor)) {
        const message = words
          ? "only a function with a return type returns a value"
          : `this must return ${describe(returns)}`;
        throw new Fault({ code: "wrong-type", message }, words ?? this.origin);
      }
    });
  }

  execute(context: Context): Flow {
    const { result, exit } = this.script;
    if (!this.value) return exit;
    return finish(this.value(context), (value) => {
      result.set(context, value);
      return exit;
    });
  }
}
