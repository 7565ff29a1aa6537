import {
  type Constraint,
  type Expression,
  Literal,
  type Parser,
  type Problem,
  quote,
  refusalOfChange,
  type SyntaxElement,
  type Verdict,
  withArticle,
} from "skriptkit";
import { requiresExperiment } from "skriptkit/standard";
import { Constant } from "../../model/data/constant-set.js";
import { readItem } from "../../model/names/items.js";
import { EntityData } from "../../model/values/entity-data.js";
import { Item } from "../../model/values/item.js";
import { isOfHiddenEffects } from "./changes.js";
import { canBeSetTo, cannotBe, eventHas, is, isWellKnown, literalsIn, operandIs, operandOf } from "./operands.js";

const wrongType = (message: string): Problem => ({ code: "wrong-type", message });

/** Refuses an operand that cannot be any of the types that have a property. */
const onlyOf =
  (holders: string, property: string) =>
  (element: SyntaxElement): Verdict => {
    const operand = operandOf(element);
    if (!operand || !cannotBe(operand, holders)) return true;
    return wrongType(`${quote(String(operand))} is ${withArticle(operand.returnType.noun)}, which has no ${property}`);
  };

const hasLiteral =
  <T>(kind: abstract new (...args: never[]) => T, test: (value: T) => unknown) =>
  (element: SyntaxElement): boolean =>
    literalsIn(element, kind).some(test);

const isAll = ({ species }: EntityData, kind: string): boolean => species.every(({ kinds }) => kinds.has(kind));

function refuseContains({ slots: [holder, content] }: SyntaxElement, { types }: Parser): Verdict {
  if (!holder || !content || !isWellKnown(holder) || !isWellKnown(content)) return true;
  // Words such as `tnt` may be read again as another type.
  if (content.source instanceof Literal && /^[a-z]/i.test(String(content))) return true;
  const holds = (holders: string, contents: string): boolean =>
    !cannotBe(holder, holders) && !cannotBe(content, contents);
  return (
    holds("string/textcomponent", "string/textcomponent") ||
    holds("inventory", "itemtype") ||
    holder.possibleTypes.some((left) =>
      content.possibleTypes.some((right) => types.comparisons.mayCompare(left, right)),
    ) ||
    wrongType(`${quote(String(holder))} never contains ${withArticle(content.returnType.noun)}`)
  );
}

const ORDERED = /^(number|integer|long|date|time|timespan|slot)$/;

function hasUnorderedSide({ slots: [left, right] }: SyntaxElement): boolean {
  const isUnordered = (side: Expression): boolean => !side.possibleTypes.some(({ name }) => ORDERED.test(name));
  return !!left && !!right && isWellKnown(left) && isWellKnown(right) && (isUnordered(left) || isUnordered(right));
}

function refuseEnchanting(element: SyntaxElement, parser: Parser): Verdict {
  const item = operandOf(element);
  if (!item || canBeSetTo(item, "itemstack/itemtype")) return item && refusalOfChange(item, "set", parser);
  const message = `${quote(String(item))} cannot be set to an item, so its enchantments cannot be changed`;
  return { code: "cannot-change", message, hint: "put it in a variable first", where: item.origin };
}

function refuseTagName({ slots: [name] }: SyntaxElement): Verdict {
  const written = name?.source instanceof Literal ? String(name.source.value) : undefined;
  return (
    written === undefined ||
    /^(skript:)?[\w/.-]+$/.test(written) ||
    "a tag's name has only letters, digits and `/ . _ -`"
  );
}

const hasEntity = eventHas("entity/livingentity/projectile/itementity/vehicle/commandsender");

const EXPRESSIONS: readonly Constraint[] = [
  {
    of: "PropExprName",
    refuses: onlyOf("commandsender/offlineplayer/itemtype/slot/block/inventory/world", "name"),
  },
  { of: "PropExprCustomName", refuses: onlyOf("entity/itemtype/slot/block/inventory", "display name") },
  { of: "PropExprScale", refuses: onlyOf("display", "scale") },
  { of: "PropExprWXYZ", refuses: onlyOf("location/vector", "coordinates") },
  { of: "PropExprWXYZ", words: /\bw\b/, refuses: onlyOf("quaternion", "`w` component") },
  {
    of: "PropExprValueOf",
    when: ({ slots }) => slots.some((slot) => is(slot, "entity/number/string")),
    refuses: wrongType("this has no value within it"),
  },
  {
    of: "PropExprAmount PropExprNumber PropExprSize",
    when: (it) => !operandOf(it)?.mayBeSeveral,
    refuses: onlyOf("itemtype/itemstack/slot", "size, and is no list"),
  },
  { of: "ExprAge", words: /max/, when: operandIs("entity"), refuses: wrongType("only a block has a maximum age") },
  {
    of: "ExprChatFormat",
    since: "2.15",
    when: ({ origin }) => !/^(set|reset) (the )?(message|chat) format/i.test(origin.line.text),
    refuses: "the chat format can be set or reset, but not read",
  },
  // A bare `arrow` is the item.
  { of: "ExprEntity", words: /^%$/, refuses: (it) => readItem(String(it)) === undefined },
  { of: "ExprEntity", when: hasLiteral(EntityData, (it) => isAll(it, "projectile")), returns: "projectile" },
  {
    of: "ExprEntity",
    when: (it, parser) =>
      !hasEntity(it, parser) && hasLiteral(EntityData, (data) => !data.species.some(({ id }) => id === "player"))(it),
    refuses: (it) => ({ code: "not-in-this-event", message: `there is no ${it.slots[0]} in this event` }),
  },
  {
    of: "ExprFishingHook",
    when: (it, parser) => !hasEntity(it, parser),
    onlyIn: "fishing|fish caught",
  },
  {
    of: "ExprEntitySnapshot",
    when: (it) =>
      is(operandOf(it), "player") || hasLiteral(EntityData, ({ kind }) => /^(player|fishing_bobber)$/.test(kind))(it),
    refuses: wrongType("there are no snapshots of players or of fishing hooks"),
  },
  {
    of: "ExprNearestEntity",
    when: (it) => new Set(literalsIn(it, EntityData).map(String)).size < literalsIn(it, EntityData).length,
    refuses: "this list has one kind of entity twice",
  },
  {
    of: "ExprInventory",
    when: (it) => /^(all )?(of )?(the )?items (in|within|of|contained in|out of) /i.test(String(operandOf(it))),
    refuses: "the items in an inventory have no inventory; put brackets around `…'s inventory`",
  },
  {
    of: "ExprPotionEffect ExprPotionEffects",
    words: /hidden/,
    when: ({ slots }) => slots.some((slot) => is(slot?.source, "itemtype")),
    refuses: wrongType("only an entity has hidden potion effects"),
  },
  {
    of: "ExprSecDamageSource",
    words: /^[^%]*$/,
    when: ({ origin }) => !origin.line.children?.length,
    refuses: "a damage source needs a damage type, in this line or in a block under it",
  },
  {
    of: "ExprPersistentData",
    when: ({ slots }) =>
      slots.some((slot) => is(slot, "classinfo") && /^(living )?entit|^inventor|^command sender/i.test(String(slot))),
    refuses: wrongType("values of this type cannot be stored"),
  },
];

