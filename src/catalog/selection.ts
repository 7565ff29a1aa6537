import type { AbsentSyntax } from "../registry/addon.js";
import type { PluginElement, PluginFacts } from "../registry/plugin-facts.js";
import { compareVersions, type Plugin, Plugins, pluginKey, SKRIPT } from "../registry/plugins.js";
import type { Cause } from "../source/diagnostic.js";
import { type Catalog, emptyCatalog, type ListedElement, type ListedFunction, type ListedType } from "./catalog.js";
import { typeWith } from "./entries.js";
import { expand } from "./words.js";

/** Syntax that another server has, and why this one does not. */
export interface Absence {
  readonly item: ListedElement | ListedFunction;
  readonly cause: Cause;
}

/** Nothing stands for syntax that the server has, and `null` for syntax that it lacks for no cause worth telling. */
type Reason = Cause | null | undefined;

type Item = Absence["item"];

const isSkript = ({ name }: Plugin): boolean => pluginKey(name) === pluginKey(SKRIPT);

export const skriptVersionOf = ({ plugins }: Catalog): string | undefined => plugins.find(isSkript)?.version;

/** `2.9` for `2.9.5`. Syntax changes with the second number. */
export const seriesOf = (version: string): string => /\d+(\.\d+)?/.exec(version)?.[0] ?? version;

/** Sorts the syntax of some catalogs into what a server has and what it lacks. */
export class Selection {
  /** The syntax that the server has. */
  readonly catalogs: Catalog[] = [];
  /** Those that were named, and those that its catalogs tell of. */
  readonly plugins: Plugins;
  /** Each gives some of the syntax that the server lacks. They are called only once a line has failed. */
  private readonly absent: (() => Absence[])[] = [];
  /** The catalogs of Skript that the server goes by. */
  readonly chosen: readonly Catalog[];

  constructor(
    private readonly given: readonly Catalog[],
    private readonly named: Plugins,
    private readonly facts: PluginFacts,
  ) {
    this.chosen = nearestCatalogs(given, named.versionOf(SKRIPT));
    const listed = given.flatMap((catalog) =>
      catalog.plugins.filter((plugin) =>
        isSkript(plugin) ? this.chosen.includes(catalog) : !this.lacks(catalog, plugin.name),
      ),
    );
    this.plugins = new Plugins([...named.all, ...listed], named.isComplete);
    for (const catalog of given) this.sort(this.withBlocks(catalog), (item) => this.reasonInOwnCatalog(catalog, item));
    for (const { name, read } of given.flatMap(({ directory = [] }) => directory)) this.sortListed(name, read);
    this.sortHooks();
    for (const [plugin, elements] of Object.entries(facts.unlisted ?? {})) this.sortUnlisted(plugin, elements);
  }

