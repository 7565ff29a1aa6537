import type { SyntaxKind } from "../syntax/definition.js";

/** An element of a plugin, or those parts of one that a catalog has wrong. */
export interface PluginElement {
  readonly kind: SyntaxKind;
  readonly patterns: readonly string[];
  readonly returns?: string;
  readonly body?: "required" | "optional";
  /** The first version of the plugin that lacks it. */
  readonly removedIn?: string;
}

/** What an addon knows of the plugins that a server may have, and of their versions. */
export interface PluginFacts {
  /** Where several plugins would accept a line, the first of these is named. */
  readonly popular?: readonly string[];
  /**
   * The plugins that bring no syntax, but switch on some of Skript's: that syntax by its ids in catalogs, the types
   * that come with it, and the other plugins that do the same.
   */
  readonly hooks?: Readonly<
    Record<
      string,
      {
        readonly elements: Readonly<Record<string, PluginElement>>;
        readonly types: readonly string[];
        readonly alternatives?: readonly string[];
      }
    >
  >;
  /** By plugin: syntax that its catalogs lack, such as that of its older versions. */
  readonly unlisted?: Readonly<Record<string, readonly PluginElement[]>>;
  /** By plugin and id: what takes the place of an entry of SkriptHub's list, which people write by hand. */
  readonly corrections?: Readonly<Record<string, Readonly<Record<string, Partial<PluginElement>>>>>;
  /** Plugins that go on under another name, so that what is known of that one holds for them too. */
  readonly successors?: Readonly<Record<string, string>>;
  /** Skript's sections and structures, which its oldest catalogs do not list: each id with the version that added it. */
  readonly blocks?: Readonly<Record<string, string>>;
  /** By plugin and type: its literals as a pattern with no slots, for where no catalog lists them. */
  readonly literals?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** The names of the other types that are likely to have literals. Any few words are taken for one. */
  readonly enums?: RegExp;
}
