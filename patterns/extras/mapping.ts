import { andThen, type Context, type Expression, type Flow, quote, ReturnSection, type Verdict } from "skriptkit";

/**
 * Replaces each value of a list with all that the block returns for it. In the block, `input` is that value. A value
 * for which nothing is returned is dropped.
 * @example
 * flat map {_numbers::*}:
 *   return input and input * 10
 */
export class SecFlatMap extends ReturnSection.of("(flat map|map flat) %~objects%") {
  override init(): Verdict {
    const { inputs } = this;
    if (inputs.isSingle || !inputs.acceptChange("set")) return `${quote(String(inputs))} is not a list that can be set`;
  }

  protected get inputs(): Expression {
    return this.slots[0];
  }

  execute(context: Context): Flow {
    const results: unknown[][] = [];
    const rounds = this.forEachInput(context, (returned) => results.push(returned ?? []));
    return andThen(rounds, (jump) => {
      if (!jump) this.inputs.change(context, results.flat(), "set");
      return jump;
    });
  }
}
