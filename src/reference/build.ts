import { BUNDLED_ADDONS, DEFAULT_ADDONS, entryFileOf, importModule, loadAddon, packagePath } from "../host/addons.js";
import { createSkript, type Skript } from "../loader/skript.js";
import { buildsOn } from "../registry/addon.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { primitives } from "../types/primitives.js";
import { readAddonSource } from "./declarations.js";
import { type Chapter, type Entry, EntryMaker, type Located, type Reference, tagOf } from "./entries.js";
import { ExampleChecker, gapsIn, MISSES } from "./examples.js";
import { type Subject, subjectsOf } from "./subjects.js";

export interface BuildOptions {
  readonly title: string;
  readonly version?: string;
  /** Addons that the examples use, named as for `--addon`. The default is the default addons. */
  readonly context?: readonly string[];
  /** Whether each entry must have a description and an example. */
  readonly isStrict?: boolean;
}

const locate = async (name: string): Promise<Located> => ({
  addon: await loadAddon(name),
  file: await entryFileOf(name),
});

/** Joins what the registry knows of some addons with their doc comments, and parses every example. */
export async function buildReference(
  documented: readonly Located[],
  { title, version, context: names = DEFAULT_ADDONS, isStrict = false }: BuildOptions,
): Promise<{ reference: Reference; diagnostics: Diagnostic[] }> {
  const context = await Promise.all(names.map(locate));
  const bundled = await Promise.all(BUNDLED_ADDONS.map(locate));
  const builder = new Builder(documented, context, bundled, isStrict);
  const chapters: Chapter[] = [];
  for (const located of documented) chapters.push(await builder.chapter(located));
  const borrowed = await builder.borrowedTypes(chapters);
  const { skript, diagnostics } = builder;
  await skript.close();
  return {
    reference: { title, version, skript, chapters, borrowed, context, bundled: bundled.map(({ addon }) => addon) },
    diagnostics,
  };
}

class Builder {
  readonly skript: Skript;
  readonly diagnostics: Diagnostic[] = [];
  private readonly maker: EntryMaker;
  /** The framework's own types, which are described with Skript's language. */
  private readonly core: Located = {
    addon: { name: "core", ...primitives },
    file: packagePath("src", "types", "primitives.ts"),
  };

  /** @param context the addons that every example can use */
  constructor(
    private readonly documented: readonly Located[],
    private readonly context: readonly Located[],
    private readonly bundled: readonly Located[],
    private readonly isStrict: boolean,
  ) {
    this.skript = createSkript({ addons: [...context, ...documented].map(({ addon }) => addon) });
    this.maker = new EntryMaker(this.skript);
  }

  async chapter(located: Located): Promise<Chapter> {
    const { addon } = located;
    const context = this.context.map((other) => other.addon);
    const checker = new ExampleChecker([...context, addon], addon.language);
    const below = context.filter((other) => !buildsOn(other, addon));
    const alone = below.length < context.length ? new ExampleChecker([...below, addon]) : undefined;
    const entries: Entry[] = [];
    const taken = new Set<string>();
    let comment: Chapter["comment"];
    for (const part of this.partsOf(located)) {
      const source = readAddonSource(part.file);
      // What is running is the build of these, and not their sources.
      const isBuilt = [this.core, ...this.bundled].some((other) => other.addon === part.addon);
      comment ??= source.comment;
      for (const subject of await subjectsOf(part.addon, source.declarations, isBuilt ? undefined : importModule)) {
        if (isHidden(subject)) continue;
        const { examples, diagnostics } = checker.check(subject);
        // An addon that builds on this one may take an element's lines over. `lint` tells of that.
        const isReplaced = diagnostics[0]?.code === MISSES && alone?.check(subject).diagnostics.length === 0;
        this.diagnostics.push(...gapsIn(subject, { file: part.file, line: 1, column: 1 }, this.isStrict));
        if (!isReplaced) this.diagnostics.push(...diagnostics);
        entries.push(this.maker.make(subject, examples, part.file, taken));
      }
    }
    await Promise.all([checker.close(), alone?.close()]);
    return { ...located, name: addon.name, comment, entries };
  }

  /** Entries for the types that the chapters mention and do not have, so that every slot can be a link. */
  async borrowedTypes(chapters: readonly Chapter[]): Promise<Entry[]> {
    const { core, skript } = this;
    const mentioned = chapters.flatMap(({ entries }) => entries.flatMap(typeNamesIn));
    const used = new Set(mentioned.map((name) => skript.types.byName(name)?.type.name));
    const described = this.documented.flatMap((located) => this.partsOf(located)).map(({ addon }) => addon);
    const borrowed: Entry[] = [];
    const taken = new Set<string>();
    for (const addon of [core.addon, ...skript.addons].filter((other) => !described.includes(other))) {
      const types = addon.types?.filter(({ name }) => used.has(name)) ?? [];
      if (types.length === 0) continue;
      const file = [core, ...this.bundled, ...this.context].find((other) => other.addon === addon)?.file;
      for (const subject of await subjectsOf({ types }, file ? readAddonSource(file).declarations : [])) {
        const examples = subject.declaration?.comment?.examples ?? [];
        const unparsed = examples.map((lines) => ({ lines: lines.map(({ text }) => text), marks: [] }));
        borrowed.push(this.maker.make(subject, unparsed, file ?? "", taken));
      }
    }
    return borrowed;
  }

  private partsOf(located: Located): Located[] {
    const language = this.bundled[BUNDLED_ADDONS.indexOf(DEFAULT_ADDONS[0])];
    return located.addon === language.addon ? [located, this.core] : [located];
  }
}

const isHidden = ({ declaration }: Subject): boolean => tagOf({ comment: declaration?.comment }, "hidden").length > 0;

/** The names, singular or plural, of the types that an entry mentions. */
function typeNamesIn({ subject, rules, changers }: Entry): string[] {
  const specs = changers.flatMap(([, names]) => names);
  if (subject.kind === "type") specs.push(...(subject.value.supertypes ?? []));
  else if (subject.kind === "function")
    specs.push(...Object.values(subject.value.parameters), subject.value.returns ?? "");
  else
    specs.push(...(subject.value.definition.listensTo ?? []).flatMap(({ values }) => values.map(({ type }) => type)));
  return [
    ...specs.flatMap((spec) => spec.replace(/^-| = .*/g, "").split("/")),
    ...rules
      .flatMap(({ slots, returns }) => [...slots.flatMap(({ types }) => types), ...returns])
      .map(({ name }) => name),
  ];
}
