import {
  type Addon,
  type Context,
  defineComparator,
  defineProperty,
  defineType,
  instanceOf,
  SimpleExpression,
  type Type,
} from "skriptkit";
import { Uuid } from "skriptkit/standard";
import { languageChangeEvent, realmJoinEvent } from "./events.js";
import { lookUp, uuidOf, WHO } from "./identity.js";
import { type Affix, Language, Profile } from "./model.js";
import { attempt, realmOf } from "./provider.js";
import { styled } from "./styled.js";

const NETWORK = "(realm|cytooxien|cxn)";

/**
 * Who a player is to the network. It shows as their name, and stands for them in the realm's expressions.
 * @example
 * on realm boost:
 *   set {_skin} to the realm texture property of event-realm profile
 */
export const profileType = defineType({
  name: "realmprofile",
  nouns: ["realm profile"],
  is: instanceOf(Profile),
  toText: ({ name }) => name,
  toKey: ({ uuid }) => uuid,
});

/**
 * A player's language. It shows as its code, such as `EN`, `DE_AT` or `OTHER`, and can be compared with the text of that.
 * @example
 * if the realm language of player is "DE":
 *   send "Willkommen!"
 */
export const languageType = defineType({
  name: "realmlanguage",
  nouns: ["realm language"],
  is: instanceOf(Language),
  toText: ({ code }) => code,
  parseInput: (text) => (/^[a-z]{2}(_[a-z]{2})?$/i.test(text) ? new Language(text.toUpperCase()) : undefined),
  serializer: { write: ({ code }) => code, read: (code) => new Language(String(code)) },
});

/**
 * The text before or after a player's name in the tab list or the chat, with its colours applied or, `as string`, as it
 * was set. With neither `tab` nor `chat`, a change goes to both, and reading gives the chat's, or else the tab list's.
 * @note The prefix is the player's own, and not their group's.
 * @example
 * set the realm chat prefix of player to "&b[Builder] "
 * reset player's realm suffix
 */
export class ExprAffix extends SimpleExpression.of("string", [
  "[the] [custom] realm [1:tab|2:chat][-| ](:prefix|:suffix) of %player% [string:as string]",
  "%player%'s [custom] realm [1:tab|2:chat][-| ](:prefix|:suffix) [string:as string]",
]) {
  override readonly changes = { set: "string", delete: "string", reset: "string" };

  private get affixes(): Affix[] {
    const side = this.hasTag("prefix") ? "prefix" : "suffix";
    const channels = ([["chat", "tab"], ["tab"], ["chat"]] as const)[this.mark];
    return channels.map((channel) => `${channel} ${side}` as const);
  }

  protected get(context: Context): (string | undefined)[] {
    const player = this.slots[0].getSingle(context);
    const texts = this.affixes.map((affix) => player && realmOf(context).affixOf(player.uuid, affix));
    return [
      styled(
        this,
        texts.find((text) => text !== undefined),
      ),
    ];
  }

  override change(context: Context, [text]: readonly string[]): void {
    const player = this.slots[0].getSingle(context);
    if (!player) return;
    attempt(context, this, (realm) =>
      this.affixes.map((affix) => realm.setAffix(player.uuid, affix, text)).find(Boolean),
    );
  }
}

/**
 * A player's name, uuid or encoded skin, as the network knows it.
 * @accepts A player, a uuid, or the text of a uuid or of a name.
 * @example
 * set {_id} to the realm uuid of "Alex"
 * set {_name} to the realm player name of {_id}
 */
export class ExprProfilePart extends SimpleExpression.of(
  "string/uuid",
  `[the] ${NETWORK} ([player][-| ]name|:uuid|texture:texture property) (of|from) ${WHO}`,
) {
  protected get(context: Context): (string | Uuid | undefined)[] {
    const [realm, who] = [realmOf(context), this.slots[0].getSingle(context)];
    const player = uuidOf(who);
    const profile = player ? realm.profileOf(player) : typeof who === "string" ? realm.profileNamed(who) : undefined;
    if (!this.hasTag("uuid")) return [this.hasTag("texture") ? profile?.texture : profile?.name];
    return [Uuid.parse(player ?? profile?.uuid ?? "")];
  }

  override get possibleTypes(): readonly Type[] {
    return this.types.get(this.hasTag("uuid") ? "uuid" : "string").alone;
  }
}

/**
 * A player's language or, `as string`, its code.
 * @accepts A player, a uuid, or the text of a uuid.
 * @example
 * set {_code} to the realm language of player as string
 */
export class ExprLanguage extends SimpleExpression.of(
  "realmlanguage/string",
  `[the] ${NETWORK} language (from|of) ${WHO} [string:as string]`,
) {
  protected get(context: Context): (Language | string | undefined)[] {
    const language = lookUp(context, this.slots[0], (player) => realmOf(context).languageOf(player));
    return [this.hasTag("string") ? language?.code : language];
  }

  override get possibleTypes(): readonly Type[] {
    return this.types.get(this.hasTag("string") ? "string" : "realmlanguage").alone;
  }
}

/**
 * The language that the player of this event has changed to, or from.
 * @example
 * on realm player language change:
 *   send "From %old realm language% to %new realm language%"
 */
export class ExprChangedLanguage extends SimpleExpression.of("realmlanguage", "[the] (new|:old) realm language", {
  events: [languageChangeEvent],
}) {
  protected get(context: Context): (Language | undefined)[] {
    return [context.eventData(languageChangeEvent)?.[this.hasTag("old") ? "from" : "to"]];
  }
}

/**
 * How a player came to the realm: by its address (`"DIRECT"`), by the lobby's menu (`"LOBBY"`), by an invitation
 * (`"JOINME"`) or by following a friend (`"FRIEND_JUMP"`).
 * @accepts A player, a uuid, or the text of a uuid.
 * @example
 * if the realm join reason of player is "LOBBY":
 *   send "Nice to meet you!"
 */
export class ExprJoinReason extends SimpleExpression.of("string", `[the] realm join reason (of|from) ${WHO}`) {
  protected get(context: Context): (string | undefined)[] {
    return [lookUp(context, this.slots[0], (player) => realmOf(context).joinReasonOf(player))];
  }
}

/**
 * How the player of this event came to the realm.
 * @example
 * on realm player join:
 *   add 1 to {arrivals::%realm join reason%}
 */
export class ExprEventJoinReason extends SimpleExpression.of("string", "[the] realm join reason", {
  events: [realmJoinEvent],
}) {
  protected get(context: Context): (string | undefined)[] {
    return [context.eventData(realmJoinEvent)?.reason];
  }
}

export const players = {
  types: [profileType, languageType],
  comparators: [
    defineComparator("realmlanguage", "realmlanguage", (a, b) => a.code === b.code),
    defineComparator("realmlanguage", "string", ({ code }, text) => code === text.toUpperCase()),
  ],
  properties: [defineProperty({ property: "name", of: "realmprofile", returns: "string", get: ({ name }) => name })],
  syntax: [ExprAffix, ExprProfilePart, ExprLanguage, ExprChangedLanguage, ExprJoinReason, ExprEventJoinReason],
} satisfies Partial<Addon>;
