import type { Span } from "../source/diagnostic.js";
import type { SyntaxKind } from "./definition.js";

/** Words that a server knows and no loaded addon can run, and how often they were reached. */
export interface ReachedStandIn {
  readonly file: string;
  readonly line: number;
  readonly kind: SyntaxKind;
  /** As the script writes them. */
  readonly text: string;
  readonly count: number;
}

/** The two ways in which a test can name a stand-in. */
export interface Wording {
  /** `give player a badge "%{_name}%"` */
  readonly written: string;
  /** `give Alex a badge "gold"` */
  readonly filledIn: string;
}

/** A trigger for an event that nothing but a test can fire. */
export interface StandInTrigger {
  readonly written: string;
  run(values: readonly unknown[]): void;
}

/** The code of the error for a stand-in that is asked for a value which it was not given. It fails the running test. */
export const NO_STAND_IN_VALUE = "stand-in-without-value";

/** A script that loops for ever must not fill the memory. */
const MOST_EFFECTS = 100_000;

const fold = (text: string): string => text.trim().replace(/\s+/g, " ").toLowerCase();

/** Whether words fit a name, in which `*` stands for any text. */
function fits(name: string, words: string): boolean {
  const [text, parts] = [fold(words), fold(name).split("*")];
  if (parts.length === 1) return text === parts[0];
  const [first, last] = [parts[0], parts[parts.length - 1]];
  if (!text.startsWith(first)) return false;
  let at = first.length;
  for (const part of parts.slice(1, -1)) {
    at = text.indexOf(part, at);
    if (at < 0) return false;
    at += part.length;
  }
  return text.slice(at).endsWith(last);
}

const names = (name: string, { written, filledIn }: Wording): boolean => fits(name, written) || fits(name, filledIn);

/** What tests have given the stand-ins of one engine, and what those have recorded. */
export class StandIns {
  /** @internal */
  readonly triggers = new Set<StandInTrigger>();
  /** By name, oldest first. */
  private readonly given = new Map<string, readonly unknown[]>();
  private readonly reached = new Map<string, ReachedStandIn>();
  private recorded: Wording[] = [];

  /** Gives values to every stand-in that fits a name. Without values, it takes back those of that name. */
  give(name: string, values: readonly unknown[] | undefined): void {
    this.given.delete(fold(name));
    if (values) this.given.set(fold(name), values);
  }

  /** The values that were given last to a name that fits. */
  valuesOf(wording: Wording): readonly unknown[] | undefined {
    return [...this.given].findLast(([name]) => names(name, wording))?.[1];
  }

  /** The effects that have stood in during this test, oldest first and with their values filled in. */
  effects(name = "*"): string[] {
    return this.recorded.filter((wording) => names(name, wording)).map(({ filledIn }) => filledIn);
  }

  forgetEffects(): void {
    this.recorded = [];
  }

  /** Runs the triggers whose event fits a name, with these as the event's values. Says whether there was any. */
  fire(name: string, values: readonly unknown[]): boolean {
    const fitting = [...this.triggers].filter(({ written }) => fits(name, written) || fits(name, `on ${written}`));
    for (const trigger of fitting) trigger.run(values);
    return fitting.length > 0;
  }

  /** @internal */
  record(effect: Wording): void {
    if (this.recorded.push(effect) > MOST_EFFECTS) this.recorded.splice(0, MOST_EFFECTS / 2);
  }

  /** @internal */
  reach({ file, line }: Span, kind: SyntaxKind, text: string): void {
    tally(this.reached, { file, line, kind, text, count: 1 });
  }

  /** @internal What has been reached since the last call. */
  takeReached(): ReachedStandIn[] {
    const reached = [...this.reached.values()];
    this.reached.clear();
    return reached;
  }
}

/** Adds to the count of a stand-in. */
export function tally(totals: Map<string, ReachedStandIn>, item: ReachedStandIn): void {
  const key = `${item.file}:${item.line} ${item.text}`;
  totals.set(key, { ...item, count: item.count + (totals.get(key)?.count ?? 0) });
}
