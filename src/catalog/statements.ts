import type { EventType } from "../runtime/events.js";
import type { Flow } from "../runtime/flow.js";
import type { Line } from "../source/line.js";
import type { Verdict } from "../syntax/element.js";
import { SkriptEvent } from "../syntax/event.js";
import type { Output } from "../syntax/input.js";
import type { Parser } from "../syntax/parser.js";
import { Section } from "../syntax/section.js";
import { Condition, Effect } from "../syntax/statement.js";
import { Structure } from "../syntax/structure.js";
import { outputOf, readBody } from "./bodies.js";
import { cannotRun, listingOf, verdictOn } from "./listing.js";
import { declaredLiterals } from "./literals.js";

export class ListedEffect extends Effect {
  override init(parser: Parser): Verdict {
    return verdictOn(this, parser);
  }

  execute(): Flow {
    return cannotRun(this);
  }
}

export class ListedCondition extends Condition {
  override init(parser: Parser): Verdict {
    return verdictOn(this, parser);
  }

  check(): boolean {
    return cannotRun(this);
  }
}

export class ListedSection extends Section {
  declare output: Output | undefined;

  override init(parser: Parser): Verdict {
    return verdictOn(this, parser);
  }

  override load(parser: Parser, line: Line): void {
    this.output = outputOf(this);
    readBody(this, parser, line);
  }

  /** One that may be a loop counts as one, so that `continue` is accepted in it. */
  override get isLoop(): boolean {
    return listingOf(this).element.isLoop ?? this.output !== undefined;
  }

  execute(): Flow {
    return cannotRun(this);
  }
}

export class ListedTrigger extends SkriptEvent {
  override get eventTypes(): readonly EventType[] {
    const { element, vocabulary } = listingOf(this);
    return [vocabulary.events.typeOf(element)];
  }
}

export class ListedStructure extends Structure {
  override readonly output = outputOf(this);

  override init(parser: Parser): Verdict {
    return verdictOn(this, parser);
  }

  override declare(parser: Parser, { children = [] }: Line): void {
    const [type, pattern] = listingOf(this).element.declares ?? [];
    for (const { text } of children) {
      const name = pattern?.exec(text)?.[1];
      if (type && name) parser.script.state(declaredLiterals).set(name.toLowerCase(), type);
    }
  }

  override load(parser: Parser, line: Line): void {
    if (!listingOf(this).element.declares) readBody(this, parser, line);
  }
}
