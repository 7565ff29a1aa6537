import {
  type ChangeMode,
  Condition,
  defineEvent,
  defineSymbolKind,
  Effect,
  Expression,
  type Line,
  type Parser,
  PatternError,
  ScriptError,
  SkriptEvent,
  type SyntaxClass,
  type SyntaxElement,
  TextPattern,
} from "skriptkit";

// With skript-reflect, a script defines syntax for the whole project. These classes read its uses. They are fallbacks,
// so only a line that nothing else can read makes them look for definitions.

type Kind = "effect" | "condition" | "expression" | "event";

interface Definition {
  readonly kind: Kind;
  readonly isLocal: boolean;
  readonly source: string;
  readonly pattern: TextPattern;
}

const HEADER =
  /^(?<local>local )?(?:(?:plural|non[- ]?single) )?(?:(?:custom )?(?<event>event) ".*"|(?<kind>effect|condition|expression)(?: (?<own>.+))?|(?<holder>[\w ,/]+?) property (?<test>condition )?(?<name>.+))$/i;

/** The patterns of a definition: in its first line, after `pattern:`, or under `patterns:`. */
function readDefinition({ text, children }: Line): Definition[] {
  const { local, event, kind, own, holder, test, name } = (children && HEADER.exec(text)?.groups) ?? {};
  if (!children || !(event ?? kind ?? holder)) return [];
  const slot = `%${holder?.replace(/, *| (?:and|or) /g, "/")}%`;
  const ofHolder = test
    ? [`${slot} (is|are)[(n't| not)] ${name}`]
    : [`[the] ${name} of ${slot}`, `${slot}'[s] ${name}`];
  const entries = children.flatMap((entry) =>
    /^patterns$/i.test(entry.text)
      ? (entry.children ?? []).map((line) => line.text)
      : (/^pattern *: *(.+)/i.exec(entry.text)?.[1] ?? []),
  );
  return [...(holder ? ofHolder : own ? [own] : []), ...entries].flatMap((source) => {
    const pattern = compile(event ? source.replace(/^\[?on\]? /i, "") : source);
    const defined = (event ?? kind ?? (test ? "condition" : "expression")).toLowerCase() as Kind;
    return pattern ? { kind: defined, isLocal: local !== undefined, source, pattern } : [];
  });
}

/** The flags of its slots are left out, as skript-reflect has some of its own. */
function compile(source: string): TextPattern | undefined {
  try {
    return new TextPattern(
      source.replace(/%[-*~$_^]*([^%@]+)(?:@[^%]*)?%/g, (_, types) => `%${types.replaceAll(" ", "")}%`),
    );
  } catch (error) {
    if (error instanceof PatternError) return undefined;
    throw error;
  }
}

/** They have no names, so a use looks them all up. */
const definitions = defineSymbolKind<Definition>("defined syntax");

/** Makes known the syntax that a top-level line defines, if it does. */
export function declareDefinitions(line: Line, parser: Parser): void {
  for (const value of readDefinition(line)) {
    const summary = `${value.kind} ${value.isLocal} ${value.source}`;
    parser.declare({ kind: definitions, name: "", span: line.span(), value, summary });
  }
}

function isDefined(kind: Kind, { origin: { text } }: SyntaxElement, parser: Parser): boolean {
  const specOf = (slot: string): string =>
    slot.split("/").every((name) => parser.types.byName(name)) ? slot : "objects";
  const fits = ({ pattern }: Definition): unknown =>
    pattern.match(text, (slot, words) =>
      words === text ? undefined : parser.expression(words, specOf(pattern.slots[slot])),
    );
  return parser
    .lookUp(definitions, "")
    .some(
      ({ value, span }) => value.kind === kind && (!value.isLocal || span.file === parser.script.name) && fits(value),
    );
}

function cannotRun(): never {
  throw new ScriptError({
    code: "not-implemented",
    message: "syntax that a script defines can be checked but not run",
  });
}

const ANYTHING = "<.+>";
const LAST = { priority: "matches-everything", order: 1000 } as const;

class EffDefined extends Effect.of(ANYTHING, LAST) {
  override init(parser: Parser): boolean {
    return isDefined("effect", this, parser);
  }

  execute(): never {
    return cannotRun();
  }
}

class CondDefined extends Condition.of(ANYTHING, LAST) {
  override init(parser: Parser): boolean {
    return isDefined("condition", this, parser);
  }

  check(): never {
    return cannotRun();
  }
}

/** It may have any number of values, and take any change. */
class ExprDefined extends Expression.of("object", ANYTHING, LAST) {
  override init(parser: Parser): boolean {
    return isDefined("expression", this, parser);
  }

  getAll(): never {
    return cannotRun();
  }

  override get mayBeSeveral(): boolean {
    return true;
  }

  override acceptChange(_mode: ChangeMode): string {
    return "objects";
  }
}

/** An event of Java's or of a script's own, which may be any. */
export const reflectedEvent = defineEvent({ name: "custom", isCancellable: true, isOpen: true, isForeign: true });

class EvtDefined extends SkriptEvent.of(reflectedEvent, ANYTHING, LAST) {
  override init(parser: Parser): boolean {
    return isDefined("event", this, parser);
  }
}

export const definedSyntax: readonly SyntaxClass[] = [EffDefined, CondDefined, ExprDefined, EvtDefined];
