/**
 * The syntax of the Realms API's Skript integration: boosts, groups, worlds, limits and players' details.
 *
 * No live backend is included. Scripts talk to a realm that exists only in memory, until a host passes its own
 * `RealmProvider` to `useRealm`.
 * @module skriptkit/realms
 */
import { defineAddon } from "skriptkit";
import minecraft from "skriptkit/minecraft";
import { boosts } from "./boosts.js";
import { announceJoins, events } from "./events.js";
import { groups } from "./groups.js";
import { information } from "./information.js";
import { MemoryRealm } from "./memory-realm.js";
import { players } from "./players.js";
import { useRealm } from "./provider.js";
import { worlds } from "./worlds.js";

export { boostEvent, languageChangeEvent, postPauseEvent, prePauseEvent } from "./events.js";
export { MemoryRealm } from "./memory-realm.js";
export { Boost, DefinedWorld, Group, Language, Profile } from "./model.js";
export { type RealmProvider, realmOf, useRealm } from "./provider.js";

export default defineAddon(
  {
    name: "realms",
    requires: [minecraft],
    setup(engine) {
      useRealm(engine, new MemoryRealm(engine));
      return announceJoins(engine);
    },
  },
  information,
  boosts,
  players,
  groups,
  worlds,
  events,
);
