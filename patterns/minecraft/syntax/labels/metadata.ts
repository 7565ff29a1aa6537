import {
  type ChangeMode,
  type Context,
  type Expression,
  type Parser,
  SimpleExpression,
  type Type,
  type Verdict,
  withArticle,
} from "skriptkit";
import { metadata, persistentData, type Stored } from "../../model/traits/metadata.js";
import { Item } from "../../model/values/item.js";
import type { Holder } from "../../model/world/holder.js";
import { HAS, listProperty, pairCondition } from "../builders/properties.js";

/** Adding and removing are arithmetic, and leave a value as it is if they cannot be done. */
function changed({ types }: Context, old: unknown, [given]: readonly unknown[], mode: ChangeMode): unknown {
  if (mode === "set" || mode === "delete") return types.copy(given);
  return types.calculate(old, mode === "add" ? "+" : "-", given) ?? old;
}

/**
 * Values that scripts keep on an entity, a block or a world until the server stops.
 * @example
 * set metadata "owner" of {_arrow} to {_player}
 */
export class ExprMetadata extends SimpleExpression.of("object", [
  "[the] metadata [(value|tag)[s]] %strings% of %metadataholders%",
  "%metadataholders%'[s] metadata [(value|tag)[s]] %strings%",
]) {
  override readonly changes = { set: "object", add: "object", remove: "object", delete: "object" };

  protected get(context: Context): unknown[] {
    return this.pairs(context).map(([holder, key]) => metadata.at(holder, key));
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    for (const [holder, key] of this.pairs(context))
      metadata.put(holder, key, changed(context, metadata.at(holder, key), delta, mode));
  }

  private pairs(context: Context): [Holder, string][] {
    const keys = (this.slots[this.patternIndex] as Expression<string>).getArray(context);
    return (this.slots[1 - this.patternIndex] as Expression<Holder>)
      .getArray(context)
      .flatMap((holder) => keys.map((key): [Holder, string] => [holder, key]));
  }
}

/**
 * Whether metadata is kept on entities, blocks or worlds.
 * @example
 * {_arrow} has metadata "owner"
 */
export class CondHasMetadata extends pairCondition(
  `%metadataholders% ${HAS} metadata [(value|tag)[s]] %strings%`,
  (holder, key) => metadata.at(holder, key) !== undefined,
) {}
type Carrier = Holder | Item;

const CARRIERS = "%chunks/worlds/entities/blocks/itemtypes/offlineplayers%";

const keyOf = (text: string | undefined): string | undefined => {
  const [, namespace = "minecraft", name] = /^(?:([\w.-]+):)?([\w./-]+)$/.exec(text?.toLowerCase() ?? "") ?? [];
  return name && `${namespace}:${name}`;
};

function read(carrier: Carrier, key: string | undefined): Stored | undefined {
  return carrier instanceof Item
    ? (carrier.meta[`data ${key}`] as Stored | undefined)
    : persistentData.at(carrier, String(key));
}

function write(carrier: Carrier, key: string, stored: Stored | undefined): void {
  if (carrier instanceof Item) carrier.update({ [`data ${key}`]: stored });
  else persistentData.put(carrier, key, stored);
}

const DATA = "[persistent] [%-*classinfo%] [:list] data (value|tag) %string%";

/**
 * A value, or a list of them, that is saved with an item, an entity, a block, a chunk or a world.
 * @example
 * set the persistent data tag "shop:price" of {_item} to 25
 */
