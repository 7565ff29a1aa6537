import {
  type Condition,
  type Context,
  type Entry,
  type Expression,
  type Input,
  type Line,
  type ListVariable,
  type Parser,
  Section,
  type Verdict,
} from "skriptkit";
import { readConditions } from "../core/condition-blocks.js";
import { needsListVariable } from "./indices.js";
import { inputOf, namesInput, setInput } from "./input.js";
import { ListView } from "./view.js";

/**
 * The values for which a condition holds. In it, `input` is the value that is being looked at.
 * @example
 * set {_high::*} to {_scores::*} where [input > 100]
 */
export class ExprFilter extends ListView.of(
  "objects",
  ["%objects% (where|that match) \\[<.+>\\]", "%objects% (where|that match) \\(<.+>\\)"],
  { order: -1 },
) {
  declare input: Input;
  declare private condition: Condition;

  override init(parser: Parser): Verdict {
    this.input = inputOf(parser, this.list);
    const condition = parser.within(this, () => parser.condition(this.regexes[0]));
    if (condition) this.condition = condition;
    return condition !== undefined;
  }

  protected select(context: Context): Entry[] {
    return this.list.getEntries(context).filter((entry) => {
      setInput(context, this.input, entry);
      return this.condition.check(context);
    });
  }

  /** A filter on `player input` can be looped with `loop-player`. */
  override isLoopOf(name: string): boolean {
    return super.isLoopOf(name) || (name !== "index" && namesInput(this.condition, this.types.byNoun(name)?.type));
  }
}

/**
 * Deletes from a list variable each value that fails one of the conditions in the block, or with `any` all of them. The
 * others keep their indices.
 * @example
 * filter {_scores::*} to match:
 *   input > 0
 *   input index is not "guest"
 */
export class SecFilter extends Section.of("filter %~objects% to match [:any|all]") {
  declare input: Input;
  declare private test: Pick<Condition, "check">;

  override init(): Verdict {
    return needsListVariable(this.slots[0]);
  }

  override load(parser: Parser, line: Line): void {
    if (!line.children?.length) parser.error(line, { code: "bad-conditions", message: "a filter needs a condition" });
    this.input = inputOf(parser, this.slots[0]);
    this.test = parser.within(this, () => readConditions(parser, line, this.hasTag("any") ? "any" : "all"));
  }

  execute(context: Context): void {
    const list = this.slots[0] as Expression as ListVariable;
    const unwanted = list.getEntries(context).filter((entry) => {
      setInput(context, this.input, entry);
      return !this.test.check(context);
    });
    const [tree, path] = [list.tree(context), list.path(context)];
    for (const { key } of unwanted) tree.set([...path, key], undefined);
  }
}
