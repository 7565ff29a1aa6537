import { type Engine, quote } from "skriptkit";
import { type Player, parseMarkup, serverOf } from "skriptkit/minecraft";
import { boostEvent, languageChangeEvent, postPauseEvent, prePauseEvent } from "./events.js";
import {
  type Affix,
  BOOST_DURATION,
  Boost,
  DefinedWorld,
  Group,
  type JoinReason,
  Language,
  type Limits,
  Profile,
  type Settings,
} from "./model.js";
import type { RealmProvider, Refusal } from "./provider.js";

const LONGEST = { displayName: 32, description: 128 };

const fixedId = (number: number): string => `00000000-0000-4000-8000-${String(number).padStart(12, "0")}`;
const withoutColors = (text: string): string => parseMarkup(text).plain;

/** What the realm knows of a player beyond what the server does. */
interface Details {
  language: Language;
  texture?: string;
  /** How they will be said to have joined. */
  joinReason?: JoinReason;
  networkGroup?: Group;
  readonly groups: Set<Group>;
  readonly affixes: Partial<Record<Affix, string>>;
}

/**
 * A realm for tests. Set its fields to arrange things, and call `boost`, `changeLanguage` and `pause` to make them happen.
 * It starts with a default group, an owner group and one world, `world`.
 */
export class MemoryRealm implements RealmProvider {
  readonly settings: Settings = { displayName: "Realm", description: "", isPrivate: false, maxPlayers: 10 };
  readonly limits: Limits = {
    cpu: 100,
    ram: 2048,
    "disk space": 4096,
    "loaded worlds": 3,
    "custom group count": 5,
    "unused shutdown minutes": 5,
    "stopped unload minutes": 60,
    "custom plugins": false,
    "plugin count": 10,
  };
  isPromoted = false;
  subdomain: string | undefined;
  /** While this is set, every change is refused with it, as under a rate limit. */
  refusal: Refusal;

  readonly defaultGroup = new Group(fixedId(1), "default");
  readonly ownerGroup = new Group(fixedId(2), "owner", { color: "red", priority: 100, permissions: ["*"] });
  readonly boosterGroups = new Map<number, Group>();
  readonly customGroups: Group[] = [];
  private readonly allBoosts: Boost[] = [];
  private readonly players = new Map<string, Details>();
  private readonly worldStates = new Map<DefinedWorld, { isLoaded: boolean; rules: Map<string, boolean> }>();

  constructor(private readonly engine: Engine) {
    this.addWorld(new DefinedWorld(fixedId(3), "world"), true);
  }

  detailsOf(player: string): Details {
    const details = this.players.get(player) ?? { language: new Language("EN"), groups: new Set(), affixes: {} };
    this.players.set(player, details);
    return details;
  }

  addWorld(world: DefinedWorld, isLoaded = false): void {
    this.worldStates.set(world, { isLoaded, rules: new Map() });
  }

  isLoaded(world: DefinedWorld): boolean {
    return this.worldStates.get(world)?.isLoaded ?? false;
  }

  /** @param duration in milliseconds */
  boost(player: Player, amount = 1, duration = BOOST_DURATION): void {
    const timestamp = this.engine.clock.now();
    const boost = new Boost(player.uuid, amount, timestamp + duration);
    this.allBoosts.push(boost);
    this.engine.fire(boostEvent, { player, boost, timestamp, profile: this.profile(player) });
  }

  changeLanguage(player: Player, code: string): void {
    const details = this.detailsOf(player.uuid);
    const from = details.language;
    details.language = new Language(code);
    this.engine.fire(languageChangeEvent, { player, from, to: details.language });
  }

  pause(): void {
    this.engine.fire(prePauseEvent, undefined);
    this.engine.fire(postPauseEvent, undefined);
  }

