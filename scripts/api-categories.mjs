// The categories of the API reference. An export gets its own from the file that declares it, unless its doc comment has
// a `@category`.

/** What most authors need. The reference shows these first, and apart from the rest. */
export const ESSENTIALS = [
  ...["defineAddon", "defineType", "defineEvent", "defineFunction", "defineState", "defineConverter", "Types"],
  ...["Effect", "Condition", "PropertyCondition", "Expression", "SimpleExpression", "PropertyExpression"],
  ...["Section", "SkriptEvent", "Structure"],
  ...["Context", "Parser", "Flow", "andThen", "ScriptError"],
  ...["createSkript", "Skript", "Diagnostic"],
];

/** The first that fits a file's path counts. */
const BY_PATH = [
  ["Addons", /^src\/registry\/addon\./],
  ["Catalogs and servers", /^src\/(registry|catalog)\/|^src\/syntax\/constraint/],
  ["Built-in expressions", /^src\/syntax\/built-in\//],
  ["Elements", /^src\/syntax\//],
  ["Types and values", /^src\/types\//],
  ["Patterns", /^src\/(pattern|parser)\//],
  ["Storage", /^src\/(storage|runtime\/stored)\//],
  ["Running", /^src\/runtime\//],
  ["Sources and diagnostics", /^src\/source\//],
  ["Hosting", /^src\/(loader|host)\//],
  ["Testing", /^src\/harness\//],
  ["Tools", /^src\/(workspace|editor|format|lsp|analysis|reference|bundle)\//],
  ["Addons", /^patterns\/[^/]+\/index\./],
  ["Events", /^patterns\/.*\/events[./]/],
  ["Text", /^patterns\/.*\/text\//],
  ["Simulation", /^patterns\/.*\/simulation\//],
  ["The server", /^patterns\/minecraft\/model\/(world|traits)\//],
  ["Types and values", /^patterns\/(standard|minecraft\/model)\//],
  ["Services and helpers", /^patterns\//],
];

/** In the order of the reference. */
export const CATEGORIES = [...new Set(["Essentials", ...BY_PATH.map(([category]) => category)])];

/** @param path that of the declaring file, from the root of the checkout or of `dist/types` */
export function categoryOf(name, path) {
  if (path.startsWith("src/") && ESSENTIALS.includes(name)) return "Essentials";
  return BY_PATH.find(([, folder]) => folder.test(path))?.[0];
}
