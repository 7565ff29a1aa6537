import {
  type Addon,
  type Context,
  defineComparator,
  defineProperty,
  defineType,
  Effect,
  instanceOf,
  SimpleExpression,
} from "skriptkit";
import { findById } from "./identity.js";
import { DefinedWorld } from "./model.js";
import { attempt, realmOf } from "./provider.js";

const WORLD = "%realmworld/uuid/string%";
const NO_SUCH_WORLD = "it has no such world";

/**
 * A world that the realm has, whether or not it is loaded. It has a `name`, and shows as its `display name`.
 * @example
 * if {_arena} is a defined world:
 *   load realm world {_arena}
 */
export const worldType = defineType({
  name: "realmworld",
  nouns: ["defined world"],
  is: instanceOf(DefinedWorld),
  toText: ({ displayName }) => displayName,
  toKey: ({ id }) => id,
  serializer: { write: ({ id }) => id, read: (id, environment) => findById(realmOf(environment).worlds(), String(id)) },
});

/**
 * All the realm's worlds, loaded or not.
 * @example
 * send "The worlds are %all realm worlds%."
 */
export class ExprRealmWorlds extends SimpleExpression.of("realmworlds", "[all] [defined] realm worlds") {
  protected get(context: Context): readonly DefinedWorld[] {
    return realmOf(context).worlds();
  }
}

/**
 * The realm's world with a display name, an internal name or a uuid.
 * @example
 * set {_arena} to realm world by display name "Arena"
 */
export class ExprRealmWorld extends SimpleExpression.of("realmworld", [
  "realm world by (:display|[internal]) name %string%",
  `realm world by (:uuid) ${WORLD}`,
]) {
  protected get(context: Context): (DefinedWorld | undefined)[] {
    const [all, wanted] = [realmOf(context).worlds(), this.slots[0].getSingle(context)];
    if (this.hasTag("uuid") || typeof wanted !== "string") return [findById(all, wanted)];
    const key = this.hasTag("display") ? "displayName" : "name";
    return [all.find((world) => world[key].toLowerCase() === wanted.toLowerCase())];
  }
}

/**
 * Whether a rule, such as `"pvp"`, holds in one of the realm's worlds.
 * @accepts A defined world, its uuid, or the text of that.
 * @example
 * set realm world rule "pvp" of {_arena} to true
 */
export class ExprWorldRule extends SimpleExpression.of("boolean", `realm world rule %string% of [world] ${WORLD}`) {
  override readonly changes = { set: "boolean" };

  protected get(context: Context): (boolean | undefined)[] {
    const [rule, world] = this.target(context);
    return rule && world ? [realmOf(context).ruleOf(world, rule)] : [];
  }

  override change(context: Context, [value]: readonly boolean[]): void {
    const [rule, world] = this.target(context);
    if (rule) attempt(context, this, (realm) => (world ? realm.setRule(world, rule, value) : NO_SUCH_WORLD));
  }

  private target(context: Context): [rule: string | undefined, world: DefinedWorld | undefined] {
    const [rule, world] = this.slots;
    return [rule.getSingle(context), findById(realmOf(context).worlds(), world.getSingle(context))];
  }
}

/**
 * Loads, unloads or deletes one of the realm's worlds.
 * @accepts A defined world, its uuid, or the text of that.
 * @caveat A deleted world cannot be brought back.
 * @example
 * unload realm world {_arena}
 */
export class EffRealmWorld extends Effect.of(`(:load|unload|:delete) realm world [with uuid] ${WORLD}`) {
  execute(context: Context): void {
    attempt(context, this, (realm) => {
      const world = findById(realm.worlds(), this.slots[0].getSingle(context));
      if (!world) return NO_SUCH_WORLD;
      return this.hasTag("delete") ? realm.deleteWorld(world) : realm.setLoaded(world, this.hasTag("load"));
    });
  }
}

export const worlds = {
  types: [worldType],
  comparators: [defineComparator("realmworld", "realmworld", (a, b) => a.id === b.id)],
  properties: [
    defineProperty({ property: "name", of: "realmworld", returns: "string", get: ({ name }) => name }),
    defineProperty({
      property: "display name",
      of: "realmworld",
      returns: "string",
      get: (world) => world.displayName,
    }),
  ],
  syntax: [ExprRealmWorlds, ExprRealmWorld, ExprWorldRule, EffRealmWorld],
} satisfies Partial<Addon>;
