import {
  Block,
  type Chunk,
  Entity,
  type Holder,
  type Inventory,
  itemSlotOf,
  Location,
  Player,
  type Slot,
  Trait,
  traits,
} from "skriptkit/minecraft";
import { wordsOf } from "../builders/enums.js";
import { type Codec, type Codecs, namespaced, readAll, textIn, textTag, writeAll } from "./codecs.js";
import { Nbt } from "./compound.js";
import { stackFields, stackFrom } from "./items.js";
import {
  compoundTag,
  type Fields,
  fieldsFrom,
  fieldsIn,
  flagTag,
  itemsIn,
  listTag,
  NO_FIELDS,
  type NumberType,
  numberIn,
  numberTag,
  stringIn,
  stringTag,
  type Tag,
  uuidTag,
} from "./tags.js";

/** The tags of an entity, a block or a chunk that stand for nothing else in the simulation, `custom` among them. */
const keptTags = new Trait<Fields>("skbee nbt", NO_FIELDS);

/** A codec for only some holders. For the others its tag is missing. */
const when = <H>(applies: (holder: H) => boolean, codec: Codec<H>): Codec<H> => ({
  read: (holder) => (applies(holder) ? codec.read(holder) : undefined),
  write: (holder, tag) => applies(holder) && codec.write?.(holder, tag),
});
const of = (kinds: string, codec: Codec<Entity>): Codec<Entity> =>
  when((entity) => entity.is(...kinds.split(" ")), codec);

/** @param isInverse whether the tag says the opposite of the trait, as `NoAI` does */
function flag(trait: Trait<boolean, Entity>, isInverse = false): Codec<Entity> {
  return {
    read: (entity) => flagTag(trait.get(entity) !== isInverse),
    write: (entity, tag) => trait.set(entity, Boolean(numberIn(tag)) !== isInverse),
  };
}

/** @param unit how much of the trait one of the tag is */
function amount(type: NumberType, trait: Trait<number, Entity>, unit = 1): Codec<Entity> {
  return {
    read: (entity) => numberTag(type, trait.get(entity) / unit),
    write: (entity, tag) => trait.set(entity, tag && Math.max(0, numberIn(tag) ?? 0) * unit),
  };
}

function text<H extends Holder>(trait: Trait<string | undefined, H> | Trait<string, H>): Codec<H> {
  return {
    read(holder) {
      const packed = trait.get(holder);
      return packed === undefined ? undefined : textTag(packed);
    },
    write: (holder, tag) => trait.set(holder, tag && textIn(tag)),
  };
}

const numbers = (type: NumberType, ...values: number[]): Tag => listTag(values.map((value) => numberTag(type, value)));
const numbersIn = (tag: Tag | undefined): number[] => itemsIn(tag).map((each) => numberIn(each) ?? 0);

function move(entity: Entity, changes: Partial<Location>): void {
  const { world, x, y, z, yaw, pitch } = { ...entity.location, ...changes };
  traits.position.set(entity, new Location(world, x, y, z, yaw, pitch));
}

function stack<H>(slotOf: (holder: H) => Slot | undefined): Codec<H> {
  return {
    read(holder) {
      const item = slotOf(holder)?.item;
      return item && !item.isEmpty ? compoundTag(stackFields(item)) : undefined;
    },
    write: (holder, tag) => Object.assign(slotOf(holder) ?? {}, { item: stackFrom(fieldsIn(tag)) }),
  };
}

/** A list of stacks, each with the number of its slot. */
function contents<H>(inventoryOf: (holder: H) => Inventory | undefined): Codec<H> {
  return {
    read(holder) {
      const filled = inventoryOf(holder)?.storage.filter(({ item }) => !item.isEmpty);
      const numbered = ({ item, index = 0 }: Slot): Tag =>
        compoundTag(new Map(stackFields(item)).set("Slot", numberTag("byte", index)));
      return filled && listTag(filled.map(numbered));
    },
    write(holder, tag) {
      const stacks = itemsIn(tag).map(fieldsIn);
      for (const slot of inventoryOf(holder)?.storage ?? [])
        slot.item = stackFrom(stacks.find((fields) => (numberIn(fields.get("Slot")) ?? 0) === slot.index) ?? NO_FIELDS);
    },
  };
}

