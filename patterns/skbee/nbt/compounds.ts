import {
  type Block,
  type ChangeMode,
  Condition,
  type Context,
  defineEvent,
  Effect,
  type Flow,
  fromBigInt,
  type Line,
  Literal,
  type Parser,
  Pause,
  PropertyCondition,
  Section,
  SimpleExpression,
  type Type,
  type Verdict,
} from "skriptkit";
import { Uuid } from "skriptkit/standard";
import { changeCompound, fieldsOf, Nbt } from "./compound.js";
import { writeTag } from "./snbt.js";
import { compoundTag, itemsIn, NO_FIELDS, numberIn, uuidTag } from "./tags.js";
import { fileKey, pathsOfFiles, savedFiles, viewOf } from "./views.js";

const HOLDERS = "%itemtypes/slots/entities/blocks/chunks/nbtcompounds/strings%";

/**
 * The NBT of an item, an entity, a block or a chunk, or that which a text spells. Changing it changes the thing itself,
 * unless it is a `copy`. `custom` is the part for your own tags. For an item, `full` is a copy with its id and count, and
 * `vanilla` is one with what all of its kind have.
 * @example
 * set int tag "kills" of custom nbt of {_sword} to 0
 * set {_calm} to nbt from "{NoAI:1b}"
 */
export class ExprNbt extends SimpleExpression.of(
  "nbtcompound",
  [
    `[the] [:full] [:vanilla] [:custom|component] nbt [compound] [:copy] (of|from) ${HOLDERS}`,
    `${HOLDERS}'[s] [:full] [:vanilla] [:custom] nbt [compound] [:copy]`,
  ] as readonly string[],
  { priority: "property" },
) {
  override readonly changes = { add: "nbtcompounds/strings", delete: "object", reset: "object" };

  protected get(context: Context): (Nbt | undefined)[] {
    const options = { isFull: this.hasTag("full"), isVanilla: this.hasTag("vanilla"), isCustom: this.hasTag("custom") };
    const [holders] = this.slots;
    return (holders?.getArray(context) ?? []).map((value) => {
      // A literal's item is the same object on each run.
      const nbt = viewOf(
        holders?.source instanceof Literal ? context.types.copy(value) : value,
        context,
        this,
        options,
      );
      return nbt && this.hasTag("copy") ? Nbt.of(nbt.fields) : nbt;
    });
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    for (const nbt of this.getArray(context)) {
      if (mode !== "add") nbt.fields = NO_FIELDS;
      for (const added of delta as (Nbt | string)[])
        nbt.merge(fieldsOf(added, context, this) ?? NO_FIELDS, typeof added === "string");
    }
  }
}

/**
 * The NBT in a file, which is made if there is none. Changes last once it is saved. Files are kept in memory, for as long
 * as the scripts run.
 * @example
 * set {_data} to nbt from file "plugins/quests/data.nbt"
 */
export class ExprFileNbt extends SimpleExpression.of(
  "nbtcompound",
  "nbt [compound] [:copy] (of|from) file[s] %strings%",
) {
  protected get(context: Context): Nbt[] {
    const files = context.state(savedFiles);
    return this.slots[0].getArray(context).map((path) => {
      const nbt = Nbt.of(files.get(fileKey(path)));
      files.set(fileKey(path), nbt.fields);
      if (!this.hasTag("copy")) context.state(pathsOfFiles).set(nbt, fileKey(path));
      return nbt;
    });
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    for (const path of this.slots[0].getArray(context).map(fileKey)) {
      const files = context.state(savedFiles);
      const nbt = Nbt.of(files.get(path));
      changeCompound(nbt, delta, mode);
      if (mode === "delete") files.delete(path);
      else files.set(path, nbt.fields);
    }
  }
}

/**
 * Saves compounds to the files that they were read from.
 * @example
 * save nbt file of {_data}
 */
export class EffSaveNbtFile extends Effect.of("save nbt file[s] (from|for|of) %nbtcompounds%") {
  execute(context: Context): void {
    for (const nbt of this.slots[0].getArray(context)) {
      const path = context.state(pathsOfFiles).get(nbt);
      if (path === undefined) context.error(this, { code: "not-a-file", message: "this NBT was not read from a file" });
      else context.state(savedFiles).set(path, nbt.fields);
    }
  }
}

/**
 * Whether there is an NBT file.
 * @example
 * nbt file "plugins/quests/data.nbt" exists
 */
export class CondNbtFileExists extends Condition.of("nbt file %string% (exists|not:(doesn't|does not) exist)") {
  check(context: Context): boolean {
    return this.slots[0].check(context, (path) => context.state(savedFiles).has(fileKey(path)), this.hasTag("not"));
  }
}