  /** Only a realm with a boost keeps the colours in its name. */
  configure(changes: Partial<Settings>): Refusal {
    const next = { ...this.settings, ...changes };
    if (changes.displayName && this.boosts().length === 0) next.displayName = withoutColors(next.displayName);
    if ([...withoutColors(next.displayName)].length > LONGEST.displayName)
      return `a name can have ${LONGEST.displayName} characters at most`;
    if ([...next.description].length > LONGEST.description)
      return `a description can have ${LONGEST.description} characters at most`;
    if (next.maxPlayers < 1) return "there must be room for one player at least";
    return this.change(() => Object.assign(this.settings, next));
  }

  boosts(): Boost[] {
    return this.allBoosts.filter(({ expiresAt }) => expiresAt > this.engine.clock.now());
  }

  profileOf(player: string): Profile | undefined {
    return this.findProfile(({ uuid }) => uuid === player);
  }

  profileNamed(wanted: string): Profile | undefined {
    return this.findProfile(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  }

  languageOf(player: string): Language | undefined {
    return this.profileOf(player) && this.detailsOf(player).language;
  }

  joinReasonOf(player: string): JoinReason | undefined {
    const isOnline = serverOf(this.engine)
      .entities()
      .some(({ uuid }) => uuid === player);
    return this.players.get(player)?.joinReason ?? (isOnline ? "DIRECT" : undefined);
  }

  affixOf(player: string, affix: Affix): string | undefined {
    return this.detailsOf(player).affixes[affix];
  }

  setAffix(player: string, affix: Affix, text: string | undefined): Refusal {
    return this.change(() => Object.assign(this.detailsOf(player).affixes, { [affix]: text }));
  }

  groups(): Group[] {
    return [this.defaultGroup, this.ownerGroup, ...this.boosterGroups.values(), ...this.customGroups];
  }

  groupsOf(player: string): Group[] {
    const { groups } = this.detailsOf(player);
    return this.groups().filter((group) => group === this.defaultGroup || groups.has(group));
  }

  networkGroupOf(player: string): Group | undefined {
    return this.detailsOf(player).networkGroup;
  }

  membersOf(group: Group): string[] {
    const known = serverOf(this.engine)
      .players()
      .map(({ uuid }) => uuid);
    return [...new Set([...known, ...this.players.keys()])].filter((player) => this.groupsOf(player).includes(group));
  }

  setMember(group: Group, player: string, isMember: boolean): Refusal {
    if (group === this.defaultGroup && !isMember) return "everyone is in the default group";
    return this.change(() => this.detailsOf(player).groups[isMember ? "add" : "delete"](group));
  }

  worlds(): DefinedWorld[] {
    return [...this.worldStates.keys()];
  }

  ruleOf(world: DefinedWorld, rule: string): boolean | undefined {
    return this.worldStates.get(world)?.rules.get(rule.toLowerCase());
  }

  setRule(world: DefinedWorld, rule: string, value: boolean): Refusal {
    return this.change(() => this.worldStates.get(world)?.rules.set(rule.toLowerCase(), value));
  }

  setLoaded(world: DefinedWorld, isLoaded: boolean): Refusal {
    const others = this.worlds().filter((other) => other !== world && this.isLoaded(other));
    if (isLoaded && others.length >= this.limits["loaded worlds"])
      return `${quote(world.name)} would be over the limit of ${this.limits["loaded worlds"]} loaded worlds`;
    return this.change(() => Object.assign(this.worldStates.get(world) ?? {}, { isLoaded }));
  }

  deleteWorld(world: DefinedWorld): Refusal {
    return this.change(() => this.worldStates.delete(world));
  }

  private change(make: () => void): Refusal {
    if (this.refusal === undefined) make();
    return this.refusal;
  }

  private findProfile(test: (player: Player) => boolean): Profile | undefined {
    const player = serverOf(this.engine).players().find(test);
    return player && this.profile(player);
  }

  private profile({ uuid, name }: Player): Profile {
    return new Profile(uuid, name, this.detailsOf(uuid).texture);
  }
}
