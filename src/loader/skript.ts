import { Project } from "../parser/project.js";
import type { Settled } from "../parser/scope.js";
import { type Addon, withRequirements } from "../registry/addon.js";
import { Registry } from "../registry/registry.js";
import { Engine, type EngineOptions } from "../runtime/engine.js";
import type { FunctionDefinition } from "../runtime/functions.js";
import { Script } from "../runtime/script.js";
import { Persistence } from "../runtime/stored/persistence.js";
import type { Store } from "../runtime/stored/store.js";
import { isError } from "../source/diagnostic.js";
import type { Source } from "../source/line.js";
import { sharedProperties } from "../syntax/built-in/shared-property.js";
import type { Structure } from "../syntax/structure.js";
import { type Parsed, type ParseOptions, parseFiles } from "./structures.js";

/** What an engine is made of. */
export interface SkriptOptions extends EngineOptions {
  readonly addons: readonly Addon[];
  /** Where global variables are kept between runs. The engine reads it at once, and closes it when it is closed. */
  readonly store?: Store;
}

/** An engine: a vocabulary, the scripts that are loaded, and their variables. */
export class Skript extends Engine {
  readonly addons: readonly Addon[];
  readonly functions: readonly FunctionDefinition[];
  /** @internal Skript's own patterns. */
  readonly registry: Registry;
  /** @internal Those of each language, Skript first. */
  readonly registries: readonly Registry[];
  /** Each loaded script by its name, with the structures that were started, in that order. */
  private readonly loaded = new Map<string, { script: Script; started: Structure[] }>();
  private readonly closers: (() => void | Promise<void>)[] = [];
  private readonly persistence: Persistence | undefined;

  constructor(options: SkriptOptions) {
    const addons = withRequirements(options.addons);
    super(addons, options);
    this.addons = addons;
    this.registries = [...new Set([undefined, ...addons.map(({ language }) => language)])].map((language) => {
      const own = addons.filter((addon) => addon.language === language);
      return new Registry(own, this.types, language);
    });
    this.registry = this.registries[0];
    this.functions = addons.flatMap((addon) => addon.functions ?? []);
    const properties = this.state(sharedProperties);
    for (const definition of addons.flatMap((addon) => addon.properties ?? [])) {
      properties.set(definition.property, [...(properties.get(definition.property) ?? []), definition]);
    }
    for (const addon of addons) {
      const close = addon.setup?.(this);
      if (close) this.closers.push(close);
    }
    this.persistence = options.store && new Persistence(this, options.store);
  }

  get scripts(): Script[] {
    return Array.from(this.loaded.values(), ({ script }) => script);
  }

  /** Parses files as one project, together with the scripts that are loaded. It runs nothing and changes nothing. */
  parse(sources: readonly Source[], options: ParseOptions = {}): Parsed {
    const byName = new Map(sources.map((source) => [source.name, source]));
    const others = this.scripts.filter(({ name }) => !byName.has(name));
    const scripts = Array.from(byName.values(), ({ name, text }) => new Script(name, text));
    const { includes, onElement, discardsCode } = options;
    const onSettled = onElement && (({ element }: Settled): void => element && onElement(element));
    const jobs = scripts.map((script) => ({ script, onSettled, discardsCode }));
    return parseFiles(new Project(this, this.registries, [...others, ...scripts]), jobs, includes);
  }

  /**
   * Parses files, and starts each structure that has no errors. A file with the name of a loaded script replaces that
   * script. If one that would has errors, nothing is loaded and the old scripts go on.
   */
  async load(sources: readonly Source[]): Promise<Parsed> {
    const parsed = this.parse(sources);
    if (!parsed.diagnostics.some((item) => isError(item) && this.loaded.has(item.file))) this.start(parsed);
    return parsed;
  }

  /** The second half of `load`, for a host that wants to look at the diagnostics before anything runs. */
  start({ scripts, structures }: Parsed): void {
    this.unload(scripts.map(({ name }) => name));
    this.restoreVariables();
    for (const script of scripts) {
      script.isLoaded = true;
      this.loaded.set(script.name, { script, started: [] });
    }
    const own = new Set(scripts);
    for (const structure of structures) {
      const entry = this.loaded.get(structure.origin.line.file);
      if (structure.hasErrors || !entry || !own.has(entry.script)) continue;
      entry.started.push(structure);
      this.run(entry.script, structure, () => structure.start?.(entry.script));
    }
  }

  reload({ name, text }: Script): void {
    const parsed = this.parse([{ name, text }]);
    const errors = parsed.diagnostics.filter(isError);
    for (const error of errors) this.reportAt("error", { span: error }, error);
    if (errors.length === 0) this.start(parsed);
  }

  unload(names: readonly string[] = [...this.loaded.keys()]): void {
    const entries = names.flatMap((name) => this.loaded.get(name) ?? []);
    const lastStartedFirst = entries
      .flatMap(({ script, started }) => started.splice(0).map((structure) => ({ script, structure })))
      .sort((a, b) => a.structure.loadingPriority - b.structure.loadingPriority);
    for (const { script, structure } of lastStartedFirst) this.run(script, structure, () => structure.stop?.(script));
    for (const { script } of entries) {
      script.isLoaded = false;
      this.loaded.delete(script.name);
      this.scheduler.cancelAll(script);
    }
  }

  restoreVariables(): void {
    this.persistence?.restoreAll();
  }

  /**
   * Unloads all scripts, lets the addons finish their work, and saves the last changes to the store.
   * @throws StoreError if those cannot be saved
   */
  async close(): Promise<void> {
    this.unload();
    try {
      for (const close of this.closers.splice(0).reverse()) await close();
    } finally {
      await this.persistence?.close();
    }
  }
}

/**
 * Makes an engine with some addons, and no scripts yet.
 * @throws PatternError if an addon has a malformed pattern, and StoreError if the store cannot be read
 */
export function createSkript(options: SkriptOptions): Skript {
  return new Skript(options);
}
