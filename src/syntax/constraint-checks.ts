import { quote } from "../source/diagnostic.js";
import type { ChangeMode } from "../types/definitions.js";
import { listInWords, withArticle } from "../types/names.js";
import { EventValueExpression } from "./built-in/event-value.js";
import { ExpressionList } from "./built-in/list.js";
import type { Constraint, Deadline } from "./constraint.js";
import type { Refusal, SyntaxElement, Verdict } from "./element.js";
import type { Expression } from "./expression.js";
import { Match, NO_CONSTRAINTS } from "./match.js";
import type { Parser } from "./parser.js";

const isConditional = ({ words, during, when }: Constraint): unknown => words ?? during ?? when;

/** Those of an element's constraints that apply to it as it is written, and where it stands. */
export function applicable(all: readonly Constraint[], element: SyntaxElement, parser: Parser): readonly Constraint[] {
  if (!all.some(isConditional)) return all;
  let own: string | undefined;
  return all.filter(({ words, during, when }) => {
    if ((when && !when(element, parser)) || (during && !mayBeIn(parser, during))) return false;
    if (words) own ??= ownWordsOf(element);
    return !words || words.test(own ?? "");
  });
}

function ownWordsOf({ origin, slots }: SyntaxElement): string {
  let [words, done] = ["", origin.start];
  for (const slot of slots) {
    if (!slot || slot.isDefault || slot.origin.line !== origin.line || slot.origin.start < done) continue;
    words += `${origin.line.text.slice(done, slot.origin.start)}%`;
    done = slot.origin.end;
  }
  return (words + origin.line.text.slice(done, origin.end)).toLowerCase().replace(/[()]/g, "");
}

/** What an element's constraints state of one thing, if they do. */
export function stated<Key extends keyof Constraint>(element: SyntaxElement, key: Key): Constraint[Key] | undefined {
  const constraints = element.origin instanceof Match ? element.origin.constraints : NO_CONSTRAINTS;
  for (let index = 0; index < constraints.length; index++) {
    if (constraints[index][key] !== undefined) return constraints[index][key];
  }
  return undefined;
}

/** The types that a table of changes gives a mode. */
export function takenBy(changes: Readonly<Record<string, string>>, mode: ChangeMode): string | undefined {
  const word = mode.replace(" ", "-");
  return Object.entries(changes).find(([modes]) => modes.split(" ").includes(word))?.[1];
}

function isIn({ events, enclosing }: Parser, names: string): boolean {
  const block = enclosing[0] && stated(enclosing[0], "block");
  return names.split(/, |\|/).some((name) => name === block?.event || events.some((event) => event.isCalled(name)));
}

const mayBeIn = (parser: Parser, names: string): boolean =>
  parser.isLenient || parser.events.some((event) => event.isForeign) || isIn(parser, names);

function placeCalled(names: string): string {
  const shown = names.split(", ").map((name) => name.split("|")[0]);
  return withArticle(listInWords(shown, "or")) + (/(section|script command)$/.test(names) ? "" : " event");
}

const hasPassed = (deadline: Deadline | undefined, { delay }: Parser): boolean =>
  deadline !== undefined && (delay === "yes" || (delay === "maybe" && deadline === "possible wait"));

export const tooLate = (consequence: string, { delay, waitCause }: Pick<Parser, "delay" | "waitCause">): Refusal => ({
  code: "too-late",
  message: `${delay === "yes" ? "after a wait" : "as the lines before may wait"}, ${consequence}`,
  hint:
    delay === "yes" ? "move this line above the wait" : `${waitCause ? `${waitCause}\n` : ""}move this line above them`,
});

/** Holds an element to its constraints, and gives their warnings. */
export function judge(element: SyntaxElement, { constraints, syntax }: Match, parser: Parser): Verdict {
  for (const { onlyIn, notIn, useBefore, refuses, warns } of constraints) {
    if (onlyIn && !syntax.definition.events && !mayBeIn(parser, onlyIn)) {
      const message = `${quote(String(element))} can be used only in ${placeCalled(onlyIn)}`;
      return { code: "not-in-this-event", message };
    }
    if (notIn && isIn(parser, notIn)) {
      const message = `${quote(String(element))} cannot be used in ${placeCalled(notIn)}`;
      return { code: "not-in-this-event", message };
    }
    if (hasPassed(useBefore, parser))
      return tooLate(`the event is over and ${quote(String(element))} cannot be used`, parser);
    const verdict = typeof refuses === "function" ? refuses(element, parser) : refuses;
    if (verdict !== undefined && verdict !== true) return verdict;
    const warning = typeof warns === "function" ? warns(element, parser) : warns;
    if (warning) parser.warn(element.origin, warning);
  }
  return undefined;
}

const PASSIVE: Readonly<Record<ChangeMode, string>> = {
  set: "be set",
  add: "have anything added to it",
  remove: "have anything removed from it",
  "remove all": "have `remove all` used on it",
  delete: "be deleted",
  reset: "be reset",
};

/** For the `init` of an effect that changes something: why that cannot be changed in this mode here, if it cannot. */
export function refusalOfChange(target: Expression, mode: ChangeMode, parser: Parser): Refusal | undefined {
  const { source } = target;
  if (source instanceof ExpressionList)
    return source.items.map((item) => refusalOfChange(item, mode, parser)).find(Boolean);
  const changes = stated(source, "changes");
  const where = target.origin;
  if (target.acceptChange(mode) === undefined || (typeof changes === "object" && !takenBy(changes, mode)))
    return { code: "cannot-change", message: `${quote(String(target))} cannot ${PASSIVE[mode]}`, where };
  if (parser.delay === "no") return undefined;
  const changesEvent = source instanceof EventValueExpression && source.changesEvent(mode);
  if (!hasPassed(stated(source, "changeBefore") ?? (changesEvent ? "wait" : undefined), parser)) return undefined;
  return { ...tooLate(`the event is over and ${quote(String(target))} cannot be changed`, parser), where };
}
