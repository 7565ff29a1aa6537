import { Pattern } from "../pattern/pattern.js";
import { type Addon, withRequirements } from "../registry/addon.js";
import type { CatalogFacts } from "../registry/catalog-facts.js";
import type { PluginFacts } from "../registry/plugin-facts.js";
import { Plugins, targeting } from "../registry/plugins.js";
import type { FunctionDefinition } from "../runtime/functions.js";
import type { SyntaxClass } from "../syntax/element.js";
import { absentSyntaxOf, type Sketcher, sketchAll } from "./absent.js";
import type { Catalog, ListedElement, ListedFunction } from "./catalog.js";
import { ListedEvents } from "./events.js";
import { FOREIGN_TYPES, withLooseSlots } from "./informal.js";
import { cannotRun, type Vocabulary } from "./listing.js";
import { readDeclared } from "./literals.js";
import { Selection } from "./selection.js";
import { declareListed } from "./syntax.js";
import type { TypeNames } from "./type-names.js";
import { MergedTypes } from "./types.js";

/**
 * The addons for an engine that gives a server's verdict. The catalogs become one more addon, whose elements parse but
 * do not run. An addon that has the syntax of a catalog's plugin keeps only what patterns alone cannot do.
 * @param named the plugins that the server is said to have
 * @param compile lets a host offer patterns that it has compiled before, as `sketch` does for the syntax that is absent
 */
export function withCatalogs(
  given: readonly Addon[],
  offered: readonly Catalog[],
  named = new Plugins(),
  compile = (source: string): Pattern => new Pattern(source),
  sketch: Sketcher = sketchAll,
): { addons: Addon[]; warnings: string[]; selection: Selection } {
  const loaded = withRequirements(given);
  const pluginFacts: PluginFacts = Object.assign({}, ...loaded.map((addon) => addon.pluginFacts?.()));
  const selection = new Selection(offered, named, pluginFacts);
  const { plugins } = selection;
  const catalogs = [...selection.catalogs, FOREIGN_TYPES];
  const all = loaded.map((addon) => ({ addon, facts: addon.catalogFacts?.(plugins) }));
  const facts = all.flatMap((item) => item.facts ?? []);
  const types = new MergedTypes(
    all.map(({ addon }) => addon),
    catalogs,
    facts,
  );
  const declarable = new Set(
    facts.flatMap(({ elements = {} }) => Object.values(elements)).flatMap(({ declares }) => declares?.[0] ?? []),
  );
  const { additions } = types;
  const bare = new Set(additions.types?.filter(({ parse }) => !parse).map(({ name }) => name));
  const vocabulary: Vocabulary = {
    unreadable: (spec) => types.names.namesOf(spec).every((name) => bare.has(name) && !declarable.has(name)),
    names: types.names,
    compile,
    plugins,
    guessChanges: (type) => types.guessChanges(type),
    events: new ListedEvents(catalogs, types.names, facts),
    isUsing: (script, experiment) => facts.every(({ isUsing }) => isUsing?.(script, experiment) ?? true),
  };
  const addons = all.map(({ addon, facts }) => ({
    ...addon,
    requires: [],
    ...types.adapt(addon),
    ...(facts?.syntaxDefinedIn && { syntaxDefinedIn: facts.syntaxDefinedIn }),
    ...(facts && whatRemains(addon, facts, catalogs)),
  }));

  const warnings = catalogs.flatMap((catalog) => catalog.warnings);
  const syntax: SyntaxClass[] = [];
  for (const catalog of catalogs) {
    for (const element of elementsOf(catalog, facts)) {
      const loosened = catalog.isInformal ? withLooseSlots(element, vocabulary, pluginFacts, false) : element;
      const listed = declareListed(loosened, catalog.isExact, vocabulary, ({ problem, pattern }) => {
        if (!catalog.isInformal)
          warnings.push(`${catalog.name}: a pattern of ${element.id} is skipped: ${problem}, in ${pattern}`);
      });
      syntax.push(...listed);
    }
  }
  const taken = new Set(addons.flatMap(({ functions = [] }) => functions.map(({ name }) => name)));
  const functions = catalogs
    .flatMap((catalog) => catalog.functions)
    .filter(({ name }) => !taken.has(name) && taken.add(name))
    .map((listed) => declareFunction(listed, types.names));
  const literals = [...declarable]
    .filter((type) => types.names.has(type))
    .map((type) => ({ type, parse: readDeclared(type) }));
  const absentSyntax = absentSyntaxOf(
    () => selection.absences(),
    (element, isCommon) => {
      const loosened = withLooseSlots(element, vocabulary, isCommon ? pluginFacts : {}, true);
      return declareListed(loosened, false, vocabulary, () => undefined);
    },
    sketch,
  );
  const listed: Addon = { name: "catalog", ...additions, literals, syntax, functions, absentSyntax };
  return { addons: [targeting(plugins), ...addons, listed], warnings, selection };
}

const isOf =
  ({ plugin }: CatalogFacts) =>
  (item: { readonly plugin: string }): boolean =>
    item.plugin.toLowerCase() === plugin.toLowerCase();

/** Without a catalog of its plugin, an addon remains whole. */
function whatRemains(addon: Addon, facts: CatalogFacts, catalogs: readonly Catalog[]): Partial<Addon> {
  const elements = catalogs.flatMap((catalog) => catalog.elements).filter(isOf(facts));
  if (elements.length === 0) return {};
  const { implementations = {}, unlisted = [] } = facts;
  const kept = new Set([...unlisted, ...elements.flatMap(({ id }) => own(implementations, id) ?? [])]);
  const functions = new Set(catalogs.flatMap((catalog) => catalog.functions).map(({ name }) => name));
  return {
    syntax: addon.syntax?.filter((syntax) => kept.has(syntax)),
    functions: addon.functions?.filter(({ name }) => functions.has(name)),
  };
}

/** A catalog's elements that no addon implements, with what the addons know of them. */
function elementsOf({ elements }: Catalog, all: readonly CatalogFacts[]): ListedElement[] {
  let result = [...elements];
  for (const facts of all) {
    const { plugin, implementations = {}, elements: known = {}, undocumented = {} } = facts;
    const ids = new Set(elements.filter(isOf(facts)).map(({ id }) => id));
    const missing = ids.size > 0 ? Object.entries(undocumented).filter(([id]) => !ids.has(id)) : [];
    result = result
      .filter((element) => !(own(implementations, element.id) && isOf(facts)(element)))
      .map((element) => {
        const more = own(known, isOf(facts)(element) ? element.id : `${element.plugin.toLowerCase()}:${element.id}`);
        if (!more) return element;
        const said = Object.fromEntries(Object.entries(element).filter(([, value]) => value !== undefined));
        const { kind = element.kind, patterns = element.patterns, returns = element.returns } = more;
        return { ...element, ...more, ...said, kind, patterns, returns };
      })
      .concat(missing.map(([id, element]) => ({ ...element, id, plugin })));
  }
  return result;
}

/** An id comes from a file, and may be `constructor`. */
const own = <T>(table: Readonly<Record<string, T>>, id: string): T | undefined =>
  Object.hasOwn(table, id) ? table[id] : undefined;

function declareFunction({ name, parameters, returns }: ListedFunction, names: TypeNames): FunctionDefinition {
  return {
    name,
    parameters: Object.fromEntries(
      parameters.map(({ name, type, isOptional }) => [name, (isOptional ? "-" : "") + names.specOf(type)]),
    ),
    returns: returns && names.specOf(returns),
    call: () => cannotRun(name),
  };
}
