import type { Addon } from "skriptkit";
import { dateComparator, dateFunction, dateOperations, dateType } from "./date.js";
import { ExprFormatDate } from "./date-format.js";
import { CondIsInfinite, ExprTimespanDetails, infiniteProperty, LitEternity, unitProperties } from "./durations.js";
import {
  CondDate,
  CondPastFuture,
  ExprDateAgoLater,
  ExprNow,
  ExprTimeSince,
  ExprUnixDate,
  ExprUnixTicks,
} from "./moments.js";
import { timeComparators, timePeriodType, timeType } from "./time-of-day.js";
import { timespanComparator, timespanOperations, timespanType } from "./timespan-type.js";

export const time: Partial<Addon> = {
  types: [timespanType, dateType, timeType, timePeriodType],
  comparators: [timespanComparator, dateComparator, ...timeComparators],
  operations: [...timespanOperations, ...dateOperations],
  properties: [infiniteProperty, ...unitProperties],
  functions: [dateFunction],
  syntax: [
    LitEternity,
    ExprNow,
    ExprDateAgoLater,
    ExprTimespanDetails,
    ExprTimeSince,
    ExprUnixDate,
    ExprUnixTicks,
    ExprFormatDate,
    CondPastFuture,
    CondDate,
    CondIsInfinite,
  ],
};
