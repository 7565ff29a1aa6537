import {
  type ChangeMode,
  type Changes,
  type Context,
  type Expression,
  PropertyExpression,
  type SyntaxBase,
  type SyntaxElement,
  type Type,
  type ValueOf,
} from "skriptkit";

/** How a property is read from its holder, and changed. */
export interface Access<Holder> {
  /** Its type, where the element's tags narrow the declared one. */
  readonly returns?: string;
  readonly changes?: Changes;
  get(holder: Holder, context: Context): unknown;
  change?(holder: Holder, delta: readonly unknown[], mode: ChangeMode, context: Context): void;
}

type HolderIn<Phrase> = Phrase extends `${string}%${infer Name}%${string}` ? ValueOf<Name> : never;

/** A base class that needs no more than a name and a doc comment. */
export type PropertyClass = (new (
  ...args: ConstructorParameters<SyntaxBase<Expression>>
) => SyntaxElement) &
  Pick<SyntaxBase<Expression>, "definition">;

/** The base class of `name of %holders%`. Its access can depend on the element's tags. */
export function property<const Phrase extends string>(
  returns: string,
  phrase: Phrase,
  access: Access<HolderIn<Phrase>> | ((element: SyntaxElement) => Access<HolderIn<Phrase>>),
): PropertyClass {
  return class extends PropertyExpression.of(returns, phrase as string) {
    private readonly access = (typeof access === "function" ? access(this) : access) as Access<unknown>;

    protected read(holder: unknown, context: Context): unknown {
      return this.access.get(holder, context);
    }

    override get possibleTypes(): readonly Type[] {
      return this.types.allNamed(this.access.returns ?? returns).types;
    }

    override acceptChange(mode: ChangeMode): string | undefined {
      return this.access.changes ? this.access.changes[mode] : super.acceptChange(mode);
    }

    override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
      if (!this.access.changes) super.change(context, delta, mode);
      else this.changeHolders(context, (holder) => this.access.change?.(holder, delta, mode, context));
    }
  };
}

/** A property that is set to one value. `delete` and `reset` set it to nothing. */
export function settable<Holder, const Name extends string>(
  type: Name,
  get: (holder: Holder, context: Context) => unknown,
  set: (holder: Holder, value: ValueOf<Name> | undefined, context: Context) => unknown,
): Access<Holder> {
  return {
    changes: { set: type, delete: "object", reset: "object" },
    get,
    change: (holder, [value], _, context) => set(holder, value as ValueOf<Name> | undefined, context),
  };
}

export const NUMBER_CHANGES: Changes = { set: "number", add: "number", remove: "number", reset: "object" };

/** A number after a change. One that is deleted or reset has no value. */
export function changedNumber(
  old: number | undefined,
  [given]: readonly unknown[],
  mode: ChangeMode,
): number | undefined {
  if (given === undefined) return undefined;
  const result = mode === "set" ? Number(given) : (old ?? 0) + Number(given) * (mode === "add" ? 1 : -1);
  return Number.isNaN(result) ? old : result;
}