export class ExprPersistentData extends SimpleExpression.of("object", [
  `[the] ${DATA} of ${CARRIERS}`,
  `${CARRIERS}'[s] ${DATA}`,
]) {
  private readonly named = this.slots[this.patternIndex] as Expression<Type> | undefined;
  private readonly key = this.slots[this.patternIndex + 1] as Expression<string>;
  private readonly carriers = this.slots[this.patternIndex === 0 ? 2 : 0] as Expression<Carrier>;
  private readonly isList = this.hasTag("list") || this.types.byNoun(String(this.named))?.isPlural === true;
  private type = this.types.object;

  override init(parser: Parser): Verdict {
    this.type = this.named?.getSingle(parser.createContext()) ?? this.type;
  }

  protected get(context: Context): unknown[] {
    const key = keyOf(this.key.getSingle(context));
    return this.carriers.getArray(context).flatMap((carrier) => {
      return (this.valuesOf(context, carrier, key) ?? []).filter((value) => {
        const own = context.types.typeOf(value);
        if (!own.extends(this.type))
          context.error(
            this,
            `${key} holds ${withArticle(own.noun)}, and this asks for ${withArticle(this.type.noun)}`,
          );
        return own.extends(this.type);
      });
    });
  }

  override get possibleTypes(): readonly Type[] {
    return [this.type];
  }

  override get isSingle(): boolean {
    return !this.isList && this.carriers.isSingle;
  }

  override acceptChange(mode: ChangeMode): string | undefined {
    if (mode === "reset" || mode === "remove all") return undefined;
    return this.isList ? this.type.plural : mode === "set" ? this.type.name : "object";
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const { types } = context;
    const key = keyOf(this.key.getSingle(context));
    const unfit = delta.map((value) => types.typeOf(types.copy(value))).find((type) => !type.inherited("serializer"));
    if (unfit) context.error(this, `${withArticle(unfit.noun)} cannot be saved, so it cannot be persistent data`);
    if (unfit || !key) return;
    this.carriers.changeInPlace(context, (carrier) => {
      const old = mode === "set" || mode === "delete" ? [] : this.valuesOf(context, carrier, key);
      if (!old) return;
      const kept = old.filter((value) => !delta.some((other) => types.compare(value, other) === 0));
      const all = this.isList
        ? mode === "remove"
          ? kept
          : [...old, ...delta]
        : [changed(context, old[0], delta, mode)];
      const values = all.filter((value) => value !== undefined).map((value) => this.store(types.copy(value)));
      write(carrier, key, values.length > 0 ? { isList: this.isList, values } : undefined);
    });
  }

  private store(value: unknown): Stored["values"][number] {
    const type = this.types.typeOf(value);
    return [type.name, type.inherited("serializer")?.write(value, this.types.environment) ?? null];
  }

  /** Nothing, once it has reported that a list is asked for as one value, or the other way round. */
  private valuesOf(context: Context, carrier: Carrier, key: string | undefined): unknown[] | undefined {
    const { types } = context;
    const { isList = this.isList, values = [] } = read(carrier, key) ?? {};
    if (isList === this.isList)
      return values.map(([type, json]) =>
        types.byName(type)?.type.inherited("serializer")?.read(json, types.environment),
      );
    const [holds, words] = isList ? ["a list", "list data tag"] : ["one value", "data tag"];
    context.error(this, `${key} holds ${holds}, so it is reached with \`${words}\``);
    return undefined;
  }
}

/**
 * The keys of all that is saved with something.
 * @example
 * loop the persistent data keys of {_item}:
 *   delete the data tag loop-value of {_item}
 */
export class ExprAllPersistentDataKeys extends listProperty(
  "strings",
  `[all [[of] the]] [persistent] data [tag] keys of ${CARRIERS}`,
  {
    get: (carrier) =>
      carrier instanceof Item
        ? Object.keys(carrier.meta)
            .filter((key) => key.startsWith("data "))
            .map((key) => key.slice(5))
        : [...persistentData.get(carrier).keys()],
  },
) {}

/**
 * Whether a value is saved with something under a key.
 * @example
 * {_item} has the persistent data tag "shop:price"
 */
export class CondHasPersistentDataTag extends pairCondition(
  `${CARRIERS} ${HAS} [the] [persistent] data tag[s] %strings%`,
  (carrier, key) => read(carrier, keyOf(key)) !== undefined,
) {}
