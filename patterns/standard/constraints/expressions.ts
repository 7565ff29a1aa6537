import { type Constraint, type Expression, Literal, quote, type SyntaxElement, type Verdict } from "skriptkit";
import { requiresExperiment } from "../structures/experiments.js";
import { checkRegexes } from "../text/regex/in-scripts.js";

const operandOf = ({ slots }: SyntaxElement, index = 0): Expression | undefined => slots[index]?.source;

const needsList =
  (verb: string) =>
  (element: SyntaxElement): Verdict =>
    element.slots[0]?.mayBeSeveral ||
    `${quote(String(element.slots[0]))} is only one value, so there is nothing to ${verb}`;

/** The first slot of `3 random numbers from 1 to 9`. */
function asksForSeveral(element: SyntaxElement): boolean {
  const count = element.slots.length > 2 ? operandOf(element) : undefined;
  return count !== undefined && !(count instanceof Literal && count.value === 1);
}

function literalCount(element: SyntaxElement): number | undefined {
  const count = operandOf(element);
  if (!count) return /once/i.test(String(element)) ? 1 : undefined;
  return count instanceof Literal ? Math.trunc(Number(count.value)) : undefined;
}

const isOf = (expression: Expression | undefined, name: string): boolean => expression?.returnType.name === name;

const COUNTS: readonly Constraint[] = [
  { of: "ExprAlphabetList ExprCharacters ExprDequeuedQueue ExprNumbers ExprScripts ExprScriptsOld", count: "several" },
  { of: "ExprJoinSplit", words: /split/, count: "several" },
  { of: "ExprJoinSplit ExprQueue", count: "one" },
  { of: "ExprRandomCharacter ExprRandomNumber", when: asksForSeveral, count: "several" },
  { of: "ExprFunction", words: /functions (in|from)/, count: "several" },
  { of: "ExprNode", words: /nodes/, count: "several" },
  { of: "ExprResult", words: /results/, count: "several" },
  { of: "ExprResult", count: "one" },
  { of: "ExprScript", words: /scripts in/, count: "several" },
  { of: "ExprSubnodeValue", words: /values/, count: "unknown" },
];

const CHANGES: readonly Constraint[] = [
  { of: "ExprQueue ExprSubnodeValue", changes: "of its type" },
  { of: "ExprYawPitch", changes: { "set add remove reset": "number" } },
  { of: "ExprVectorLength", changes: { "set add remove": "number" } },
  { of: "ExprQueueStartEnd", changes: { "set add remove delete": "object" } },
  {
    of: `ExprARGB ExprAlphabetList ExprAngle ExprCharacterFromCodepoint ExprCharacters ExprCodepoint
      ExprColorFromHexCode ExprConfig ExprDateAgoLater ExprDebugInfo ExprDequeuedQueue ExprFunction ExprHash
      ExprHexCode ExprInverse ExprJoinSplit ExprLength ExprMidpoint ExprNode ExprNow ExprNumberOfCharacters ExprNumbers
      ExprParseError ExprPercent ExprRandomCharacter ExprRandomNumber ExprRandomUUID ExprRepeat ExprResult
      ExprRotate ExprRound ExprScript ExprScripts ExprScriptsOld ExprStringCase ExprSubstring ExprTimeSince
      ExprTimespanDetails ExprUnixDate ExprUnixTicks ExprVectorAngleBetween ExprVectorCrossProduct
      ExprVectorCylindrical ExprVectorDotProduct ExprVectorFromXYZ ExprVectorFromYawAndPitch ExprVectorNormalize
      ExprVectorProjection ExprVectorRandom ExprVectorSpherical ExprVectorSquaredLength ExprVersion
      LitDoubleMaxValue LitDoubleMinValue LitEternity LitFloatMaxValue LitFloatMinValue LitInfinity
      LitIntMaxValue LitIntMinValue LitLongMaxValue LitLongMinValue LitNaN LitNegativeInfinity LitNewLine LitPi`,
    changes: {},
  },
];

const REFUSALS: readonly Constraint[] = [
  { of: "ExprAlphabetList ExprSortedList", refuses: needsList("sort") },
  { of: "ExprReversedList", refuses: needsList("reverse") },
  { of: "ExprFilter", refuses: needsList("filter") },
  { of: "ExprTransform", refuses: needsList("transform") },
  { of: "ExprReduce", refuses: needsList("reduce") },
  {
    of: "ExprJoinSplit",
    words: /regex.*split|split.*regex/,
    refuses: ({ slots }) => slots[1] && checkRegexes(slots[1]),
  },
  { of: "ExprTimes", when: (it) => (literalCount(it) ?? 0) < 0, refuses: "nothing is done a negative number of times" },
  {
    of: "ExprTimes",
    when: (it) => (literalCount(it) ?? 2) < 2 && /^loop /i.test(it.origin.line.text),
    warns: (it) => ({
      code: "needless-loop",
      message: literalCount(it) === 0 ? "this loop never runs" : "this loop runs only once, so it need not be a loop",
    }),
  },
  {
    of: "ExprTernary",
    when: (it) => it.slots.some((branch) => branch?.source instanceof it.constructor),
    refuses: "one `if … otherwise …` cannot stand directly in another",
  },
  {
    of: "ExprMidpoint",
    when: (it) =>
      [0, 1].some((side) => isOf(operandOf(it, side), "location") && isOf(operandOf(it, 1 - side), "vector")),
    refuses: { code: "wrong-type", message: "a midpoint lies between two locations or between two vectors" },
  },
  { of: "ExprQueue ExprDequeuedQueue ExprQueueStartEnd", refuses: requiresExperiment("queues") },
  {
    of: "ExprConfig ExprFunction ExprNode ExprResult ExprSubnodeValue EffRun",
    since: "2.10",
    refuses: requiresExperiment("script reflection"),
  },
];

export const expressions: readonly Constraint[] = [...COUNTS, ...CHANGES, ...REFUSALS];
