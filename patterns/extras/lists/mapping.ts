import {
  andThen,
  type Context,
  type Entry,
  type Expression,
  type Flow,
  type Input,
  ListVariable,
  type Parser,
  ReturnSection,
  SimpleExpression,
  type Type,
  type Verdict,
} from "skriptkit";
import { mustBeSettableList, setList } from "./settable.js";

/** Runs `rounds`, and then gives each index its result, or deletes it. A list without indices is set as a whole. */
function rewrite(list: Expression, context: Context, rounds: (results: Entry[]) => Flow): Flow {
  const results: Entry[] = [];
  return andThen(rounds(results), (jump) => {
    if (jump) return jump;
    if (list instanceof ListVariable) {
      const [tree, path] = [list.tree(context), list.path(context)];
      for (const { key, value } of results) tree.set([...path, key], context.types.copy(value));
    } else
      setList(
        list,
        context,
        results.flatMap(({ value }) => (value === undefined ? [] : [value])),
      );
    return undefined;
  });
}

/**
 * Replaces each value of a list with the one that the block returns for it, under the same index. In the block, `input`
 * is that value. A value for which no `return` is reached stays as it is.
 * @example
 * map {_prices::*}:
 *   return input * 2
 */
export class SecMap extends ReturnSection.of("map %~objects%") {
  protected readonly inputs: Expression = this.slots[0];

  override init(): Verdict {
    return mustBeSettableList(this.inputs);
  }

  protected override get returns(): string {
    return "object";
  }

  execute(context: Context): Flow {
    return rewrite(this.inputs, context, (results) =>
      this.forEachInput(context, (returned, { key, value }) =>
        results.push({ key, value: returned ? returned[0] : value }),
      ),
    );
  }
}

/**
 * Replaces each value of a list with all that the block returns for it, and numbers the list anew. In the block, `input`
 * is that value. A value for which nothing is returned is dropped.
 * @example
 * flat map {_numbers::*}:
 *   return input and input * 10
 */
export class SecFlatMap extends ReturnSection.of("(flat map|map flat) %~objects%") {
  protected readonly inputs: Expression = this.slots[0];

  override init(): Verdict {
    return mustBeSettableList(this.inputs);
  }

  execute(context: Context): Flow {
    const results: unknown[][] = [];
    const rounds = this.forEachInput(context, (returned) => results.push(returned ?? []));
    return andThen(rounds, (jump) => {
      if (!jump) setList(this.inputs, context, results.flat());
      return jump;
    });
  }
}

/**
 * Keeps the values of a list for which the block returns true, under their indices. In the block, `input` is the value.
 * @example
 * filter {_scores::*}:
 *   return input > 10
 */
export class SecKeep extends ReturnSection.of("filter %~objects%") {
  protected readonly inputs: Expression = this.slots[0];

  override init(): Verdict {
    return mustBeSettableList(this.inputs);
  }

  protected override get returns(): string {
    return "boolean";
  }

  execute(context: Context): Flow {
    return rewrite(this.inputs, context, (results) =>
      this.forEachInput(context, (returned, { key, value }) =>
        results.push({ key, value: returned?.[0] ? value : undefined }),
      ),
    );
  }
}

/**
 * Another word for `input`.
 * @example
 * map {_names::*}:
 *   return "%parameter%!"
 */
export class ExprParameter extends SimpleExpression.of("object", "[the] parameter") {
  private given: Input | undefined = undefined;

  override init(parser: Parser): Verdict {
    this.given = parser.enclosing.findLast((element) => element.input)?.input;
    return this.given !== undefined || parser.isLenient;
  }

  protected get(context: Context): unknown[] {
    return [this.given?.cell.get(context)?.value];
  }

  override get possibleTypes(): readonly Type[] {
    return this.given?.types ?? super.possibleTypes;
  }
}
