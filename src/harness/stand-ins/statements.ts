import type { Cancel } from "../../runtime/clock.js";
import type { Context } from "../../runtime/context.js";
import { EventType } from "../../runtime/events.js";
import type { Flow } from "../../runtime/flow.js";
import { Line } from "../../source/line.js";
import type { Verdict } from "../../syntax/element.js";
import { SkriptEvent } from "../../syntax/event.js";
import type { Parser } from "../../syntax/parser.js";
import { Section } from "../../syntax/section.js";
import { Condition, Effect } from "../../syntax/statement.js";
import { Structure } from "../../syntax/structure.js";
import { testSessionOf } from "../../syntax/test.js";
import type { Trigger } from "../../syntax/trigger.js";
import { ANY_WORDS, LAST, matching, readingOf } from "./matching.js";
import { StandInWords } from "./words.js";

/** It is recorded, and does nothing else. */
export class StandInEffect extends Effect.of(ANY_WORDS, LAST) {
  declare private words: StandInWords;

  override init(parser: Parser): Verdict {
    const reading = readingOf(this, "effect", parser);
    if (!reading) return false;
    this.words = new StandInWords(this, reading, parser);
  }

  execute(context: Context): void {
    testSessionOf(context).standIns.record(this.words.reach(context, "effect"));
  }
}

/** It holds if the test says so. */
export class StandInCondition extends Condition.of(ANY_WORDS, LAST) {
  override readonly hasEffects = true;
  declare private words: StandInWords;

  override init(parser: Parser): Verdict {
    const reading = readingOf(this, "condition", parser);
    if (!reading) return false;
    this.words = new StandInWords(this, reading, parser);
  }

  check(context: Context): boolean {
    return this.words.holds(context, this.words.reach(context, "condition"));
  }
}

/** It is recorded, and runs its block once if the test has given it `true`. */
export class StandInSection extends Section.of(ANY_WORDS, LAST) {
  declare private words: StandInWords;

  override init(parser: Parser): Verdict {
    const reading = readingOf(this, "section", parser);
    if (!reading) return false;
    this.words = new StandInWords(this, reading, parser);
  }

  override load(parser: Parser, { file, number, column, text, children = [] }: Line): void {
    const server = parser.state(matching).guide?.(this.origin.line);
    const code = children.filter((line) => server?.isCode(line));
    super.load(parser, Object.assign(new Line(file, number, column, text), { children: code }));
  }

  /** It may be one, and so must take `continue`. */
  override get isLoop(): boolean {
    return true;
  }

  execute(context: Context): Flow {
    const { standIns } = testSessionOf(context);
    const wording = this.words.reach(context, "section");
    standIns.record(wording);
    // An `if` or a loop that could not be read must not be passed over unasked.
    if (this.words.reading.isListed && !standIns.valuesOf(wording)) return undefined;
    return this.words.holds(context, wording) ? this.body.run(context) : undefined;
  }
}

/** Only a test fires it. Its data is the values that the test gives, each of which is the event's value of its type. */
export class StandInEvent extends SkriptEvent.of<readonly unknown[], string>([], ANY_WORDS, LAST) {
  declare private type: EventType<readonly unknown[]>;

  override init(parser: Parser): Verdict {
    if (!readingOf(this, "event", parser)) return false;
    const { types } = this;
    const values = types.all.map((type) => ({
      type: type.name,
      get: (given: readonly unknown[]) =>
        given.find((value) => types.typeOf(value).extends(type)) ??
        given.map((value) => types.convert(value, type)).find((value) => value !== undefined),
    }));
    this.type = new EventType({ name: this.origin.text, isCancellable: true, values });
  }

  override get eventTypes(): readonly EventType[] {
    return [this.type];
  }

  protected override subscribe(trigger: Trigger): Cancel {
    const { standIns } = testSessionOf(this.engine);
    const written = this.origin.text;
    const run = (data: readonly unknown[]): void => {
      standIns.reach(this.span, "event", written);
      trigger.run(trigger.createContext({ type: this.type, data, isCancelled: false }));
    };
    const listener = { written, run };
    standIns.triggers.add(listener);
    return () => standIns.triggers.delete(listener);
  }
}

/** Its block is not read, and never runs. */
export class StandInStructure extends Structure.of(ANY_WORDS, { ...LAST, body: "optional" }) {
  override init(parser: Parser): Verdict {
    return readingOf(this, "structure", parser)?.isListed === true;
  }

  override start(): void {
    testSessionOf(this.engine).standIns.reach(this.span, "structure", this.origin.text);
  }
}