const STATEMENTS: readonly Constraint[] = [
  {
    of: "CondCompare",
    when: hasUnorderedSide,
    words: /greater|more|higher|bigger|larger|above|less|smaller|lower|below|between|[<>]/,
    refuses: {
      code: "cannot-compare",
      message: "only numbers, dates, times and time spans are greater or less than each other",
      hint: "these can be compared with `is` and `is not`",
    },
  },
  { of: "PropCondContains", words: /contain/, since: "2.15", refuses: refuseContains },
  { of: "PropCondIsEmpty", refuses: onlyOf("string/inventory/slot/itemtype", "contents") },
  {
    of: "CondIsJumping",
    when: operandIs("player"),
    refuses: wrongType("the server cannot tell whether a player is jumping"),
  },
  {
    of: "CondCanHold",
    when: hasLiteral(Item, ({ kinds, options }) => kinds.length > 1 && !options.isAll),
    refuses: "this stands for several kinds of item; name one, or put `all` before it",
  },
  { of: "EffEnchant", refuses: refuseEnchanting },
  {
    of: "EffCommand",
    words: /^(execute )?(the )?bungee(cord)? commands? %$/,
    refuses: "a command for the proxy needs a player to send it through, as in `… by player`",
  },
  { of: "EffRegisterTag", refuses: refuseTagName },
  {
    of: "EffPotionAmbient EffPotionIcon EffPotionInfinite EffPotionParticles",
    when: isOfHiddenEffects,
    refuses: { code: "cannot-change", message: "hidden potion effects cannot be changed" },
  },
  {
    of: `ExprEquipCompCameraOverlay ExprEquipCompEntities ExprEquipCompEquipSound ExprEquipCompModel
      ExprEquipCompShearSound ExprEquipCompSlot ExprEquippableComponent ExprSecBlankEquipComp EffEquipCompDamageable
      EffEquipCompDispensable EffEquipCompInteract EffEquipCompShearable EffEquipCompSwapEquipment CondEquipCompDamage
      CondEquipCompDispensable CondEquipCompInteract CondEquipCompShearable CondEquipCompSwapEquipment`,
    refuses: requiresExperiment("equippable components"),
  },
];

const badFilter = (message: string, hint?: string): Problem => ({ code: "bad-filter", message, hint });

/** What the first line of a trigger cannot ask for, by the ids of the events. */
const HEADERS: readonly Constraint[] = [
  {
    of: "at_time experience_spawn system_time server_startstop region_enterleave move_on",
    when: ({ origin }) => /\bwith priority \w+$/i.test(origin.line.text),
    refuses: { code: "no-priority", message: "this event is not one that plugins hear in turn, so it has no priority" },
  },
  {
    of: "click",
    words: /left/,
    when: hasLiteral(EntityData, () => true),
    refuses: badFilter("a left click on an entity is an attack, and no click", "write `on damage`"),
  },
  {
    of: "spawn",
    when: hasLiteral(EntityData, (it) => isAll(it, "human")),
    refuses: badFilter("a player does not spawn", "write `on join` or `on respawn`"),
  },
  {
    of: "death",
    when: hasLiteral(EntityData, (it) => !isAll(it, "living")),
    refuses: badFilter("only a living entity can die"),
  },
  {
    of: "move_on",
    when: hasLiteral(
      Item,
      (it) => it.options.isAll || it.id === "air" || (it.kinds.length === 1 && !it.material.isBlock),
    ),
    refuses: badFilter("only a block can be stepped on, and neither air nor `all` of some kind"),
  },
  {
    of: "armor_change",
    when: hasLiteral(Constant, ({ id }) => /hand|body/.test(id)),
    refuses: badFilter("only a helmet, a chestplate, leggings and boots have this event"),
  },
];

/** What elements refuse in their slots. */
export const refusals: readonly Constraint[] = [...EXPRESSIONS, ...STATEMENTS, ...HEADERS];
