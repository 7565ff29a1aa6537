import {
  Condition,
  type Context,
  defineComparator,
  defineState,
  defineType,
  Effect,
  instanceOf,
  SimpleExpression,
  type SyntaxElement,
} from "skriptkit";
import { materialOf } from "../../model/data/game.js";
import { lazy } from "../../model/data/lazy.js";
import { entityTags, materialTags } from "../../model/data/tags.js";
import { dataOfSpecies } from "../../model/names/entities.js";
import type { EntityData } from "../../model/values/entity-data.js";
import { Item } from "../../model/values/item.js";
import { Entity } from "../../model/world/entity.js";
import { listProperty, valueProperty } from "../builders/properties.js";

declare module "skriptkit" {
  interface Types {
    minecrafttag: Tag;
  }
}

const SORTS = ["item", "block", "entity"] as const;

/** A named set of items, blocks or species. */
class Tag {
  constructor(
    readonly key: string,
    readonly sort: (typeof SORTS)[number],
    readonly ids: readonly string[],
  ) {}

  has(thing: Item | Entity | EntityData): boolean {
    if (thing instanceof Item) return this.sort !== "entity" && thing.kinds.every(({ id }) => this.ids.includes(id));
    return this.sort === "entity" && this.ids.includes(thing instanceof Entity ? thing.species.id : thing.kind);
  }

  toString(): string {
    return `tag ${this.key}`;
  }
}

const builtIn = lazy((): Tag[] => [
  ...materialTags().flatMap(([key, ids]) => {
    const [items, blocks] = [ids.filter((id) => materialOf(id).isItem), ids.filter((id) => materialOf(id).isBlock)];
    return [new Tag(key, "item", items), new Tag(key, "block", blocks)].filter((tag) => tag.ids.length > 0);
  }),
  ...entityTags().map(([key, ids]) => new Tag(key, "entity", ids)),
]);

const registered = defineState(() => new Map<string, Tag>());
const WHICH = "[:minecraft|:datapack|:paper|skript:(custom|skript)] [:item|:block|entity:entity [type]]";

/** The tags of the origin and the sort that an element names. */
function tagsFor({ tags }: SyntaxElement, context: Context, ignored: readonly string[] = []): Tag[] {
  const origin = tags.find((tag) => !SORTS.some((sort) => sort === tag) && !ignored.includes(tag));
  const fits = ({ key, sort }: Tag): boolean =>
    (!origin || key.startsWith(`${origin}:`)) && SORTS.every((other) => other === sort || !tags.includes(other));
  return [...builtIn(), ...context.state(registered).values()].filter(fits);
}

/**
 * A named set of items, blocks or species, such as `logs`.
 * @example
 * set {_logs} to the block tag "logs"
 */
export const tagType = defineType({
  name: "minecrafttag",
  nouns: ["minecraft tag"],
  is: instanceOf(Tag),
});

export const tagTypes = [tagType];
export const tagComparators = [defineComparator("minecrafttag", "minecrafttag", (a, b) => a.key === b.key)];

/**
 * The tag with a name. The simulation knows those for the common families, such as `logs`, `swords` and `skeletons`.
 * @example
 * {_block} is tagged as the block tag "minecraft:logs"
 */
export class ExprTag extends SimpleExpression.of("minecrafttag", `[the] ${WHICH} tag %strings%`) {
  protected get(context: Context): (Tag | undefined)[] {
    // The game finds its own tags where it finds those of a datapack.
    const tags = tagsFor(this, context, ["datapack"]);
    return this.slots[0]
      .getArray(context)
      .map((name) => tags.find(({ key }) => `:${key}`.endsWith(`:${name.toLowerCase()}`)));
  }
}

/**
 * All tags, or those that something is in.
 * @example
 * broadcast the item tags of {_player}'s tool
 */
export class ExprTags extends SimpleExpression.of(
  "minecrafttags",
  [
    `[all [[of] the]|the] ${WHICH} tags [of %-itemtype/entity/entitydata%]`,
    `%itemtype/entity/entitydata%'[s] ${WHICH} tags`,
  ],
  { priority: "property" },
) {
  protected get(context: Context): Tag[] {
    const thing = this.slots[0]?.getSingle(context);
    return tagsFor(this, context).filter((tag) => (thing ? tag.has(thing) : !this.slots[0]));
  }
}

/**
 * The items or the kinds of entity in a tag.
 * @example
 * give a random element of the tag contents of tag "saplings" to {_player}
 */
export class ExprTagContents extends listProperty("itemtypes/entitydatas", "tag (contents|values) of %minecrafttags%", {
  get: ({ sort, ids }) => ids.map((id) => (sort === "entity" ? dataOfSpecies(id) : Item.of(id))),
}) {}

/**
 * A tag's full name.
 * @example
 * broadcast the namespaced key of tag "logs"
 */
export class ExprTagKey extends valueProperty("string", "[namespace[d]] key[s] of %minecrafttags%", {
  get: ({ key }) => key,
}) {}

/**
 * Whether items, blocks or entities are in tags.
 * @example
 * {_player}'s tool is tagged as tag "pickaxes"
 */
export class CondIsTagged extends Condition.of(
  "%itemtypes/entities/entitydatas% (is|are)[not:(n't| not)] tagged (as|with) %minecrafttags%",
) {
  check(context: Context): boolean {
    const [things, tags] = this.slots;
    // A name alone may stand for both an item tag and a block tag.
    const isIn = (thing: Item | Entity | EntityData, tag: Tag): boolean =>
      // `cod` is read as an item, and is also a species.
      tag.sort === "entity" && thing instanceof Item
        ? tag.ids.includes(thing.kinds[0].entity ?? thing.id)
        : tag.has(thing) || builtIn().some((twin) => twin.key === tag.key && twin.has(thing));
    return things.check(context, (thing) => tags.check(context, (tag) => isIn(thing, tag)), this.hasTag("not"));
  }
}

/**
 * Makes a tag of your own, in the namespace `skript`.
 * @example
 * register an item tag named "gems" containing diamond and emerald
 */
export class EffRegisterTag extends Effect.of(
  "register [a[n]] [new] [custom] (:item|:block|entity:entity [type]) tag named %string% (containing|using) %itemtypes/entitydatas%",
) {
  execute(context: Context): void {
    const name = this.slots[0]
      .getSingle(context)
      ?.toLowerCase()
      .replace(/^skript:/, "");
    const sort = SORTS.find((each) => this.hasTag(each)) ?? "item";
    const ids = this.slots[1]
      .getAll(context)
      .flatMap((member) => (member instanceof Item ? member.kinds : member.species).map(({ id }) => id));
    if (name && /^[\w./-]+$/.test(name))
      context.state(registered).set(`${sort} ${name}`, new Tag(`skript:${name}`, sort, ids));
    else context.error(this, "a tag's name has only letters, digits and `_ . / -`");
  }
}