const WORN = { feet: "feet", legs: "legs", chest: "chest", head: "head", mainhand: "hand", offhand: "off_hand" };
const EQUIPMENT: Codecs<Entity> = Object.fromEntries(
  Object.entries(WORN).map(([name, id]) => [name, stack((entity: Entity) => entity.equipment(id))]),
);

/** The lists that held equipment before Minecraft 1.21.5. They are obeyed, and never shown. */
const oldEquipment = (...names: string[]): Codec<Entity> => ({
  read: () => undefined,
  write(entity, tag) {
    for (const [index, each] of itemsIn(tag).entries()) EQUIPMENT[names[index]]?.write?.(entity, each);
  },
});

/** The dyes by their numbers. */
const DYES = wordsOf(
  "white orange magenta light_blue yellow lime pink gray light_gray cyan purple blue brown green red black",
);
/** The age at which an animal is born. It is grown up at zero. */
const NEWBORN = -24_000;

const ENTITY: Codecs<Entity> = {
  id: when((entity) => !(entity instanceof Player), { read: ({ species }) => stringTag(namespaced(species.id)) }),
  UUID: { read: ({ uuid }) => uuidTag(uuid) },
  Pos: {
    read: ({ location: { x, y, z } }) => numbers("double", x, y, z),
    write(entity, tag) {
      const [x, y, z] = numbersIn(tag);
      if (z !== undefined) move(entity, { x, y, z });
    },
  },
  Rotation: {
    read: ({ location: { yaw, pitch } }) => numbers("float", yaw, pitch),
    write(entity, tag) {
      const [yaw = 0, pitch = 0] = numbersIn(tag);
      move(entity, { yaw, pitch });
    },
  },
  Motion: {
    read(entity) {
      const { x, y, z } = traits.velocity.get(entity);
      return numbers("double", x, y, z);
    },
    write(entity, tag) {
      const [x = 0, y = 0, z = 0] = numbersIn(tag);
      traits.velocity.set(entity, { x, y, z });
    },
  },
  Tags: {
    read(entity) {
      const tags = traits.scoreboardTags.get(entity);
      return tags.length > 0 ? listTag(tags.map(stringTag)) : undefined;
    },
    write: (entity, tag) =>
      traits.scoreboardTags.set(
        entity,
        itemsIn(tag).flatMap((each) => stringIn(each) ?? []),
      ),
  },
  CustomName: text(traits.customName),
  CustomNameVisible: flag(traits.showsName),
  Fire: amount("short", traits.burning, 50),
  Glowing: flag(traits.isGlowing),
  Invulnerable: flag(traits.isInvulnerable),
  NoGravity: flag(traits.hasGravity, true),
  Silent: flag(traits.isSilent),
  Invisible: of("armor_stand item_frame glow_item_frame", flag(traits.isInvisible)),
  Health: of("living", {
    ...amount("float", traits.health, 0.5),
    write: (entity, tag) => tag && entity.server.setHealth(entity, (numberIn(tag) ?? 0) / 2),
  }),
  NoAI: of("mob", flag(traits.hasAi, true)),
  LeftHanded: of("mob", flag(traits.isLeftHanded)),
  CanPickUpLoot: of("mob", flag(traits.picksUpItems)),
  PersistenceRequired: of("mob", flag(traits.despawns, true)),
  IsBaby: of("zombie husk drowned zombie_villager zombified_piglin piglin zoglin", flag(traits.isBaby)),
  Sheared: of("sheep", flag(traits.isSheared)),
  Color: of("sheep", {
    read: (entity) => numberTag("byte", DYES.indexOf(traits.dyeColor.get(entity))),
    write: (entity, tag) => traits.dyeColor.set(entity, DYES[numberIn(tag) ?? 0]),
  }),
  Age: of("animal villager", {
    read: (entity) => numberTag("int", traits.isBaby.get(entity) ? NEWBORN : 0),
    write: (entity, tag) => traits.isBaby.set(entity, (numberIn(tag) ?? 0) < 0),
  }),
  powered: of("creeper", flag(traits.isPowered)),
  Size: of("slime magma_cube phantom", amount("int", traits.mobSize)),
  text: of("text_display", text(traits.displayText)),
  equipment: {
    read(entity) {
      const worn = readAll(EQUIPMENT, entity);
      return worn.size > 0 ? compoundTag(worn) : undefined;
    },
    write: (entity, tag) => writeAll(EQUIPMENT, entity, fieldsIn(tag)),
  },
  ArmorItems: oldEquipment("feet", "legs", "chest", "head"),
  HandItems: oldEquipment("mainhand", "offhand"),
  Inventory: of(
    "player",
    contents(({ inventory }) => inventory),
  ),
  SelectedItem: { read: stack((entity: Entity) => (entity instanceof Player ? entity.hand : undefined)).read },
  Items: when(
    (entity) => !(entity instanceof Player),
    contents(({ inventory }) => inventory),
  ),
  Item: of("item item_frame glow_item_frame", stack(itemSlotOf)),
  item: of("item_display", stack(itemSlotOf)),
};

