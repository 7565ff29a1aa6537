/**
 * What skript-parser adds to Skript's language.
 * @module skriptkit/extras
 */
import { defineAddon } from "skriptkit";
import standard from "skriptkit/standard";
import { ExprColorFromHex, ExprColorFromRgb, ExprHexValue } from "./colors.js";
import { CondBoolean, ExprChoice, ExprConditionValue, ExprLogic } from "./control/booleans.js";
import { SecLock } from "./control/lock.js";
import { EffChangeBySign, EffEscape, ExprTypedLoopValue } from "./control/statements.js";
import { EffInlineCase, SecCase, SecSwitch } from "./control/switch.js";
import { StructWhen } from "./control/when.js";
import { CondEach, CondEachBetween, CondRespectively } from "./lists/comparing.js";
import { ExprParameter, SecFlatMap, SecKeep, SecMap } from "./lists/mapping.js";
import { ExprRange } from "./lists/ranges.js";
import { EffTake, ExprAtPosition, ExprTake } from "./lists/taking.js";
import { ExprInBase } from "./numbers/bases.js";
import { CondDivisible, CondPrime, ExprNthPrime } from "./numbers/divisors.js";
import {
  ExprAbsoluteValue,
  ExprFactorial,
  ExprMathConstant,
  ExprMathFunction,
  ExprRootOrLogarithm,
  ExprSpacedNumber,
} from "./numbers/notation.js";
import { EffPrint } from "./print.js";
import { ExprScriptName } from "./script-name.js";
import { CondBlank, ExprChars, ExprCharsOfKind, ExprRawText, ExprReversedText } from "./text/characters.js";
import { EffReplacePart, ExprOccurrence, ExprPieces, ExprReplaced } from "./text/searching.js";
import { CondTimeSinceMidnight, ExprTimeOfDay } from "./time/clock.js";
import { ExprParsedDate } from "./time/date-parsing.js";
import {
  CondDatesAgo,
  ExprDateFromTimestamp,
  ExprDuration,
  ExprInFuture,
  ExprNearbyDay,
  ExprTimestamp,
  ExprToday,
} from "./time/dates.js";
import { ExprDateName, ExprDatePart, partProperties } from "./time/parts.js";

/** A line that is valid Skript is never tried against these, so it means the same with this addon as without. */
const fallbacks = [
  ...[CondBoolean, ExprLogic, ExprChoice, ExprConditionValue],
  ...[SecSwitch, SecCase, EffInlineCase, StructWhen, SecLock],
  ...[EffEscape, EffChangeBySign, ExprTypedLoopValue],
  ...[SecMap, SecFlatMap, SecKeep, ExprParameter],
  ExprRange,
  ...[ExprTake, EffTake, ExprAtPosition],
  ...[CondRespectively, CondEach, CondEachBetween],
  ...[ExprMathFunction, ExprAbsoluteValue, ExprFactorial, ExprRootOrLogarithm, ExprMathConstant, ExprSpacedNumber],
  ...[CondPrime, CondDivisible, ExprNthPrime],
  ExprInBase,
  ...[ExprRawText, ExprChars, ExprCharsOfKind, ExprReversedText, CondBlank],
  ...[ExprOccurrence, ExprPieces, ExprReplaced, EffReplacePart],
  ...[ExprTimeOfDay, CondTimeSinceMidnight],
  ...[ExprInFuture, ExprNearbyDay, ExprToday, ExprDateFromTimestamp, ExprTimestamp, ExprDuration, CondDatesAgo],
  ...[ExprDatePart, ExprDateName],
  ExprParsedDate,
  ...[ExprColorFromRgb, ExprColorFromHex, ExprHexValue],
  ExprScriptName,
];

export default defineAddon({
  name: "extras",
  requires: [standard],
  syntax: [EffPrint, ...fallbacks],
  fallbacks,
  mixesIndentation: true,
  embedsLiterals: true,
  properties: partProperties,
});
