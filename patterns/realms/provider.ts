import { type Context, defineState, type Engine, type Environment, type Located } from "skriptkit";
import type { Affix, Boost, DefinedWorld, Group, JoinReason, Language, Limits, Profile, Settings } from "./model.js";

/** Nothing if a change was made, and else why it was not: a rate limit, say. The script is told at its line. */
export type Refusal = string | undefined;

/** All that the elements need of a backend. Players are given by their uuids. A backend fires the events itself. */
export interface RealmProvider {
  readonly settings: Readonly<Settings>;
  readonly limits: Readonly<Limits>;
  readonly isPromoted: boolean;
  readonly subdomain: string | undefined;
  configure(changes: Partial<Settings>): Refusal;
  /** Those that have not expired. */
  boosts(): readonly Boost[];

  profileOf(player: string): Profile | undefined;
  profileNamed(name: string): Profile | undefined;
  languageOf(player: string): Language | undefined;
  joinReasonOf(player: string): JoinReason | undefined;
  affixOf(player: string, affix: Affix): string | undefined;
  setAffix(player: string, affix: Affix, text: string | undefined): Refusal;

  readonly defaultGroup: Group;
  readonly ownerGroup: Group;
  /** The groups that boosters get, by the number of boosts that each takes. */
  readonly boosterGroups: ReadonlyMap<number, Group>;
  groups(): readonly Group[];
  groupsOf(player: string): readonly Group[];
  networkGroupOf(player: string): Group | undefined;
  membersOf(group: Group): readonly string[];
  setMember(group: Group, player: string, isMember: boolean): Refusal;

  worlds(): readonly DefinedWorld[];
  ruleOf(world: DefinedWorld, rule: string): boolean | undefined;
  setRule(world: DefinedWorld, rule: string, value: boolean): Refusal;
  setLoaded(world: DefinedWorld, isLoaded: boolean): Refusal;
  deleteWorld(world: DefinedWorld): Refusal;
}

const connection = defineState((): { provider?: RealmProvider } => ({}));

/** Has an engine's scripts talk to this provider from now on. */
export function useRealm(engine: Engine, provider: RealmProvider): void {
  engine.state(connection).provider = provider;
}

/** The provider behind an engine or a context. */
export function realmOf(holder: Pick<Environment, "state">): RealmProvider {
  const { provider } = holder.state(connection);
  if (!provider) throw new Error("this engine has no realm: give it the `realms` addon");
  return provider;
}

/** Makes a change. If the realm refuses it, that is reported and the trigger goes on. */
export function attempt(context: Context, where: Located, change: (realm: RealmProvider) => Refusal): void {
  const refusal = change(realmOf(context));
  if (refusal !== undefined)
    context.error(where, { code: "realm-refused", message: `the realm refused this: ${refusal}` });
}
