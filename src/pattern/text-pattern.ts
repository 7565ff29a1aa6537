import { fold } from "../source/characters.js";
import { type Capture, capturesOf, Matcher, type Outcome, OutOfSteps } from "./matcher.js";
import { Pattern } from "./pattern.js";
import { Op, type Step } from "./program.js";

/** Gives the value of the words in a slot, or nothing if they do not belong there. */
type ReadSlot<T> = (slot: number, words: string) => T | undefined;

/** The text may be anyone's, so the work on it is bounded. */
const BUDGET = 1_000_000;

/** A pattern for any text, such as a chat message. Quotes and brackets mean nothing in it, and a slot can end anywhere. */
export class TextPattern {
  private readonly pattern: Pattern;

  /** @throws PatternError if `source` is malformed */
  constructor(source: string) {
    this.pattern = new Pattern(source);
  }

  /** What stands between the percent signs of each slot. */
  get slots(): readonly string[] {
    return this.pattern.slots;
  }

  /**
   * The value of each slot, or nothing if the text does not fit. Each slot takes as little as lets the rest fit, and one
   * that is left out has no value.
   */
  match<T>(text: string, read: ReadSlot<T>): (T | undefined)[] | undefined {
    try {
      return new TextMatcher(text, read).valuesOf(this.pattern.program.start);
    } catch (error) {
      if (error instanceof OutOfSteps) return undefined;
      throw error;
    }
  }
}

class TextMatcher<T> extends Matcher<(T | undefined)[]> {
  override steps = BUDGET;

  constructor(
    text: string,
    private readonly read: ReadSlot<T>,
  ) {
    super({ text, folded: fold(text), ends: Int32Array.from({ length: text.length }, (_, at) => at + 1) });
  }

  valuesOf(first: Step): (T | undefined)[] | undefined {
    const values: (T | undefined)[] = [];
    return this.match(first, 0, this.subject.text.length, values) ? values : undefined;
  }

  protected accept(values: (T | undefined)[], last: Capture | undefined): Outcome {
    values.length = 0;
    for (const capture of capturesOf(last).filter(({ step }) => step.op === Op.Slot)) {
      this.steps -= (capture.end - capture.start) >> 4;
      const { slot } = capture.step;
      values[slot] = this.read(slot, this.subject.text.slice(capture.start, capture.end));
      if (values[slot] === undefined) return capture;
    }
    return true;
  }
}
