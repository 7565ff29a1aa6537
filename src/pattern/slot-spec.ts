/** -1 is before the event, 1 is after it, and 0 is as things stand. */
export type Time = -1 | 0 | 1;

/** What stands between a slot's percent signs. */
export interface SlotSpec {
  /** Type names as written, singular or plural. */
  readonly names: readonly string[];
  /** `-` */
  readonly mayBeAbsent: boolean;
  /** `*`, `~`, `^` and `=` */
  readonly accepts: "anything" | "literal" | "no-literal" | "variable" | "condition";
  readonly time: Time;
}

const SPEC = /^([-*~^=]*)([\w -]+(?:\/[\w -]+)*)(?:@(-1|0|1))?$/;
const FLAGS = [
  ["^", "variable"],
  ["=", "condition"],
  ["*", "literal"],
  ["~", "no-literal"],
] as const;

export function parseSlotSpec(spec: string): SlotSpec | undefined {
  const match = SPEC.exec(spec);
  if (!match) return undefined;
  const [, flags, names, time] = match;
  return {
    names: names.split("/"),
    mayBeAbsent: flags.includes("-"),
    accepts: FLAGS.find(([flag]) => flags.includes(flag))?.[1] ?? "anything",
    time: Number(time ?? 0) as Time,
  };
}