const editEvent = defineEvent<Nbt>({ name: "nbt section", values: [{ type: "nbtcompound", get: (nbt) => nbt }] });

/**
 * A compound with no tags. Lines under it can fill it in, as `nbt`.
 * @example
 * set {_quest} to an empty nbt compound:
 *   set string tag "name" of nbt to "Wolves"
 */
export class ExprEmptyNbt extends SimpleExpression.of("nbtcompound", "[a[n]] (blank|empty|new) nbt compound", {
  body: "optional",
}) {
  private body: Block | undefined;

  override load(parser: Parser, line: Line): void {
    this.body = parser.block(line, { owner: this, events: [editEvent] });
  }

  protected get(context: Context): Nbt[] {
    const nbt = Nbt.of();
    const flow = this.body?.run(context.withEvent(editEvent, nbt));
    if (flow instanceof Pause) context.engine.detach(context.script, this, flow);
    return [nbt];
  }
}

/**
 * Runs its block with the NBT of something as `nbt`.
 * @example
 * modify custom nbt of {_player}:
 *   add 1 to int tag "quests" of nbt
 */
export class SecModifyNbt extends Section.of("modify [:custom] nbt of %entity/block/slot/itemtype%") {
  override load(parser: Parser, line: Line): void {
    this.body = parser.block(line, { owner: this, events: [editEvent] });
  }

  execute(context: Context): Flow {
    let flow: Flow;
    this.slots[0].changeInPlace(context, (value) => {
      const nbt = viewOf(value, context, this, { isCustom: this.hasTag("custom") });
      flow = nbt && this.body.run(context.withEvent(editEvent, nbt));
    });
    return flow;
  }
}

/**
 * The compound that the section around this line is making or changing.
 * @example
 * modify nbt of {_zombie}:
 *   set byte tag "NoAI" of nbt to 1
 */
export class ExprEditedNbt extends SimpleExpression.of("nbtcompound", "[the] nbt") {
  override init(parser: Parser): Verdict {
    return parser.isIn(editEvent);
  }

  protected get(context: Context): (Nbt | undefined)[] {
    return [context.eventData(editEvent)];
  }
}

/**
 * Whether compounds have no tags.
 * @example
 * custom nbt of {_sword} is an empty nbt compound
 */
export class CondNbtIsEmpty extends PropertyCondition.of("%nbtcompounds% are [a[n]] (blank|empty) nbt compound") {
  protected test({ fields }: Nbt): boolean {
    return fields.size === 0;
  }
}

/**
 * NBT as `/data get` shows it, in colour. With a split, it has a line for each tag, indented by that text.
 * @example
 * send pretty nbt of nbt of {_sword} with split "  " to {_player}
 */
export class ExprPrettyNbt extends SimpleExpression.of("string", [
  "pretty nbt (of|from) %nbtcompounds% [(with|using) split %-string%]",
  "%nbtcompounds%'[s] pretty nbt [(with|using) split %-string%]",
]) {
  protected get(context: Context): string[] {
    const indent = this.slots[1]?.getSingle(context) ?? "";
    return this.slots[0].getArray(context).map(({ fields }) => writeTag(compoundTag(fields), { indent }));
  }
}

/**
 * A uuid in the forms that NBT has for it: four integers, or its upper or lower 64 bits. Without an owner it is random.
 * @example
 * set int array tag "Owner" of nbt of {_wolf} to uuid int array of {_player}
 */
export class ExprNbtUuid extends SimpleExpression.of(
  "integer/long/string",
  "uuid (int array [text:as string]|half:(:most|least)[ bits]) [(from|of) %-offlineplayer/entity%]",
) {
  protected get(context: Context): (number | bigint | string | undefined)[] {
    const uuid = this.slots[0]
      ? this.slots[0].getSingle(context)?.uuid
      : Uuid.random(() => context.engine.random()).text;
    if (uuid === undefined) return [];
    if (!this.hasTag("half"))
      return this.hasTag("text") ? [writeTag(uuidTag(uuid))] : itemsIn(uuidTag(uuid)).map(numberIn);
    const bits = BigInt(`0x${uuid.replaceAll("-", "")}`);
    return [fromBigInt(BigInt.asIntN(64, this.hasTag("most") ? bits >> 64n : bits))];
  }

  override get isSingle(): boolean {
    return this.tags.length > 0;
  }

  override get possibleTypes(): readonly Type[] {
    return this.types.allNamed(this.hasTag("text") ? "string" : this.hasTag("half") ? "integer/long" : "integer").types;
  }
}
