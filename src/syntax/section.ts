import type { Context } from "../runtime/context.js";
import { type Flow, Jump, Pause } from "../runtime/flow.js";
import type { Cell } from "../runtime/frame.js";
import type { Entry } from "../runtime/variable-list.js";
import { weighAll } from "../runtime/weights.js";
import type { Line } from "../source/line.js";
import { Block } from "./block.js";
import type { Patterns, SyntaxOptions } from "./definition.js";
import { watchForDroppedFlow } from "./dropped-flow.js";
import { declareSyntax, isBundled, type SyntaxBase } from "./element.js";
import type { Expression } from "./expression.js";
import type { Input, Output } from "./input.js";
import { Match, type Origin } from "./match.js";
import type { Matched } from "./matched.js";
import type { Parser } from "./parser.js";
import type { Slots, SlotsOf } from "./slots.js";
import { Statement } from "./statement.js";

const NO_BLOCK = new Block([], undefined);

/** A statement with a block under it. Its `execute` runs `body` once, many times or not at all. */
export abstract class Section<S extends Slots = Slots> extends Statement<S> {
  static of<const P extends Patterns>(
    patterns: P,
    options?: SyntaxOptions,
  ): SyntaxBase<Section<SlotsOf<P>> & Matched<P>> {
    return declareSyntax(this, patterns, { body: "required", ...options, kind: "section" });
  }

  /** It is empty where the block is optional, and the line has none. */
  protected body: Block = NO_BLOCK;

  constructor(origin: Origin) {
    super(origin);
    const definition = origin instanceof Match ? origin.syntax.definition : undefined;
    if (definition && !definition.compiled && !isBundled(definition)) watchForDroppedFlow(this, NO_BLOCK);
  }

  override load(parser: Parser, line: Line): void {
    this.body = parser.block(line, { owner: this });
  }

  /** Override this in a section that repeats its body, so that `continue` and `exit loop` find it. */
  get isLoop(): boolean {
    return false;
  }
}

/** A section whose body is given an `input` and can `return` values, as that of `flat map` is. */
export abstract class ReturnSection<S extends Slots = Slots> extends Section<S> {
  static override of<const P extends Patterns>(
    patterns: P,
    options?: SyntaxOptions,
  ): SyntaxBase<ReturnSection<SlotsOf<P>> & Matched<P>> {
    return declareSyntax(this, patterns, { body: "required", ...options, kind: "section" });
  }

  declare input: Input;
  declare output: Output;
  declare private returned: Cell<unknown[]>;

  /** The expression whose values the body is given. */
  protected abstract get inputs(): Expression;

  /** What the body may return, written as in a slot. */
  protected get returns(): string {
    return "objects";
  }

  override load(parser: Parser, line: Line): void {
    const returned = parser.cell<unknown[]>();
    this.returned = returned;
    this.input = { types: this.inputs.possibleTypes, isKeyed: this.inputs.isKeyed, cell: parser.cell() };
    this.output = { type: this.returns, put: (context, values) => returned.set(context, values) };
    super.load(parser, line);
  }

  /**
   * Runs the body for each input, and tells `take` what it returned, if it did. The result is the jump that ended the
   * rounds early, if one did, and is for `execute` to return.
   */
  protected forEachInput(context: Context, take: (returned: unknown[] | undefined, input: Entry) => void): Flow {
    const inputs = this.inputs.getEntries(context);
    if (!this.returned) {
      // The line has no block, so nothing is returned for any input.
      for (const input of inputs) take(undefined, input);
      return undefined;
    }
    let bytes = 0;
    const runFrom = (first: number): Flow => {
      for (let index = first; index < inputs.length; index++) {
        context.engine.work();
        this.input.cell.set(context, inputs[index]);
        this.returned.set(context, undefined);
        const finish = (jump: Jump | undefined): Jump | undefined => {
          const returned = this.returned.get(context);
          if (jump && !returned && (jump.target !== this || jump.kind === "exit")) return jump;
          bytes += weighAll(returned ?? []);
          context.reserve(bytes);
          take(returned, inputs[index]);
          return undefined;
        };
        const flow = this.body.run(context);
        if (flow instanceof Pause) return flow.andThen((jump) => finish(jump) ?? runFrom(index + 1));
        if (finish(flow) instanceof Jump) return flow;
      }
      return undefined;
    };
    return runFrom(0);
  }
}
