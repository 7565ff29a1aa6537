import { type Addon, type Cancel, defineEvent, type Engine, SkriptEvent } from "skriptkit";
import { joinEvent, type Player, playerEvent } from "skriptkit/minecraft";
import { Uuid } from "skriptkit/standard";
import type { Boost, JoinReason, Language, Profile } from "./model.js";
import { realmOf } from "./provider.js";

/** A player has boosted the realm. */
export const boostEvent = defineEvent<{ player: Player; boost: Boost; profile: Profile; timestamp: number }>({
  name: "realm boost",
  values: [
    { type: "offlineplayer", get: ({ player }) => player },
    { type: "uuid", get: ({ boost }) => new Uuid(boost.owner) },
    { type: "realmboost", name: "boost", get: ({ boost }) => boost },
    { type: "integer", name: "boost-amount", get: ({ boost }) => boost.amount },
    { type: "realmprofile", name: "profile", get: ({ profile }) => profile },
  ],
});

/** The realm is about to be paused. */
export const prePauseEvent = defineEvent({ name: "realm pre pause" });
/** A pause of the realm is over. */
export const postPauseEvent = defineEvent({ name: "realm post pause" });

export const realmJoinEvent = defineEvent<{ player: Player; reason: JoinReason | undefined }>({
  name: "realm player join",
  parents: [playerEvent],
  values: [{ type: "string", name: "reason", get: ({ reason }) => reason }],
});

/** A player has chosen another language. */
export const languageChangeEvent = defineEvent<{ player: Player; from: Language; to: Language }>({
  name: "realm player language change",
  parents: [playerEvent],
  values: [
    { type: "realmlanguage", name: "language", get: ({ to }) => to },
    { type: "realmlanguage", name: "language", time: -1, get: ({ from }) => from },
  ],
});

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
