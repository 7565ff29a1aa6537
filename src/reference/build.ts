import { BUNDLED_ADDONS, DEFAULT_ADDONS, entryFileOf, importModule, loadAddon, packagePath } from "../host/addons.js";
import { createSkript } from "../loader/skript.js";
import type { Addon } from "../registry/addon.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { primitives } from "../types/primitives.js";
import { readAddonSource } from "./declarations.js";
import { type Chapter, type Entry, EntryMaker, type Reference, tagOf } from "./entries.js";
import { ExampleChecker, gapsIn } from "./examples.js";
import { type Subject, subjectsOf } from "./subjects.js";

/** An addon, and the file that it is exported from. */
export interface Located {
  readonly addon: Addon;
  readonly file: string;
}

export interface BuildOptions {
  readonly title: string;
  readonly version?: string;
  /** Addons that the examples use, besides the default ones, named as for `--addon`. */
  readonly others?: readonly string[];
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
  { title, version, others = [], isStrict = false }: BuildOptions,
): Promise<{ reference: Reference; diagnostics: Diagnostic[] }> {
  const bundled = await Promise.all(BUNDLED_ADDONS.map(locate));
  const extra = await Promise.all(others.map(locate));
  const context = [...(await Promise.all(DEFAULT_ADDONS.map(loadAddon))), ...extra.map(({ addon }) => addon)];
  const skript = createSkript({ addons: [...context, ...documented.map(({ addon }) => addon)] });
  const maker = new EntryMaker(skript);
  const diagnostics: Diagnostic[] = [];

  // The framework's own types are described with Skript's language.
  const core: Located = { addon: { name: "core", ...primitives }, file: packagePath("src", "types", "primitives.ts") };
  const withCore = (located: Located): Located[] => (located.addon === context[0] ? [located, core] : [located]);

  const chapters: Chapter[] = [];
  for (const located of documented) {
    // An example must work for one who has only this addon.
    const checker = new ExampleChecker([...context, located.addon], located.addon.language);
    const [entries, taken] = [[] as Entry[], new Set<string>()];
    let comment: Chapter["comment"];
    for (const { addon, file } of withCore(located)) {
      const source = readAddonSource(file);
      const isBuilt = addon === core.addon || bundled.some((other) => other.addon === addon);
      comment ??= source.comment;
      for (const subject of await subjectsOf(addon, source.declarations, isBuilt ? undefined : importModule)) {
        if (isHidden(subject)) continue;
        const checked = checker.check(subject);
        diagnostics.push(...gapsIn(subject, { file, line: 1, column: 1 }, isStrict), ...checked.diagnostics);
        entries.push(maker.make(subject, checked.examples, file, taken));
      }
    }
    await checker.close();
    chapters.push({ name: located.addon.name, comment, entries });
  }

  const borrowed: Entry[] = [];
  const [described, taken] = [new Set(documented.flatMap(withCore).map(({ addon }) => addon)), new Set<string>()];
  const used = new Set(
    chapters
      .flatMap(({ entries }) => entries)
      .flatMap(typeNamesIn)
      .map((name) => skript.types.byName(name)?.type.name),
  );
  for (const addon of [core.addon, ...skript.addons].filter((other) => !described.has(other))) {
    const types = addon.types?.filter(({ name }) => used.has(name)) ?? [];
    if (types.length === 0) continue;
    const file = [core, ...bundled, ...extra].find((other) => other.addon === addon)?.file;
    for (const subject of await subjectsOf({ types }, file ? readAddonSource(file).declarations : [])) {
      const examples = (subject.declaration?.comment?.examples ?? []).map((lines) => ({
        lines: lines.map(({ text }) => text),
        marks: [],
      }));
      borrowed.push(maker.make(subject, examples, file ?? "", taken));
    }
  }
  await skript.close();
  return { reference: { title, version, skript, chapters, borrowed }, diagnostics };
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