  /** All that the server lacks, the likeliest to be meant first: other versions, then plugins by how common they are. */
  absences(): (Absence & Pick<AbsentSyntax, "likelihood">)[] {
    const { hooks = {}, popular = [] } = this.facts;
    const ranks = new Map(popular.map((name, index) => [pluginKey(name), index]));
    const rankOf = (cause: Cause): number =>
      !("plugin" in cause) || Object.hasOwn(hooks, cause.plugin)
        ? -1
        : (ranks.get(pluginKey(cause.plugin)) ?? popular.length);
    return this.absent
      .flatMap((read) => read())
      .map(({ item, cause }) => ({ item, cause, rank: rankOf(cause) }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ item, cause, rank }) => ({
        item,
        cause,
        likelihood: rank < 0 ? "own" : rank < popular.length ? "common" : "rare",
      }));
  }

  /** The plugins with which some syntax is known to come. */
  get names(): string[] {
    const { hooks = {} } = this.facts;
    return [
      ...this.given.flatMap(({ plugins, directory = [] }) => [...plugins, ...directory]).map(({ name }) => name),
      ...Object.entries(hooks).flatMap(([hook, { alternatives = [] }]) => [hook, ...alternatives]),
    ];
  }

  knows(plugin: string): boolean {
    return this.names.some((name) => pluginKey(name) === pluginKey(plugin));
  }

  private sort(catalog: Catalog, reasonOf: (item: Item) => Reason): void {
    const isOn = (item: Item): boolean => reasonOf(item) === undefined;
    const [elements, functions] = [catalog.elements.filter(isOn), catalog.functions.filter(isOn)];
    const isAllOff = elements.length + functions.length === 0 && catalog.elements.length > 0;
    if (!isAllOff) this.catalogs.push({ ...catalog, elements, functions });
    this.absent.push(() => absencesOf(catalog, reasonOf));
  }

  /** Before 2.10, Skript's catalog has no list of sections or of structures. */
  private withBlocks(catalog: Catalog): Catalog {
    const version = skriptVersionOf(catalog);
    if (!version || catalog.elements.some(({ kind }) => kind === "section" || kind === "structure")) return catalog;
    const blocks = Object.entries(this.facts.blocks ?? {})
      .filter(([, since]) => compareVersions(since, version) <= 0)
      .map(([id]): ListedElement => ({ id, plugin: SKRIPT, kind: "section", patterns: [] }));
    // An effect that can take a block is listed, and only the name of its class tells that it can.
    const elements = catalog.elements.map(
      (element): ListedElement =>
        element.id.startsWith("EffSec") ? { ...element, kind: "section", body: "optional" } : element,
    );
    return { ...catalog, elements: [...elements, ...blocks] };
  }

  /** An addon's list is named after its file, so only a name that is known elsewhere can be missed on the server. */
  private lacks(catalog: Catalog, plugin: string): boolean {
    if (!this.named.isComplete || this.named.has(plugin)) return false;
    return catalog.isExact || (this.facts.popular ?? []).some((name) => pluginKey(name) === pluginKey(plugin));
  }

  private reasonInOwnCatalog(catalog: Catalog, item: Item): Reason {
    if (item.plugin !== SKRIPT)
      return this.lacks(catalog, item.plugin) ? { plugin: this.nameOf(item.plugin) } : undefined;
    if (this.chosen.includes(catalog) || !catalog.plugins.some(isSkript))
      return "id" in item && this.isUnhooked(item.id) ? null : undefined;
    const [own, theirs] = [this.plugins.versionOf(SKRIPT) ?? "0", skriptVersionOf(catalog) ?? "0"];
    if (compareVersions(theirs, own) > 0)
      return { addedIn: `${SKRIPT} ${laterVersion(item, own) ?? seriesOf(theirs)}` };
    // It went at some time between the two catalogs, and the oldest that lacks it is the nearest guess.
    return { removedIn: `${SKRIPT} ${seriesOf(own)}` };
  }

  private nameOf(plugin: string): string {
    return this.facts.popular?.find((name) => pluginKey(name) === pluginKey(plugin)) ?? plugin;
  }

  /** A plugin of SkriptHub's list, which has the syntax of its latest version. */
  private sortListed(plugin: string, read: () => Catalog): void {
    const version = this.plugins.versionOf(plugin);
    const isCovered = this.given.some((catalog) => this.covers(catalog, plugin));
    const isOn = this.named.has(plugin) && !isCovered && plugin !== SKRIPT;
    const corrected = (): Catalog => this.correct(plugin, read());
    if (isOn) this.sort(corrected(), (item) => this.removal(item));
    else if (!this.plugins.has(plugin) && plugin !== SKRIPT)
      this.absent.push(() => absencesOf(corrected(), () => ({ plugin })));
    else if (version) {
      this.absent.push(() =>
        absencesOf(corrected(), (item) => {
          // What a regex takes is up to the element's code, so it may be the same in both versions.
          if ("patterns" in item && item.patterns.some((pattern) => /<[^>]+>/.test(pattern))) return null;
          const addedIn = laterVersion(item, version);
          return addedIn ? { addedIn: `${plugin} ${addedIn}` } : (this.removal(item) ?? null);
        }),
      );
    }
  }

  /** Whether a catalog has a plugin in the server's own version. */
  private covers({ plugins, isExact }: Catalog, plugin: string): boolean {
    const listed = plugins.find(({ name }) => pluginKey(name) === pluginKey(plugin));
    const version = this.named.versionOf(plugin);
    return listed !== undefined && (version ? listed.version === version : isExact);
  }

  private removal(item: Item): Cause | undefined {
    const { plugin, removedIn } = item as ListedElement;
    if (!removedIn || !this.plugins.versionOf(plugin) || this.plugins.isBefore(plugin, removedIn)) return undefined;
    return { removedIn: `${plugin} ${removedIn}` };
  }

  private correct(plugin: string, catalog: Catalog): Catalog {
    const heir = new Map(Object.entries(this.facts.successors ?? {})).get(plugin) ?? plugin;
    const corrections = new Map(Object.entries(this.facts.corrections?.[heir] ?? {}));
    return {
      ...catalog,
      elements: catalog.elements.map((element) => ({ ...element, plugin: heir, ...corrections.get(element.id) })),
    };
  }

  /** Where nobody has said which plugins the server has, it may have any hook. */
  private hasHook(hook: string): boolean | undefined {
    const { named } = this;
    if ([hook, ...(this.facts.hooks?.[hook].alternatives ?? [])].some((name) => this.plugins.has(name))) return true;
    return named.isComplete || !named.all.every(isSkript) ? false : undefined;
  }

  private isUnhooked(id: string): boolean {
    const hooks = Object.entries(this.facts.hooks ?? {});
    return hooks.some(([hook, { elements }]) => Object.hasOwn(elements, id) && this.hasHook(hook) === false);
  }

  private sortHooks(): void {
    const listed = new Set(this.catalogs.flatMap(({ elements }) => elements).map(({ id }) => id));
    for (const [hook, { elements, types }] of Object.entries(this.facts.hooks ?? {})) {
      const missing = Object.entries(elements).filter(([id]) => !listed.has(id));
      const catalog = {
        ...factsAsCatalog(hook, missing),
        types: types.map((name) => typeWith(name, [], [name], [])),
      };
      const isOn = this.hasHook(hook) ?? this.chosen.length === 0;
      if (missing.length > 0) this.sort(catalog, () => (isOn ? undefined : { plugin: hook }));
    }
  }

  private sortUnlisted(plugin: string, elements: readonly PluginElement[]): void {
    const { plugins } = this;
    const catalog = factsAsCatalog(
      plugin,
      elements.map((element) => [`${plugin} syntax`, element]),
    );
    const literals = Object.entries(this.facts.literals?.[plugin] ?? {});
    // A snapshot of the very version knows better.
    const isExact = this.given.some((other) => other.isExact && this.covers(other, plugin));
    const types = (isExact ? [] : literals).map(([name, pattern]): ListedType => {
      return { name, labels: [], nouns: [], hasValues: true, values: () => expand(pattern) };
    });
    if (plugins.has(plugin)) this.catalogs.push({ ...emptyCatalog(plugin), types });
    this.sort(catalog, (item) => {
      const { removedIn } = item as ListedElement;
      if (!plugins.has(plugin) && plugin !== SKRIPT) return { plugin };
      return removedIn && !plugins.isBefore(plugin, removedIn) ? { removedIn: `${plugin} ${removedIn}` } : undefined;
    });
  }
}

