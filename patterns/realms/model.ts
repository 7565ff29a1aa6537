// The values that pass between a provider and scripts. Uuids are texts in lower case, and times are epoch milliseconds.

declare module "skriptkit" {
  interface Types {
    realmboost: Boost;
    realmgroup: Group;
    realmlanguage: Language;
    realmprofile: Profile;
    realmworld: DefinedWorld;
  }
}

/** What a player has given to the realm, until it expires. */
export class Boost {
  constructor(
    readonly owner: string,
    readonly amount: number,
    readonly expiresAt: number,
  ) {}
}

/** A rank in the realm, with its look and its permissions. */
export class Group {
  readonly prefix: string = "";
  readonly color: string = "white";
  /** Of a player's groups, the one with the highest is the primary one. */
  readonly priority: number = 0;
  readonly permissions: readonly string[] = [];

  constructor(
    readonly id: string,
    readonly name: string,
    details: Partial<Pick<Group, "prefix" | "color" | "priority" | "permissions">> = {},
  ) {
    Object.assign(this, details);
  }
}

/** A language that a player can choose. */
export class Language {
  /** @param code such as `EN` or `DE_AT` */
  constructor(readonly code: string) {}
}

/** What is known of a player who need not be online. */
export class Profile {
  constructor(
    readonly uuid: string,
    readonly name: string,
    /** The encoded skin. */
    readonly texture?: string,
  ) {}
}

/** A world that the realm has, whether or not it is loaded. */
export class DefinedWorld {
  constructor(
    readonly id: string,
    readonly name: string,
    readonly displayName: string = name,
  ) {}
}

export type JoinReason = "DIRECT" | "LOBBY" | "JOINME" | "FRIEND_JUMP";

/** One of the four texts that can stand around a player's name. */
export type Affix = `${"tab" | "chat"} ${"prefix" | "suffix"}`;

/** What scripts can change of the realm itself. */
export interface Settings {
  displayName: string;
  description: string;
  isPrivate: boolean;
  maxPlayers: number;
}

/** What the realm's boosts allow it. The keys are the words that scripts use. */
export interface Limits {
  cpu: number;
  ram: number;
  "disk space": number;
  "loaded worlds": number;
  "custom group count": number;
  "unused shutdown minutes": number;
  "stopped unload minutes": number;
  "custom plugins": boolean;
  "plugin count": number;
}

/** How long a boost lasts, in milliseconds. */
export const BOOST_DURATION = 30 * 24 * 3_600_000;
