import {
  Calculation,
  type Constraint,
  type Expression,
  ExpressionList,
  Literal,
  type Parser,
  type Problem,
  quote,
  type SyntaxElement,
} from "skriptkit";

/** Whether an expression has the same value in every run. */
function isConstant({ source }: Expression): boolean {
  if (source instanceof Literal) return true;
  const isCompound = source instanceof ExpressionList || source instanceof Calculation;
  return isCompound && source.parts.every((part) => isConstant(part as Expression));
}

/** A test's whole point may be what some literals come to, and `whether` only makes a value of that. */
const isAsserted = ({ origin }: SyntaxElement, { enclosing }: Parser): boolean =>
  /^assert |\bwhether /i.test(origin.line.text) || enclosing.some((element) => "test" in element);

const alwaysTheSame = (condition: SyntaxElement): Problem => ({
  code: "constant-condition",
  message: `${quote(String(condition))} comes out the same every time`,
  hint: "it tests only values that are written out",
});

/** For a constraint's `warns`: warns of a condition that has only literals in its slots. */
export function constantCondition(condition: SyntaxElement, parser: Parser): Problem | undefined {
  const isFixed = condition.slots.every((slot) => !slot || isConstant(slot));
  return isFixed && !isAsserted(condition, parser) ? alwaysTheSame(condition) : undefined;
}

function certainChance(condition: SyntaxElement, parser: Parser): Problem | undefined {
  const chance = condition.slots[0]?.source;
  if (!(chance instanceof Literal) || isAsserted(condition, parser)) return undefined;
  const isPercent = String(condition).includes("%");
  const share = Number(chance.value) / (isPercent ? 100 : 1);
  if (share > 0 && share < 1) return undefined;
  const hint = isPercent || share <= 0 ? undefined : "with no `%` after it, a chance lies between 0 and 1";
  return { ...alwaysTheSame(condition), hint };
}

export const warnings: readonly Constraint[] = [
  {
    of: `CondCompare CondContains CondAlphanumeric CondIsInfinite CondIsVectorNormalized CondPastFuture CondDate
      CondMatches CondStartsEndsWith`,
    since: "2.14",
    warns: constantCondition,
  },
  { of: "CondChance", since: "2.14", warns: certainChance },
  {
    of: "ExprHash",
    words: /md5/,
    warns: { code: "deprecated", message: "MD5 is not secure", hint: "hash with `SHA-256`" },
  },
  {
    of: "EffSuppressWarnings",
    words: /conflict/,
    warns: { code: "obsolete", message: "there are no warnings of conflicts any more, so this line does nothing" },
  },
];
