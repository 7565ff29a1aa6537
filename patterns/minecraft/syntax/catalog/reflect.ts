import {
  type ChangeMode,
  Condition,
  defineEvent,
  Effect,
  Expression,
  type Line,
  type Parser,
  ScriptError,
  SkriptEvent,
  type SyntaxClass,
} from "skriptkit";

// With skript-reflect, a script defines syntax for the whole project. Its uses can be checked, but not run.

const HEADER =
  /^(?<local>local )?(?:(?:plural|non[- ]?single) )?(?:(?:custom )?(?<event>event) ".*"|(?<kind>effect|condition|expression)(?: (?<own>.+))?|(?<holder>[\w ,/]+?) property (?<test>condition )?(?<name>.+))$/i;

/** A class for each pattern of a definition: in its first line, after `pattern:`, or under `patterns:`. */
export function syntaxDefinedIn({ text, children }: Line, parser: Parser): { syntax: SyntaxClass; isLocal: boolean }[] {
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
  const classOf = CLASSES[(event ?? kind ?? (test ? "condition" : "expression")).toLowerCase()];
  return [...(holder ? ofHolder : own ? [own] : []), ...entries].map((source) => ({
    syntax: classOf(withKnownSlots(event ? source.replace(/^\[?on\]? /i, "") : source, parser)),
    isLocal: local !== undefined,
  }));
}

/** skript-reflect has flags of its own for a slot, and a type that is not known here may be any. */
function withKnownSlots(source: string, { types }: Parser): string {
  return source.replace(/%[-*~$_^]*([^%@]+)(?:@[^%]*)?%/g, (_, written: string) => {
    const names = written.replaceAll(" ", "");
    return `%-${names.split("/").every((name) => types.byName(name)) ? names : "objects"}%`;
  });
}

function cannotRun(): never {
  throw new ScriptError({
    code: "not-implemented",
    message: "syntax that a script defines can be checked but not run",
  });
}

/** An event of Java's or of a script's own, which may be any. */
export const reflectedEvent = defineEvent({ name: "custom", isCancellable: true, isOpen: true, isForeign: true });

const CLASSES: Readonly<Record<string, (pattern: string) => SyntaxClass>> = {
  effect: (pattern) =>
    class EffDefined extends Effect.of(pattern) {
      execute(): never {
        return cannotRun();
      }
    },
  condition: (pattern) =>
    class CondDefined extends Condition.of(pattern) {
      check(): never {
        return cannotRun();
      }
    },
  // It may have any number of values, and take any change.
  expression: (pattern) =>
    class ExprDefined extends Expression.of("object", pattern, { isSingle: true }) {
      getAll(): never {
        return cannotRun();
      }

      override get mayBeSeveral(): boolean {
        return true;
      }

      override acceptChange(_mode: ChangeMode): string {
        return "objects";
      }
    },
  event: (pattern) => class EvtDefined extends SkriptEvent.of(reflectedEvent, pattern) {},
};
