import { type Addon, type Cancel, type Engine, type EventType, SkriptEvent } from "skriptkit";
import { defineGameNotice, joinEvent, type Player, playerEvent } from "skriptkit/minecraft";
import { Uuid } from "skriptkit/standard";
import { BOOST_DURATION, Boost, type JoinReason, type Language, Profile } from "./model.js";
import { realmOf } from "./provider.js";

/** A player has boosted the realm. */
export const boostEvent: EventType<{ player: Player; boost: Boost; profile: Profile; timestamp: number }> =
  defineGameNotice("realm boost", {
    fields: {
      player: "offlineplayer",
      boost: "realmboost",
      profile: "realmprofile",
      timestamp: "number",
      amount: "number?",
    },
    values: {
      offlineplayer: "player",
      uuid: ({ boost }) => new Uuid(boost.owner),
      "realmboost as boost": "boost",
      "integer as boost-amount": ({ boost }) => boost.amount,
      "realmprofile as profile": "profile",
    },
    // A test gives an `amount`, since a script cannot make a boost.
    usual: {
      boost: ({ player, amount = 1, timestamp }) => new Boost(player.uuid, amount, timestamp + BOOST_DURATION),
      profile: ({ player }) => new Profile(player.uuid, player.name, undefined),
      timestamp: (_, server) => server.now(),
    },
  });

const bare = (name: string): EventType<void> => defineGameNotice(name, {}) as EventType as EventType<void>;
/** The realm is about to be paused. */
export const prePauseEvent = bare("realm pre pause");
/** A pause of the realm is over. */
export const postPauseEvent = bare("realm post pause");

export const realmJoinEvent = defineGameNotice("realm player join", {
  parents: [playerEvent],
  fields: { reason: "string?" },
  values: { "string as reason": "reason" },
  usual: { reason: "DIRECT" satisfies JoinReason },
});

/** A player has chosen another language. */
export const languageChangeEvent: EventType<{ player: Player; from: Language; to: Language }> = defineGameNotice(
  "realm player language change",
  {
    parents: [playerEvent],
    fields: { from: "realmlanguage", to: "realmlanguage" },
    values: { "realmlanguage as language": "to", "past realmlanguage as language": "from" },
    usual: { from: "EN", to: "DE" },
  },
);

/** Follows each join of the server, once all its triggers have run, with the realm's own event. */
export function announceJoins(engine: Engine): Cancel {
  return engine.listen({
    types: [joinEvent],
    priority: Infinity,
    hear({ data }) {
      const { player } = data as { player: Player };
      engine.fire(realmJoinEvent, { player, reason: realmOf(engine).joinReasonOf(player.uuid) });
    },
  });
}

/**
 * Someone boosts the realm. It has `event-boost`, `event-boost-amount`, `event-timestamp`, and the booster's `event-uuid`
 * and `event-profile`. `player` is the booster, if they are online.
 * @example
 * on realm boost:
 *   broadcast "Thank you for %event-boost-amount% boosts, %event-profile%!"
 */
export class EvtRealmBoost extends SkriptEvent.of(boostEvent, "realm boost [event]") {}

/**
 * The realm is about to be paused.
 * @example
 * on realm pre pause:
 *   set {paused at} to now
 */
export class EvtRealmPrePause extends SkriptEvent.of(prePauseEvent, "realm pre pause [event]") {}

/**
 * A pause of the realm is over.
 * @example
 * on realm post pause:
 *   delete {paused at}
 */
export class EvtRealmPostPause extends SkriptEvent.of(postPauseEvent, "realm post pause [event]") {}

/**
 * A player has joined the realm. `event-reason` says how.
 * @example
 * on realm player join:
 *   add 1 to {arrivals::%event-reason%}
 */
export class EvtRealmJoin extends SkriptEvent.of(realmJoinEvent, "realm player join [event]") {}

/**
 * A player picks another language. It has `event-language` and `past event-language`.
 * @example
 * on realm player language change:
 *   send "From %past event-language% to %event-language%"
 */
export class EvtRealmLanguageChange extends SkriptEvent.of(languageChangeEvent, [
  "realm player language chang(e|ing)",
  "realm [player] language (event|change [event])",
]) {}

export const events = {
  syntax: [EvtRealmBoost, EvtRealmPrePause, EvtRealmPostPause, EvtRealmJoin, EvtRealmLanguageChange],
} satisfies Partial<Addon>;
