import {
  type ChangeMode,
  Condition,
  type Context,
  Effect,
  type Expression,
  SimpleExpression,
  type Type,
} from "skriptkit";
import type { Named } from "../builders/enums.js";
import { property } from "../builders/properties.js";
import { type Nbt, pathOf } from "./compound.js";
import {
  changedTag,
  isPlural,
  namedTagType,
  scriptTypeOf,
  TAG_TYPES,
  type TagType,
  tagTypeOf,
  typeFor,
  typeOfTag,
  valuesAt,
} from "./tag-types.js";
import { viewOf } from "./views.js";

/** A tag's compound and its path there. */
function placeOf(context: Context, name: Expression<string>, compound: Expression<Nbt>): [Nbt, string[]] | undefined {
  const [text, nbt] = [name.getSingle(context), compound.getSingle(context)];
  return nbt && text !== undefined ? [nbt, pathOf(text)] : undefined;
}

function changeTag(
  place: [Nbt, string[]] | undefined,
  type: TagType,
  delta: readonly unknown[],
  mode: ChangeMode,
): void {
  place?.[0].set(place[1], changedTag(place[0].get(place[1]), type, delta, mode));
}

/**
 * One tag of a compound. `;` leads into a compound within it, and `[0]` to a value of a list. Numbers and lists can be
 * added to and removed from.
 * @example
 * add 1 to int tag "custom;kills" of nbt of {_player}
 * set {_height} to double tag "Pos[1]" of nbt of {_player}
 */
export class ExprTag extends SimpleExpression.of(
  "object",
  `[the] (${TAG_TYPES.map((type) => `:${type}`).join("|")}) tag %string% of %nbtcompound%` as "%string% %nbtcompound%",
  { order: -1 },
) {
  private readonly type = this.tags[0] as TagType;

  protected get(context: Context): unknown[] {
    const place = placeOf(context, ...this.slots);
    return place ? valuesAt(...place, this.type) : [];
  }

  override get isSingle(): boolean {
    return !isPlural(this.type);
  }

  override get possibleTypes(): readonly Type[] {
    return this.types.allNamed(scriptTypeOf(this.type)).types;
  }

  override acceptChange(mode: ChangeMode): string | undefined {
    const isFixed = /^(string|boolean|uuid)$/.test(this.type) || (this.type === "compound" && mode === "remove");
    if (mode === "remove all" || (isFixed && (mode === "add" || mode === "remove"))) return undefined;
    return this.type === "string" ? "string/object" : scriptTypeOf(this.type, true);
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const asText = (value: unknown): unknown => context.types.convert(value, "string") ?? context.types.toText(value);
    changeTag(placeOf(context, ...this.slots), this.type, this.type === "string" ? delta.map(asText) : delta, mode);
  }
}

/**
 * A tag whose type is worked out as the script runs.
 * @example
 * set {_type} to int tag
 * set {_type} "level" of {_nbt} to 3
 */
export class ExprTagOfType extends SimpleExpression.of("object", "%~nbttype% %string% of %nbtcompound%") {
  override readonly changes = { set: "objects", add: "objects", remove: "objects", delete: "object" };

  protected get(context: Context): unknown[] {
    const [type, place] = [this.slots[0].getSingle(context), placeOf(context, this.slots[1], this.slots[2])];
    return type && place ? valuesAt(...place, tagTypeOf(type)) : [];
  }

  override get mayBeSeveral(): boolean {
    return true;
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const type = this.slots[0].getSingle(context);
    if (type) changeTag(placeOf(context, this.slots[1], this.slots[2]), tagTypeOf(type), delta, mode);
  }
}

/**
 * A tag of whatever type it has, as older versions of SkBee wrote it. In an item it also finds the tags that items had
 * before Minecraft 1.20.5.
 * @example
 * tag "display;Name" of {_sword}'s nbt is set
 */
export class ExprAnyTag extends SimpleExpression.of("object", "[the] [nbt] tag %string% of %nbtcompound/string%") {
  override readonly changes = { set: "objects", add: "objects", remove: "objects", delete: "object" };

  protected get(context: Context): unknown[] {
    const place = this.place(context);
    const tag = place?.[0].get(place[1]);
    return place && tag ? valuesAt(...place, typeOfTag(tag)) : [];
  }

  override get mayBeSeveral(): boolean {
    return true;
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    const place = this.place(context);
    const old = place?.[0].get(place[1]);
    changeTag(place, old && mode !== "set" ? typeOfTag(old) : typeFor(delta), delta, mode);
  }

  private place(context: Context): [Nbt, string[]] | undefined {
    const [name, given] = [this.slots[0].getSingle(context), this.slots[1].getSingle(context)];
    const nbt = given === undefined ? undefined : viewOf(given, context, this);
    if (!nbt || name === undefined) return undefined;
    return [name.startsWith("minecraft:") ? nbt : (nbt.legacy ?? nbt), pathOf(name)];
  }
}

/**
 * Takes tags out of a compound.
 * @example
 * delete tags "kills" and "deaths" of custom nbt of {_player}
 */
export class EffDeleteTags extends Effect.of("delete tag[s] %strings% of %nbtcompound%") {
  execute(context: Context): void {
    const nbt = this.slots[1].getSingle(context);
    for (const path of this.slots[0].getArray(context).map(pathOf))
      (nbt?.get(path) ? nbt : nbt?.legacy)?.set(path, undefined);
  }
}

/**
 * Whether compounds have a tag.
 * @example
 * nbt of {_player} has tag "custom;kills"
 */
export class CondHasTag extends Condition.of(
  "%nbtcompounds% (has|have|not:(doesn't|does not|do not|don't) have) [nbt] tag %string%",
  { order: -1 },
) {
  check(context: Context): boolean {
    const name = this.slots[1].getSingle(context);
    const has = (nbt: Nbt): boolean => name !== undefined && nbt.get(pathOf(name)) !== undefined;
    return this.slots[0].check(context, has, this.hasTag("not"));
  }
}

/**
 * The names of a compound's tags, in alphabetical order.
 * @example
 * loop nbt tags of custom nbt of {_sword}:
 *   broadcast loop-value
 */
export class ExprTagNames extends property("strings", "nbt tags of %nbtcompound%", {
  get: ({ fields }) => [...fields.keys()].sort(),
}) {}

/**
 * The type of a tag.
 * @example
 * tag type of tag "Health" of nbt of {_player} is float tag
 */
export class ExprTagType extends SimpleExpression.of(
  "nbttype",
  "[the] [nbt[ ]]tag[ ]type of tag %string% of %nbtcompound%",
) {
  protected get(context: Context): (Named | undefined)[] {
    const place = placeOf(context, ...this.slots);
    const tag = place?.[0].get(place[1]);
    return [tag && namedTagType(typeOfTag(tag))];
  }
}