/** The catalogs of a version's own series. Between two series, the server may have the syntax of either. */
function nearestCatalogs(catalogs: readonly Catalog[], version: string | undefined): Catalog[] {
  const all = catalogs.filter(({ plugins }) => plugins.some(isSkript));
  if (version === undefined) return all;
  const seriesIn = (catalog: Catalog): string => seriesOf(skriptVersionOf(catalog) ?? version);
  const series = all.map(seriesIn).sort(compareVersions);
  const below = series.findLast((other) => compareVersions(other, seriesOf(version)) <= 0);
  const above = series.find((other) => compareVersions(other, seriesOf(version)) >= 0);
  return all.filter((catalog) => [below, above].includes(seriesIn(catalog)));
}

/** The first version after `own` in which an element came or changed: `2.2, 2.7 (local functions)`. */
function laterVersion(item: Item, own: string): string | undefined {
  const versions = (item as ListedElement).since?.replace(/\([^)]*\)/g, "").match(/\d+(\.\d+)+/g);
  return versions?.find((version) => compareVersions(version, own) > 0);
}

function absencesOf({ elements, functions }: Catalog, reasonOf: (item: Item) => Reason): Absence[] {
  return [...elements, ...functions].flatMap((item) => {
    const cause = reasonOf(item);
    return cause ? { item, cause } : [];
  });
}

/** Its elements count as no plugin's own, so they take the place of no addon's. */
function factsAsCatalog(plugin: string, entries: readonly (readonly [string, PluginElement])[]): Catalog {
  const elements = entries.map(([id, element]): ListedElement => {
    const event = element.kind === "event" ? { name: id, kinds: [id], values: () => undefined } : undefined;
    return { ...element, id, plugin: `${plugin} (unlisted)`, event };
  });
  return { ...emptyCatalog(plugin), isInformal: true, elements };
}
