import type { TypeSystem } from "../../types/type-system.js";
import type { Intent, Path } from "../variables.js";
import { encodeName } from "./encoding.js";
import { type Calculation, NO_ROW, type Operation, type Place, type Step, type Write } from "./operations.js";
import type { StoredVariable } from "./store.js";

/** About the bytes that an operation takes beside its name and its value. */
const OVERHEAD = 200;

/**
 * The operations that an engine has not sent yet, in order. Changes to one variable are merged where that keeps their
 * meaning, so a counter is one operation however often it counts. Names are those that scripts see now.
 */
export class Journal {
  operations: Operation[] = [];
  /** About how many bytes they take. */
  weight = 0;
  /** The operation that a change to a variable may join, and how many changes to lists there were before it. */
  private readonly latest = new Map<string, { readonly operation: Write | Calculation; readonly era: number }>();
  private era = 0;
  /** The places of appended values whose index the database has not confirmed. */
  private provisional = new Map<string, Place>();
  /** The variables that the running script code has changed, each with the operation that awaits its row, if one does. */
  private readonly open = new Map<string, Write | Calculation | undefined>();

  /** @param rowOf gives the row that a variable had when script code last came to rest */
  constructor(
    private readonly types: TypeSystem,
    private readonly rowOf: (name: string) => StoredVariable | undefined,
  ) {}

  /** Whether the script code that is running has changed something. */
  get isOpen(): boolean {
    return this.open.size > 0;
  }

  clear(list: Path): void {
    this.era++;
    this.push({ kind: "clear", place: { path: list } });
  }

  /** Notes a change. The row of the value follows by `fill`, as an object may still change until script code rests. */
  record(name: string, path: Path, value: unknown, intent: Intent): void {
    if (intent.kind === "append") this.append(name, path);
    else if (intent.kind === "default") this.startCalculation(name, path, value);
    else if ("amounts" in intent && !isChangedInPlace(intent.from, value)) this.calculate(name, path, value, intent);
    else if (value !== undefined) this.set(name, path);
    else this.delete(name, path, intent.kind);
  }

  /** Gives a changed variable's operation its row, and says whether the change was one that has been recorded. */
  fill(name: string, row: StoredVariable | undefined): boolean {
    const operation = this.open.get(name);
    if (operation) {
      this.weight += (row?.value.length ?? 0) - (operation.row?.value.length ?? 0);
      operation.row = row ?? NO_ROW;
    }
    return this.open.delete(name);
  }

  /** Hands over the operations. Later changes start new ones. */
  take(): Operation[] {
    const { operations } = this;
    this.operations = [];
    this.weight = 0;
    this.latest.clear();
    return operations;
  }

  /** Call this once scripts see each appended value at the index that it has moved to. */
  rebase(): void {
    const alive = new Set(this.provisional.values());
    const places = this.operations.filter(({ kind, place }) => kind === "append" && alive.has(place));
    this.provisional = new Map(places.map(({ place }) => [encodeName(place.path), place]));
    this.latest.clear();
  }

  private append(name: string, path: Path): void {
    const place = { path };
    this.era++;
    this.provisional.set(name, place);
    this.start(name, { kind: "append", place, row: NO_ROW });
  }

  private set(name: string, path: Path): void {
    const { operation, era } = this.latest.get(name) ?? {};
    // To undo a deletion would change where the appends since then have gone.
    if (operation && operation.kind !== "calculate" && (operation.row !== undefined || era === this.era)) {
      operation.row ??= NO_ROW;
      this.open.set(name, operation);
    } else this.start(name, { kind: "set", place: this.placeOf(name, path), row: NO_ROW });
  }

  private delete(name: string, path: Path, kind: Intent["kind"]): void {
    const { operation, era } = this.latest.get(name) ?? {};
    const place = this.placeOf(name, path);
    const wasProvisional = this.provisional.delete(name);
    const removed = kind === "remove" && !this.open.has(name) ? this.rowOf(name) : undefined;
    if (removed) {
      this.era++;
      this.push({ kind: "remove", place, row: removed });
    } else if (kind !== "clear") {
      if (operation?.kind === "set" && era === this.era) {
        this.weight -= operation.row?.value.length ?? 0;
        operation.row = undefined;
      } else this.start(name, { kind: "set", place, row: undefined });
    }
    if (removed || wasProvisional || kind === "clear") this.latest.delete(name);
    this.open.set(name, undefined);
  }

  private calculate(name: string, path: Path, value: unknown, intent: Extract<Intent, { from: unknown }>): void {
    const latest = this.latest.get(name)?.operation;
    // Nothing came of it, as when a text is added to an unset variable.
    if (value === undefined) this.open.set(name, undefined);
    // After a `set` or a deletion in the same batch, the result depends on no other engine.
    else if (latest && latest.kind !== "calculate") this.set(name, path);
    else {
      const operation = latest ?? this.startCalculation(name, path, intent.from);
      for (const amount of intent.amounts) this.addStep(operation.steps, intent.kind, amount);
      this.open.set(name, operation);
    }
  }

  /** @param from the variable's value, or the default that stands in for it */
  private startCalculation(name: string, path: Path, from: unknown): Calculation {
    const isSet = (this.open.has(name) ? this.open.get(name) : this.rowOf(name)) !== undefined;
    const [seen, fallback] = isSet ? [from, undefined] : [undefined, from && this.types.copy(from)];
    const operation: Calculation = {
      kind: "calculate",
      place: this.placeOf(name, path),
      steps: [],
      seen,
      fallback,
      row: NO_ROW,
    };
    this.start(name, operation);
    return operation;
  }

  private addStep(steps: Step[], sign: Step["sign"], amount: unknown): void {
    const { types } = this;
    const step: Step =
      sign === "subtract" && typeof amount === "number"
        ? { sign: "add", amount: -amount }
        : { sign, amount: types.copy(amount) };
    const last = steps.at(-1);
    const isAlike =
      last?.sign === step.sign &&
      (typeof amount === "number"
        ? typeof last.amount === "number"
        : types.typeOf(last.amount) === types.typeOf(amount));
    const sum = isAlike ? types.plus?.calculate(last.amount, step.amount) : undefined;
    if (last && sum !== undefined) last.amount = sum;
    else {
      steps.push(step);
      this.weight += OVERHEAD;
    }
  }

  private placeOf(name: string, path: Path): Place {
    return this.provisional.get(name) ?? { path };
  }

  private start(name: string, operation: Write | Calculation): void {
    this.weight += name.length;
    this.push(operation);
    this.latest.set(name, { operation, era: this.era });
    this.open.set(name, operation);
  }

  private push(operation: Operation): void {
    this.weight += OVERHEAD;
    this.operations.push(operation);
  }
}

/** Adding to a queue or a player is their type's own business, and no arithmetic that could be done again. */
const isChangedInPlace = (from: unknown, value: unknown): boolean => typeof value === "object" && value === from;
