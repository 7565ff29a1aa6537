import type { Context } from "../../runtime/context.js";
import type { Verdict } from "../../syntax/element.js";
import { Expression } from "../../syntax/expression.js";
import type { Parser } from "../../syntax/parser.js";
import { testSessionOf } from "../../syntax/test.js";
import { ANY_CHANGE, type ChangeMode } from "../../types/definitions.js";
import { listInWords, withArticle } from "../../types/names.js";
import type { Type } from "../../types/type.js";
import { isForeign } from "./foreign-types.js";
import { ANY_WORDS, LAST, readingOf, withoutStandIns } from "./matching.js";
import { StandInWords, showValues } from "./words.js";

const CHANGES: Readonly<Record<ChangeMode, (target: string, delta: string) => string>> = {
  set: (target, delta) => `set ${target} to ${delta}`,
  add: (target, delta) => `add ${delta} to ${target}`,
  remove: (target, delta) => `remove ${delta} from ${target}`,
  "remove all": (target, delta) => `remove all ${delta} from ${target}`,
  delete: (target) => `delete ${target}`,
  reset: (target) => `reset ${target}`,
};

/** It has the values that the test gives it. A change is recorded as an effect, and made to those values. */
export class StandInExpression extends Expression.of("object", ANY_WORDS, LAST) {
  override readonly hasEffects = true;
  declare private words: StandInWords;
  declare private declaredTypes: readonly Type[];

  override init(parser: Parser): Verdict {
    const reading = readingOf(this, "expression", parser);
    // Words that the addons can read, and that merely do not fit here, are the fault of what is around them.
    if (!reading || withoutStandIns(parser, () => parser.expression(this.origin.text, "objects"))) return false;
    const types = reading.types.map((name) => this.types.byName(name)?.type);
    const isKnown = (type: Type | undefined): type is Type => type !== undefined && !isForeign(type);
    this.declaredTypes = types.every(isKnown) ? types : this.types.object.alone;
    this.words = new StandInWords(this, reading, parser);
  }

  getAll(context: Context): unknown[] {
    const { words, declaredTypes, types } = this;
    const given = words.given(context, words.reach(context, "expression"), "…");
    const convert = (value: unknown): unknown =>
      declaredTypes.map((type) => types.convert(value, type)).find((converted) => converted !== undefined);
    const values = given.map(convert);
    if (!values.includes(undefined)) return values;
    const nouns = declaredTypes.map(({ noun }) => noun);
    throw words.misfit(given, withArticle(listInWords(nouns, "or")), context);
  }

  override get possibleTypes(): readonly Type[] {
    return this.declaredTypes;
  }

  override get isSingle(): boolean {
    return this.words.reading.isSingle;
  }

  // The server has accepted the line, so whatever is asked of it here is allowed.

  override get mayBeSeveral(): boolean {
    return true;
  }

  override setTime(): boolean {
    return true;
  }

  override isLoopOf(): boolean {
    return true;
  }

  override acceptChange(mode: ChangeMode): string | undefined {
    return ANY_CHANGE[mode];
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const { standIns } = testSessionOf(context);
    const wording = this.words.reach(context, "expression");
    const filledIn = CHANGES[mode](wording.filledIn, showValues(delta, context));
    standIns.record({ written: this.origin.line.text, filledIn });
    standIns.give(wording.filledIn, this.changed(standIns.valuesOf(wording), delta, mode));
  }

  /** What it holds after a change, if that can be told. */
  private changed(
    before: readonly unknown[] | undefined,
    delta: readonly unknown[],
    mode: ChangeMode,
  ): readonly unknown[] | undefined {
    if (mode === "set") return delta;
    if (mode === "delete") return [];
    if (mode === "reset" || !before) return undefined;
    const all = [...before, ...delta];
    if (this.isSingle && before.length === 1 && all.every((value) => typeof value === "number"))
      return [all.reduce((total, amount) => (mode === "add" ? total + amount : total - amount))];
    if (mode === "add") return all;
    const removed = new Set(delta.map((value) => this.types.toText(value)));
    return before.filter((value) => !removed.has(this.types.toText(value)));
  }
}
