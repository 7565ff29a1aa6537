import {
  type Addon,
  type Context,
  defineComparator,
  defineProperty,
  defineType,
  Effect,
  type Expression,
  instanceOf,
  SimpleExpression,
  type Type,
} from "skriptkit";
import { Uuid } from "skriptkit/standard";
import { findById, lookUp } from "./identity.js";
import { Group } from "./model.js";
import { attempt, realmOf } from "./provider.js";

const GROUP = "%realmgroup/uuid/string%";

/** The group in a slot. One of the network's is not among the realm's, and stands for itself. */
function groupIn(context: Context, slot: Expression<Group | Uuid | string>): Group | undefined {
  const value = slot.getSingle(context);
  return findById(realmOf(context).groups(), value) ?? (value instanceof Group ? value : undefined);
}

/**
 * A group of players with the same permissions. It shows as its name.
 * @example
 * if {_rank} is a realm group:
 *   add player to realm group {_rank}
 */
export const groupType = defineType({
  name: "realmgroup",
  nouns: ["realm group"],
  is: instanceOf(Group),
  toText: ({ name }) => name,
  toKey: ({ id }) => id,
  serializer: { write: ({ id }) => id, read: (id, environment) => findById(realmOf(environment).groups(), String(id)) },
});

/**
 * All the realm's groups, or those that are for boosters.
 * @example
 * send "The groups are %all realm groups%."
 */
export class ExprGroups extends SimpleExpression.of("realmgroups", [
  "all realm groups",
  "[the] realm (:booster) groups",
]) {
  protected get(context: Context): readonly Group[] {
    const realm = realmOf(context);
    return this.hasTag("booster") ? [...realm.boosterGroups.values()] : realm.groups();
  }
}

/**
 * The group that everyone is in, or that of the realm's owners.
 * @example
 * add player to realm group the realm owner group
 */
export class ExprFixedGroup extends SimpleExpression.of("realmgroup", "[the] realm (1:default|2:owner) group") {
  protected get(context: Context): Group[] {
    return [realmOf(context)[this.mark === 1 ? "defaultGroup" : "ownerGroup"]];
  }
}

/**
 * The best booster group that a number of boosts is enough for.
 * @example
 * set {_reward} to the realm booster group at 3 boosts
 */
export class ExprBoosterGroup extends SimpleExpression.of(
  "realmgroup",
  "[the] realm booster group at %integer% boost[s]",
) {
  protected get(context: Context): (Group | undefined)[] {
    const count = this.slots[0].getSingle(context) ?? -Infinity;
    const { boosterGroups } = realmOf(context);
    return [boosterGroups.get(Math.max(...[...boosterGroups.keys()].filter((needed) => needed <= count)))];
  }
}

/**
 * The first group with a name, in any letter case.
 * @example
 * set {_staff} to the first realm group named "staff"
 */
export class ExprGroupNamed extends SimpleExpression.of(
  "realmgroup",
  "[the] first [realm] group (with name|named) %string%",
) {
  protected get(context: Context): (Group | undefined)[] {
    const wanted = this.slots[0].getSingle(context)?.toLowerCase();
    return [
      realmOf(context)
        .groups()
        .find(({ name }) => name.toLowerCase() === wanted),
    ];
  }
}

/**
 * A player's groups, highest priority first, or just the first of them.
 * @example
 * send "Your rank is %realm group of player%."
 */
export class ExprGroupsOfPlayer extends SimpleExpression.of("realmgroup", [
  "[the] [primary] realm group of %offlineplayer%",
  "[the] realm (:groups) of %offlineplayer%",
]) {
  protected get(context: Context): Group[] {
    const groups = lookUp(context, this.slots[0], (player) => realmOf(context).groupsOf(player)) ?? [];
    return groups.toSorted((a, b) => b.priority - a.priority).slice(0, this.isSingle ? 1 : undefined);
  }

  override get isSingle(): boolean {
    return !this.hasTag("groups");
  }
}

/**
 * A player's main group on the network that the realm belongs to. It is not set if the network does not say.
 * @example
 * set {_rank} to the primary network group of player
 */
export class ExprNetworkGroup extends SimpleExpression.of(
  "realmgroup",
  "[the] primary network group of %offlineplayer%",
) {
  protected get(context: Context): (Group | undefined)[] {
    return [lookUp(context, this.slots[0], (player) => realmOf(context).networkGroupOf(player))];
  }
}

/**
 * The uuids of the players in a group.
 * @accepts A group, its uuid, or the text of that.
 * @example
 * set {_staff::*} to the group members of group {_group}
 */
export class ExprGroupMembers extends SimpleExpression.of("uuids", `[the] group members of group [with id] ${GROUP}`) {
  protected get(context: Context): Uuid[] {
    const group = groupIn(context, this.slots[0]);
    return group
      ? realmOf(context)
          .membersOf(group)
          .map((player) => new Uuid(player))
      : [];
  }
}

/**
 * A group's uuid, name, prefix, colour, priority or permissions.
 * @accepts A group, its uuid, or the text of that.
 * @example
 * send "%prefix of realm group {_group}% may use %permissions of realm group {_group}%"
 */
export class ExprGroupDetail extends SimpleExpression.of(
  "uuid/string/integer",
  `[the] ([group] (:id|:name|:prefix|color:colo[u]r|:priority)|:permissions) of [realm] group ${GROUP}`,
) {
  private readonly detail = this.tags[0] as keyof Group;

  protected get(context: Context): (Uuid | string | number)[] {
    const group = groupIn(context, this.slots[0]);
    if (!group) return [];
    return this.detail === "id" ? [new Uuid(group.id)] : [group[this.detail]].flat();
  }

  override get possibleTypes(): readonly Type[] {
    return this.types.get(this.detail === "id" ? "uuid" : this.detail === "priority" ? "integer" : "string").alone;
  }

  override get isSingle(): boolean {
    return this.detail !== "permissions";
  }
}

/**
 * Puts a player in a group, or takes them out of it.
 * @accepts A group, its uuid, or the text of that.
 * @caveat A change can be refused, by a rate limit for one.
 * @example
 * add player to realm group {_staff}
 */
export class EffMembership extends Effect.of(`(1:add|2:remove) %offlineplayer% (from|to) realm group ${GROUP}`) {
  execute(context: Context): void {
    const [player, group] = [this.slots[0].getSingle(context), groupIn(context, this.slots[1])];
    if (!player) return;
    attempt(context, this, (realm) =>
      group ? realm.setMember(group, player.uuid, this.mark === 1) : "it has no such group",
    );
  }
}

export const groups = {
  types: [groupType],
  comparators: [defineComparator("realmgroup", "realmgroup", (a, b) => a.id === b.id)],
  properties: [defineProperty({ property: "name", of: "realmgroup", returns: "string", get: ({ name }) => name })],
  syntax: [
    ExprGroups,
    ExprFixedGroup,
    ExprBoosterGroup,
    ExprGroupNamed,
    ExprGroupsOfPlayer,
    ExprNetworkGroup,
    ExprGroupMembers,
    ExprGroupDetail,
    EffMembership,
  ],
} satisfies Partial<Addon>;
