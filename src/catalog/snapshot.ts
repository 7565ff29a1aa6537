import type { SyntaxKind } from "../syntax/definition.js";
import { type Catalog, CatalogError, type ListedFunction, type ListedType } from "./catalog.js";
import { JavaClasses } from "./java-classes.js";
import { type Fields, isObject, parseJson, readEach } from "./json.js";
import { pluginOf, readElement, readEventValue } from "./snapshot-elements.js";
import { listsValues, nounsOf, patternOfRegex, valuesOf } from "./words.js";

const FILES: Readonly<Record<SyntaxKind, string>> = {
  condition: "Conditions.json",
  effect: "Effects.json",
  expression: "Expressions.json",
  event: "Events.json",
  section: "Sections.json",
  structure: "Structures.json",
};

/** Both of a converter's flags against chaining. */
const NO_CHAINING = 3;

/**
 * Reads a folder in which a live server has written its registry.
 * @param readFile gives nothing for a file that the folder lacks
 * @throws CatalogError if a file is malformed, or one that is needed is missing
 */
export function readSnapshot(name: string, readFile: (file: string) => Uint8Array | string | undefined): Catalog {
  const warnings: string[] = [];
  const json = (file: string, isNeeded = false): unknown => {
    const content = readFile(file);
    if (content === undefined && isNeeded)
      throw new CatalogError(`${name} is not a server snapshot: it has no ${file}`);
    return content === undefined ? undefined : parseJson(`${name}/${file}`, content);
  };
  const each = <T>(file: string, read: (entry: Fields) => T, list = json(file)): T[] =>
    readEach(list, `${name}/${file}`, warnings, read);

  const typeList = json("Types.json", true);
  const codeNames = readEach(typeList, "", [], (type) => [type.text("originalClass"), type.text("codeName")] as const);
  const parents = each("ClassHierarchy.json", (entry) => {
    return [entry.text("name"), [...entry.texts("superClass"), ...entry.texts("interfaces")]] as const;
  });
  const classes = new JavaClasses(new Map(parents), new Map(codeNames));
  const typeAt = (entry: Fields, key: string): string => classes.typeOf(entry.text(key));
  /** A rule about a class that is no type must not be taken for one about all of its supertype. */
  const areTypes = (entry: Fields, ...keys: string[]): boolean => keys.every((key) => classes.isType(entry.text(key)));
  const eventValues = each("EventValues.json", (entry) => readEventValue(entry, classes));
  const manifest = json("Manifest.json");
  const operations = json("Operations.json");
  const itemNames = (): string[] => {
    const aliases = json("Aliases.json");
    return isObject(aliases) && isObject(aliases.aliases) ? Object.keys(aliases.aliases) : [];
  };

  return {
    name,
    isExact: true,
    plugins: each(
      "Manifest.json",
      (entry) => ({ name: entry.text("name"), version: entry.optionalText("version") }),
      isObject(manifest) ? manifest.plugins : [],
    ),
    types: each("Types.json", (entry) => readType(entry, classes, itemNames), typeList),
    elements: Object.entries(FILES).flatMap(([kind, file]) =>
      each(file, (entry) => readElement(entry, kind as SyntaxKind, classes, eventValues), json(file, true)),
    ),
    functions: each("Functions.json", (entry) => readFunction(entry, classes)),
    converters: each("Converters.json", (entry) => {
      const chains = (Number(entry.raw("flags")) & NO_CHAINING) !== NO_CHAINING;
      return areTypes(entry, "from") ? [{ from: typeAt(entry, "from"), to: typeAt(entry, "to"), chains }] : [];
    }).flat(),
    comparators: each("Comparators.json", (entry) => {
      const [left, right] = [typeAt(entry, "firstType"), typeAt(entry, "secondType")];
      return left !== right && areTypes(entry, "firstType", "secondType") ? [{ left, right }] : [];
    }).flat(),
    operations: each(
      "Operations.json",
      (entry) => ({
        left: typeAt(entry, "left"),
        sign: entry.text("operatorSign"),
        right: typeAt(entry, "right"),
        result: typeAt(entry, "returnType"),
      }),
      isObject(operations) ? Object.values(operations).flat() : [],
    ),
    warnings,
  };
}

function readType(entry: Fields, classes: JavaClasses, itemNames: () => string[]): ListedType {
  const usage = entry.texts("usage");
  const isAliased = entry.text("originalClass").endsWith(".aliases.ItemType");
  const isListed = entry.flag("hasParser") !== false && listsValues(usage);
  const noun = entry.child("noun")?.optionalText("singular");
  const nouns = nounsOf(entry.texts("userInputPatterns").map(patternOfRegex));
  return {
    name: entry.text("codeName"),
    labels: [],
    nouns: noun && nouns.includes(noun) ? [noun, ...nouns] : nouns,
    supertypes: entry.texts("assignableTo"),
    hasValues: isAliased || isListed,
    values: () => (isAliased ? itemNames() : isListed ? valuesOf(usage) : []),
    isEnumerable: entry.flag("hasSupplier"),
    isEventDefault: entry.optionalText("defaultExpressionClass")?.endsWith(".EventValueExpression"),
    changes: classes.changesOf(entry.child("changer")) ?? {},
  };
}

function readFunction(entry: Fields, classes: JavaClasses): ListedFunction {
  const typeOf = (name: string, isSingle: boolean | undefined): string =>
    classes.typeOf(isSingle === false && !name.endsWith("[]") ? `${name}[]` : name);
  const returns = entry.optionalText("returnType");
  return {
    name: entry.text("name"),
    plugin: pluginOf(entry),
    parameters: entry.children("parameters").map((parameter) => ({
      name: parameter.text("name"),
      type: typeOf(parameter.text("type"), parameter.flag("single")),
      isOptional: parameter.children("modifiers").some((modifier) => modifier.raw("type") === "optional"),
    })),
    returns: returns && typeOf(returns, entry.flag("returnTypeIsSingle")),
  };
}