const coordinate = (axis: "x" | "y" | "z"): Codec<Block> => ({ read: (block) => numberTag("int", block[axis]) });

export const backLines = new Trait<readonly string[], Block>("skbee back lines", ["", "", "", ""]);

const signSide = (lines: Trait<readonly string[], Block>): Codec<Block> =>
  when(({ id }) => id.endsWith("_sign"), {
    read: (sign) => compoundTag({ messages: listTag(lines.get(sign).map(textTag)) }),
    write: (sign, tag) =>
      lines.set(sign, [...itemsIn(fieldsIn(tag).get("messages")).map(textIn), "", "", "", ""].slice(0, 4)),
  });

const BLOCK: Codecs<Block> = {
  id: { read: ({ id }) => stringTag(namespaced(id)) },
  x: coordinate("x"),
  y: coordinate("y"),
  z: coordinate("z"),
  CustomName: text(traits.customName),
  Items: contents(({ inventory }) => inventory),
  front_text: signSide(traits.signLines),
  back_text: signSide(backLines),
};

/** Tags that the game always writes, and that a script can then change with no effect on the simulation. */
function defaultsOf(holder: Holder): Fields {
  const zero = numberTag("short", 0);
  if (holder instanceof Block && /furnace$|^smoker$/.test(holder.id))
    return fieldsFrom({
      cooking_time_spent: zero,
      cooking_total_time: zero,
      lit_time_remaining: zero,
      lit_total_time: zero,
    });
  if (!(holder instanceof Entity)) return NO_FIELDS;
  return fieldsFrom({
    Air: numberTag("short", 300),
    OnGround: flagTag(false),
    "Bukkit.Aware": holder.is("mob") ? flagTag(true) : undefined,
  });
}

/** A view of an entity, a block or a chunk. Air has no tags, and takes none. */
export function nbtOfHolder(holder: Entity | Block | Chunk): Nbt {
  const codecs = (holder instanceof Entity ? ENTITY : holder instanceof Block ? BLOCK : {}) as Codecs<Holder>;
  const isAir = (): boolean => holder instanceof Block && /(^|_)air$/.test(holder.id);
  return new Nbt({
    read: () =>
      isAir() ? NO_FIELDS : new Map([...defaultsOf(holder), ...keptTags.get(holder), ...readAll(codecs, holder)]),
    write(fields) {
      if (!isAir()) keptTags.set(holder, writeAll(codecs, holder, fields));
    },
  });
}
