import type { Addon } from "skriptkit";
import { timespanComparator, timespanType } from "./timespan.js";

export const time: Partial<Addon> = { types: [timespanType], comparators: [timespanComparator] };
