import { type Context, Effect, type Flow, type Parser, type Verdict } from "skriptkit";
import { Compiler } from "../compiler/compiler.js";
import { type Local, scriptScope } from "../compiler/scope.js";
import { projectOf } from "../project/project.js";
import { refusalOf, unknown } from "../syntax/fault.js";
import { parse } from "../syntax/parse.js";
import { type Evaluate, finish } from "../values/outcome.js";
import { defaultOf } from "../values/types.js";

/**
 * Lets the lines after it leave out one namespace's name. Another `@using` takes its place.
 * @example
 * ```msc
 * @using math
 * @player {{sqrt(16D)}}
 * ```
 */
export class OpUsing extends Effect.of("@using <.+>") {
  override init(parser: Parser): Verdict {
    const [name] = this.regexes;
    const { namespaces } = projectOf(parser);
    if (!namespaces.has(name.text)) return { ...unknown("namespace", name.text, namespaces), where: name };
    parser.script.state(scriptScope).using = name.text;
  }

  /** It has done its work at load. */
  execute(): void {}
}

/**
 * Makes a local variable, which lasts to the end of its block. Without a value, it is 0, `""`, false or null.
 * @example
 * ```msc
 * @define Int[] scores = Int[3, 5]
 * ```
 */
export class OpDefine extends Effect.of("@define <.+>") {
  declare private local: Local;
  declare private value: Evaluate;

  override init(parser: Parser): Verdict {
    return refusalOf(() => {
      const compiler = new Compiler(parser, this.regexes[0]);
      this.local = compiler.define("definition", ({ value }, type) => {
        this.value = value ? compiler.expect(value, type) : () => defaultOf(type);
      });
    });
  }

  execute(context: Context): Flow {
    return finish(this.value(context), (value) => this.local.cell.set(context, value));
  }
}

/**
 * Changes a variable, a field or a list's element with `=`, `+=`, `-=`, `*=`, `/=` or `%=`, or calls a function.
 * @example
 * ```msc
 * @define Int[] scores = Int[3, 5]
 * @var scores[0] += 1
 * @var scores.append(8)
 * ```
 */
export class OpVar extends Effect.of("@var <.+>") {
  declare private effect: Evaluate;

  override init(parser: Parser): Verdict {
    return refusalOf(() => {
      const [words] = this.regexes;
      this.effect = new Compiler(parser, words).effect(parse(parser, words, "expression")).evaluate;
    });
  }

  execute(context: Context): Flow {
    return finish(this.effect(context), () => undefined);
  }
}
