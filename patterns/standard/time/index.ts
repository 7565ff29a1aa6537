import type { Addon } from "skriptkit";
import { dateComparator, dateFunction, dateOperations, dateType } from "./date.js";
import { timeComparators, timePeriodType, timeType } from "./time-of-day.js";
import { timespanComparator, timespanType } from "./timespan.js";

export const time: Partial<Addon> = {
  types: [timespanType, dateType, timeType, timePeriodType],
  comparators: [timespanComparator, dateComparator, ...timeComparators],
  operations: dateOperations,
  functions: [dateFunction],
};
